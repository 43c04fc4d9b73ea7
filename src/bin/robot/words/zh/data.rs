//! Our tests and shapes.

use crate::base::message::Chinese;
use crate::contest::data::aim::Aim;
use crate::contest::data::misfit::Misfit;
use crate::contest::data::shapes::ImpossibleSizes;
use crate::contest::limits::Sizes;

impl Chinese for Aim {
    fn zh(&self) -> String {
        let aim = match self {
            Self::DearerArrival => "更贵的到达方式反而更优",
            Self::DeadStart => "仓库没有道路",
            Self::NoPrices => "k = 1：两行费用都是空行",
            Self::LoopsAndTies => "自环、重边、小费用、并列最优",
            Self::LargePriceSums => "费用之和需要 64 位",
            Self::DegreesAtK => "随机，许多路口的出度为 k",
            Self::DearLowering => "稠密图，减小 p 很贵",
            Self::UpAndDown => "p 从 1 增到 k 再减回来",
            Self::UnitRandom => "道路长度为 1，随机",
            Self::UnitHubs => "道路长度为 1，有大出度路口",
            Self::FreeAgainstSpfa => "修改 p 免费；卡 SPFA",
            Self::FreeLongRoutes => "修改 p 免费；道路和路线都很长",
            Self::EveryLowering => "每次减小 p 都影响答案",
            Self::ManyArrivals => "大量道路汇入一个大出度路口",
            Self::AllScales => "各种量级的费用，大出度路口少",
            Self::SparseToDense => "随机，从稀疏到稠密",
            Self::CheapAgainstSpfa => "修改 p 很便宜；卡 SPFA",
            Self::DearRaising => "增大 p 很贵，中等出度路口多",
            Self::LargeHeap => "堆很大，路线很长",
            Self::Extremes => "出度、p 和费用都取到最大",
            Self::MostNodes => "点数、边数和堆中元素最多",
            Self::Star => "菊花图",
            Self::LongestTexts => "输入、输出和路线最长",
            Self::StateCollisions => "卡哈希：状态",
            Self::ArrivalCollisions => "卡哈希：到达状态",
            Self::ParameterCollisions => "卡哈希：同一个路口的参数",
        };
        aim.into()
    }
}

impl Chinese for ImpossibleSizes {
    fn zh(&self) -> String {
        let Self(shape, Sizes { n, m, k }) = self;
        format!("形态 {} 无法满足 n = {n}、m = {m}、k = {k}", shape.name())
    }
}

impl Chinese for Misfit {
    fn zh(&self) -> String {
        match self {
            Self::DegreeAboveK => "每个路口的道路数不能超过 k".into(),
            Self::NeedsKOfOne => "它要求 k = 1".into(),
            Self::NeedsK(k) => format!("它要求 k 至少为 {k}"),
            Self::NeedsSecondIntersection => "它至少需要两个路口".into(),
            Self::NeedsSpanningTree => "它至少需要 n - 1 条道路".into(),
            Self::NeedsFourRoadsEach => "它至少需要 4 * (n - 1) 条道路".into(),
            Self::NeedsRoads { roads, n } => format!("n = {n} 时它至少需要 {roads} 条道路"),
            Self::RoomForRoads { roads, n, k } => {
                format!("n = {n}、k = {k} 时它最多只能有 {roads} 条道路")
            }
        }
    }
}
