//! The one conclusion about a program. Every view shows it, and none decides for itself.

use serde::{Deserialize, Serialize};

use super::finding::{Fact, Finding, Kind};
use super::mistakes::Mistake;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    /// The one thing to mend first.
    pub cause: Option<Finding>,
    /// Whether the cause shows only on a later test, and so may not explain the first failure.
    pub is_cause_elsewhere: bool,
    /// The fault that the cause leads to, such as an overrun after a misread input.
    pub effect: Option<Finding>,
    /// The most important comes first.
    pub others: Vec<Finding>,
}

/// The first test that a program fails.
#[derive(Clone, Copy)]
pub struct Failed<'a> {
    pub test: &'a str,
    /// Whether a small input shows a failure too, and the mistake that was named there.
    pub has_small_input: bool,
    pub mistake: Option<Mistake>,
}

impl Conclusion {
    pub fn new(mut findings: Vec<Finding>, failed: Option<Failed>) -> Self {
        let shown = failed.and_then(|failed| failed.mistake);
        if findings.iter().all(|it| it.mistake() != shown) {
            findings.extend(shown.map(|mistake| Finding::new(Fact::Mistake(mistake))));
        }
        findings.sort_by_key(Finding::kind);
        let mut take = |is_wanted: &dyn Fn(&Finding) -> bool| {
            findings.iter().position(is_wanted).map(|index| findings.remove(index))
        };
        let mut is_cause_elsewhere = false;
        let cause = match failed {
            None => take(&|_| true),
            Some(Failed { test, has_small_input, .. }) => {
                take(&|it| shown.is_some() && it.mistake() == shown)
                    .or_else(|| take(&|it| it.test.as_deref() == Some(test)))
                    .or_else(|| {
                        take(&|it| !has_small_input && it.is_a_proven_bug())
                            .inspect(|_| is_cause_elsewhere = true)
                    })
            }
        };
        let effect = cause
            .as_ref()
            .filter(|cause| cause.kind() == Kind::Mistake)
            .and_then(|cause| take(&|it| it.kind() == Kind::Undefined && it.test == cause.test));
        Self { cause, is_cause_elsewhere, effect, others: findings }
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

    fn fault(test: &str) -> Finding {
        let fault = Fault { line: None, caller: None, cause: Cause::division_by_zero() };
        Finding::new(Fact::Fault(fault)).on_test(test)
    }

    fn on_first(findings: &[Finding], has_small_input: bool) -> Conclusion {
        Conclusion::new(
            findings.to_vec(),
            Some(Failed { test: "first", has_small_input, mistake: None }),
        )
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
        let log =
            [Finding::new(Fact::WrongFile(crate::process::Access::Write, "debug.log".into()))];
        assert_eq!(on_first(&log, false).cause, None);
        assert_eq!(Conclusion::new(log.to_vec(), None).cause.as_ref(), log.first());
    }

    #[test]
    fn a_later_fault_comes_first_only_if_nothing_shows_the_first_failure() {
        assert_eq!(on_first(&[fault("later")], true).cause, None);
        assert_eq!(on_first(&[fault("later")], false).cause, Some(fault("later")));
    }
}
