//! Who is in the class that the command line names.

use std::path::Path;

use crate::base::error::Result;
use crate::base::message::{some_of, tr};
use crate::class::roster::{LeftOut, Roster, Student};
use crate::cli::program::JudgeArgs;
use crate::cli::terminal::say;
use crate::cli::usage_hints;
use crate::judge::rules::Rules;

/// Finds the students, and says what is in doubt. Zips are unpacked in `scratch`.
pub fn find(args: &JudgeArgs, rules: Rules, scratch: &Path) -> Result<Vec<Student>> {
    usage_hints::refuse_other_than_class(&args.programs)?;
    let left_out = LeftOut::new(args.tests.as_deref(), args.class.report.as_deref());
    let Roster { students, notes } = Roster::find(&args.programs, left_out, scratch)?;
    notes.into_iter().for_each(say);

    let programs = students.iter().filter_map(|student| student.program.as_ref().ok());
    let missed = programs.filter(|program| program.is_missed_at_noi);
    let files = Vec::from_iter(missed.map(|program| program.shown.clone()));
    if rules == Rules::Noi && !files.is_empty() {
        say(tr!(
            "note: NOI collects only NAME/robot/robot.cpp, so it would not collect {}",
            "注意：NOI 只收取 考号/robot/robot.cpp，不会收取 {}",
            some_of(&files)
        ));
    }
    Ok(students)
}
