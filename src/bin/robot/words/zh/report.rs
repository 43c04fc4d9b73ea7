//! The facts in a judge's report.

use crate::base::message::Chinese;
use crate::base::text::number_ranges;
use crate::contest::limits::{POINTS_PER_TEST, Subtask};
use crate::judge::build::Reason;
use crate::judge::explanation::{MisplacedOutput, SlowEnd, Stderr, Symptom};
use crate::judge::finding::{Fact, NoiViolation, WrongFile};
use crate::judge::report::{NotJudged, SkippedCheck};
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE};
use crate::judge::subtasks::{Method, Subtasks};
use crate::judge::trial::Exit;

impl Chinese for Fact {
    fn zh(&self) -> String {
        match self {
            Self::Mistake(mistake) => mistake.zh(),
            Self::Fault(fault) => fault.zh(),
            Self::WrongFile(file) => file.zh(),
            Self::FailsExtraTest { purpose, symptom } => {
                format!("没有通过附加测试点（{}）：{}", purpose.zh(), symptom.zh())
            }
            Self::Warning(warning) => warning.zh(),
            Self::Noi(risk) => risk.zh(),
        }
    }
}

impl Chinese for WrongFile {
    fn zh(&self) -> String {
        match self {
            Self::Reads(name) => format!("读的文件是 {name}，而不是 {INPUT_FILE}"),
            Self::Writes(name) => format!("写的文件是 {name}，而不是 {OUTPUT_FILE}"),
        }
    }
}

impl Chinese for NoiViolation {
    fn zh(&self) -> String {
        match self {
            Self::Source(breach) => format!("源文件{}", Reason::Noi(*breach).zh()),
            Self::NotCpp14(error) => format!("作为单个文件用 -std=c++14 编译时无法通过（{error}）"),
            Self::NotBuilt(reason) => format!("用 NOI 的编译选项时{}", reason.zh()),
            Self::WrongFile(file) => file.zh(),
            Self::NotCollected => "源程序不会被收取（必须是 考号/robot/robot.cpp）".into(),
            Self::Pause => "调用了 system(\"pause\")，而 NOI 不允许程序运行别的程序".into(),
            Self::NoFileIo => {
                format!("没有写文件输入输出（必须读 {INPUT_FILE}、写 {OUTPUT_FILE}）")
            }
            Self::ReadsStdin => format!("从标准输入读入（必须读 {INPUT_FILE}）"),
            Self::WritesStdout => format!("写到了标准输出（必须写 {OUTPUT_FILE}）"),
            Self::Fails(verdict) => {
                format!("用 NOI 的编译选项（没有 -DONLINE_JUDGE）编译后结果是 {}", verdict.code())
            }
            Self::Declares { mib, limit_mib } => {
                format!("开了 {mib} MiB 内存（限制是 {limit_mib} MiB，没用到的也算）")
            }
        }
    }
}

impl Chinese for Symptom {
    fn zh(&self) -> String {
        match self {
            Self::Output(outcome) => outcome.zh(),
            Self::Asleep { wall, cpu } => format!(
                "超出时间限制：{:.1} 秒后仍未结束，却只用了 {} ms 的 CPU 时间，像是在休眠或等待",
                wall.as_secs_f64(),
                cpu.as_millis()
            ),
            Self::Slow { limit, cpu, end } => {
                let (limit, used) = (limit.as_secs_f64(), cpu.as_secs_f64());
                let end = match end {
                    SlowEnd::Right => "结束，答案正确",
                    SlowEnd::Wrong => "结束，输出有误",
                    SlowEnd::Crashed => "崩溃",
                    SlowEnd::Stopped => "仍未结束，被强制终止",
                };
                format!("超出时间限制：CPU 时间超过 {limit} 秒；运行 {used:.2} 秒后{end}")
            }
            Self::DeclaredMemory { mib, limit_mib } => {
                format!(
                    "超出内存限制：开了 {mib} MiB，超过 {limit_mib} MiB；NOI 把没用到的内存也算在内"
                )
            }
            Self::Memory { limit_mib } => format!("超出内存限制：所需内存超过 {limit_mib} MiB"),
            Self::LongOutput { limit_mib } => {
                format!("输出超限：向一个流或文件写了超过 {limit_mib} MiB")
            }
            Self::Crash(Exit::Status(status)) => format!("运行时错误：返回值是 {status}，不是 0"),
            Self::Crash(exit @ Exit::Signal(signal)) => {
                let meaning = match *signal {
                    libc::SIGSEGV | libc::SIGBUS => "（非法访问内存）",
                    libc::SIGABRT => "（程序或某个库遇到错误后主动终止）",
                    libc::SIGFPE => "（除数为 0）",
                    _ => "",
                };
                format!("运行时错误：程序收到 {}{meaning}", exit.zh())
            }
            Self::CrashWithHugeArrays { mib } => {
                format!("运行时错误：程序收到 SIGSEGV（全局数组共 {mib} MiB，可能大到无法启动）")
            }
        }
    }
}

impl Chinese for Exit {
    fn zh(&self) -> String {
        match self {
            Self::Status(status) => format!("返回值 {status}"),
            Self::Signal(signal) => self.signal_name().unwrap_or(format!("{signal} 号信号")),
        }
    }
}

impl Chinese for MisplacedOutput {
    fn zh(&self) -> String {
        match self {
            Self::File(name) => format!("程序写的文件是 {name}，而不是 {OUTPUT_FILE}。"),
            Self::Stdout => format!("程序写到了标准输出，但 NOI 只读取 {OUTPUT_FILE}。"),
        }
    }
}

impl Chinese for Stderr {
    fn zh(&self) -> String {
        match self {
            Self::StartOfReport(_) => "标准错误中的报告：".into(),
            Self::End(_) => "标准错误的最后几行：".into(),
        }
    }
}

impl Chinese for NotJudged {
    fn zh(&self) -> String {
        match self {
            Self::BuildFailure(failure) => failure.summary().zh(),
            Self::EndedLauncher => "程序终止了启动它的评测进程".into(),
        }
    }
}

impl Chinese for SkippedCheck {
    fn zh(&self) -> String {
        const UNCHECKED: &str = "注意：没有检查隐藏的错误，因为检查版程序";
        const ENDED: &str = "注意：查错提前结束";
        match self {
            Self::HostError(error) => format!("{ENDED}：{}", error.zh()),
            Self::EndedLauncher => format!("{ENDED}：{}", NotJudged::EndedLauncher.zh()),
            Self::ExtraTestsNotRun => "注意：附加测试点只在满分后运行，这次没有运行".into(),
            Self::FilesNotWatched => "注意：无法查看程序打开了哪些文件（本机不允许 ptrace，或者它不是本机的 64 位程序），文件名写错了可能查不出来".into(),
            Self::ChecksWithoutInput => "注意：程序没有读到输入，所以没有检查隐藏的错误".into(),
            Self::ChecksWithoutTests => "注意：没有一个测试点符合题目的数据范围，所以没有检查隐藏的错误".into(),
            Self::ChecksNotBuilt(failure) => {
                let why = failure
                    .first_error
                    .as_ref()
                    .map_or(failure.reason.zh(), |it| it.message.clone());
                format!("{UNCHECKED}无法编译（{why}）。sanitizer 装好了吗？")
            }
            Self::CheckMissing(note) => note.zh(),
            Self::ChecksHaveTrouble(error) => format!("{UNCHECKED}无法使用：{}", error.zh()),
            Self::ChecksCannotRun { complaint, verdict, crash } => {
                let why = complaint.clone().or(crash.map(|it| it.zh())).unwrap_or(verdict.code());
                format!("{UNCHECKED}在本机无法运行（{why}）")
            }
            Self::ChecksUnfinished { finished, total } => {
                format!("注意：检查版程序更慢、更占内存，{total} 个测试点只跑完了 {finished} 个")
            }
        }
    }
}

impl Chinese for Subtasks {
    fn zh(&self) -> String {
        let earned = self.earned_tests();
        let points = POINTS_PER_TEST * earned.len() as u32;
        let Subtask { tests, size, k, properties } = self.next;
        let properties =
            String::from_iter(properties.iter().map(|it| format!("，特殊性质 {}", it.zh())));
        let method = match self.next_method() {
            Method::Table => {
                "这一档要算上修改 p 的费用，在全部 n × k 个状态（路口，p）上跑 Dijkstra 即可。"
            }
            Method::WithoutPrices => "这一档修改 p 免费，直接在路口之间求最短路即可。",
            Method::StateForEachRoad => {
                "这一档要给每条道路建一个状态（p 不超过路口的出度）跑 Dijkstra，w 用前缀和，费用开 long long。"
            }
        };
        format!(
            "完整拿到的子任务：测试点 {}（{points} 分）。\n\
             下一档是测试点 {}-{}：n, m ≤ {size}，k ≤ {k}{properties}。\n{method}",
            number_ranges(&earned).replace(", ", "、"),
            tests.start(),
            tests.end()
        )
    }
}
