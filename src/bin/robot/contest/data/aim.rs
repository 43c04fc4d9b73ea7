//! What each of our tests is for.

use serde::{Deserialize, Serialize};

use crate::base::message;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Aim {
    DearerArrival,
    DeadStart,
    NoPrices,
    LoopsAndTies,
    LargePriceSums,
    DegreesAtK,
    DearLowering,
    UpAndDown,
    UnitRandom,
    UnitHubs,
    FreeAgainstSpfa,
    FreeLongRoutes,
    EveryLowering,
    ManyArrivals,
    AllScales,
    SparseToDense,
    CheapAgainstSpfa,
    DearRaising,
    LargeHeap,
    Extremes,
    MostNodes,
    Star,
    LongestTexts,
    StateCollisions,
    ArrivalCollisions,
    ParameterCollisions,
}

message!(Aim {
    Self::DearerArrival => "a more expensive arrival wins", "更贵的到达方式反而更优";
    Self::DeadStart => "the warehouse has no roads", "路口 1 没有出边";
    Self::NoPrices => "k = 1: both price lines are empty", "k = 1：两行费用都是空行";
    Self::LoopsAndTies =>
        "loops, parallel roads, small costs, ties", "自环、重边、小费用、并列最优";
    Self::LargePriceSums => "sums of prices need 64 bits", "费用之和需要 64 位";
    Self::DegreesAtK => "random, with many degrees at k", "随机，许多路口的出度为 k";
    Self::DearLowering => "dense, with expensive lowering", "稠密图，减小 p 很贵";
    Self::UpAndDown => "p goes from 1 to k and back", "p 从 1 增到 k 再减回来";
    Self::UnitRandom => "roads of length 1, random", "道路长度为 1，随机";
    Self::UnitHubs => "roads of length 1, large hubs", "道路长度为 1，有大出度路口";
    Self::FreeAgainstSpfa => "free changes; slow for SPFA", "修改 p 免费；卡 SPFA";
    Self::FreeLongRoutes => "free changes; long roads and routes", "修改 p 免费；道路和路线都很长";
    Self::EveryLowering => "every lowering decides an answer", "每次减小 p 都影响答案";
    Self::ManyArrivals => "many arrivals at one hub", "大量道路汇入一个大出度路口";
    Self::AllScales => "costs of every size, few hubs", "各种量级的费用，大出度路口少";
    Self::SparseToDense => "random, from sparse to dense", "随机，从稀疏到稠密";
    Self::CheapAgainstSpfa => "cheap changes; slow for SPFA", "修改 p 很便宜；卡 SPFA";
    Self::DearRaising => "expensive raising, many medium hubs", "增大 p 很贵，中等出度路口多";
    Self::LargeHeap => "a large heap and a long route", "堆很大，路线很长";
    Self::Extremes => "the highest degree, p and cost", "出度、p 和费用都取到最大";
    Self::MostNodes => "the most nodes, arcs and heap entries", "点数、边数和堆中元素最多";
    Self::Star => "a plain star", "菊花图";
    Self::LongestTexts => "the longest input, output and route", "输入、输出和路线最长";
    Self::StateCollisions => "hash collisions of states", "卡哈希：状态";
    Self::ArrivalCollisions => "hash collisions of arrivals", "卡哈希：到达状态";
    Self::ParameterCollisions => "hash collisions at one intersection", "卡哈希：同一个路口的参数";
});
