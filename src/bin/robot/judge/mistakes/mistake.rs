//! The mistakes. The serialised name of each is its id, which is kept for good.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mistake {
    // Prices.
    NoPrices,
    RaisingFree,
    LoweringFree,
    VWSwapped,
    VForLowering,
    VOffByOne,
    WOffByOne,

    // The parameter.
    DescentFree,
    DescentOffByOne,
    DescentOnStopping,
    NoDescent,
    LowersOnlyWhenForced,
    NeverLowers,
    NeverRaises,
    PReset,
    StartsWithAnyP,
    StopsOnlyAtPOne,

    // Roads.
    LoopsDropped,
    ParallelsDropped,
    RoadsTwoWay,
    RoadsNumberedBackwards,

    // The search.
    CheapestArrivalOnly,
    VisitedOnPush,
    MaxHeap,
    DeadWarehouse,
    DeadEnds,

    // Input and output.
    TestNumberNotRead,
    KOneByLines,
    WarehouseNotZero,
    ZeroForUnreachable,
    InfinityPrinted,
    ExtraOutput,
    OutputNotFlushed,

    // Large numbers.
    #[serde(rename = "costs-32")]
    Costs32,
    #[serde(rename = "price-sums-32")]
    PriceSums32,
    #[serde(rename = "infinity-1e9")]
    Infinity1e9,
    #[serde(rename = "infinity-5e14")]
    Infinity5e14,
    #[serde(rename = "parameter-16")]
    Parameter16,

    // Room and time.
    SizedForK,
    SizedForMaxK,
    #[serde(rename = "heap-of-131072")]
    SmallHeap,
    Table,
    EveryParameter,
    DescentByLoop,
    Spfa,
}

/// The right rule, or the cure, for a mistake.
pub struct Rule(pub Mistake);

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::base::message::{Chinese, English};

    #[test]
    fn each_mistake_is_in_the_docs_and_has_its_own_words_in_both_languages() {
        let rows = include_str!("../../../../../docs/mistakes.md").lines();
        let ids = rows.filter_map(|row| Some(row.strip_prefix("| `")?.split_once('`')?.0));
        let mut sentences = BTreeSet::new();
        for id in ids {
            let mistake: Mistake = serde_json::from_value(id.into()).unwrap();
            let (english, chinese) = (mistake.en(), mistake.zh());
            assert!(english.starts_with("it ") && !english.ends_with('.'), "{id}");
            assert!(!chinese.is_ascii() && !chinese.ends_with('。'), "{id}");
            assert!(
                Rule(mistake).en().ends_with('.') && Rule(mistake).zh().ends_with('。'),
                "{id}"
            );
            sentences.extend([english, chinese]);
        }
        let last = Mistake::Spfa;
        assert_eq!(sentences.len(), 2 * (last as usize + 1));
    }
}
