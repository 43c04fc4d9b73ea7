//! The one conclusion about a program. Every view shows it, and none decides for itself.

use serde::{Deserialize, Serialize};

use super::finding::{Finding, Kind};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    /// The one thing to mend first.
    pub cause: Option<Finding>,
    /// The fault that the cause leads to, such as an overrun after a misread input.
    pub effect: Option<Finding>,
    /// The most important comes first.
    pub others: Vec<Finding>,
}

/// What the findings are to explain.
#[derive(Clone, Copy)]
pub enum Failed<'a> {
    Nothing,
    /// The first test that failed, and whether a small input shows the same failure.
    Test {
        name: &'a str,
        has_small_input: bool,
    },
}

impl Conclusion {
    pub fn new(mut findings: Vec<Finding>, failed: Failed) -> Self {
        findings.sort_by_key(Finding::kind);
        let mut take = |is_wanted: &dyn Fn(&Finding) -> bool| {
            findings.iter().position(is_wanted).map(|index| findings.remove(index))
        };
        let cause = match failed {
            Failed::Nothing => take(&|_| true),
            Failed::Test { name, has_small_input } => {
                // A mistake without a test was named on the small input.
                take(&|it| it.test.as_deref().map_or(it.kind() == Kind::Mistake, |it| it == name))
                    .or_else(|| take(&|it| !has_small_input && it.is_a_proven_bug()))
            }
        };
        let effect = cause
            .as_ref()
            .filter(|cause| cause.kind() == Kind::Mistake)
            .and_then(|cause| take(&|it| it.kind() == Kind::Undefined && it.test == cause.test));
        Self { cause, effect, others: findings }
    }

    /// The cause comes first.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.cause.iter().chain(&self.effect).chain(&self.others)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::build::{Cause, Fault};
    use crate::judge::finding::{Fact, WrongFile};
    use crate::judge::mistakes::Mistake;

    fn fault(test: &str) -> Finding {
        let fault = Fault { line: None, caller: None, cause: Cause::DivisionByZero };
        Finding::new(Fact::Fault(fault)).on_test(test)
    }

    fn on_first(findings: &[Finding], has_small_input: bool) -> Conclusion {
        Conclusion::new(findings.to_vec(), Failed::Test { name: "first", has_small_input })
    }

    #[test]
    fn a_mistake_is_the_cause_and_a_fault_on_the_same_test_its_effect() {
        let mistake = Finding::new(Fact::Mistake(Mistake::TestNumberNotRead)).on_test("first");
        let both = on_first(&[fault("first"), mistake.clone()], true);
        assert_eq!((both.cause, both.effect), (Some(mistake.clone()), Some(fault("first"))));
        assert_eq!(on_first(&[fault("later"), mistake], true).others, [fault("later")]);
    }

    #[test]
    fn a_harmless_file_explains_no_failure() {
        let log = [Finding::new(Fact::WrongFile(WrongFile::Writes("debug.log".into())))];
        assert_eq!(on_first(&log, false).cause, None);
        assert_eq!(Conclusion::new(log.to_vec(), Failed::Nothing).cause.as_ref(), log.first());
    }

    #[test]
    fn a_later_fault_comes_first_only_if_nothing_shows_the_first_failure() {
        assert_eq!(on_first(&[fault("later")], true).cause, None);
        assert_eq!(on_first(&[fault("later")], false).cause, Some(fault("later")));
    }
}
