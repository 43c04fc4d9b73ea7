//! Finding the mistake behind a failed run, from what the program does with other inputs.
//!
//! A mistake is named if its model reproduces the failure and every probe, or if an experiment shows
//! it. docs/mistakes.md gives the evidence for each.

mod experiments;
mod inputs;
mod lab;

use self::lab::Lab;
use crate::base::error::Result;
use crate::contest::data::draft::Draft;
use crate::contest::test_set::TestData;
use crate::judge::mistakes::{Mistake, Model, probes};
use crate::judge::tester::Tester;
use crate::judge::trial::Trial;

/// The mistake that explains `trial`, a failed run of the ordinary build on `data`.
pub fn mistake_behind(
    tester: &mut Tester,
    data: &TestData,
    trial: &Trial,
) -> Result<Option<Mistake>> {
    let mut lab = Lab::new(tester, data, trial)?;
    if lab.failure.is_right() {
        // Only its layout is wrong.
        return Ok(None);
    }
    if let Some(mistake) = modelled(&mut lab)? {
        return Ok(Some(mistake));
    }
    for experiment in experiments::ALL {
        if let Some(mistake) = experiment(&mut lab)? {
            return Ok(lab.fails_each_time(data)?.then_some(mistake));
        }
    }
    Ok(None)
}

fn modelled(lab: &mut Lab) -> Result<Option<Mistake>> {
    let Some(failed) = lab.failure.numbers() else { return Ok(None) };
    let mut models = Model::all();
    for probe in probes::all() {
        keep_those_that_fit(&mut models, lab, &probe)?;
    }
    // The probes part the models of any two mistakes, but for those that are right on them all.
    if models.is_empty() || lab.passes_the_probes()? {
        return Ok(None);
    }
    if let Some((mistake, _)) =
        models.iter().find(|(_, model)| model.reproduces(lab.network, &failed))
    {
        return Ok(Some(*mistake));
    }
    // No model can know how a program's heap breaks ties, so the failure is repeated without them.
    let Some(untied) = inputs::without_ties(&lab.input) else { return Ok(None) };
    models.retain(|(_, model)| {
        model.depends_on_ties() && model.output(lab.network) != lab.failure.answer
    });
    keep_those_that_fit(&mut models, lab, &untied)?;
    match models.first() {
        Some(&(mistake, _)) if lab.breaks_on(&untied)? => Ok(Some(mistake)),
        _ => Ok(None),
    }
}

fn keep_those_that_fit(
    models: &mut Vec<(Mistake, Model)>,
    lab: &mut Lab,
    draft: &Draft,
) -> Result<()> {
    if !models.is_empty() {
        let (numbers, network) = (lab.run(draft)?.numbers(), draft.build()?.network);
        models.retain(|(_, model)| {
            numbers.as_ref().is_some_and(|all| model.reproduces(&network, all))
        });
    }
    Ok(())
}
