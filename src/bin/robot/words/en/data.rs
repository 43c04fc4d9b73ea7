//! Our tests and shapes.

use crate::base::message::English;
use crate::contest::data::aim::Aim;
use crate::contest::data::misfit::Misfit;
use crate::contest::data::shapes::ImpossibleSizes;
use crate::contest::limits::Sizes;

impl English for Aim {
    fn en(&self) -> String {
        let aim = match self {
            Self::DearerArrival => "a more expensive arrival wins",
            Self::DeadStart => "the warehouse has no roads",
            Self::NoPrices => "k = 1: both price lines are empty",
            Self::LoopsAndTies => "loops, parallel roads, small costs, ties",
            Self::LargePriceSums => "sums of prices need 64 bits",
            Self::DegreesAtK => "random, with many degrees at k",
            Self::DearLowering => "dense, with expensive lowering",
            Self::UpAndDown => "p goes from 1 to k and back",
            Self::UnitRandom => "roads of length 1, random",
            Self::UnitHubs => "roads of length 1, large hubs",
            Self::FreeAgainstSpfa => "free changes; slow for SPFA",
            Self::FreeLongRoutes => "free changes; long roads and routes",
            Self::EveryLowering => "every lowering decides an answer",
            Self::ManyArrivals => "many arrivals at one hub",
            Self::AllScales => "costs of every size, few hubs",
            Self::SparseToDense => "random, from sparse to dense",
            Self::CheapAgainstSpfa => "cheap changes; slow for SPFA",
            Self::DearRaising => "expensive raising, many medium hubs",
            Self::LargeHeap => "a large heap and a long route",
            Self::Extremes => "the highest degree, p and cost",
            Self::MostNodes => "the most nodes, arcs and heap entries",
            Self::Star => "a plain star",
            Self::LongestTexts => "the longest input, output and route",
            Self::StateCollisions => "hash collisions of states",
            Self::ArrivalCollisions => "hash collisions of arrivals",
            Self::ParameterCollisions => "hash collisions at one intersection",
        };
        aim.into()
    }
}

impl English for ImpossibleSizes {
    fn en(&self) -> String {
        let Self(shape, Sizes { n, m, k }) = self;
        format!("the shape {} cannot have n = {n}, m = {m} and k = {k}", shape.name())
    }
}

impl English for Misfit {
    fn en(&self) -> String {
        match self {
            Self::DegreeAboveK => "no intersection may have more than k roads".into(),
            Self::NeedsKOfOne => "it needs k = 1".into(),
            Self::NeedsK(k) => format!("it needs k of at least {k}"),
            Self::NeedsSecondIntersection => "it needs a second intersection".into(),
            Self::NeedsSpanningTree => "it needs at least n - 1 roads".into(),
            Self::NeedsFourRoadsEach => "it needs at least 4 * (n - 1) roads".into(),
            Self::NeedsRoads { roads, n } => format!("it needs at least {roads} roads for n = {n}"),
            Self::RoomForRoads { roads, n, k } => {
                format!("it has room for only {roads} roads with n = {n} and k = {k}")
            }
        }
    }
}
