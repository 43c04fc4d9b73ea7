//! The arguments of `robot judge` and `robot stress`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use super::values;
use crate::contest::limits::{MEMORY_MIB, SECONDS};
use crate::judge::Rules;

/// Score a program and find the line where it goes wrong, or rank a class
/// zh: 评测一个程序并找出错因，或给全班评测、排名
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot judge mine.cpp
  robot judge --rules noi robot.cpp
  robot judge --only 1-8 mine.cpp
  robot judge --tests samples --time-limit 2 mine.py
  robot judge --report results class.zip
  robot judge --csv class > scores.csv
  robot judge -- java -cp . Main

This runs your own code with your own rights; it is no sandbox.
Exit status: 0 full marks (for everyone), 1 less, 2 could not run.
zh: 程序以你自己的权限运行，没有沙箱。
退出码：0 满分（全班则是人人满分），1 未满分，2 无法评测。")]
pub struct JudgeArgs {
    /// A .cpp, .c, .rs or .py file, or an executable; it may use the standard streams, or robot.in and robot.out.
    /// For a class, give several, or a folder or zip with NAME/robot/robot.cpp, source/NAME/robot.cpp or NAME.cpp
    /// zh: .cpp、.c、.rs、.py 源文件或可执行文件；
    /// 可以用标准输入输出，也可以读写 robot.in 和 robot.out。
    /// 评测全班时给出多个程序，或一个文件夹（也可以是 zip），其中放 姓名/robot/robot.cpp、source/姓名/robot.cpp 或 姓名.cpp
    #[arg(id = "program", value_name = "PROGRAM")]
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub programs: Vec<PathBuf>,
    /// Use your own tests: one input file, a folder with any subfolders, or a zip (up to 10000 files and 1024 MiB unpacked)
    /// zh: 使用自己的测试点：输入文件、文件夹或 zip
    /// （zip 至多 10000 个文件，解压后至多 1024 MiB）
    #[arg(long, value_name = "PATH", conflicts_with = "only")]
    pub tests: Option<PathBuf>,
    /// Give the score alone, without the search for faults and the extra tests
    /// zh: 只给分数，不查错因，不跑附加测试点
    #[arg(long)]
    pub quick: bool,
    /// Print every finding and both failing inputs, not only what fits on one screen
    /// zh: 输出全部细节，而不只是一屏能放下的内容
    #[arg(long)]
    pub verbose: bool,
    /// Print the results as JSON
    /// zh: 以 JSON 格式输出结果
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub class: ClassArgs,
    #[command(flatten)]
    pub run: RunArgs,
}

// What concerns a class.
#[derive(clap::Args)]
pub struct ClassArgs {
    /// Print who would be judged on which file, as CSV with each doubt, and judge nobody
    /// zh: 只以 CSV 格式列出每名选手要评测的文件和疑点，不评测
    #[arg(long, conflicts_with_all = ["json", "command"])]
    pub list: bool,
    /// Take the students and their files from FILE: what --list printed, with your corrections
    /// zh: 按名单 FILE 确定选手和文件；把 --list 的输出改好即可作为名单
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    pub roster: Option<PathBuf>,
    /// Print the ranked table of a class as CSV, for Excel
    /// zh: 以 CSV 格式输出全班排名，可用 Excel 打开
    #[arg(long, conflicts_with_all = ["json", "command"])]
    pub csv: bool,
    /// Keep the results in DIR, with a web page for the class and for each student; a later run judges only what has changed
    /// zh: 把结果存入 DIR，并生成全班和每名选手的网页；
    /// 再次运行时只评测有变化的程序
    #[arg(long, value_name = "DIR", conflicts_with = "command")]
    pub report: Option<PathBuf>,
    /// Judge everyone again, even those whose results could be kept
    /// zh: 全部重测，不沿用之前的结果
    #[arg(long, requires = "report")]
    pub again: bool,
}

/// Find a smallest input on which a program fails
/// zh: 对拍：找出让程序出错的最小输入
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot stress mine.cpp
  robot stress --from robot19.in mine.cpp
  robot stress --budget 60 --save failing.in mine.py

This runs your own code with your own rights; it is no sandbox.
Exit status: 0 nothing found, 1 a failure found, 2 could not run.
zh: 程序以你自己的权限运行，没有沙箱。
退出码：0 没有发现问题，1 找到了出错的输入，2 无法对拍。")]
pub struct StressArgs {
    /// A .cpp, .c, .rs or .py file, or an executable; it may use the standard streams, or robot.in and robot.out
    /// zh: .cpp、.c、.rs、.py 源文件或可执行文件；
    /// 可以用标准输入输出，也可以读写 robot.in 和 robot.out
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub program: Option<PathBuf>,
    /// Write the failing input to FILE
    /// zh: 把出错的输入写入 FILE
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Try this input first, and shrink it if the program fails on it
    /// zh: 先试这个输入；程序出错就把它缩小
    #[arg(long, value_name = "FILE")]
    pub from: Option<PathBuf>,
    /// How long to try random networks and to shrink; the tests of robot judge always run
    /// zh: 随机对拍和缩小数据的时间；robot judge 的测试点总会运行
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = values::seconds)]
    pub budget: Duration,
    /// The seed of the random networks
    /// zh: 随机种子
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub seed: u64,
    #[command(flatten)]
    pub run: RunArgs,
}

// How a program is built and run.
#[derive(clap::Args)]
pub struct RunArgs {
    /// A command to run in place of PROGRAM
    /// zh: 代替 PROGRAM 运行的命令
    #[arg(last = true, conflicts_with_all = ["compiler", "flags"])]
    pub command: Vec<OsString>,
    /// Keep to these of our twenty tests, such as 1-8,11
    /// zh: 只针对 20 个测试点中的这几个，如 1-8,11
    #[arg(long, value_name = "TESTS", value_parser = values::test_numbers)]
    pub only: Option<Box<[u32]>>,
    /// Whose rules to follow
    /// zh: 按哪种规则评测
    #[arg(long, value_enum, default_value_t = Rules::Online)]
    pub rules: Rules,
    /// The CPU time for one run
    /// zh: 每次运行的 CPU 时间限制
    #[arg(long, value_name = "SECONDS", default_value = SECONDS.to_string(), value_parser = values::seconds)]
    pub time_limit: Duration,
    /// The memory for one run, such as 512 or 1GB; the stack may use all of it
    /// zh: 内存限制，如 512 或 1GB；栈可以用满它
    #[arg(long, value_name = "MIB", default_value_t = MEMORY_MIB, value_parser = values::mebibytes)]
    pub memory_limit: u32,
    /// The compiler or interpreter [default: g++, gcc, rustc or python3]
    /// zh: 编译器或解释器 [默认：g++、gcc、rustc 或 python3]
    #[arg(long, value_name = "COMMAND")]
    pub compiler: Option<OsString>,
    /// Its flags, in place of the default ones [default: "-O2 -DONLINE_JUDGE"; at NOI "-O2 -std=c++14 -static"; for Rust "-O --edition=2021"]
    /// zh: 编译选项，会取代默认的选项
    /// [默认："-O2 -DONLINE_JUDGE"；NOI 规则下为 "-O2 -std=c++14 -static"；Rust 为 "-O --edition=2021"]
    #[arg(long, allow_hyphen_values = true)]
    pub flags: Option<String>,
}
