//! The texts of the help. The parser wraps a line only at a space, so long ones are broken here.

use crate::base::message::Message;
use crate::contest::data::extra::EXTRA_TESTS;

pub fn about(command: &str) -> Option<&'static str> {
    Some(match command {
        "robot" => "“机器人”（NOI 2025 第一试）的标程和评测工具",
        "solve" => "输出到每个路口的最小费用（默认命令）",
        "route" => "显示到某个路口的一条最优路线",
        "check" => "像评测机一样比较输出，并说明错在哪里",
        "judge" => "评测一个程序并找出错因，或给全班评测、排名",
        "stress" => "对拍：找出让程序出错的最小输入",
        "validate" => "检查文件是不是合法的测试点，空格和换行也要完全合规",
        "gen" => "生成数据：单个或全部测试点，或指定形态、任意规模的图",
        "submission" => "输出一份可以直接提交的 C++ 或 Rust 单文件题解",
        "package" => "把 20 个测试点打包成评测系统能导入的 zip 文件",
        "completions" => "输出 shell 的自动补全脚本",
        "help" => "显示本帮助，或某个命令的帮助",
        _ => return None,
    })
}

/// `id` is the name of the field, such as `time_limit`.
pub fn argument(command: &str, id: &str) -> Option<&'static str> {
    Some(match (command, id) {
        (_, "help") => "显示帮助（-h 简略，--help 详细）",
        (_, "version") => "显示版本",
        (_, "locale") => "提示和帮助的语言；默认看 LC_ALL、LC_MESSAGES、LANG",

        ("robot" | "solve" | "validate", "input") => "输入文件；省略或写 - 则读标准输入",
        ("robot" | "solve" | "route" | "gen", "output") => "写入 FILE，而不是标准输出",

        ("route" | "check", "input") => "输入文件；写 - 则读标准输入",
        ("route", "target") => "要到达的路口，1 到 n",
        ("route", "format") => "输出格式",

        ("check", "output") => "要检查的输出文件；写 - 则读标准输入",
        ("check", "answer") => "答案文件；它本身也会被检查",

        ("judge", "program") => {
            ".cpp、.c、.rs、.py 源文件或可执行文件；\n\
             可以用标准输入输出，也可以读写 robot.in 和 robot.out。\n\
             评测全班时给出多个程序，或一个文件夹（也可以是 zip），其中放 \
             姓名/robot/robot.cpp、source/姓名/robot.cpp 或 姓名.cpp"
        }
        ("judge", "tests") => {
            "使用自己的测试点：输入文件、文件夹或 zip\n\
             （zip 至多 10000 个文件，解压后至多 1024 MiB）"
        }
        ("judge", "quick") => "只给分数，不查错因，不跑附加测试点",
        ("judge", "json") => "以 JSON 格式输出结果",
        ("judge", "csv") => "以 CSV 格式输出全班排名，可用 Excel 打开",
        ("judge", "report") => {
            "把结果存入 DIR，并生成全班和每名选手的网页；\n再次运行时只评测有变化的程序"
        }
        ("judge", "again") => "全部重测，不沿用之前的结果",

        ("stress", "program") => {
            ".cpp、.c、.rs、.py 源文件或可执行文件；\n\
             可以用标准输入输出，也可以读写 robot.in 和 robot.out"
        }
        ("stress", "save") => "把出错的输入写入 FILE",
        ("stress", "from") => "先试这个输入；程序出错就把它缩小",
        ("stress", "budget") => "随机对拍和缩小数据的时间；robot judge 的测试点总会运行",
        ("stress", "seed") => "随机种子",

        ("judge" | "stress", "command") => "代替 PROGRAM 运行的命令",
        ("judge" | "stress", "rules") => "按哪种规则评测",
        ("judge" | "stress", "time_limit") => "每次运行的 CPU 时间限制",
        ("judge" | "stress", "memory_limit") => "内存限制，如 512 或 1GB；栈可以用满它",
        ("judge" | "stress", "compiler") => "编译器或解释器 [默认：g++、gcc、rustc 或 python3]",
        ("judge" | "stress", "flags") => {
            "编译选项，会取代默认的选项\n\
             [默认：\"-O2 -DONLINE_JUDGE\"；NOI 规则下为 \"-O2 -std=c++14 -static\"；\
             Rust 为 \"-O --edition=2021\"]"
        }

        ("validate", "test") => "同时检查测试点 N 的数据范围和特殊性质",

        ("gen", "test") => "我们的测试点 N（1 到 20），或附加测试点，如 extra1",
        ("gen", "suite") => "把 20 个测试点及答案写入 DIR：robot1.in、robot1.ans 等",
        ("gen", "extra") => "与 --suite 连用：再写入不计分的附加测试点 extra1.in 等",
        ("gen", "shape") => "生成这种形态的图",
        ("gen", "tariff") => "费用和长度的大小 [默认：由形态决定]",
        ("gen", "seed") => "随机种子",
        ("gen", "n") => "路口数",
        ("gen", "m") => "道路数 [默认：300000，或由 n 决定]",
        ("gen", "k") => "参数上限 [默认：m 的六分之五]",
        ("gen", "force") => "覆盖已有的文件",

        ("submission", "lang") => "编程语言",
        ("submission", "file_io") => "像赛场上那样读写 robot.in 和 robot.out；在 NOI 不加就是 0 分",

        ("package", "format") => "评测系统",
        ("package", "extra") => "加入不计分的附加测试点",
        ("package", "output") => "要写入的 zip 文件",

        ("completions", "shell") => "shell 的名称",
        _ => return None,
    })
}

/// What a possible value of some option means.
pub fn value(name: &str) -> Option<&'static str> {
    Some(match name {
        "text" => "逐步列出的表格",
        "json" => "各个步骤，供脚本使用",
        "dot" => "图片，供 Graphviz 使用",
        "svg" => "图片，用浏览器即可打开",

        "online" => "在线评测：定义 ONLINE_JUDGE，只算实际用到的内存",
        "noi" => "NOI 赛场：C++14，只能用文件读写，申请的内存都算",

        "rust" => "Rust，任何 edition 均可",
        "cpp" => "C++14，符合 NOI 的要求",

        "hydro" => "Hydro：题面、题解、C++ 标程和测试点",
        "luogu" => "洛谷：测试点及其配置",
        "lemon" => "LemonLime：可直接打开的比赛，标程是一名选手",

        "contest" => "仿照比赛样例：随机树加随机道路",
        "tree" => "随机树，全部可达：输出最长",
        "expander" => "每个路口 4 条随机道路：堆很大",
        "grid" => "双向道路的网格图：堆很小",
        "hub" => "仓库有 k 条道路，每个费用都用得上",
        "dense" => "每个路口的道路数等于路口总数",
        "chain" => "一个大环：路线最长，无法并行",
        "ties" => "特殊性质 A 和 B：大量费用相等",
        "dead-start" => "仓库没有道路：卡从不存在的道路出发的写法",
        "no-prices" => "k = 1，两行费用都是空行：卡按行读入",
        "tangle" => "遍布自环和重边：卡删掉它们或只留最便宜到达方式的写法",
        "zigzag" => "p 增到 k 再减回来：卡 32 位整数和太小的无穷大",
        "cascade" => "带着很大的 p 到达：卡算错减小费用、停下前还减小 p",
        "fan" => "同一路口的道路一条比一条优：卡 SPFA",
        "funnel" => "大量道路汇入一个路口：卡每次松弛所有 p 的写法",
        "ladder" => "细长的网格图：卡 SPFA 及其各种优化",
        "diamonds" => "绕路省得越来越少：卡不按费用从小到大扩展的写法",
        "degree-30" => "每个路口 30 条随机道路：堆非常大",
        "power-law" => "双向道路偏爱道路多的路口：各种出度都有",
        "ten-hubs" => "随机树，其余道路都属于 10 个路口",
        "strip" => "宽 8 个路口的很长的网格图",
        "deep" => "类似 contest，但道路只连向附近：又长又窄",
        "street" => "一条贯穿所有路口的双向链",

        "even" => "费用和长度都不超过 10^9",
        "free" => "费用全为 0（特殊性质 A），长度不超过 10^9",
        "cheap" => "费用不超过 10，长度不超过 10^9",
        "expensive" => "费用不超过 10^9，长度不超过 10",
        "scales" => "费用和长度的各个数量级等概率出现",
        "extremes" => "每个费用和长度与 0 或 10^9 相差不超过 10",
        _ => return None,
    })
}

pub fn after_help(command: &str) -> Option<String> {
    let text = match command {
        "robot" => ROBOT,
        "solve" => SOLVE,
        "route" => ROUTE,
        "check" => CHECK,
        "judge" => JUDGE,
        "stress" => STRESS,
        "validate" => VALIDATE,
        "gen" => {
            let tests =
                EXTRA_TESTS.iter().map(|test| format!("  {}  {}\n", test.name, test.aim.zh()));
            return Some(format!("附加测试点：\n{}\n{GEN}", String::from_iter(tests)));
        }
        "submission" => SUBMISSION,
        "package" => PACKAGE,
        "completions" => COMPLETIONS,
        _ => return None,
    };
    Some(text.into())
}

const ROBOT: &str = "\
示例：
  robot < robot.in > robot.out    求解
  robot route robot.in 4          解释路口 4 的答案是怎么来的
  robot judge mine.cpp            用 20 个测试点评测程序
  robot stress mine.cpp           对拍，找出让它出错的小数据";

const SOLVE: &str = "\
示例：
  robot solve robot.in -o robot.out
  robot solve < robot.in

退出码：0 已求解，1 输入或文件有误，2 参数有误。";

const ROUTE: &str = "\
示例：
  robot route robot.in 4
  robot route robot.in 4 --format svg -o route.svg

退出码：0 已显示（无法到达时也是 0），1 输入或文件有误，2 参数有误。";

const CHECK: &str = "\
示例：
  robot check robot.in robot.out
  ./mine < robot.in | robot check robot.in -

结果写到标准错误。退出码与 testlib 相同：
0 正确，1 答案错误，2 格式错误，3 INPUT、ANSWER 或参数有误。";

const JUDGE: &str = "\
示例：
  robot judge mine.cpp
  robot judge --rules noi robot.cpp
  robot judge --tests samples --time-limit 2 mine.py
  robot judge --report results class.zip
  robot judge --csv class > scores.csv
  robot judge -- java -cp . Main

程序以你自己的权限运行，没有沙箱。
退出码：0 满分（全班则是人人满分），1 未满分，2 无法评测。";

const STRESS: &str = "\
示例：
  robot stress mine.cpp
  robot stress --from robot19.in mine.cpp
  robot stress --budget 60 --save failing.in mine.py

程序以你自己的权限运行，没有沙箱。
退出码：0 没有发现问题，1 找到了出错的输入，2 无法对拍。";

const VALIDATE: &str = "\
示例：
  robot validate robot.in
  robot validate robot9.in --test 9

退出码与 testlib 相同：0 合法，3 不合法。";

const GEN: &str = "\
示例：
  robot gen --suite data
  robot gen --test 20 -o robot20.in
  robot gen --test extra1 -o extra1.in
  robot gen --shape zigzag -m 1000 --seed 7
  robot gen --shape degree-30 --tariff free

参数相同时，在任何平台上生成的文件都逐字节相同。
指定的规模会严格满足，其余由形态决定。

退出码：0 已写入，1 规模无法满足或写入失败，2 参数有误。";

const SUBMISSION: &str = "\
示例：
  robot submission --lang cpp > robot.cpp              用于在线评测
  robot submission --lang cpp --file-io > robot.cpp    用于 NOI 赛场
  robot submission > robot.rs";

const PACKAGE: &str = "\
示例：
  robot package --format hydro -o robot.zip
  robot package --format lemon --extra -o robot.zip

命令相同时，生成的文件逐字节相同。

退出码：0 已写入，1 写入失败，2 参数有误。";

const COMPLETIONS: &str = "\
示例：
  source <(robot completions bash)
  robot completions fish > ~/.config/fish/completions/robot.fish";
