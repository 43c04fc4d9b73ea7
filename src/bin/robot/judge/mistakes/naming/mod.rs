//! Learning why a program fails, from what it does with other inputs.
//!
//! A mistake is named if its model reproduces the failure and every probe, or if an experiment shows
//! it. docs/mistakes.md gives the evidence for each.

mod bill;
mod experiments;
mod family;
mod inputs;
mod lab;
#[cfg(test)]
mod tests;

pub use bill::{Bill, Term};
pub use family::Family;
pub use lab::Lab;

use crate::base::Result;
use crate::contest::data::Draft;
use crate::contest::limits::Property;
use crate::judge::mistakes::{Mistake, Model, probes};

/// Pairs of models are many, so they are tried only on an input with at most this many roads.
const MOST_ROADS_FOR_PAIRS: usize = 12;

impl Lab<'_> {
    /// The mistake that explains the failure.
    pub fn mistake(&mut self) -> Result<Option<Mistake>> {
        if self.failure.is_right() {
            // Only its layout is wrong.
            return Ok(None);
        }
        let mut mistake = modelled_or_shown(self)?;
        // A program may have a method of its own for free prices.
        if mistake.is_none() && self.input.k() > 1 && Property::A.holds(self.network) {
            mistake =
                self.within(&[Family::FreeRaising, Family::FreeLowering], modelled_or_shown)?;
        }
        // A second mistake, at dead ends, would spoil every probe.
        if mistake.is_none() {
            mistake = self.within(&[Family::NoDeadEnds], modelled)?;
        }
        Ok(mistake)
    }
}

fn modelled_or_shown(lab: &mut Lab) -> Result<Option<Mistake>> {
    if let Some(mistake) = modelled(lab)? {
        return Ok(Some(mistake));
    }
    for experiment in experiments::ALL {
        if let Some(mistake) = experiment(lab)? {
            return Ok(lab.fails_each_time()?.then_some(mistake));
        }
    }
    Ok(None)
}

fn modelled(lab: &mut Lab) -> Result<Option<Mistake>> {
    let Some(failed) = lab.failure.numbers() else { return Ok(None) };
    // The probes distinguish the models of any two mistakes, but for those that are right on them all.
    if lab.passes_the_probes()? {
        return Ok(None);
    }
    let network = lab.network;
    let reproduces = |(_, model): &(Mistake, Model)| model.reproduces(network, &failed);
    let mut models = that_fit(Model::all(), lab, probes::all())?;
    if models.is_empty() && lab.input.roads.len() <= MOST_ROADS_FOR_PAIRS {
        // The failure shows one mistake, and the probes show a second one too.
        let shown = Model::all().into_iter().filter(reproduces);
        let pairs = shown.flat_map(|(mistake, first)| {
            Model::all().into_iter().map(move |(_, second)| (mistake, first.with(second)))
        });
        let pairs = that_fit(pairs.collect(), lab, probes::all())?;
        return Ok(only_mistake(pairs.into_iter().filter(reproduces)));
    }
    if let Some(mistake) = only_mistake(models.iter().copied().filter(reproduces)) {
        return Ok(Some(mistake));
    }
    // No model can know how a program's heap breaks ties, so the failure is repeated without them.
    let Some(untied) = inputs::without_ties(&lab.input) else { return Ok(None) };
    models.retain(|(_, model)| {
        model.depends_on_ties() && model.output(network) != lab.failure.answer
    });
    match only_mistake(that_fit(models, lab, [untied.clone()])?.into_iter()) {
        Some(mistake) if lab.breaks_on(&untied)? => Ok(Some(mistake)),
        _ => Ok(None),
    }
}

fn only_mistake(mut models: impl Iterator<Item = (Mistake, Model)>) -> Option<Mistake> {
    let (mistake, _) = models.next()?;
    models.all(|(other, _)| other == mistake).then_some(mistake)
}

/// Those of `models` that print what the program does on each of `drafts`.
fn that_fit(
    mut models: Vec<(Mistake, Model)>,
    lab: &mut Lab,
    drafts: impl IntoIterator<Item = Draft>,
) -> Result<Vec<(Mistake, Model)>> {
    for draft in drafts {
        if !models.is_empty() {
            let (numbers, network) =
                (lab.run(&draft)?.numbers(), lab.adapted(&draft).build()?.network);
            models.retain(|(_, model)| {
                numbers.as_ref().is_some_and(|all| model.reproduces(&network, all))
            });
        }
    }
    Ok(models)
}
