//! Families of inputs that leave out one thing, on which a faulty program may never fail.

use std::iter;

use serde::{Deserialize, Serialize};

use super::lab::Lab;
use crate::base::{Result, message};
use crate::contest::data::{Draft, DraftRoad};
use crate::judge::mistakes::probes;

/// Small networks to try, beside the failed input and the probes.
const SMALL_NETWORKS: u64 = 12;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    NoDeadEnds,
    NoDescent,
    FreeLowering,
    FreeRaising,
}

impl Family {
    /// The nearest input of this family. The loops that it may add change no answer.
    pub(super) fn nearest(self, draft: &Draft) -> Draft {
        let mut draft = draft.clone();
        match self {
            Self::NoDeadEnds => add_loops(1, &mut draft),
            Self::NoDescent => add_loops(draft.highest_degree(), &mut draft),
            Self::FreeLowering => draft.prices.iter_mut().for_each(|[_, lower]| *lower = 0),
            Self::FreeRaising => draft.prices.iter_mut().for_each(|[raise, _]| *raise = 0),
        }
        draft
    }

    /// The first family on which the program never fails, though it fails several inputs outside it.
    pub fn never_failed(lab: &mut Lab) -> Result<Option<Self>> {
        let small = (0..SMALL_NETWORKS).map(|seed| probes::random(8, 4, 4000, seed));
        let inputs =
            Vec::from_iter(iter::once(lab.input.clone()).chain(probes::all()).chain(small));
        if lab.passes_all(inputs[1..].iter().cloned())? {
            return Ok(None);
        }
        for family in [Self::NoDeadEnds, Self::NoDescent, Self::FreeLowering, Self::FreeRaising] {
            if lab.passes_all(inputs.iter().map(|draft| family.nearest(draft)))? {
                return Ok(Some(family));
            }
        }
        Ok(None)
    }
}

/// Brings every degree up to `least`.
fn add_loops(least: u32, draft: &mut Draft) {
    for (x, degree) in (1..).zip(draft.degrees()) {
        draft.roads.extend((degree..least).map(|_| DraftRoad { from: x, to: x, length: 1 }));
    }
}

message!(Family {
    Self::NoDeadEnds => "every intersection has a road", "每个路口都有出边";
    Self::NoDescent =>
        "all intersections have equally many roads, so that p is never above that number",
        "各路口的出度都相同（p 不会大于出度）";
    Self::FreeLowering => "every w is 0", "w 全为 0";
    Self::FreeRaising => "every v is 0", "v 全为 0";
});
