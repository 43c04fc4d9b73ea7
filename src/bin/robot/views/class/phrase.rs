//! What the views of a class say around the facts.

use crate::base::message::{Locale, Message};
use crate::base::text::printable_name;

/// A heading, or another fixed text.
#[derive(Clone, Copy)]
pub enum Label {
    Rank,
    Name,
    Score,
    Tests,
    MainFinding,
    Legend,
    ForDetails,

    Problem,
    ClassResults,
    Students,
    FullMarks,
    Mean,
    Median,
    Deviation,
    Range,
    Spread,
    Ranking,
    Mistakes,
    NoMistakes,
    Passes,

    Findings,
    AllPassed,
    FailingInput,
    Input,
    YourOutput,
    RightOutput,
    RightRoute,
    ScoredTests,
    ExtraTests,
    Source,
    SourceCut,
}

pub enum ClassSentence<'a> {
    LetterForEach {
        first: &'a str,
        last: &'a str,
    },
    LetterForOne(&'a str),
    /// In place of the letters, when there is no room for one for each test.
    CountsOfLetters,
    IllegalTests(&'a [String]),
    IllegalTestHeading(&'a str),
    /// A main finding that the table had to cut, and whose it is.
    InFull {
        names: &'a [String],
        finding: &'a str,
    },
    Unfinished {
        judged: usize,
        total: usize,
    },
    Students(usize),
}

/// Words a page, for its template.
#[derive(Clone, Copy)]
pub struct Speaker(pub Locale);

impl Speaker {
    /// English starts in lower case on a terminal, but not on a page. Chinese may start with `p`.
    pub fn heading(self, message: impl Message) -> String {
        let mut text = printable_name(&message.text(self.0));
        if let Some(first) = text.get_mut(..1).filter(|_| self.0 == Locale::En) {
            first.make_ascii_uppercase();
        }
        text
    }

    pub fn language_tag(self) -> &'static str {
        match self.0 {
            Locale::En => "en",
            Locale::Zh => "zh-CN",
        }
    }
}
