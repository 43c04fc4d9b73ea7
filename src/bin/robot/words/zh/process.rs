//! Running a process, and the machine's trouble.

use crate::base::message::Chinese;
use crate::process::{HostError, Interrupted, LauncherEnded, StartError};

impl Chinese for HostError {
    fn zh(&self) -> String {
        let of_folder = |folder: &str, problem: &str| {
            format!("临时目录 {folder} {problem}；请把 TMPDIR 设为别的目录")
        };
        let of_limit = |what: &str, option: &str| {
            format!("本机{what}（ulimit {option}），无法公平评测；请调高这项限制后重试")
        };
        match self {
            Self::FullFolder { folder } => of_folder(folder, "已满（所在磁盘没有剩余空间）"),
            Self::NoExecFolder { folder } => {
                of_folder(folder, "不允许运行程序（所在磁盘以 noexec 方式挂载）")
            }
            Self::UnwritableFolder { folder, error } => {
                of_folder(folder, &format!("无法写入（{error}）"))
            }
            Self::LowProcessLimit => of_limit("允许的进程数太少", "-u"),
            Self::LowFileLimit { kib } => of_limit(&format!("把文件大小限制为 {kib} KiB"), "-f"),
            Self::LowMemoryLimit { mib } => of_limit(&format!("把内存限制为 {mib} MiB"), "-v"),
            Self::LowDataLimit { mib } => of_limit(&format!("把内存限制为 {mib} MiB"), "-d"),
            Self::LowCpuLimit { seconds } => {
                of_limit(&format!("把 CPU 时间限制为 {seconds} 秒"), "-t")
            }
            Self::LowStackLimit { mib } => of_limit(&format!("把栈空间限制为 {mib} MiB"), "-s"),
            Self::Busy { seconds, cpu_ms } => {
                format!("本机太忙：{seconds} 秒内程序只分到 {cpu_ms} ms 的 CPU 时间")
            }
            Self::CompilerFailed { message } => {
                let quote = message.as_ref().map_or(String::new(), |it| format!("：{it}"));
                format!("本机的编译器无法正常工作，这不是程序的问题{quote}")
            }
            Self::OutOfMemory { mib } => {
                format!("本机内存耗尽，程序只用了 {mib} MiB、还没到内存限制就被系统终止")
            }
        }
    }
}

impl Chinese for StartError {
    fn zh(&self) -> String {
        match self {
            Self::Launcher => "无法启动评测进程".into(),
            Self::Program { name } => format!("无法运行 {name}"),
        }
    }
}

impl Chinese for LauncherEnded {
    fn zh(&self) -> String {
        "评测进程意外结束；程序是不是杀掉了自己的父进程？".into()
    }
}

impl Chinese for Interrupted {
    fn zh(&self) -> String {
        "已中断".into()
    }
}
