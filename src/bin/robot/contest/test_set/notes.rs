//! What the user is told about their tests, so that full marks never hide one.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::base::error::Error;
use crate::base::message::{Message, message, some_of};
use crate::base::text::natural_order;
use crate::contest::input::InputNote;

pub enum TestNote {
    Input(InputNote),
    Skipped(Reason, Vec<String>),
    /// A wrong answer file, which is taken for an old output of the user's program.
    OwnOutput(PathBuf),
    /// The files that are not in the contest's exact form.
    Cleaned(Vec<String>),
    /// The tests that break the contest's rules.
    Illegal(Vec<String>),
    HasExtraTests,
}

pub enum Unusable {
    NoTests {
        path: PathBuf,
        notes: Vec<TestNote>,
    },
    /// The names of several bad tests, and the errors of the first few.
    BadTests {
        names: Vec<String>,
        errors: Vec<Error>,
    },
}

/// Why a file is not run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Unreadable,
    UnreadableFolder(ErrorKind),
    Packed,
    NoInput,
    AnswerWithoutInput,
    Backup,
    Hidden,
    NotPlain,
    LinkBack,
}

#[derive(Default)]
pub struct Skipped(BTreeMap<Reason, Vec<String>>);

impl Skipped {
    pub fn add(&mut self, reason: Reason, name: String) {
        self.0.entry(reason).or_default().push(name);
    }

    /// One note for each reason.
    pub fn into_notes(self) -> Vec<TestNote> {
        let note = |(reason, mut names): (Reason, Vec<String>)| {
            names.sort_by_cached_key(|name| natural_order(name));
            TestNote::Skipped(reason, names)
        };
        self.0.into_iter().map(note).collect()
    }
}

message!(TestNote {
    Self::Input(note) => note;
    Self::Skipped(reason, names) =>
        "note: skipped {} ({})", "注意：跳过了 {}（{}）", some_of(names), reason;
    Self::OwnOutput(path) =>
        "note: {} is not the right answer; it is ignored, as an old output of your own program",
        "注意：{} 不是正确答案，已当作你的程序以前的输出而忽略", path;
    Self::Cleaned(names) =>
        "note: programs get a clean copy of {} (the encoding, spaces or line ends are not \
         in the contest's exact form)",
        "注意：这些文件的编码、空格或换行不规范，程序读到的是整理后的副本：{}", some_of(names);
    Self::Illegal(names) =>
        "note: a right program may fail a test that breaks the contest's rules: {}",
        "注意：这些测试点不符合数据范围，正确的程序也可能通不过：{}", some_of(names);
    Self::HasExtraTests =>
        "note: extra tests are worth no points, and run only after full marks",
        "注意：附加测试点不计分，只在满分后运行";
});

message!(Reason {
    Self::Unreadable => "cannot be read", "无法读取";
    Self::UnreadableFolder(kind) =>
        "cannot be read: {kind}", ("无法读取：{}", std::io::Error::from(*kind).zh());
    Self::Packed => "packed; unpack it to run its tests", "压缩包，解压后才能运行其中的测试点";
    Self::NoInput =>
        "not a valid input; robot FILE says why", "不是合法的输入，运行 robot 文件名 可查看原因";
    Self::AnswerWithoutInput => "an answer without an input", "只有答案，没有对应的输入";
    Self::Backup => "a backup copy", "备份文件";
    Self::Hidden => "hidden", "隐藏文件";
    Self::NotPlain => "a broken link, or not a plain file", "失效的链接，或不是普通文件";
    Self::LinkBack => "a link to a folder that was already searched", "指向已搜索过的文件夹的链接";
});

message!(Unusable {
    this =>
        {
            let mut lines = Vec::new();
            match this {
                Self::NoTests { path, notes } => {
                    lines.push(format!(
                        "there are no .in files or other tests in {}",
                        path.display()
                    ));
                    lines.extend(notes.iter().map(Message::en));
                }
                Self::BadTests { names, errors } => {
                    lines.push(format!(
                        "{} tests cannot be used: {}",
                        names.len(),
                        some_of(names).en()
                    ));
                    lines.extend(errors.iter().map(Error::en));
                }
            }
            lines.join("\n")
        },
        {
            let mut lines = Vec::new();
            match this {
                Self::NoTests { path, notes } => {
                    lines.push(format!("{} 中没有 .in 文件，也没有其他测试点", path.display()));
                    lines.extend(notes.iter().map(Message::zh));
                }
                Self::BadTests { names, errors } => {
                    lines.push(format!(
                        "有 {} 个测试点无法使用：{}",
                        names.len(),
                        some_of(names).zh()
                    ));
                    lines.extend(errors.iter().map(Error::zh));
                }
            }
            lines.join("\n")
        };
});
