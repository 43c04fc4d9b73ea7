//! Whether a result may be used in a later run. Its fingerprint must match too.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::place::place_of;
use super::record::Record;
use super::roster::Student;
use super::student_result::{StudentResult, submission_of};
use crate::base::shell_word;
use crate::contest::test_set::TestSet;
use crate::judge::Report;

/// The result in `json`, if it was made from the same things. Its commands name today's paths.
pub fn result<'a>(
    json: &Value,
    student: &'a Student,
    fingerprint: String,
    tests: &TestSet,
) -> Option<StudentResult<'a>> {
    if json["fingerprint"] != fingerprint {
        return None;
    }
    let mut report = Report::deserialize(&json["facts"]).ok()?;
    let Record { file, summary, .. } = Record::parse(json.clone()).ok()?;
    let new_file = &submission_of(student)?.shown;
    // A misnamed file has no `file`, and the same fingerprint as when a roster names it.
    let old_file = match (file, &student.program) {
        (Some(file), Ok(_)) => file,
        (None, Err(_)) => new_file.clone(),
        _ => return None,
    };

    if let Some(line) = &mut report.build {
        *line = line.replace(&shell_word(old_file.as_ref()), &shell_word(new_file.as_ref()));
    }
    if let Some(failure) = &mut report.first_failure {
        failure.reproduce = tests.all().find(|test| test.name == failure.name)?.reproduce.clone();
    }
    // What a compiler or a traceback said of a folder that is gone has to be said anew.
    let facts = serde_json::to_string(&report).ok()?;
    for (old, new) in [(old_file, new_file.clone()), (summary.place?, place_of(student))] {
        let folder = Path::new(&old).parent().filter(|folder| !Path::new(&new).starts_with(folder));
        let gone =
            serde_json::to_string(&folder.map_or(old.clone().into(), |it| it.join(""))).ok()?;
        if old != new && facts.contains(gone.trim_matches('"')) {
            return None;
        }
    }
    let (fingerprint, conditions) = (Some(fingerprint), summary.conditions);
    Some(StudentResult { fingerprint, conditions, ..StudentResult::new(student, report) })
}
