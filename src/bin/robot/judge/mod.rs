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
//! | `judging`, `potential` | build, score and diagnose; and again, with wrong file I/O put right |

pub mod build;
mod conclusion;
mod diagnose;
mod explanation;
mod finding;
mod headline;
mod judging;
pub mod mistakes;
mod potential;
mod report;
mod rules;
mod sanitizer;
mod scope;
mod score;
pub mod stress;
mod subject;
mod subtasks;
mod tester;
mod trial;

pub use conclusion::Conclusion;
pub use explanation::Explanation;
pub use finding::{Fact, Finding, Kind};
pub use headline::Headline;
pub use judging::{Judge, Step};
pub use report::{FailingInput, FirstFailure, NotJudged, Report, Row, passed, score};
pub use rules::Rules;
pub use subject::Subject;
pub use subtasks::Subtasks;
pub use tester::Status;
pub use trial::Verdict;
