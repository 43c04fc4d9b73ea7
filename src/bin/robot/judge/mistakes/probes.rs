//! Small inputs on which the models of any two mistakes differ.
//!
//! They have loops, parallel roads, dead ends and unreachable intersections. They have few ties, since
//! programs break those in their own ways. Nothing in them is large, empty or at its bound, so a program
//! with a mistake about such things still shows its rules.

use crate::contest::data::{Draft, DraftRoad, Rng};

const K: u32 = 40;
const LONGEST: u32 = 9000;

/// The seeds were picked, out of 400 each, for the number of models that they distinguish.
pub fn all() -> Vec<Draft> {
    vec![
        random(44, 6, 1000, 4554),
        random(52, 8, 500, 5277),
        random(56, 4, 4000, 5815),
        random(60, 9, 2000, 6056),
        random(48, 5, 6000, 5195),
        random(40, 4, 3000, 4054),
    ]
}

/// The warehouse and each other hub have `degree` roads, and intersection `n / 2` cannot be reached.
pub fn random(n: u32, degree: u32, dearest_price: u32, seed: u64) -> Draft {
    let mut rng = Rng::new(seed);
    let prices = (1..K).map(|_| [(); 2].map(|()| rng.between(1, dearest_price))).collect();
    let mut roads: Vec<DraftRoad> = Vec::new();
    for from in 1..=n {
        // Hubs lead to intersections with few roads, so that descents decide answers.
        let is_hub = from == 1 || rng.one_in(4);
        for number in 1..=if is_hub { degree } else { rng.between(0, 3) } {
            let to = match rng.between(1, 10) {
                1 if from > 1 => from,
                2 if number > 1 => roads[roads.len() - 1].to,
                _ => rng.between(1, n),
            };
            let to = if to == n / 2 { n } else { to };
            roads.push(DraftRoad { from, to, length: rng.between(1, LONGEST) });
        }
    }
    Draft { test: 0, n, prices, roads }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::mistakes::Mistake::*;
    use crate::judge::mistakes::model::Model;

    #[test]
    fn the_right_model_agrees_with_the_solver() {
        for draft in all().into_iter().chain([random(3000, 40, 500, 1)]) {
            let network = draft.build().unwrap().network;
            let costs = network.costs().unwrap();
            let answer = Vec::from_iter(costs.iter().map(|cost| cost.map_or(-1, i128::from)));
            assert_eq!(Model::RIGHT.output(&network), answer);
        }
    }

    #[test]
    fn most_probes_distinguish_each_model_from_the_answer_and_from_other_mistakes() {
        let networks = Vec::from_iter(all().iter().map(|draft| draft.build().unwrap().network));
        let outputs = |model: &Model| Vec::from_iter(networks.iter().map(|on| model.output(on)));
        let right = (None, outputs(&Model::RIGHT));
        let mut seen = vec![right.clone()];
        for (mistake, model) in Model::all() {
            let own = outputs(&model);
            assert!(networks.iter().zip(&own).all(|(on, output)| model.reproduces(on, output)));
            if matches!(mistake, DeadWarehouse | Infinity1e9 | Costs32 | PriceSums32) {
                assert_eq!(own, right.1, "{mistake:?} needs an experiment");
                continue;
            }
            for (other, theirs) in seen.iter().filter(|(other, _)| *other != Some(mistake)) {
                let count = own.iter().zip(theirs).filter(|(a, b)| a != b).count();
                assert!(count >= 4, "only {count} tell {other:?} from {mistake:?}: {model:?}");
            }
            seen.push((Some(mistake), own));
        }
    }
}
