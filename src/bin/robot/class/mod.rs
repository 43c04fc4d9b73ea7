//! A class: a loop over the judge's one call. Nothing here prints. Each part uses only those above it:
//!
//! | Part | Job |
//! |---|---|
//! | `digest`, `report_files` | the names of a report's files |
//! | `roster` | find the students in folders and zips |
//! | `student_result` | one student's results, and the ranking |
//! | `fingerprint` | all that a result depends on |
//! | `grading` | judge one student |
//! | `store` | keep results and pages in the user's folder |

mod digest;
pub mod fingerprint;
pub mod grading;
pub mod report_files;
pub mod roster;
pub mod store;
pub mod student_result;
