//! What a name in a class says. Case never matters: a memory stick may have changed it.

use std::path::Path;

use crate::files::Language;

pub const PROBLEM: &str = "robot";

const SPARE_WORDS: [&str; 5] = ["backup", "backups", "bak", "copy", "old"];
const CHINESE_SPARE_WORDS: [&str; 4] = ["备份", "副本", "复件", "旧版"];
const VERSION_WORDS: &str =
    "day final new test tmp try v ver version 新建文件夹 最终 最终版 版本 第版";
/// The extensions of what a student may hand in, but `robot` cannot judge.
pub const OTHER_PROGRAMS: [&str; 8] = ["cs", "exe", "go", "java", "js", "kt", "pas", "pp"];
pub const OTHER_ARCHIVES: [&str; 7] = ["7z", "bz2", "gz", "rar", "tar", "tgz", "xz"];

/// The name before its last dot, and the extension in lower case.
pub fn split_extension(name: &str) -> (&str, String) {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    (stem, extension.to_lowercase())
}

pub fn has_extension(name: &str, extensions: &[&str]) -> bool {
    extensions.contains(&&*split_extension(name).1)
}

pub fn is_source(name: &str) -> bool {
    Language::of(Path::new(name)).is_some()
}

/// The runs of digits, of Latin letters and of other letters, in lower case: `01张三Robot` has three.
pub fn words(name: &str) -> Vec<String> {
    let characters = Vec::from_iter(name.to_lowercase().chars());
    let script = |c: &char| (c.is_alphanumeric(), c.is_numeric(), *c < '\u{250}');
    let runs = characters.chunk_by(|a, b| script(a) == script(b));
    runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter).collect()
}

pub fn mentions_problem(name: &str) -> bool {
    words(name).iter().any(|word| word == PROBLEM)
}

/// Whether `title` is `owner` or a part of it, perhaps with the problem's name.
pub fn is_named_after(title: &str, owner: &str) -> bool {
    let (mut own_words, owners_words) = (words(title), words(owner));
    own_words.retain(|word| word != PROBLEM);
    title == owner || !own_words.is_empty() && own_words.iter().all(|it| owners_words.contains(it))
}

/// Whether it is called a spare copy, as are `backup`, `old2` and `robot - 副本`.
pub fn is_spare(name: &str) -> bool {
    words(name).iter().any(|word| SPARE_WORDS.contains(&&**word))
        || CHINESE_SPARE_WORDS.iter().any(|word| name.contains(word))
}

/// Whether it is a word for a version with any numbers, as are `robot_v2` and `第 3 版`.
pub fn is_version(name: &str) -> bool {
    let letters =
        name.to_lowercase().replace(PROBLEM, "").replace(|c: char| !c.is_alphabetic(), "");
    VERSION_WORDS.split(' ').any(|word| word == letters)
}

/// Whether `name` is `original` and a word for a spare copy, as is `ann - Copy (2)` of `ann`.
pub fn is_spare_of(name: &str, original: &str) -> bool {
    let Some(rest) = name.strip_prefix(original) else { return false };
    let word = rest.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase();
    let is_set_apart = !rest.starts_with(|c: char| c.is_ascii_alphanumeric());
    is_set_apart && (SPARE_WORDS.contains(&&*word) || CHINESE_SPARE_WORDS.contains(&&*word))
}

/// `name` without the number in brackets that a browser gives a second download.
pub fn original_of_numbered(name: &str) -> Option<&str> {
    let (original, number) = name.strip_suffix(')')?.rsplit_once('(')?;
    number.parse::<u8>().ok().map(|_| original.trim_end())
}

/// Whether `name` differs from `ours` only in the problem, as `ann_tree` and `ann_T1` do from `ann_robot`.
pub fn is_for_other_problem(name: &str, ours: &str) -> bool {
    let (own, mut ours) = (words(name), words(ours));
    let Some(problem) = ours.iter().position(|word| word == PROBLEM) else { return false };
    // Canvas puts a number for the student, and then one for the file, before its name.
    if let [_, .., student, file] = &mut ours[..problem]
        && [&*student, &*file].iter().all(|it| it.len() >= 3 && it.parse::<u64>().is_ok())
    {
        *file = own.get(problem - 1).cloned().unwrap_or_default();
    }
    let middle =
        own.strip_prefix(&ours[..problem]).and_then(|it| it.strip_suffix(&ours[problem + 1..]));
    match middle.filter(|_| ours.len() > 1) {
        Some([word]) => word != PROBLEM,
        Some([letter, number]) => letter.len() == 1 && number.parse::<u8>().is_ok(),
        _ => false,
    }
}

/// For a name in the export of a site: whose it is, and a text that is larger for a later attempt.
pub fn exported(name: &str) -> Option<(&str, &str)> {
    // Moodle: Ann Lee_101_assignsubmission_file
    if let Some((student, _)) = name.split_once("_assignsubmission_") {
        return Some((student, ""));
    }
    // Blackboard: Homework 3_ann_attempt_2025-10-01-12-00-00_robot.cpp
    if let Some((owner, rest)) = name.split_once("_attempt_")
        && let Some(time) = rest.get(..19).filter(|time| time.matches('-').count() == 5)
    {
        return Some((owner.split_once('_')?.1, time));
    }
    // Hydro, by user, problem and record: U2_P1_R68dc5f_S1@100.cc.cc14o2
    let (owner, record) = name.split_once("_R")?;
    hydro_problem(owner).map(|_| (owner, record))
}

/// The number of the problem in a name such as `U2_P1`.
pub fn hydro_problem(owner: &str) -> Option<u32> {
    let (user, problem) = owner.strip_prefix('U')?.split_once("_P")?;
    user.parse::<u32>().and(problem.parse()).ok()
}
