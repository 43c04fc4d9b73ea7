//! Building a student's program, scoring it, and finding inputs on which it fails.
//!
//! This runs one's own code, and is no sandbox. Nothing here prints. Each part uses only those above it:
//!
//! | Part | Job |
//! |---|---|
//! | `rules` | an online judge's rules, or NOI's |
//! | `scope` | keeping to the number, limits and properties of some tests |
//! | `build` | build a source |
//! | `trial`, `tester` | one run on one input, and its verdict |
//! | `explanation`, `finding`, `conclusion`, `report` | the facts that are reported |
//! | `subtasks` | what a partial solution earns |
//! | `headline` | the one thing that every view puts first |
//! | `score` | a program's results on a set of tests |
//! | `sanitizer` | what a run of the sanitizer build proves |
//! | `subject` | all the builds of one program |
//! | `mistakes` | the misreading or slip behind a failed run |
//! | `diagnose` | what is wrong with a program, beyond its score |
//! | `stress` | search for a failing input, and shrink it |
//! | `potential` | the same program with its file I/O put right |
//! | `judging` | build, score, diagnose: the one path from a source to its report |

pub mod build;
pub mod conclusion;
mod diagnose;
pub mod explanation;
pub mod finding;
pub mod headline;
pub mod judging;
pub mod mistakes;
mod potential;
pub mod report;
pub mod rules;
mod sanitizer;
pub mod scope;
pub mod score;
pub mod stress;
pub mod subject;
pub mod subtasks;
pub mod tester;
pub mod trial;
