//! The mistakes. The serialised name of each is its id, which is kept for good.

use serde::{Deserialize, Serialize};

use crate::base::message;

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

impl Mistake {
    /// Whether a partial solution may do this on purpose.
    pub fn is_a_choice_of_method(self) -> bool {
        matches!(self, Self::NoPrices | Self::Table | Self::EveryParameter)
    }
}

/// The right rule, or the cure, for a mistake.
pub struct Rule(pub Mistake);

message!(Mistake {
    Self::NoPrices =>
        "it changes p for free, and ignores the prices v and w",
        "修改参数 p 时没有计费，v 和 w 都没用上";
    Self::RaisingFree => "it raises p for free", "增大参数 p 时没有计费";
    Self::LoweringFree => "it lowers p for free", "减小参数 p 时没有计费";
    Self::VWSwapped => "it swaps the prices v and w", "把费用 v 和 w 用反了";
    Self::VForLowering => "it pays v, not w, to lower p", "减小参数 p 时用了费用 v，而不是 w";
    Self::VOffByOne => "it takes the prices v one place off", "费用 v 的下标错了一位";
    Self::WOffByOne => "it takes the prices w one place off", "费用 w 的下标错了一位";
    Self::DescentFree =>
        "it lowers p for free when p is above an intersection's number of roads",
        "p 大于路口的出度时，把 p 降到出度却没有计费";
    Self::DescentOffByOne =>
        "it pays for one step too many or too few when it lowers p to the number of roads",
        "把 p 降到出度时，费用多算或少算了一步";
    Self::DescentOnStopping =>
        "it counts an intersection as reached only once p is lowered to its number of roads",
        "要把 p 降到路口的出度，才算到达了这个路口";
    Self::NoDescent =>
        "it cannot go on from an intersection that it enters with p above the number of roads",
        "到达路口时如果 p 大于出度，就不再往下走了";
    Self::LowersOnlyWhenForced =>
        "it lowers p only when p is above an intersection's number of roads",
        "只在 p 大于路口的出度时才减小 p";
    Self::NeverLowers => "it never lowers p", "从不减小参数 p";
    Self::NeverRaises =>
        "it never raises p, and so takes only road 1 of each intersection",
        "从不增大参数 p，每个路口都只走第 1 条道路";
    Self::PReset => "it sets p back to 1 at each intersection", "每到一个路口就把参数 p 变回 1";
    Self::StartsWithAnyP => "it lets the robot start with any p for free", "出发时可以免费任选参数 p";
    Self::StopsOnlyAtPOne =>
        "it counts an intersection as reached only once p is lowered to 1",
        "要把 p 降到 1，才算到达了一个路口";
    Self::LoopsDropped =>
        "it drops loops, which changes the numbers of the other roads",
        "丢掉了自环，其他道路的编号跟着变了";
    Self::ParallelsDropped =>
        "it keeps only the first of several roads to the same intersection", "重边只保留了第一条";
    Self::RoadsTwoWay => "it takes the roads to be two-way", "把单向道路当成了双向的";
    Self::RoadsNumberedBackwards =>
        "it numbers each intersection's roads from last to first", "把每个路口的道路编号排反了";
    Self::CheapestArrivalOnly =>
        "it goes on only from the cheapest arrival at each intersection, whatever its p",
        "每个路口只从费用最小的那次到达继续走，没有区分 p";
    Self::VisitedOnPush =>
        "it marks a state as visited when it is pushed, not when it is popped",
        "状态在入堆时就标记为已访问，而不是在出堆时";
    Self::MaxHeap =>
        "it takes the most expensive state from its heap first",
        "用成了大根堆，先取出的是费用最大的状态";
    Self::DeadWarehouse =>
        "it goes wrong when intersection 1 has no roads", "没有处理好路口 1 没有出边的情况";
    Self::DeadEnds => "it goes wrong at an intersection that has no roads", "没有处理好出度为 0 的路口";
    Self::TestNumberNotRead =>
        "it takes the test number on the first line for n",
        "没有读入第一行的测试点编号，把它当成了 n";
    Self::KOneByLines =>
        "it misreads the input when k = 1, where both lines of prices are empty",
        "k = 1 时两行费用都是空行，程序读错了";
    Self::WarehouseNotZero => "it does not print 0 for intersection 1", "路口 1 的答案没有输出 0";
    Self::ZeroForUnreachable =>
        "it prints 0, not -1, for an intersection that cannot be reached",
        "无法到达的路口输出了 0，而不是 -1";
    Self::InfinityPrinted =>
        "it prints its infinity, not -1, for an intersection that cannot be reached",
        "无法到达的路口输出了无穷大，而不是 -1";
    Self::ExtraOutput =>
        "it prints the right numbers, and something else too", "答案是对的，但还输出了多余的内容";
    Self::OutputNotFlushed =>
        "it ends with its output still in a buffer, so that is lost",
        "程序结束时输出还留在缓冲区里，没有写出去";
    Self::Costs32 =>
        "it cannot handle a cost that needs more than 32 bits", "费用超出 32 位整数的范围就会出错";
    Self::PriceSums32 =>
        "it keeps a sum of prices in 32 bits", "修改参数的费用之和用了 32 位整数，溢出了";
    Self::Infinity1e9 =>
        "it uses an infinity that fits in 32 bits, and real costs are higher",
        "INF 开小了，比实际的费用还小，要开 long long";
    Self::Infinity5e14 =>
        "it uses an infinity that is large, but below the highest real costs",
        "INF 还不够大，小于最大的实际费用";
    Self::Parameter16 =>
        "it keeps p, or a number of roads, in 16 bits", "参数 p 或出度只用 16 位保存，溢出了";
    Self::SizedForK =>
        "it has room for about k states, but needs one for each road",
        "数组按 k 开，但每条道路都需要一个状态";
    Self::SizedForMaxK => "it has room for only about 250,000 roads", "数组只够存大约 250000 条道路";
    Self::SmallHeap => "it has too little room in its heap or queue", "堆或队列开小了";
    Self::Table =>
        "it works on all n × k pairs of an intersection and p, which are too many",
        "对路口和 p 的全部 n × k 种组合都建了状态，数量太多";
    Self::EveryParameter =>
        "it tries every value of p on each arrival, which is too slow",
        "每次到达路口都枚举所有的 p，太慢了";
    Self::DescentByLoop =>
        "it lowers p one step at a time on each arrival, which is too slow",
        "每次到达路口都一步一步地减小 p，太慢了";
    Self::Spfa =>
        "it visits states again and again, as SPFA does, which is too slow",
        "像 SPFA 那样反复访问同一个状态，太慢了";
});

message!(Rule {
    Self(Mistake::NoPrices | Mistake::RaisingFree | Mistake::LoweringFree
        | Mistake::VWSwapped | Mistake::VForLowering) =>
        "Raising p by one costs v_p, and lowering it by one costs w_p. The input gives v \
         first, and then w.",
        "把 p 加 1 的费用是 v_p，把 p 减 1 的费用是 w_p。输入先给出 v，再给出 w。";
    Self(Mistake::VOffByOne) =>
        "Raising p to p + 1 costs v_p. The input gives v_1 to v_(k-1).",
        "从 p 变成 p + 1 的费用是 v_p。输入给出的是 v_1 到 v_(k-1)。";
    Self(Mistake::WOffByOne) =>
        "Lowering p to p - 1 costs w_p. The input gives w_2 to w_k, so the first of them is \
         w_2, not w_1.",
        "从 p 变成 p - 1 的费用是 w_p。输入给出的是 w_2 到 w_k，第一个数是 w_2，不是 w_1。";
    Self(Mistake::DescentFree | Mistake::DescentOffByOne | Mistake::NoDescent) =>
        "If the robot arrives with p above the number of roads d, it can go on by lowering p \
         to d. That costs w_(d+1) + ... + w_p.",
        "到达时如果 p 大于出度 d，把 p 降到 d 就能继续走，费用是 w_(d+1) + ... + w_p。";
    Self(Mistake::DescentOnStopping | Mistake::StopsOnlyAtPOne) =>
        "The robot may stop with any p, even where there are no roads. Record the answer as \
         it arrives, and lower p only to go on.",
        "机器人停下时 p 可以是任何值，没有道路的路口也一样。一到达就更新答案，要继续走才需要减小 p。";
    Self(Mistake::LowersOnlyWhenForced | Mistake::NeverLowers) =>
        "Whenever p > 1, the robot may pay w_p to lower it, and so take a road with a lower \
         number.",
        "只要 p > 1，随时可以花费 w_p 把 p 减 1，去走编号更小的道路。";
    Self(Mistake::NeverRaises) =>
        "Whenever p < k, the robot may pay v_p to raise it, and so take a road with a higher \
         number.",
        "只要 p < k，随时可以花费 v_p 把 p 加 1，去走编号更大的道路。";
    Self(Mistake::PReset) =>
        "A road does not change p: after road p, the robot arrives with that same p.",
        "走道路不会改变参数：走完第 p 条道路，参数仍然是 p。";
    Self(Mistake::StartsWithAnyP) =>
        "The robot starts with p = 1, and pays to raise it at intersection 1 as anywhere else.",
        "机器人出发时 p = 1，在路口 1 增大 p 同样要计费。";
    Self(Mistake::LoopsDropped | Mistake::ParallelsDropped) =>
        "Loops and parallel roads are legal, and each has its own number. Keep every road, in \
         the order of the input.",
        "数据中可能有自环和重边，它们各占一个编号。要按输入的顺序保留每一条道路。";
    Self(Mistake::RoadsTwoWay) =>
        "Roads are one-way: add each only to the intersection that it leaves.",
        "道路是单向的，只能加到它的起点上，不要建反向边。";
    Self(Mistake::RoadsNumberedBackwards) =>
        "An intersection's roads are numbered from 1 in the order of the input. A linked list \
         (forward star) gives them in reverse, so store each road's number.",
        "每个路口的道路按输入顺序从 1 开始编号。链式前向星是倒序遍历的，要把编号和道路一起存下来。";
    Self(Mistake::CheapestArrivalOnly) =>
        "A more expensive arrival with another p may be cheaper later on. Keep a cost for \
         each pair of an intersection and p.",
        "以另一个 p 到达，眼下费用更大，之后却可能更省。要对每个（路口，p）分别记录最小费用。";
    Self(Mistake::VisitedOnPush) =>
        "A state's cost is final only when it is popped from the heap. Push it again each \
         time its cost falls, and mark it when it is popped.",
        "状态出堆时，它的费用才是最终的。费用每变小一次就要重新入堆，出堆时再标记。";
    Self(Mistake::MaxHeap) =>
        "Dijkstra's algorithm takes the cheapest state first. C++'s priority_queue gives the \
         largest, so use greater<>, or reverse operator<.",
        "Dijkstra 要先取出费用最小的状态。priority_queue 默认是大根堆，请用 greater<>，或者把 operator< 反过来写。";
    Self(Mistake::DeadWarehouse) =>
        "Intersection 1 may have no roads, and so no state to start from. Its answer is then \
         0, and all the others are -1.",
        "路口 1 的出度可能是 0，这时没有起始状态。它的答案是 0，其余路口都是 -1。";
    Self(Mistake::DeadEnds) =>
        "An intersection with no roads has an answer, but no state. Record the answer as the \
         robot arrives, and go no further.",
        "出度为 0 的路口有答案，但没有状态。到达时只更新答案，不要再往下转移。";
    Self(Mistake::TestNumberNotRead) =>
        "The first line holds the test number c. Read it first, and then n, m and k.",
        "第一行是测试点编号 c。要先读入它，再读 n、m 和 k。";
    Self(Mistake::KOneByLines) =>
        "When k = 1, lines 3 and 4 are there, but empty. Read exactly k - 1 numbers for each, \
         and ignore the line breaks.",
        "k = 1 时第 3、4 行仍然存在，只是空行。v 和 w 各读恰好 k - 1 个数即可，不要依赖换行。";
    Self(Mistake::WarehouseNotZero) =>
        "The robot starts at intersection 1, so its answer is always 0.",
        "机器人从路口 1 出发，所以它的答案一定是 0。";
    Self(Mistake::ZeroForUnreachable) =>
        "An intersection that cannot be reached gets -1.", "无法到达的路口应当输出 -1。";
    Self(Mistake::InfinityPrinted) =>
        "An intersection that cannot be reached gets -1. Compare each cost with the very \
         value that it was given at the start.",
        "无法到达的路口应当输出 -1。判断时用的无穷大，要和初始化时的值完全一致。";
    Self(Mistake::ExtraOutput) =>
        "The output is one line of n numbers, and nothing else. Remove the rest, or print it \
         to standard error.",
        "输出只能是一行 n 个整数。请删掉其他输出，或者改为输出到标准错误（cerr）。";
    Self(Mistake::OutputNotFlushed) =>
        "After sync_with_stdio(false), fclose(stdout) loses what cout still holds: remove it, \
         or write cout.flush() first. A buffer of your own must be written out at the end.",
        "关闭同步流之后，fclose(stdout) 会丢掉 cout 里还没写出的内容：请删掉它，或者先调用 cout.flush()。手写的输出缓冲区也要在结束前写出。";
    Self(Mistake::Costs32) =>
        "Costs reach 6 × 10^14. Use long long for them everywhere: in arrays, in the heap, in \
         the infinity and in the output (%lld).",
        "费用可达 6 × 10^14。数组、堆、INF 和输出（%lld）都要用 long long。";
    Self(Mistake::PriceSums32) =>
        "A sum of prices reaches 2.5 × 10^14. Use long long for the prefix sums, and for any \
         length that includes one.",
        "修改参数的费用之和可达 2.5 × 10^14。前缀和以及含有它的边权都要用 long long。";
    Self(Mistake::Infinity1e9 | Mistake::Infinity5e14) =>
        "Costs reach 6 × 10^14. Keep them in long long, with an infinity such as 10^18.",
        "费用可达 6 × 10^14。请用 long long，并把 INF 取到 10^18 左右。";
    Self(Mistake::Parameter16) =>
        "Both p and an intersection's number of roads reach 250,000, so use int.",
        "参数 p 和出度都可达 250000，要用 int。";
    Self(Mistake::SizedForK | Mistake::SizedForMaxK) =>
        "The limit k is on the roads of one intersection. There is a state for each of all m \
         roads, and m reaches 300,000.",
        "k 限制的只是单个路口的出度。状态数等于道路总数 m，而 m 可达 300000。";
    Self(Mistake::SmallHeap) =>
        "A state is pushed each time its cost falls, so the heap needs room for an entry for \
         each arc. A priority_queue grows by itself.",
        "状态的费用每变小一次就入堆一次，所以堆要按边数来开。也可以直接用 priority_queue。";
    Self(Mistake::Table) =>
        "At an intersection with d roads, only p ≤ d needs a state, which makes m states in \
         all. An arrival with a higher p pays to lower it to d.",
        "出度为 d 的路口只需要 p ≤ d 的状态，总共 m 个。到达时如果 p 更大，就计费把它降到 d。";
    Self(Mistake::EveryParameter) =>
        "Join each state only to p - 1 and p + 1 at its intersection, and let an arrival enter \
         one state. That leaves at most 3m arcs.",
        "每个状态只向同一路口的 p - 1 和 p + 1 连边，每次到达只进入一个状态，这样最多只有 3m 条边。";
    Self(Mistake::DescentByLoop) =>
        "With prefix sums of w, lowering p to the number of roads is one subtraction.",
        "预处理 w 的前缀和，把 p 降到出度的费用就只是一次减法。";
    Self(Mistake::Spfa) =>
        "No cost is negative, so use Dijkstra's algorithm with a heap. It leaves each state \
         only once.",
        "边权都非负，请用堆优化的 Dijkstra，每个状态只会扩展一次。";
});

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::base::Message;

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
