//! Named shapes of network, at any size.

use clap::ValueEnum;
use noi_robot::MAX_COUNT;

use super::draft::Draft;
use super::gadgets::Gadget;
use super::generator::{Generator, Numbering};
use super::layouts;
use super::rng::Distribution;
use super::tariff::{NamedTariff, Tariff};
use crate::base::{Context, Result, bail, tr};
use crate::contest::limits::{MAX_K, MAX_SIZE, Sizes};

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Shape {
    /// Like the contest's samples: a random tree plus random roads
    /// zh: 仿照比赛样例：随机树加随机道路
    Contest,
    /// A random tree, all of it reachable: the longest output
    /// zh: 随机树，全部可达：输出最长
    Tree,
    /// Four random roads from each intersection: a large heap
    /// zh: 每个路口 4 条随机道路：堆很大
    Expander,
    /// City blocks with two-way streets: a small heap
    /// zh: 双向道路的网格图：堆很小
    Grid,
    /// The warehouse has k roads, so every price counts
    /// zh: 路口 1 有 k 条出边，每个费用都用得上
    Hub,
    /// As many roads from each intersection as there are intersections
    /// zh: 每个路口的道路数等于路口总数
    Dense,
    /// One long cycle: the longest route, with nothing to do in parallel
    /// zh: 一个大环：路线最长，无法并行
    Chain,
    /// Free changes and roads of length 1 (properties A and B): many equal costs
    /// zh: 特殊性质 A 和 B：大量费用相等
    Ties,
    /// The warehouse has no roads: catches starting from a road that does not exist
    /// zh: 路口 1 没有出边：卡从不存在的道路出发的写法
    DeadStart,
    /// k = 1, so both lines of prices are empty: catches reading by lines
    /// zh: k = 1，两行费用都是空行：卡按行读入
    NoPrices,
    /// Loops and parallel roads everywhere: catches dropping them, or keeping only the cheapest arrival
    /// zh: 遍布自环和重边：卡删掉它们或只留最便宜到达方式的写法
    Tangle,
    /// p goes up to k and down again: catches 32-bit sums, and an infinity that is too small
    /// zh: p 增到 k 再减回来：卡 int 和开小了的 INF
    Zigzag,
    /// Hubs entered with a high p: catches wrong prices for lowering, and lowering p before stopping
    /// zh: 带着很大的 p 到达：卡算错减小费用、停下前还减小 p
    Cascade,
    /// Each road of a hub is better than the one before: slow for Bellman-Ford (SPFA)
    /// zh: 同一路口的道路一条比一条优：卡 SPFA
    Fan,
    /// Many arrivals at one hub: slow if each relaxes every value of p
    /// zh: 大量道路汇入一个路口：卡每次松弛所有 p 的写法
    Funnel,
    /// A long, narrow grid: slow for Bellman-Ford and its variants
    /// zh: 细长的网格图：卡 SPFA 及其各种优化
    Ladder,
    /// Detours that save less and less: slow in any order but the cheapest first
    /// zh: 绕路省得越来越少：卡不按费用从小到大扩展的写法
    Diamonds,
    /// Thirty random roads from each intersection: a very large heap
    /// zh: 每个路口 30 条随机道路：堆非常大
    #[value(name = "degree-30")]
    Degree30,
    /// Two-way roads that prefer intersections with many roads: hubs of every size
    /// zh: 双向道路偏爱道路多的路口：各种出度都有
    PowerLaw,
    /// A random tree, and ten intersections that hold all other roads
    /// zh: 随机树，其余道路都属于 10 个路口
    TenHubs,
    /// City blocks, eight intersections wide and very long
    /// zh: 宽 8 个路口的很长的网格图
    Strip,
    /// Like contest, but each road stays near its start: long and narrow
    /// zh: 类似 contest，但道路只连向附近：又长又窄
    Deep,
    /// One two-way street through all intersections
    /// zh: 一条贯穿所有路口的双向链
    Street,
}

/// What the user asked for. The shape chooses the rest.
#[derive(Debug, Clone, Copy, Default)]
pub struct ShapeOptions {
    pub n: Option<u32>,
    pub m: Option<u32>,
    pub k: Option<u32>,
    pub tariff: Option<NamedTariff>,
}

impl Shape {
    pub fn name(self) -> String {
        self.to_possible_value().expect("no shape is hidden").get_name().into()
    }

    pub fn draft(self, options: ShapeOptions, seed: u64) -> Result<Draft> {
        let sizes = self.sizes(options);
        let tariff = options.tariff.map_or(self.usual_tariff(), Tariff::from);
        let (name, Sizes { n, m, k }) = (self.name(), sizes);
        self.build(sizes, tariff, seed).context(|| {
            tr!(
                "the shape {name} cannot have n = {n}, m = {m} and k = {k}",
                "形态 {name} 无法满足 n = {n}、m = {m}、k = {k}"
            )
        })
    }

    fn usual_intersections(self, m: u32) -> u32 {
        let n = match self {
            Self::Contest | Self::Ties | Self::DeadStart | Self::Deep => m * 6 / 10,
            Self::Expander | Self::Grid | Self::PowerLaw => m / 4,
            Self::Degree30 => m / 30,
            Self::Strip => m * 4 / 15,
            Self::Street => m / 2,
            Self::Hub | Self::TenHubs => m / 3,
            Self::Dense => m.isqrt(),
            _ => m,
        };
        n.max(1 + self.intersections_without_roads())
    }

    fn intersections_without_roads(self) -> u32 {
        if self == Self::DeadStart { 1 } else { 0 }
    }

    /// The fewest roads for which the shape usually has `n` intersections.
    fn usual_roads(self, n: u32) -> u32 {
        let mut low = 1;
        let mut high = MAX_COUNT;
        while low < high {
            let middle = low.midpoint(high);
            if self.usual_intersections(middle) < n {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }

    /// k is to m as in the contest's largest tests, unless the roads need more room.
    fn usual_k(self, n: u32, m: u32) -> u32 {
        let in_proportion = (u64::from(m) * u64::from(MAX_K) / u64::from(MAX_SIZE)) as u32;
        let with_roads = (n - self.intersections_without_roads()).max(1);
        let average_degree = m.div_ceil(with_roads);
        let for_tiny_networks = m.min(4);
        in_proportion.max(average_degree).max(for_tiny_networks)
    }

    fn sizes(self, options: ShapeOptions) -> Sizes {
        let m = match (options.m, options.n) {
            (Some(m), _) => m,
            (None, Some(n)) => self.usual_roads(n),
            (None, None) => MAX_SIZE,
        };
        let fixed_k = if self == Self::NoPrices { options.k.or(Some(1)) } else { options.k };
        let fewest_intersections = fixed_k.map_or(1, |k| m.div_ceil(k));
        let n = options.n.unwrap_or(self.usual_intersections(m).max(fewest_intersections));
        let k = fixed_k.unwrap_or(self.usual_k(n, m));
        Sizes { n, m, k }
    }

    fn usual_tariff(self) -> Tariff {
        match self {
            Self::Ties => Tariff::UNIT,
            Self::Zigzag => Tariff::all(Distribution::HUGE),
            Self::Fan | Self::Ladder => Tariff::with_prices(Distribution::SMALL),
            Self::Diamonds => Tariff::FREE,
            Self::Funnel => Tariff {
                raise: Distribution::SMALL,
                lower: Distribution::HUGE,
                lengths: Distribution::ANY,
            },
            _ => Tariff::all(Distribution::ANY),
        }
    }

    fn build(self, sizes: Sizes, tariff: Tariff, seed: u64) -> Result<Draft> {
        let Sizes { n, m, k } = sizes;
        if u64::from(n) * u64::from(k) < m.into() {
            bail!("no intersection may have more than k roads", "每个路口的道路数不能超过 k");
        }
        if self == Self::NoPrices && k != 1 {
            bail!("it needs k = 1", "它要求 k = 1");
        }
        let mut generator = Generator::new(sizes, tariff, seed)?;
        self.lay_out(&mut generator)?;
        let is_map = matches!(self, Self::Grid | Self::Strip);
        generator.finish(if is_map { Numbering::InOrder } else { Numbering::Shuffled })
    }

    fn lay_out(self, generator: &mut Generator) -> Result<()> {
        let Sizes { n, m, k } = generator.sizes;
        let mut add_gadget = |gadget: Gadget| {
            gadget.build(generator, 1, m.min(n - 1));
            Ok(())
        };
        match self {
            Self::Tangle => return add_gadget(Gadget::Tangle),
            Self::Zigzag => return add_gadget(Gadget::Zigzag { degree: k.min(m / 2).max(1) }),
            Self::Cascade => return add_gadget(Gadget::Cascade { hubs: 4 }),
            Self::Fan => return add_gadget(Gadget::Fan),
            Self::Funnel => return add_gadget(Gadget::Funnel),
            Self::Ladder => return add_gadget(Gadget::Ladder),
            Self::Diamonds => return add_gadget(Gadget::Diamonds),
            Self::Contest | Self::Ties => layouts::tree_and_roads(generator, n, false)?,
            Self::Tree => layouts::tree_and_roads(generator, n, true)?,
            Self::Chain | Self::NoPrices => layouts::tree_and_roads(generator, 0, true)?,
            Self::Expander | Self::Dense | Self::Degree30 => layouts::regular(generator),
            Self::Grid => layouts::grid(generator, n.isqrt()),
            Self::Strip => layouts::grid(generator, 8),
            Self::Street => layouts::grid(generator, 1),
            Self::Hub => layouts::hub(generator),
            Self::DeadStart => layouts::dead_start(generator)?,
            Self::PowerLaw => layouts::power_law(generator)?,
            Self::TenHubs => layouts::ten_hubs(generator)?,
            Self::Deep => layouts::deep(generator)?,
        }
        generator.shuffle_roads(0);
        Ok(())
    }
}
