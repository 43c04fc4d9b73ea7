//! The words that several views of a class share, and the wording of templates.

use crate::base::{Locale, Message, message, printable_name};

#[derive(Clone, Copy)]
pub enum Label {
    ClassResults,
    Rank,
    Name,
    Score,
    PotentialScore,
    MainFinding,
    NotJudgedYet,
}

/// Words a page, for its template.
#[derive(Clone, Copy)]
pub struct Speaker(pub Locale);

impl Speaker {
    /// A sentence that stands in the template itself.
    pub fn tr<'a>(self, en: &'a str, zh: &'a str) -> &'a str {
        match self.0 {
            Locale::En => en,
            Locale::Zh => zh,
        }
    }

    pub fn text(self, message: impl Message) -> String {
        printable_name(&message.text(self.0))
    }

    /// English starts in lower case on a terminal, but not on a page. Chinese may start with `p`.
    pub fn heading(self, message: impl Message) -> String {
        self.capitalised(&message.text(self.0))
    }

    pub fn capitalised(self, text: &str) -> String {
        let mut text = printable_name(text);
        if let Some(first) = text.get_mut(..1).filter(|_| self.0 == Locale::En) {
            first.make_ascii_uppercase();
        }
        text
    }
}

message!(Label {
    Self::ClassResults => "Results of the class", "全班成绩";
    Self::Rank => "rank", "名次";
    Self::Name => "name", "选手";
    Self::Score => "score", "得分";
    Self::PotentialScore => "score with the files put right", "改对文件后的得分";
    Self::MainFinding => "main finding", "主要问题";
    Self::NotJudgedYet => "not judged yet; this sheet is unfinished", "尚未评测，本表还不完整";
});
