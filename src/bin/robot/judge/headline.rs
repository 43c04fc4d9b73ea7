//! The conclusion of a report, as the one thing that a view puts first.

use super::finding::{Finding, Kind};
use super::mistakes::Mistake;
use super::report::{FirstFailure, NotJudged, Report};
use super::subtasks::Subtasks;
use crate::base::{Text, message, tr};

/// It is worded on one line, for the cell of a table.
pub enum Headline<'a> {
    NotJudged(&'a NotJudged),
    /// It earns all that it aims at.
    Partial(Subtasks),
    /// It loses marks, and this is the thing to mend first.
    Cause(&'a Finding),
    /// It loses marks, and no finding says why.
    Failure(&'a FirstFailure),
    /// It has full marks in spite of this.
    Hidden(&'a Finding),
}

impl Report {
    /// None if nothing is wrong.
    pub fn headline(&self) -> Option<Headline<'_>> {
        if let Some(not_judged) = &self.not_judged {
            return Some(Headline::NotJudged(not_judged));
        }
        let cause = self.conclusion.cause.as_ref();
        let Some(failure) = &self.first_failure else { return cause.map(Headline::Hidden) };
        let partial = Subtasks::of(self).filter(|it| it.is_deliberate).map(Headline::Partial);
        partial.or(cause.map(Headline::Cause)).or(Some(Headline::Failure(failure)))
    }

    /// Such as "it would score 50 (it lowers p for free)", for a report on what might have been.
    pub fn would_score(&self) -> Text {
        let rest = self.headline().map(|headline| tr!(" ({})", "（{}）", headline));
        tr!("it would score {}{}", "可得 {} 分{}", self.score(), rest)
    }

    /// Every named mistake, but for the method that a partial solution has chosen.
    pub fn mistakes(&self) -> impl Iterator<Item = Mistake> {
        let logic = self.potential.as_deref().unwrap_or(self);
        let is_partial = matches!(logic.headline(), Some(Headline::Partial(_)));
        let all = self.findings().filter_map(Finding::mistake);
        all.filter(move |mistake| !(is_partial && mistake.is_a_choice_of_method()))
    }
}

message!(Headline<'_> {
    Self::NotJudged(not_judged) => not_judged;
    Self::Partial(subtasks) =>
        "a partial solution, which earns {}", "部分分做法，已拿满{}", subtasks.earned_tests();
    Self::Hidden(finding) if finding.kind() == Kind::Noi => "at NOI: {}", "在 NOI 赛场上：{}", finding;
    Self::Cause(finding) | Self::Hidden(finding) => finding;
    Self::Failure(failure) => "{}: {}", "{}：{}", failure.name, failure.explanation.symptom;
});
