//! `robot validate`.

use std::io::Read;
use std::path::PathBuf;

use noi_robot::Network;

use super::terminal::{print, say, shown};
use super::{files, values};
use crate::base::{Context, Result, Text, bail, listed, number_ranges, tr};
use crate::contest::input;
use crate::contest::limits::{Property, SUBTASKS, Sizes, Subtask, TESTS};
use crate::contest::validate::{MAX_READ_BYTES, validate};
use crate::files::Cannot;

/// Check that a file is a legal contest test, with the exact spaces and line ends
/// zh: 检查文件是不是合法的测试点，空格和换行也要完全合规
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot validate robot.in
  robot validate robot9.in --test 9

Exit status, as in testlib: 0 legal, 3 not legal.
zh: 退出码与 testlib 相同：0 合法，3 不合法。")]
pub struct Args {
    /// The input file; standard input if missing or -
    /// zh: 输入文件；省略或写 - 则读标准输入
    input: Option<PathBuf>,
    /// Also check the limits and properties of test N
    /// zh: 同时检查测试点 N 的数据范围和特殊性质
    #[arg(long, value_name = "N", value_parser = values::up_to(TESTS))]
    test: Option<u32>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let name = files::input_name(self.input.as_deref());
        let mut text = Vec::new();
        let mut source = files::open(self.input.as_deref())?.take(MAX_READ_BYTES);
        source.read_to_end(&mut text).context(|| Cannot::Read(name.clone()))?;
        let number = match validate(&text, self.test) {
            Ok(number) => number,
            Err(violation) => {
                input::refuse_other_kind(&name, &text)?;
                bail!("{}, {}", "{}，{}", name, violation);
            }
        };

        let network = Network::read(&text[..])?;
        if Subtask::of(number).is_some_and(|subtask| !subtask.fits(&network)) {
            say(tr!(
                "note: line 1 says test {number}, but the file does not keep that test's limits",
                "注意：第 1 行写的是测试点 {number}，但文件不满足该测试点的限制"
            ));
        }
        print(shown(describe(&network)) + "\n")
    }
}

fn describe(network: &Network) -> Text {
    let Sizes { n, m, k } = Sizes::of(network);
    let degree = (1..=n).map(|x| network.roads(x).len()).max().unwrap_or(0);
    let properties = Vec::from_iter(Property::ALL.into_iter().filter(|it| it.holds(network)));
    let subtasks = SUBTASKS.iter().filter(|subtask| subtask.fits(network));
    let tests = Vec::from_iter(subtasks.map(|it| number_ranges(&Vec::from_iter(it.tests.clone()))));
    tr!(
        "legal: n = {n}, m = {m}, k = {k}, highest degree {degree}\nproperties: {}\nfits tests: {}",
        "数据合法：n = {n}，m = {m}，k = {k}，最大出度 {degree}\n特殊性质：{}\n符合的测试点：{}",
        if properties.is_empty() { tr!("none", "无") } else { listed(&properties) },
        listed(&tests)
    )
}
