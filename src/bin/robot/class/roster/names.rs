//! What the name of a file or folder in a class says about it. Case never matters: a memory stick
//! may have changed it.

use std::borrow::Cow;
use std::path::Path;

use crate::base::encoding::decode_name;
use crate::files::source::Language;

pub const PROBLEM: &str = "robot";

/// What systems and tools put in a folder, beside hidden files.
const CLUTTER: [&str; 10] = [
    "$recycle.bin",
    "__macosx",
    "__pycache__",
    "desktop.ini",
    "found.000",
    "lost+found",
    "lost.dir",
    "recycler",
    "system volume information",
    "thumbs.db",
];
const SPARE_WORDS: [&str; 5] = ["backup", "backups", "bak", "copy", "old"];
const CHINESE_SPARE_WORDS: [&str; 4] = ["备份", "副本", "复件", "旧版"];
const VERSION_WORDS: [&str; 14] = [
    "day",
    "final",
    "new",
    "test",
    "tmp",
    "try",
    "v",
    "ver",
    "version",
    "新建文件夹",
    "最终",
    "最终版",
    "版本",
    "第版",
];
/// The extensions of what a student may hand in, but `robot` cannot judge.
const OTHER_PROGRAMS: [&str; 8] = ["cs", "exe", "go", "java", "js", "kt", "pas", "pp"];
const OTHER_ARCHIVES: [&str; 7] = ["7z", "bz2", "gz", "rar", "tar", "tgz", "xz"];

pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') || CLUTTER.contains(&&*name.to_lowercase())
}

/// The name before its last dot, and the extension in lower case.
pub fn split_extension(name: &str) -> (&str, String) {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    (stem, extension.to_lowercase())
}

pub fn is_source(name: &str) -> bool {
    Language::of(Path::new(name)).is_some()
}

pub fn is_other_program(name: &str) -> bool {
    OTHER_PROGRAMS.contains(&&*split_extension(name).1)
}

pub fn is_other_archive(name: &str) -> bool {
    OTHER_ARCHIVES.contains(&&*split_extension(name).1)
}

/// Whether it is called a spare copy, as are `backup`, `old2` and `robot - 副本`.
pub fn is_spare(name: &str) -> bool {
    let name = name.to_lowercase();
    let mut words = name.split(|c: char| !c.is_ascii_alphabetic());
    words.any(|word| SPARE_WORDS.contains(&word))
        || CHINESE_SPARE_WORDS.iter().any(|word| name.contains(word))
}

/// Whether it is a word for a version with any numbers, as are `v2` and `第 3 版`.
pub fn is_version(name: &str) -> bool {
    VERSION_WORDS.contains(&&*name.to_lowercase().replace(|c: char| !c.is_alphabetic(), ""))
}

/// Whether `name` is `original` and a word for a spare copy, as is `ann - Copy (2)` of `ann`.
pub fn is_spare_of(name: &str, original: &str) -> bool {
    let Some(rest) = name.strip_prefix(original) else { return false };
    let word = rest.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase();
    let is_set_apart = !rest.starts_with(|c: char| c.is_ascii_alphanumeric());
    is_set_apart && (SPARE_WORDS.contains(&&*word) || CHINESE_SPARE_WORDS.contains(&&*word))
}

/// Whether `name` is `original` and a number in brackets, as a browser names a second download.
pub fn is_numbered_copy_of(name: &str, original: &str) -> bool {
    let rest = name.strip_prefix(original).map(str::trim_start);
    let number = rest.and_then(|rest| rest.strip_prefix('(')?.strip_suffix(')'));
    number.is_some_and(|number| number.parse::<u8>().is_ok())
}

/// How the names that lie together are encoded.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    has_gbk: bool,
}

impl Spelling {
    /// This spelling, and what `names` show.
    pub fn with<'a>(self, mut names: impl Iterator<Item = &'a [u8]>) -> Self {
        Self { has_gbk: self.has_gbk || names.any(|name| str::from_utf8(name).is_err()) }
    }

    /// Each part by itself: a folder may be named in GBK below one that is named in UTF-8.
    pub fn decode(self, path: &[u8]) -> String {
        let parts = path.split(|&byte| byte == b'/');
        Vec::from_iter(parts.map(|part| self.decode_part(part))).join("/")
    }

    fn decode_part(self, name: &[u8]) -> Cow<'_, str> {
        if self.has_gbk && str::from_utf8(name).is_ok_and(may_be_gbk) {
            return encoding_rs::GBK.decode_without_bom_handling(name).0;
        }
        decode_name(name)
    }
}

/// A common Chinese character in GBK is two bytes from 0xA1 up. Where those are valid UTF-8, they
/// are a character of two bytes, which a Chinese one never is. An accented letter in a word is meant.
fn may_be_gbk(name: &str) -> bool {
    let fits = |c: char| c.is_ascii() || c.len_utf8() == 2;
    let is_accent = |c: char| ('\u{c0}'..='\u{17f}').contains(&c);
    let (stem, _) = split_extension(name);
    let is_latin = stem.chars().all(|c| c.is_ascii() || is_accent(c))
        && stem.chars().any(|c| c.is_ascii_alphabetic());
    name.chars().all(fits) && name.bytes().all(|byte| byte.is_ascii() || byte >= 0xa1) && !is_latin
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_is_valid_in_both_encodings_follows_its_neighbours() {
        let gbk = |name: &str| encoding_rs::GBK.encode(name).0.into_owned();
        let among_gbk = Spelling::default().with([&*gbk("张三")].into_iter());
        for name in ["郑伟", "郑伟.cpp", "GD-01 郑伟", "毛茅.cpp", "张三", "王小明"] {
            assert_eq!(among_gbk.decode(&gbk(name)), name);
        }
        for name in ["郑伟", "José", "Müller.cpp", "Иван", "ann"] {
            assert_eq!(among_gbk.decode(name.as_bytes()), name);
        }
        assert_eq!(Spelling::default().decode("λα".as_bytes()), "λα");
    }

    #[test]
    fn a_spare_copy_is_not_another_student_with_a_longer_name() {
        for name in ["ann - Copy", "ann - 副本 (2)", "ann_bak", "ann.old", "ann备份"] {
            assert!(is_spare_of(name, "ann"), "{name}");
        }
        for name in ["ann", "annold", "ann2_old", "ann bakker", "ann lee - Copy", "ann (1)"] {
            assert!(!is_spare_of(name, "ann"), "{name}");
        }
    }
}
