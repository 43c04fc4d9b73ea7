//! The table, the pages and the stored results of a class.

use super::{counted, some_of};
use crate::base::message::English;
use crate::class::grading::CannotJudge;
use crate::class::store::{FolderFault, ResultsFault};
use crate::cli::class::ClassNote;
use crate::judge::trial::Verdict;
use crate::views::class::{ClassSentence, Label, Topic};

impl English for Label {
    fn en(&self) -> String {
        let text = match self {
            Self::Rank => "rank",
            Self::Name => "name",
            Self::Score => "score",
            Self::Tests => "tests",
            Self::MainFinding => "main finding",
            Self::Legend => {
                "A accepted, W wrong answer, P wrong format, T time limit, M memory limit,\n\
                 O output limit, R runtime error, - not run."
            }
            Self::ForDetails => "For the details of one program, give robot judge that file alone.",
            Self::Problem => "NOI 2025 Robot",
            Self::ClassResults => "Results of the class",
            Self::Students => "Students",
            Self::FullMarks => "Full marks",
            Self::Mean => "Mean",
            Self::Median => "Median",
            Self::Deviation => "Standard deviation",
            Self::Range => "Range",
            Self::Spread => "How many students have each score, in tens",
            Self::Ranking => "Ranking",
            Self::Mistakes => "Mistakes, commonest first",
            Self::NoMistakes => "None was found.",
            Self::Passes => "Passes for each test",
            Self::Findings => "Findings",
            Self::AllPassed => "Every test is passed.",
            Self::FailingInput => "A small input on which it fails",
            Self::Input => "Input",
            Self::YourOutput => "Your output",
            Self::RightOutput => "Right output",
            Self::RightRoute => "The right route",
            Self::ScoredTests => "Tests",
            Self::ExtraTests => "Extra tests, worth no points",
            Self::Source => "Source",
            Self::SourceCut => "The rest of the source is too long to show.",
        };
        text.into()
    }
}

impl English for ClassSentence<'_> {
    fn en(&self) -> String {
        match self {
            Self::LetterForEach { first, last } => {
                format!("One letter for each test, from {first} to {last}:")
            }
            Self::LetterForOne(test) => format!("One letter for the test {test}:"),
            Self::CountsOfLetters => "How many tests have each verdict:".into(),
            Self::IllegalTests(tests) => {
                format!("Tests that break the contest's rules: {}.", some_of(tests))
            }
            Self::IllegalTestHeading(test) => format!("{test} (breaks the contest's rules)"),
            Self::InFull { names, finding } => format!("{}: {finding}", some_of(names)),
            Self::Unfinished { judged, total } => format!(
                "Only {judged} of {total} students are judged so far. The same command goes on from here."
            ),
            Self::Students(count) => counted(count, "student"),
        }
    }
}

impl English for Topic {
    fn en(&self) -> String {
        let text = match self {
            Self::Mistake(mistake) => return mistake.en(),
            Self::NoProgram => "there is no program to judge",
            Self::NotRun => "the program does not compile, or cannot be run",
            Self::Fault => "a fault at run time, such as an index past the end of an array",
            Self::WrongFile => "it uses a file other than robot.in and robot.out",
            Self::Verdict(Verdict::Accepted | Verdict::WrongAnswer) => {
                "a wrong answer, with no known cause"
            }
            Self::Verdict(Verdict::WrongFormat) => "the output is in the wrong format",
            Self::Verdict(Verdict::TimeLimit) => "it is over the time limit",
            Self::Verdict(Verdict::MemoryLimit) => "it is over the memory limit",
            Self::Verdict(Verdict::OutputLimit) => "it prints far too much",
            Self::Verdict(Verdict::Crash) => "a crash, with no known cause",
            Self::FailsExtraTest => "it has full marks, but fails an extra test",
            Self::NoiRisk => "its only trouble is with NOI's rules, such as file I/O",
        };
        text.into()
    }
}

impl English for ClassNote<'_> {
    fn en(&self) -> String {
        match self {
            Self::Progress { number, total, name, score } => {
                format!("[{number}/{total}] {name}  {score}")
            }
            Self::Kept { kept, left } => format!(
                "note: kept {} from an earlier run; {} to judge",
                counted(kept, "result"),
                counted(left, "program")
            ),
            Self::MissedAtNoi(files) => format!(
                "note: NOI collects only NAME/robot/robot.cpp, so it would not collect {}",
                some_of(files)
            ),
            Self::About { note, names } => format!("{note} (for {})", some_of(names)),
            Self::Unfinished { judged, total } => {
                format!("note: only {judged} of {total} students were judged")
            }
            Self::Written(index) => format!("The report is at {}", index.display()),
        }
    }
}

impl English for CannotJudge {
    fn en(&self) -> String {
        format!("cannot judge {}", self.0)
    }
}

impl English for FolderFault {
    fn en(&self) -> String {
        match self {
            Self::InUse(path) => format!(
                "another robot judge is writing to {}; wait for it, or give --report another folder",
                path.display()
            ),
            Self::InTheWay(files) => format!(
                "will not replace {}, which robot did not write or which has been changed since; \
                 move that away, or give --report another folder",
                some_of(files)
            ),
        }
    }
}

impl English for ResultsFault {
    fn en(&self) -> String {
        match self {
            Self::Damaged { path, line, column } => format!(
                "{} is damaged, or is not robot's (see line {line}, column {column}), and is left as \
                 it is; move it away to judge everyone again, or give --report another folder",
                path.display()
            ),
            Self::Newer { path, format } => format!(
                "{} has format {format}, from a newer robot, and is left as it is; use that robot, or \
                 give --report another folder",
                path.display()
            ),
        }
    }
}
