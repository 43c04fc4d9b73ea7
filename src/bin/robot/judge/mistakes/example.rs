//! The smallest input that shows a mistake.

use super::mistake::Mistake::{self, *};
use super::model::Model;
use crate::base::message;
use crate::contest::data::Draft;

const BILLION: u32 = 1_000_000_000;

#[derive(Debug, Clone, PartialEq)]
pub struct Example {
    pub draft: Draft,
    /// Whole lines, in the contest's format.
    pub input: String,
    /// One line, without its line feed.
    pub right: String,
    /// What the mistake's most usual form prints.
    pub mistaken: String,
}

impl Example {
    pub fn indented_input(&self) -> String {
        self.input.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
    }
}

impl Mistake {
    /// None if the mistake has no model, or only a large input shows it.
    pub fn example(self) -> Option<Example> {
        let (_, model) = Model::all().into_iter().find(|&(mistake, _)| mistake == self)?;
        let draft = draft(self)?;
        let input = draft.build().ok()?;
        let line = |model: Model| {
            Vec::from_iter(model.output(&input.network).iter().map(i128::to_string)).join(" ")
        };
        let text = String::from_utf8(input.text().ok()?).ok()?;
        Some(Example { draft, input: text, right: line(Model::RIGHT), mistaken: line(model) })
    }
}

/// Lengths are units, raising costs tens and lowering hundreds, so that an answer shows its parts.
fn draft(mistake: Mistake) -> Option<Draft> {
    let with_k_1 = |n, roads: &[[u32; 3]]| Draft::from_lists(n, &[], roads);
    let with_k_2 = |n, roads: &[[u32; 3]]| Draft::from_lists(n, &[[10, 100]], roads);
    Some(match mistake {
        NoPrices
        | RaisingFree
        | VWSwapped
        | VOffByOne
        | NeverRaises
        | StartsWithAnyP
        | LoopsDropped
        | RoadsNumberedBackwards
        | DescentOnStopping
        | StopsOnlyAtPOne => with_k_2(2, &[[1, 1, 1], [1, 2, 1]]),
        LoweringFree | VForLowering | WOffByOne | DescentFree | NoDescent | NeverLowers
        | PReset => with_k_2(3, &[[1, 1, 1], [1, 2, 1], [2, 3, 1]]),
        LowersOnlyWhenForced => with_k_2(3, &[[1, 1, 1], [1, 2, 1], [2, 3, 1], [2, 2, 1]]),
        DescentOffByOne => {
            let roads = [[1, 1, 1], [1, 1, 1], [1, 2, 1], [2, 2, 1], [2, 3, 1]];
            Draft::from_lists(3, &[[10, 100], [20, 200]], &roads)
        }
        ParallelsDropped => with_k_2(2, &[[1, 2, 50], [1, 2, 1]]),
        CheapestArrivalOnly => with_k_2(3, &[[1, 2, 50], [1, 2, 1], [2, 3, 1]]),
        VisitedOnPush | MaxHeap => with_k_2(3, &[[1, 2, 500], [1, 2, 1], [2, 3, 1]]),
        RoadsTwoWay => with_k_1(2, &[[2, 1, 1]]),
        DeadWarehouse => with_k_1(3, &[[2, 3, 1]]),
        WarehouseNotZero => with_k_1(2, &[[1, 2, 1]]),
        ZeroForUnreachable | InfinityPrinted => with_k_1(2, &[[1, 1, 1]]),
        Infinity1e9 => with_k_1(3, &[[1, 2, BILLION], [2, 3, BILLION]]),
        Costs32 => with_k_1(4, &[[1, 2, BILLION], [2, 3, BILLION], [3, 4, BILLION]]),
        PriceSums32 => {
            let roads = [&[[1, 1, 1]; 5][..], &[[1, 2, 1], [2, 3, 1]]].concat();
            Draft::from_lists(3, &[[0, BILLION]; 5], &roads)
        }
        DeadEnds | Infinity5e14 | Parameter16 | TestNumberNotRead | KOneByLines | ExtraOutput
        | OutputNotFlushed | SizedForK | SizedForMaxK | SmallHeap | Table | EveryParameter
        | DescentByLoop | Spfa => return None,
    })
}

message!(Example {
    this @ Self { right, mistaken, .. } =>
        "For example, on the input\n{}the answer is          {right}\nbut this mistake gives {mistaken}",
        "例如，输入为\n{}正确答案是    {right}\n这样写会得到  {mistaken}", this.indented_input();
});

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_mistake_with_a_model_has_an_example_that_shows_it() {
        for (mistake, _) in Model::all() {
            let example = mistake.example().unwrap();
            assert_ne!(example.right, example.mistaken, "{mistake:?}");
        }
    }
}
