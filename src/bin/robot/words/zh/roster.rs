//! Finding the students of a class.

use super::some_of;
use crate::base::message::Chinese;
use crate::class::roster::{Absence, NoPrograms, ReadFault, RosterNote};
use crate::files::archive::{MOST_ENTRIES, MOST_MIB_IN_ALL, MOST_MIB_IN_ONE};

impl Chinese for Absence {
    fn zh(&self) -> String {
        const MISSING: &str = "找不到源程序：没有 robot/robot.cpp 或 robot.cpp";
        match self {
            Self::Missing { closest: None } => MISSING.into(),
            Self::Missing { closest: Some(file) } => format!("{MISSING}（最接近的是 {file}）"),
            Self::Several { files } => format!(
                "{MISSING}，却有 {}；请只留一份，如果这是一个班的文件夹，请单独评测它",
                some_of(files)
            ),
            Self::UnreadableProgram(ReadFault::NotFound) => "找不到源程序：文件不存在".into(),
            Self::UnreadableProgram(ReadFault::NotPlain) => "源程序不是普通文件".into(),
            Self::UnreadableProgram(why) => format!("无法读取源程序（{}）", why.zh()),
            Self::UnreadableFolder(why) => format!("无法读取选手文件夹（{}）", why.zh()),
            Self::UnreadableZip { file, fault } => {
                format!("无法解压 {file}（{}）", fault.zh())
            }
            Self::OtherArchive { file } => format!("{file} 不是 zip 格式的压缩包，请先解压"),
            Self::NoCompiler { compiler } => format!("源程序需要 {compiler}，但本机无法运行它"),
            Self::NotSource { file } => {
                format!("{file} 的扩展名不对：只能评测 C++、C、Rust 或 Python 源程序")
            }
        }
    }
}

impl Chinese for ReadFault {
    fn zh(&self) -> String {
        match self {
            Self::NotFound => "文件不存在".into(),
            Self::Denied => "没有权限".into(),
            Self::NotPlain => "这是链接或特殊文件".into(),
            Self::System(words) => format!("系统报错：{words}"),
            Self::Damaged => "压缩包已损坏或不完整".into(),
            Self::SameNames => "其中有两个同名文件".into(),
            Self::Password => "压缩包有密码".into(),
            Self::NotDeflate => "压缩包用的不是 Deflate 算法".into(),
            Self::TooLarge { mib } => {
                format!("解压后有 {mib} MiB，单个文件的上限是 {MOST_MIB_IN_ONE} MiB")
            }
            Self::OverBudget => format!(
                "压缩包连同其中的压缩包，上限是 {MOST_ENTRIES} 个文件和 {MOST_MIB_IN_ALL} MiB，\
                 这一份占得太多"
            ),
            Self::TooDeep => "层数太深或文件太多".into(),
        }
    }
}

impl Chinese for RosterNote {
    fn zh(&self) -> String {
        match self {
            Self::Chosen { judged, others } => {
                format!("注意：评测的是 {judged}，而不是 {}", some_of(others))
            }
            Self::Misplaced(files) => {
                format!("注意：没有 robot/robot.cpp 或 robot.cpp，改为评测 {}", some_of(files))
            }
            Self::SpareCopies(paths) => format!("注意：已跳过 {}（是副本）", some_of(paths)),
            Self::Skipped(paths) => {
                format!("注意：已跳过 {}（没有 C++、C、Rust 或 Python 源程序）", some_of(paths))
            }
        }
    }
}

impl Chinese for NoPrograms {
    fn zh(&self) -> String {
        let mut lines = vec![
            "没有找到可评测的程序；应放在 姓名/robot/robot.cpp、姓名/robot.cpp 或 姓名.cpp"
                .to_owned(),
        ];
        lines.extend(self.example.iter().map(|(place, why)| format!("{place}：{}", why.zh())));
        lines.extend(self.notes.iter().map(Chinese::zh));
        lines.join("\n")
    }
}
