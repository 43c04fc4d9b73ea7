//! A small failing input for `robot judge`, if a short search finds one.

use std::time::Duration;

use super::cases::LARGE_ROADS;
use super::failure::Failure;
use super::search::{Search, Stop};
use crate::base::error::Result;
use crate::judge::mistakes::Example;
use crate::judge::report::FailingInput;
use crate::judge::score::Tested;
use crate::judge::tester::Tester;
use crate::judge::trial::{Trial, Verdict};

const SEARCH_TIME: Duration = Duration::from_secs(1);
const MOST_RANDOM_NETWORKS: usize = 100;
const SHRINKING_TIME: Duration = Duration::from_millis(1500);

/// A readable input on which the program fails as it does on one of the `scored` tests. The
/// `example` of its mistake is as small as can be, and spares the search if it is such an input.
pub fn small_failure(
    tester: &mut Tester,
    scored: &[Tested],
    example: Option<Example>,
) -> Result<Option<FailingInput>> {
    let legal = scored.iter().filter(|tested| tested.test.is_legal());
    let failures = legal.filter_map(|tested| Some((&tested.test, &tested.failure.as_ref()?.trial)));
    let failures = Vec::from_iter(failures.filter(|(_, trial)| is_quick(trial)));
    let Some(&(first_test, first_trial)) = failures.first() else { return Ok(None) };

    let tester =
        &mut Tester { limits: tester.limits.without_overtime(), runner: tester.runner, ..*tester };
    let is_known = |trial: &Trial| failures.iter().any(|(_, known)| trial.fails_like(known));
    if let Some(Example { draft, .. }) = example {
        let trial = tester.run_draft(&draft, tester.limits)?;
        if is_known(&trial) {
            return Failure::new(draft, trial).describe(tester.program).map(Some);
        }
    }
    let (draft, trial) =
        match Search::new(tester, SEARCH_TIME, 1).try_small(Duration::ZERO, MOST_RANDOM_NETWORKS) {
            Err(Stop::Failure(draft, trial)) if is_known(&trial) => (draft, *trial),
            Err(Stop::Error(error)) => return Err(error),
            _ => (first_test.load()?.draft(), first_trial.clone()),
        };
    if draft.roads.len().max(draft.n as usize) > LARGE_ROADS {
        return Ok(None);
    }
    let failure = Failure::of_verdict(tester, draft, trial, None, SHRINKING_TIME)?;
    failure.is_readable().then(|| failure.describe(tester.program)).transpose()
}

/// A run that ends at a limit takes too long to repeat.
fn is_quick(trial: &Trial) -> bool {
    matches!(trial.verdict, Verdict::WrongAnswer | Verdict::WrongFormat | Verdict::Crash)
}
