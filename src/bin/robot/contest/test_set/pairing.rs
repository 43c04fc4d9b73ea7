//! Sorting a user's files into inputs, their answers, and the rest.

use std::collections::HashMap;

use super::listing::Listing;
use super::names::{self, Role};
use super::test::read_input;
use crate::base::{Text, bail, natural_order, tr};
use crate::files::{Entry, FileKind, HEAD_BYTES};

/// An input has at least the test number, `n m k` and one intersection.
const FEWEST_LINES: usize = 3;

pub struct Pair {
    pub input: Entry,
    pub answer: Option<Entry>,
}

/// The tests in their natural order, and notes on what might be a test but is not.
pub fn find_pairs(mut listing: Listing) -> (Vec<Pair>, Vec<Text>) {
    let mut inputs = Vec::new();
    let mut answers = Vec::new();
    for file in std::mem::take(&mut listing.files) {
        match classify(&file) {
            Ok(Role::Input) => inputs.push(file),
            Ok(Role::Answer) => answers.push(file),
            Ok(_) => {}
            Err(reason) => listing.skip(reason, file.name),
        }
    }
    let mut pairs = match_answers(inputs, &mut answers);
    let alone = tr!("an answer without an input", "只有答案，没有对应的输入");
    answers.into_iter().for_each(|answer| listing.skip(alone.clone(), answer.name));
    pairs.sort_by_cached_key(|pair| natural_order(&pair.input.name));
    (pairs, listing.into_notes())
}

/// One input that the user named, and its answer if that is among the files `beside` it.
pub fn pair_alone(input: Entry, beside: Vec<Entry>) -> Pair {
    let with_role =
        |role| beside.iter().filter(move |file| names::role(&file.name) == role).cloned();
    let mut answers = Vec::from_iter(with_role(Role::Answer).filter(|file| !is_program(file)));
    // The other inputs take part, so that they keep their own answers.
    let inputs = Vec::from_iter(with_role(Role::Input).chain([input.clone()]));
    let mut pairs = match_answers(inputs, &mut answers).into_iter();
    let answer = pairs.find(|pair| pair.input.name == input.name).and_then(|pair| pair.answer);
    Pair { input, answer }
}

/// It fails for a file that is worth a note.
fn classify(file: &Entry) -> Result<Role, Text> {
    match names::role(&file.name) {
        // `a.out` is what a compiler writes.
        Role::Answer if is_program(file) => Ok(Role::Unrelated),
        Role::Backup => bail!("a backup copy", "备份文件"),
        Role::Unknown => classify_by_contents(file),
        role => Ok(role),
    }
}

fn classify_by_contents(file: &Entry) -> Result<Role, Text> {
    let head = file.head().map_err(|_| tr!("cannot be read", "无法读取"))?;
    let reads_as_input = || read_input(file, drop).is_ok();
    // One line of costs can be a network by chance.
    let line_ends = head.iter().filter(|byte| b"\r\n".contains(byte)).count();
    let has_several_lines = line_ends >= FEWEST_LINES || head.len() == HEAD_BYTES && line_ends > 0;
    if has_several_lines && reads_as_input() {
        return Ok(Role::Input);
    }
    match FileKind::of(&file.path, &head) {
        Some(FileKind::Zip | FileKind::Gzip | FileKind::Archive(_)) => {
            bail!("packed; unpack it to run its tests", "压缩包，解压后才能运行其中的测试点")
        }
        Some(FileKind::Program | FileKind::Source(_) | FileKind::Document(_)) => {
            Ok(Role::Unrelated)
        }
        _ if names::answer_rank(&file.name).is_some() => Ok(Role::Answer),
        _ if reads_as_input() => Ok(Role::Input),
        _ => bail!(
            "not a valid input; robot FILE says why",
            "不是合法的输入，运行 robot 文件名 可查看原因"
        ),
    }
}

fn is_program(file: &Entry) -> bool {
    file.kind() == Some(FileKind::Program)
}

/// What the names of an input and its answer have in common, from the surest way to the loosest.
const KEYS: [fn(&str) -> String; 3] = [
    |name| names::without_extension(name).into(),
    |name| names::pattern(name),
    |name| names::pattern(name).to_lowercase(),
];

/// Gives each input its answer, and leaves in `answers` those that belong to none.
fn match_answers(inputs: Vec<Entry>, answers: &mut Vec<Entry>) -> Vec<Pair> {
    let mut pairs = Vec::from_iter(inputs.into_iter().map(|input| Pair { input, answer: None }));
    // `1.ans` belongs to `1.in` rather than to `1.txt`.
    pairs.sort_by_cached_key(|pair| names::role(&pair.input.name) != Role::Input);
    for key in KEYS {
        let mut by_key: HashMap<String, Vec<Entry>> = HashMap::new();
        for answer in answers.drain(..) {
            by_key.entry(key(&answer.name)).or_default().push(answer);
        }
        for pair in pairs.iter_mut().filter(|pair| pair.answer.is_none()) {
            let candidates = by_key.remove(&key(&pair.input.name)).unwrap_or_default();
            pair.answer = candidates.into_iter().min_by_key(|file| names::answer_rank(&file.name));
        }
        answers.extend(by_key.into_values().flatten());
    }
    pairs
}
