//! A small failing input for `robot judge`, if a short search finds one.

use std::time::Duration;

use super::cases::LARGE_ROADS;
use super::failure::Failure;
use crate::base::Result;
use crate::contest::test_set::Test;
use crate::judge::mistakes::Mistake;
use crate::judge::sanitizer::SanitizerBuild;
use crate::judge::score::Tested;
use crate::judge::tester::Tester;
use crate::judge::{FailingInput, Finding, scope};

const SHRINKING_TIME: Duration = Duration::from_millis(1500);

/// A readable input on which the program fails as it does on one of the `scored` tests. It shows
/// what is the `suspect` so far, or a named mistake that comes before that.
pub fn small_failure(
    tester: &mut Tester,
    sanitizer: &mut SanitizerBuild,
    scored: &[Tested],
    suspect: Option<&Finding>,
) -> Result<Option<FailingInput>> {
    let legal = scored.iter().filter(|tested| tested.test.is_legal());
    let mut failures = legal.filter_map(|tested| Some((tested, &tested.failure.as_ref()?.trial)));
    let Some((tested, trial)) = failures.find(|(_, trial)| Failure::is_quick(trial)) else {
        return Ok(None);
    };
    let tester =
        &mut Tester { limits: tester.limits.without_overtime(), runner: tester.runner, ..*tester };
    let original = Failure::new(tested.test.load()?.draft(), trial.clone())?;
    let first = small_input(tester, &original, suspect.and_then(Finding::mistake))?;
    let is_telling = |failing: &FailingInput| failing.mistake.is_some() || failing.bill.is_some();
    // Of several slips, or of one slip's effects, a probe may show one that can be explained.
    if suspect.is_none()
        && !first.as_ref().is_some_and(|(_, failing)| is_telling(failing))
        && let Some(probe) = original.on_a_probe(tester)?
    {
        let mistake = probe.mistake(tester)?;
        if let Some((failure, failing)) = small_input(tester, &probe, mistake)?
            && scope::is_kept_by(&failure.draft)
            && is_telling(&failing)
        {
            return Ok(Some(failing));
        }
    }
    let Some((failure, failing)) = first else { return Ok(None) };
    let Some(fault) = suspect.and_then(Finding::fault).filter(|_| failing.mistake.is_none()) else {
        return Ok(Some(failing));
    };
    let seen = sanitizer.fault_on(&Test::of_draft(&failure.draft)?, &tested.row, tester.limits)?;
    let seen = seen.or_else(|| failure.trial.fault(tester.program));
    seen.filter(|seen| seen.line == fault.line)
        .map(|_| failure.describe(tester.program))
        .transpose()
}

/// One that fails like `original`, and shows its `mistake` if it has one.
fn small_input(
    tester: &mut Tester,
    original: &Failure,
    mistake: Option<Mistake>,
) -> Result<Option<(Failure, FailingInput)>> {
    let example = example(tester, original, mistake)?;
    let is_example = example.is_some();
    let failure = match example {
        Some(example) => example,
        None => match original.like_it_but_small(tester)?.unwrap_or_else(|| original.clone()) {
            start if start.size() > LARGE_ROADS => return Ok(None),
            start => start.shrunk(tester, None, SHRINKING_TIME)?,
        },
    };
    let named = if is_example { mistake } else { failure.mistake(tester)? };
    if !failure.is_readable() || mistake.is_some() && named != mistake {
        return Ok(None);
    }
    let failing = failure.explain(tester, named, is_example)?;
    Ok(Some((failure, failing)))
}

/// The example of `mistake` is as small as can be, and spares the search if this program shows it there.
fn example(
    tester: &mut Tester,
    original: &Failure,
    mistake: Option<Mistake>,
) -> Result<Option<Failure>> {
    let Some(example) = mistake.and_then(Mistake::example) else { return Ok(None) };
    let numbers = [0, original.draft.test].into_iter().skip(tester.keeps_test_number.into());
    for draft in numbers.filter_map(|number| scope::as_test(example.draft.clone(), number)) {
        let failure = Failure::run(tester, draft)?;
        if failure.trial.fails_like(&original.trial) && failure.mistake(tester)? == mistake {
            return Ok(Some(failure));
        }
    }
    Ok(None)
}
