//! Finding the students of a class.

use super::some_of;
use crate::base::message::English;
use crate::class::roster::{Absence, NoPrograms, ReadFault, RosterNote};
use crate::files::archive::{MOST_ENTRIES, MOST_MIB_IN_ALL, MOST_MIB_IN_ONE};

impl English for Absence {
    fn en(&self) -> String {
        const MISSING: &str = "the program is missing: no robot/robot.cpp or robot.cpp";
        match self {
            Self::Missing { closest: None } => MISSING.into(),
            Self::Missing { closest: Some(file) } => format!("{MISSING} (the closest is {file})"),
            Self::Several { files } => format!(
                "{MISSING}, but there are {}; keep one, or judge this folder by itself if it is a class",
                some_of(files)
            ),
            Self::UnreadableProgram(ReadFault::NotFound) => {
                "the program is missing: there is no such file".into()
            }
            Self::UnreadableProgram(ReadFault::NotPlain) => {
                "the program is not an ordinary file".into()
            }
            Self::UnreadableProgram(why) => format!("the program cannot be read ({})", why.en()),
            Self::UnreadableFolder(why) => format!("the folder cannot be read ({})", why.en()),
            Self::UnreadableZip { file, fault } => {
                format!("{file} cannot be unpacked ({})", fault.en())
            }
            Self::OtherArchive { file } => format!("{file} is packed, but not as a zip; unpack it"),
            Self::NoCompiler { compiler } => {
                format!("the program needs {compiler}, which cannot be run on this machine")
            }
            Self::NotSource { file } => {
                format!("{file} is not named as a C++, C, Rust or Python source")
            }
        }
    }
}

impl English for ReadFault {
    fn en(&self) -> String {
        match self {
            Self::NotFound => "there is no such file".into(),
            Self::Denied => "permission denied".into(),
            Self::NotPlain => "it is a link, or no ordinary file".into(),
            Self::System(words) => words.clone(),
            Self::Damaged => "the zip is damaged or incomplete".into(),
            Self::SameNames => "two of its files have the same name".into(),
            Self::Password => "the zip has a password".into(),
            Self::NotDeflate => "the zip uses a method other than Deflate".into(),
            Self::TooLarge { mib } => {
                format!(
                    "it unpacks to {mib} MiB, and the limit for one file is {MOST_MIB_IN_ONE} MiB"
                )
            }
            Self::OverBudget => format!(
                "a zip with all the zips in it has a limit of {MOST_ENTRIES} files and \
                 {MOST_MIB_IN_ALL} MiB, and this takes too much of it"
            ),
            Self::TooDeep => "it leads too deep, or to too many files".into(),
        }
    }
}

impl English for RosterNote {
    fn en(&self) -> String {
        match self {
            Self::Chosen { judged, others } => {
                format!("note: judged {judged}, not {}", some_of(others))
            }
            Self::Misplaced(files) => {
                format!(
                    "note: found no robot/robot.cpp or robot.cpp, and judged {}",
                    some_of(files)
                )
            }
            Self::SpareCopies(paths) => format!("note: skipped {} (a spare copy)", some_of(paths)),
            Self::Skipped(paths) => {
                format!("note: skipped {} (no C++, C, Rust or Python source)", some_of(paths))
            }
        }
    }
}

impl English for NoPrograms {
    fn en(&self) -> String {
        let mut lines = vec![
            "found no program to judge; expected NAME/robot/robot.cpp, NAME/robot.cpp or NAME.cpp"
                .to_owned(),
        ];
        lines.extend(self.example.iter().map(|(place, why)| format!("{place}: {}", why.en())));
        lines.extend(self.notes.iter().map(English::en));
        lines.join("\n")
    }
}
