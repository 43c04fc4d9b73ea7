//! A class: a loop over the judge's one call. Nothing here prints.
//!
//! | Part | Job |
//! |---|---|
//! | `roster`, `place` | find the students in folders and zips, and tell where they are |
//! | `grading`, `student_result` | judge one student |
//! | `summary`, `conditions`, `source_shape`, `record` | what is recorded of a student, and the ranking |
//! | `digest`, `fingerprint`, `kept` | whether an earlier result still holds |
//! | `report_files`, `store` | keep results and pages in the user's folder |

mod conditions;
mod digest;
mod fingerprint;
mod grading;
pub mod kept;
mod place;
mod record;
pub mod report_files;
pub mod roster;
mod source_shape;
mod store;
mod student_result;
mod summary;

pub use conditions::{Conditions, Setting};
pub use fingerprint::Fingerprints;
pub use grading::Grader;
pub use record::{Ranked, Record, TestMark, rank};
pub use store::{ClassFiles, Store};
pub use student_result::{StudentResult, submission_of};
pub use summary::{Summary, Topic};
