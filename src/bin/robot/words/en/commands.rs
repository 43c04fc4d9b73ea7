//! What the commands other than `judge` and `stress` say themselves.

use super::counted;
use crate::base::message::English;
use crate::cli::messages::{CheckUsage, CheckVerdict, Fatal, Legal, Refused, Status};
use crate::contest::limits::Sizes;

const ORDER: &str = "the order is robot check INPUT OUTPUT [ANSWER]";

impl English for Fatal {
    fn en(&self) -> String {
        format!("error: {}", self.0.en())
    }
}

impl English for Status {
    fn en(&self) -> String {
        match self {
            Self::ReadingTerminal => {
                "Reading from the terminal; end with Ctrl-D (Ctrl-Z on Windows).".into()
            }
            Self::WritingTests => "writing tests".into(),
            Self::PackingTests => "packing tests".into(),
            Self::WroteTests { count, folder } => {
                format!("Wrote {count} tests with their answers to {}", folder.display())
            }
            Self::WrotePackage { path, bytes } => {
                format!("Wrote {} ({:.1} MB)", path.display(), *bytes as f64 / 1e6)
            }
            Self::OutsideOwnLimits(test) => format!(
                "note: line 1 says test {test}, but the file does not keep that test's limits"
            ),
            Self::UsesStandardStreams => {
                "note: this is for an online judge, and would score 0 at NOI; \
                 add --file-io to use robot.in and robot.out"
                    .into()
            }
        }
    }
}

impl English for Refused {
    fn en(&self) -> String {
        match self {
            Self::OutputIsInput(path) => format!(
                "{} is also the input, and would be lost; choose another name",
                path.display()
            ),
            Self::Exists(path) => format!("{} exists; add --force to overwrite it", path.display()),
            Self::NoSuchTarget { target, n } => {
                format!("there is no intersection {target}: the target must be from 1 to {n}")
            }
            Self::Illegal(name, violation) => format!("{}, {}", name.en(), violation.en()),
        }
    }
}

impl English for Legal {
    fn en(&self) -> String {
        let Self { sizes: Sizes { n, m, k }, highest_degree, properties, tests } = self;
        let properties = match &properties[..] {
            [] => "none".into(),
            some => Vec::from_iter(some.iter().map(English::en)).join(", "),
        };
        format!(
            "legal: n = {n}, m = {m}, k = {k}, highest degree {highest_degree}\n\
             properties: {properties}\nfits tests: {}",
            tests.join(", ")
        )
    }
}

impl English for CheckVerdict {
    fn en(&self) -> String {
        match self {
            Self::Right { n } => format!("ok {}", counted(n, "number")),
            Self::Wrong(wrong) => match &wrong.advice {
                Some(advice) => format!("wrong answer {}\n{}", wrong.en(), advice.en()),
                None => format!("wrong answer {}", wrong.en()),
            },
            Self::Malformed(fault) => format!("wrong output format {}", fault.en()),
            Self::Swapped(fault, name) => format!(
                "wrong output format {}\n\
                 {} looks like an input, so the arguments may be swapped; {ORDER}",
                fault.en(),
                name.en()
            ),
            Self::OutputIsProgram(name, kind) => format!(
                "wrong output format {} is {}, not an output (tip: to test a program, use robot judge)",
                name.en(),
                kind.en()
            ),
            Self::OutputIsPacked(name, kind) => format!(
                "wrong output format {} is {}, not an output (tip: unpack it first)",
                name.en(),
                kind.en()
            ),
            Self::Unreadable(error) => format!("wrong output format {}", error.en()),
            Self::JuryFault(error) => format!("FAIL {}", error.en()),
        }
    }
}

impl English for CheckUsage {
    fn en(&self) -> String {
        match self {
            Self::TwoStandardInputs => "only one of the files can be standard input".into(),
            Self::InputSwapped { given, real } => format!(
                "the arguments seem to be swapped: {} is an input, and {} is not; {ORDER}",
                real.en(),
                given.en()
            ),
            Self::AnswerSwapped(wrong, output) => format!(
                "{}\n{} is right, so the last two arguments may be swapped; {ORDER}",
                wrong.en(),
                output.en()
            ),
        }
    }
}
