//! What `robot judge` and `robot stress` say around the facts.

use super::counted;
use crate::base::message::English;
use crate::cli::judge_messages::{JudgeNote, JudgeUsage};
use crate::judge::finding::{Finding, Kind};
use crate::judge::report::{passed, score};
use crate::judge::score::NoVerdict;
use crate::judge::stress::Found;
use crate::judge::tester::Activity;
use crate::views::{Column, Sentence, StressSentence};

impl English for Sentence<'_> {
    fn en(&self) -> String {
        match self {
            Self::Build(line) => format!("Build: {line}"),
            Self::About(row) => match (row.purpose.en(), row.reference_ms, row.crash) {
                (about, Some(ms), _) if row.was_stopped => {
                    format!("{about} (stopped; ours takes {ms} ms here)")
                }
                (about, Some(ms), _) => format!("{about} (ours takes {ms} ms here)"),
                (about, None, Some(exit)) => format!("{about} ({})", exit.en()),
                (about, None, None) => about,
            },
            Self::Score(rows) => {
                format!("Score: {} of 100 ({} of {} passed)", score(rows), passed(rows), rows.len())
            }
            Self::ExtraTests => "Extra tests, worth no points:".into(),
            Self::Summary(finding) => summary(finding),
            Self::Entry(finding) => {
                let label = match finding.kind() {
                    Kind::Mistake => "Mistake",
                    Kind::Undefined | Kind::Noi => "Fault",
                    Kind::Files => "Wrong file",
                    Kind::Extra => "Failure",
                    Kind::Warning => "Warning",
                };
                let test =
                    finding.test.as_ref().map_or(String::new(), |test| format!(" on {test}"));
                let separator = if finding.line.is_some() { "," } else { ":" };
                format!("{label}{test}{separator} {}", summary(finding))
            }
            Self::NoiRisks(findings) => {
                let risks = Vec::from_iter(findings.iter().map(|finding| summary(finding)));
                format!("At NOI (--rules noi) it would lose marks: {}.", risks.join("; "))
            }
            Self::FirstFailure(failure) => {
                format!("First failure, on {}: {}", failure.name, failure.explanation.symptom.en())
            }
            Self::Cause(finding) if finding.kind() == Kind::Mistake => {
                format!("\nThe mistake: {}.", summary(finding))
            }
            Self::Effect(finding) => {
                format!("On the same input it also has this fault: {}", summary(finding))
            }
            Self::Cause(finding) => format!("The likely cause: {}", summary(finding)),
            Self::NextSteps { reproduce, stress } => {
                format!("To get its input: {reproduce}\nTo look for a smaller one: {stress}")
            }
            Self::NoFault { tests } => {
                format!("The checked build found no fault on {}.", counted(tests, "test"))
            }
            Self::FullMarksButFault => "The score is 100, but the program has a real fault:".into(),
            Self::FullMarksButDoubt => "The score is 100, but the program may have a fault:".into(),
            Self::ShortNoiRisk(finding) => format!("at NOI: {}", summary(finding)),
            Self::ShortFailure(failure) => {
                format!("{}: {}", failure.name, failure.explanation.symptom.en())
            }
            Self::SmallFailure(failing) => {
                format!("It also gets {} on this small input.", failing.verdict.code())
            }
            Self::Input => "Input:".into(),
            Self::YourOutput => "Your output:".into(),
            Self::RightOutput => "Right output:".into(),
            Self::NoOutput => "(nothing)".into(),
        }
    }
}

fn summary(finding: &Finding) -> String {
    match finding.line {
        Some(line) => format!("line {line}: {}", finding.fact.en()),
        None => finding.fact.en(),
    }
}

impl English for Column {
    fn en(&self) -> String {
        let heading = match self {
            Self::Test => "test",
            Self::Verdict => "verdict",
            Self::Time => "CPU time",
            Self::Memory => "memory",
            Self::About => "about",
        };
        heading.into()
    }
}

impl English for StressSentence<'_> {
    fn en(&self) -> String {
        match self {
            Self::NothingFound { tried, time } => format!(
                "Nothing found in {:.1} s: tried {}, {} and {}, with up to {}.",
                time.as_secs_f64(),
                counted(tried.corners, "corner case"),
                counted(tried.random, "random network"),
                counted(tried.large, "large one"),
                counted(tried.most_roads, "road"),
            ),
            Self::NoFault { inputs } => {
                format!("The checked build found no fault on {inputs} of them.")
            }
            Self::TryMore => "A longer --budget or another --seed tries more.".into(),
            Self::Found { found, tries } => {
                let what =
                    if found.is_fault { "a fault".into() } else { found.failing.verdict.code() };
                match (found.first_roads, found.sizes.m as usize) {
                    (first, roads) if first > roads => {
                        format!(
                            "Found {what} on try {tries}, shrunk from {first} roads to {roads}."
                        )
                    }
                    (_, roads) => {
                        format!("Found {what} on try {tries}, with {}.", counted(roads, "road"))
                    }
                }
            }
            Self::OutOfTime => {
                "The budget ended while shrinking; a longer --budget may get further.".into()
            }
            Self::Unsteady(Found { failures, runs, .. }) => {
                format!(
                    "The program fails only sometimes: {failures} of {runs} runs on this input failed."
                )
            }
            Self::TimeVaries => "Its time is close to the limit, or varies from run to run.".into(),
            Self::LookForChance => {
                "Look for uninitialised memory, an index out of range, or randomness.".into()
            }
            Self::TooLarge(Found { sizes, highest_degree, .. }) => format!(
                "The input is too large to print: n = {}, m = {}, k = {}, highest degree {highest_degree}.",
                sizes.n, sizes.m, sizes.k
            ),
            Self::RightByLuck => {
                "The output is right only by luck. The checked build fails:".into()
            }
            Self::Saved(path) => format!("The input is saved in {}", path.display()),
        }
    }
}

impl English for Activity<'_> {
    fn en(&self) -> String {
        match self {
            Self::Building => "building".into(),
            Self::Running { test } => format!("running {test}"),
            Self::WatchingFiles => "watching which files it opens".into(),
            Self::NamingMistake => "looking for the mistake".into(),
            Self::Checking { done, total } => {
                format!("looking for faults: {done} of {total} tests done")
            }
            Self::TryingNoi => "trying NOI's rules".into(),
            Self::Trying { number, roads } => format!("try {number}: {}", counted(roads, "road")),
            Self::Shrinking { roads } => format!("shrinking: trying {}", counted(roads, "road")),
        }
    }
}

impl English for NoVerdict {
    fn en(&self) -> String {
        format!("test {} has no verdict", self.0)
    }
}

impl English for JudgeUsage {
    fn en(&self) -> String {
        match self {
            Self::UnclosedQuote => "--flags has an unclosed quote".into(),
            Self::NoSuchProgram(path, tip) => {
                format!("cannot open {}: there is no such file; {}", path.display(), tip.en())
            }
            Self::NoFreeName => "no free name to save the input under; use --save".into(),
        }
    }
}

impl English for JudgeNote<'_> {
    fn en(&self) -> String {
        match self {
            Self::IllegalStart(name, violation) => format!(
                "note: {} breaks the contest's rules, so a right program may fail it: {}",
                name.en(),
                violation.en()
            ),
            Self::PassesStart(path) => {
                format!("note: the program passes {}, so other inputs were tried", path.display())
            }
        }
    }
}
