//! A small failing input for `robot judge`, if a short search finds one.

use std::time::Duration;

use super::cases::LARGE_ROADS;
use super::failure::Failure;
use crate::base::error::Result;
use crate::contest::data::draft::Draft;
use crate::contest::limits::Property;
use crate::contest::test_set::Test;
use crate::judge::checked::CheckedBuild;
use crate::judge::finding::Finding;
use crate::judge::mistakes::{Mistake, probes};
use crate::judge::report::FailingInput;
use crate::judge::scope;
use crate::judge::score::Tested;
use crate::judge::tester::Tester;
use crate::judge::trial::Verdict;

const SHRINKING_TIME: Duration = Duration::from_millis(1500);

/// A readable input on which the program fails as it does on one of the `scored` tests. It shows
/// what is the `suspect` so far, or a named mistake that comes before that.
pub fn small_failure(
    tester: &mut Tester,
    checked: &mut CheckedBuild,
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
    let mistake = suspect.and_then(Finding::mistake);
    if let Some(failing) = example(tester, &original, mistake)? {
        return Ok(Some(failing));
    }

    let failure = search(tester, &original)?;
    let named = failure.as_ref().map(|it| it.mistake(tester)).transpose()?.flatten();
    if suspect.is_none() && named.is_none() {
        let other = mistake_on_a_probe(tester, original.draft.test)?;
        if let Some(failing) = example(tester, &original, other)? {
            return Ok(Some(failing));
        }
    }
    let Some(failure) = failure else { return Ok(None) };
    match suspect.and_then(Finding::fault).filter(|_| named.is_none()) {
        Some(fault) => {
            let seen =
                checked.fault_on(&Test::of_draft(&failure.draft)?, &tested.row, tester.limits)?;
            let seen = seen.or_else(|| failure.trial.fault(tester.program));
            let is_same = seen.is_some_and(|seen| seen.line == fault.line);
            is_same.then(|| failure.describe(tester.program)).transpose()
        }
        None if mistake.is_some() && named != mistake => Ok(None),
        None => failure.explain(tester, named, false).map(Some),
    }
}

fn search(tester: &mut Tester, original: &Failure) -> Result<Option<Failure>> {
    let start = original.like_it_but_small(tester)?.unwrap_or_else(|| original.clone());
    if start.size() > LARGE_ROADS {
        return Ok(None);
    }
    Ok(Some(start.shrunk(tester, None, SHRINKING_TIME)?).filter(Failure::is_readable))
}

/// Of several mistakes, the probes may show one alone. They have prices, which some tests forbid.
fn mistake_on_a_probe(tester: &mut Tester, test: u32) -> Result<Option<Mistake>> {
    for probe in probes::all().into_iter().filter(|_| !scope::demands(test, Property::A)) {
        let failure = Failure::run(tester, Draft { test, ..probe })?;
        if failure.trial.verdict != Verdict::Accepted {
            return failure.mistake(tester);
        }
    }
    Ok(None)
}

/// The example of `mistake` is as small as can be, and spares the search if this program shows it there.
fn example(
    tester: &mut Tester,
    original: &Failure,
    mistake: Option<Mistake>,
) -> Result<Option<FailingInput>> {
    let Some(example) = mistake.and_then(Mistake::example) else { return Ok(None) };
    let numbers = [0, original.draft.test].into_iter().skip(tester.keeps_test_number.into());
    for draft in numbers.filter_map(|number| scope::as_test(example.draft.clone(), number)) {
        let failure = Failure::run(tester, draft)?;
        if failure.trial.fails_like(&original.trial) && failure.mistake(tester)? == mistake {
            return failure.explain(tester, mistake, true).map(Some);
        }
    }
    Ok(None)
}
