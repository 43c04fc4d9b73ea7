//! The mistakes, the right rules, and their examples.

use crate::base::message::Chinese;
use crate::judge::mistakes::Mistake::{self, *};
use crate::judge::mistakes::evidence::Fit;
use crate::judge::mistakes::{Example, Rule};

impl Chinese for Mistake {
    fn zh(&self) -> String {
        let sentence = match self {
            NoPrices => "修改参数 p 时没有计费，v 和 w 都没用上",
            RaisingFree => "增大参数 p 时没有计费",
            LoweringFree => "减小参数 p 时没有计费",
            VWSwapped => "把费用 v 和 w 用反了",
            VForLowering => "减小参数 p 时用了费用 v，而不是 w",
            VOffByOne => "费用 v 的下标错了一位",
            WOffByOne => "费用 w 的下标错了一位",
            DescentFree => "p 大于路口的出度时，把 p 降到出度却没有计费",
            DescentOffByOne => "把 p 降到出度时，费用多算或少算了一步",
            DescentOnStopping => "要把 p 降到路口的出度，才算到达了这个路口",
            NoDescent => "到达路口时如果 p 大于出度，就不再往下走了",
            LowersOnlyWhenForced => "只在 p 大于路口的出度时才减小 p",
            NeverLowers => "从不减小参数 p",
            NeverRaises => "从不增大参数 p，每个路口都只走第 1 条道路",
            PReset => "每到一个路口就把参数 p 变回 1",
            StartsWithAnyP => "出发时可以免费任选参数 p",
            StopsOnlyAtPOne => "要把 p 降到 1，才算到达了一个路口",
            LoopsDropped => "丢掉了自环，其他道路的编号跟着变了",
            ParallelsDropped => "重边只保留了第一条",
            RoadsTwoWay => "把单向道路当成了双向的",
            RoadsNumberedBackwards => "把每个路口的道路编号排反了",
            CheapestArrivalOnly => "每个路口只从费用最小的那次到达继续走，没有区分 p",
            VisitedOnPush => "状态在入堆时就标记为已访问，而不是在出堆时",
            MaxHeap => "用成了大根堆，先取出的是费用最大的状态",
            DeadWarehouse => "没有处理好路口 1 没有道路的情况",
            DeadEnds => "没有处理好出度为 0 的路口",
            TestNumberNotRead => "没有读入第一行的测试点编号，把它当成了 n",
            KOneByLines => "k = 1 时两行费用都是空行，程序读错了",
            WarehouseNotZero => "路口 1 的答案没有输出 0",
            ZeroForUnreachable => "无法到达的路口输出了 0，而不是 -1",
            InfinityPrinted => "无法到达的路口输出了无穷大，而不是 -1",
            ExtraOutput => "答案是对的，但还输出了多余的内容",
            OutputNotFlushed => "程序结束时输出还留在缓冲区里，没有写出去",
            Costs32 => "费用超出 32 位整数的范围就会出错",
            PriceSums32 => "修改参数的费用之和用了 32 位整数，溢出了",
            Infinity1e9 => "无穷大只取到 32 位整数的范围，比实际的费用还小",
            Infinity5e14 => "无穷大取得还不够大，小于最大的实际费用",
            Parameter16 => "参数 p 或出度只用 16 位保存，溢出了",
            SizedForK => "数组按 k 开，但每条道路都需要一个状态",
            SizedForMaxK => "数组只够存大约 250000 条道路",
            SmallHeap => "堆或队列开小了",
            Table => "对路口和 p 的全部 n × k 种组合都建了状态，数量太多",
            EveryParameter => "每次到达路口都枚举所有的 p，太慢了",
            DescentByLoop => "每次到达路口都一步一步地减小 p，太慢了",
            Spfa => "像 SPFA 那样反复访问同一个状态，太慢了",
        };
        sentence.into()
    }
}

impl Chinese for Fit {
    fn zh(&self) -> String {
        format!(
            "这份输出与下面这种错误的结果完全一致：{}。仅凭一份输出不能断定原因，可以用 robot judge 评测程序。",
            self.0.zh()
        )
    }
}

impl Chinese for Rule {
    fn zh(&self) -> String {
        let rule = match self.0 {
            NoPrices | RaisingFree | LoweringFree | VWSwapped | VForLowering => {
                "把 p 加 1 的费用是 v_p，把 p 减 1 的费用是 w_p。输入先给出 v，再给出 w。"
            }
            VOffByOne => "从 p 变成 p + 1 的费用是 v_p。输入给出的是 v_1 到 v_(k-1)。",
            WOffByOne => {
                "从 p 变成 p - 1 的费用是 w_p。输入给出的是 w_2 到 w_k，第一个数是 w_2，不是 w_1。"
            }
            DescentFree | DescentOffByOne | NoDescent => {
                "到达时如果 p 大于出度 d，把 p 降到 d 就能继续走，费用是 w_(d+1) + ... + w_p。"
            }
            DescentOnStopping | StopsOnlyAtPOne => {
                "机器人停下时 p 可以是任何值，没有道路的路口也一样。一到达就更新答案，要继续走才需要减小 p。"
            }
            LowersOnlyWhenForced | NeverLowers => {
                "只要 p > 1，随时可以花费 w_p 把 p 减 1，去走编号更小的道路。"
            }
            NeverRaises => "只要 p < k，随时可以花费 v_p 把 p 加 1，去走编号更大的道路。",
            PReset => "走道路不会改变参数：走完第 p 条道路，参数仍然是 p。",
            StartsWithAnyP => "机器人出发时 p = 1，在路口 1 增大 p 同样要计费。",
            LoopsDropped | ParallelsDropped => {
                "数据中可能有自环和重边，它们各占一个编号。要按输入的顺序保留每一条道路。"
            }
            RoadsTwoWay => "道路是单向的，只能加到它的起点上，不要建反向边。",
            RoadsNumberedBackwards => {
                "每个路口的道路按输入顺序从 1 开始编号。链式前向星是倒序遍历的，要把编号和道路一起存下来。"
            }
            CheapestArrivalOnly => {
                "以另一个 p 到达，眼下费用更大，之后却可能更省。要对每个（路口，p）分别记录最小费用。"
            }
            VisitedOnPush => {
                "状态出堆时，它的费用才是最终的。费用每变小一次就要重新入堆，出堆时再标记。"
            }
            MaxHeap => {
                "Dijkstra 要先取出费用最小的状态。priority_queue 默认是大根堆，请用 greater<>，或者把 operator< 反过来写。"
            }
            DeadWarehouse => {
                "路口 1 的出度可能是 0，这时没有起始状态。它的答案是 0，其余路口都是 -1。"
            }
            DeadEnds => "出度为 0 的路口有答案，但没有状态。到达时只更新答案，不要再往下转移。",
            TestNumberNotRead => "第一行是测试点编号 c。要先读入它，再读 n、m 和 k。",
            KOneByLines => {
                "k = 1 时第 3、4 行仍然存在，只是空行。v 和 w 各读恰好 k - 1 个数即可，不要依赖换行。"
            }
            WarehouseNotZero => "机器人从路口 1 出发，所以它的答案一定是 0。",
            ZeroForUnreachable => "无法到达的路口应当输出 -1。",
            InfinityPrinted => {
                "无法到达的路口应当输出 -1。判断时用的无穷大，要和初始化时的值完全一致。"
            }
            ExtraOutput => {
                "输出只能是一行 n 个整数。请删掉其他输出，或者改为输出到标准错误（cerr）。"
            }
            OutputNotFlushed => {
                "关闭同步流之后，fclose(stdout) 会丢掉 cout 里还没写出的内容：请删掉它，或者先调用 cout.flush()。手写的输出缓冲区也要在结束前写出。"
            }
            Costs32 => "费用可达 6 × 10^14。数组、堆、无穷大和输出（%lld）都要用 long long。",
            PriceSums32 => {
                "修改参数的费用之和可达 2.5 × 10^14。前缀和以及含有它的边权都要用 long long。"
            }
            Infinity1e9 | Infinity5e14 => {
                "费用可达 6 × 10^14。请用 long long，并把无穷大取到 10^18 左右。"
            }
            Parameter16 => "参数 p 和出度都可达 250000，要用 int。",
            SizedForK | SizedForMaxK => {
                "k 限制的只是单个路口的出度。状态数等于道路总数 m，而 m 可达 300000。"
            }
            SmallHeap => {
                "状态的费用每变小一次就入堆一次，所以堆要按边数来开。也可以直接用 priority_queue。"
            }
            Table => {
                "出度为 d 的路口只需要 p ≤ d 的状态，总共 m 个。到达时如果 p 更大，就计费把它降到 d。"
            }
            EveryParameter => {
                "每个状态只向同一路口的 p - 1 和 p + 1 连边，每次到达只进入一个状态，这样最多只有 3m 条边。"
            }
            DescentByLoop => "预处理 w 的前缀和，把 p 降到出度的费用就只是一次减法。",
            Spfa => "边权都非负，请用堆优化的 Dijkstra，每个状态只会扩展一次。",
        };
        rule.into()
    }
}

impl Chinese for Example {
    fn zh(&self) -> String {
        let Self { right, mistaken, .. } = self;
        format!(
            "例如，输入为\n{}正确答案是    {right}\n这样写会得到  {mistaken}",
            self.indented_input()
        )
    }
}
