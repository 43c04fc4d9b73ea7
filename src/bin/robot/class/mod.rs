//! A class: a loop over the judge's one call. Nothing here prints.
//!
//! | Part | Job |
//! |---|---|
//! | `roster`, `place` | find the students in folders and zips, and tell where they are |
//! | `grading`, `student_result` | judge one student |
//! | `summary`, `conditions`, `source_shape`, `record` | what is recorded of a student, and the ranking |
//! | `digest`, `fingerprint`, `kept` | whether an earlier result still holds |
//! | `report_files`, `store` | keep results and pages in the user's folder |

pub mod conditions;
mod digest;
pub mod fingerprint;
pub mod grading;
pub mod kept;
mod place;
pub mod record;
pub mod report_files;
pub mod roster;
mod source_shape;
pub mod store;
pub mod student_result;
pub mod summary;
