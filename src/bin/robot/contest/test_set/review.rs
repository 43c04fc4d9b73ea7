//! Turning a user's files into tests. All are looked over here, before the first run.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::pairing::Pair;
use super::purpose::Purpose;
use super::test::{Origin, Test, TestData, read_input};
use super::{TestSet, names};
use crate::base::{Context, Result, Text, bail, lines, shell_word, some_of, tr};
use crate::contest::check::Checker;
use crate::contest::data::{Input, TestId};
use crate::contest::limits::TESTS;
use crate::files::{Cannot, Entry, InputName, shared_folder};

/// Tests are kept in memory until their text adds up to this.
const MOST_BYTES_KEPT: usize = 128 << 20;
const MOST_ERRORS_SHOWN: usize = 5;
const PRINT_COMMAND: &str = if cfg!(windows) { "type" } else { "cat" };

#[derive(Default)]
struct Review {
    tests: TestSet,
    cleaned: Vec<String>,
    bytes_kept: usize,
}

/// It fails if any test is bad, and then names them all. More notes are added to `notes`.
pub fn look_over(pairs: &[Pair], notes: Vec<Text>) -> Result<TestSet> {
    let mut review = Review::default();
    review.tests.notes = notes;
    let add = |(pair, name): (_, String)| Some((name.clone(), review.add(pair, name).err()?));
    let (names, mut errors): (Vec<_>, Vec<_>) =
        pairs.iter().zip(test_names(pairs)).filter_map(add).unzip();

    let (count, all) = (names.len(), lines(errors.iter().take(MOST_ERRORS_SHOWN).map(Text::of)));
    match count {
        0 => Ok(review.finish()),
        1 => Err(errors.remove(0)),
        _ => bail!(
            "{count} tests cannot be used: {}\n{}",
            "有 {count} 个测试点无法使用：{}\n{}",
            some_of(&names),
            all
        ),
    }
}

impl Review {
    fn add(&mut self, pair: &Pair, name: String) -> Result<()> {
        let (input, original) = read_input(&pair.input, |note| self.tests.notes.push(note))?;
        let (number, purpose) = (input.test, Purpose::of_users(&input));
        let is_extra = is_our_extra_test(&name, &input)?;
        let data = TestData::new(input)?;
        if let Some(answer) = &pair.answer {
            self.check_answer(answer, &data.checker)?;
        }
        if data.input != original {
            self.cleaned.push(pair.input.name.clone());
        }
        // The first is always kept, since it may come from a pipe.
        let origin = if self.bytes_kept < MOST_BYTES_KEPT {
            self.bytes_kept += data.input.len();
            Origin::Kept(Arc::new(data))
        } else {
            Origin::File(pair.input.clone())
        };
        let (reproduce, file) = reproduction(&pair.input, &name);
        let tests = if is_extra { &mut self.tests.extra } else { &mut self.tests.scored };
        tests.push(Test { name, number, purpose, reproduce, file, origin });
        Ok(())
    }

    /// Fails if `answer` is the jury's and is wrong.
    fn check_answer(&mut self, answer: &Entry, checker: &Checker) -> Result<()> {
        let name = || InputName::File(answer.path.clone());
        let contents =
            answer.read_with(|source| checker.read(source).context(|| Cannot::Read(name())))?;
        let Some(fault) = checker.fault_in_answer(&name(), &contents)? else { return Ok(()) };
        if !names::may_be_own_output(&answer.name) {
            return Err(fault.into());
        }
        self.tests.notes.push(tr!(
            "note: {} is not the right answer; it is ignored, as an old output of your own program",
            "注意：{} 不是正确答案，已当作你的程序以前的输出而忽略",
            answer.path
        ));
        Ok(())
    }

    fn finish(mut self) -> TestSet {
        let TestSet { scored, extra, notes, .. } = &mut self.tests;
        // With nothing else to score, they are what the user wants scored.
        if scored.is_empty() {
            scored.append(extra);
        }
        if !self.cleaned.is_empty() {
            notes.push(tr!(
                "note: programs get a clean copy of {} (the encoding, spaces or line ends are not \
                 in the contest's exact form)",
                "注意：这些文件的编码、空格或换行不规范，程序读到的是整理后的副本：{}",
                some_of(&self.cleaned)
            ));
        }
        let illegal = scored.iter().filter(|test| !test.is_legal());
        let illegal = Vec::from_iter(illegal.map(|test| test.name.clone()));
        if !illegal.is_empty() {
            notes.push(tr!(
                "note: a right program may fail a test that breaks the contest's rules: {}",
                "注意：这些测试点不符合数据范围，正确的程序也可能通不过：{}",
                some_of(&illegal)
            ));
        }
        if !extra.is_empty() {
            notes.push(tr!(
                "note: extra tests are worth no points, and run only after full marks",
                "注意：附加测试点不计分，只在满分后运行"
            ));
        }
        self.tests
    }
}

/// Our packages call the extra tests `extra1` and so on, or number them on from the scored tests.
fn is_our_extra_test(name: &str, input: &Input) -> Result<bool> {
    let name = names::file_name(name);
    for extra in TestId::extra() {
        if input.test == TESTS && (name == extra.file_stem() || name == format!("robot{}", extra.0))
        {
            return Ok(extra.input()?.network == input.network);
        }
    }
    Ok(false)
}

/// A shell command that gives the input of the test `name`, and the file where the input then is.
fn reproduction(file: &Entry, name: &str) -> (String, PathBuf) {
    match &file.packed {
        None => (format!("{PRINT_COMMAND} {}", shell_word(&file.path)), file.path.clone()),
        Some((archive, index)) => {
            let flat_name = name.replace(|c: char| !c.is_alphanumeric(), "-");
            let copy = format!("unzipped-{flat_name}.in");
            let print = archive.print_command(*index);
            (format!("{print} > {}", shell_word(Path::new(&copy))), copy.into())
        }
    }
}

/// A short name for each test: its path without the folders that all share, and without its
/// extension unless only that tells two apart.
fn test_names(pairs: &[Pair]) -> Vec<String> {
    let paths = Vec::from_iter(pairs.iter().map(|pair| pair.input.name.as_str()));
    let shared = shared_folder(&paths).len();
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for path in &paths {
        *uses.entry(names::without_extension(path)).or_default() += 1;
    }
    let name = |path: &&str| {
        let short = names::without_extension(path);
        let unique = if uses[short] == 1 { short } else { path };
        unique[shared..].to_owned()
    };
    paths.iter().map(name).collect()
}
