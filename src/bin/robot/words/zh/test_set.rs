//! A user's tests.

use super::some_of;
use crate::base::error::Error;
use crate::base::message::Chinese;
use crate::contest::limits::{Sizes, TESTS};
use crate::contest::test_set::{BrokenRule, BrokenRules, Purpose, Reason, TestNote, Unusable};

impl Chinese for Purpose {
    fn zh(&self) -> String {
        match self {
            Self::Ours(aim) => aim.zh(),
            Self::Users { sizes: Sizes { n, m, k }, broken_rules: None } => {
                format!("n = {n}，m = {m}，k = {k}")
            }
            Self::Users { sizes: Sizes { n, m, k }, broken_rules: Some(rules) } => {
                format!("n = {n}，m = {m}，k = {k}（不符合数据范围：{}）", rules.zh())
            }
        }
    }
}

impl Chinese for BrokenRules {
    fn zh(&self) -> String {
        Vec::from_iter(self.0.iter().map(Chinese::zh)).join("；")
    }
}

impl Chinese for BrokenRule {
    fn zh(&self) -> String {
        match self {
            Self::TooLarge { letter, most } => format!("{letter} 超过 {most}"),
            Self::NoRoads => "没有道路".into(),
            Self::DegreeAboveK { intersection } => format!("路口 {intersection} 的道路多于 k 条"),
            Self::Length(length) => format!("有道路的长度为 {length}"),
            Self::TestNumberTooLarge => format!("测试点编号超过 {TESTS}"),
            Self::LimitsOfTest(test) => format!("编号写的是测试点 {test}，却不满足该测试点的限制"),
        }
    }
}

impl Chinese for TestNote {
    fn zh(&self) -> String {
        match self {
            Self::Input(note) => note.zh(),
            Self::Skipped(reason, names) => {
                format!("注意：跳过了 {}（{}）", some_of(names), reason.zh())
            }
            Self::OwnOutput(path) => {
                format!("注意：{} 不是正确答案，已当作你的程序以前的输出而忽略", path.display())
            }
            Self::Cleaned(names) => format!(
                "注意：这些文件的编码、空格或换行不规范，程序读到的是整理后的副本：{}",
                some_of(names)
            ),
            Self::Illegal(names) => format!(
                "注意：这些测试点不符合数据范围，正确的程序也可能通不过：{}",
                some_of(names)
            ),
            Self::HasExtraTests => "注意：附加测试点不计分，只在满分后运行".into(),
        }
    }
}

impl Chinese for Reason {
    fn zh(&self) -> String {
        match self {
            Self::Unreadable => "无法读取".into(),
            Self::UnreadableFolder(kind) => {
                format!("无法读取：{}", std::io::Error::from(*kind).zh())
            }
            Self::Packed => "压缩包，解压后才能运行其中的测试点".into(),
            Self::NoInput => "不是合法的输入，运行 robot 文件名 可查看原因".into(),
            Self::AnswerWithoutInput => "只有答案，没有对应的输入".into(),
            Self::Backup => "备份文件".into(),
            Self::Hidden => "隐藏文件".into(),
            Self::NotPlain => "失效的链接，或不是普通文件".into(),
            Self::LinkBack => "指向已搜索过的文件夹的链接".into(),
        }
    }
}

impl Chinese for Unusable {
    fn zh(&self) -> String {
        let mut lines = Vec::new();
        match self {
            Self::NoTests { path, notes } => {
                lines.push(format!("{} 中没有 .in 文件，也没有其他测试点", path.display()));
                lines.extend(notes.iter().map(Chinese::zh));
            }
            Self::BadTests { names, errors } => {
                lines.push(format!("有 {} 个测试点无法使用：{}", names.len(), some_of(names)));
                lines.extend(errors.iter().map(Error::zh));
            }
        }
        lines.join("\n")
    }
}
