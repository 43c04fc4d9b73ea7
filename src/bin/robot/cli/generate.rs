//! `robot gen`.

use std::fs;
use std::path::{Path, PathBuf};

use noi_robot::MAX_COUNT;

use super::terminal::{progress, say};
use super::{files, values};
use crate::base::{Context, Message, Result, bail, joined, tr};
use crate::contest::data::{NamedTariff, Shape, ShapeOptions, TestId};
use crate::files::{Cannot, output};

/// Write test data: one of our tests, all of them, or a shape of any size
/// zh: 生成数据：单个或全部测试点，或指定形态、任意规模的图
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("what").required(true), after_help = after_help())]
pub struct Args {
    /// Our test N, from 1 to 20, or an extra test such as extra1
    /// zh: 我们的测试点 N（1 到 20），或附加测试点，如 extra1
    #[arg(long, group = "what", value_name = "N", value_parser = values::test)]
    test: Option<TestId>,
    /// All twenty tests with their answers, as robot1.in, robot1.ans and so on in DIR
    /// zh: 把 20 个测试点及答案写入 DIR：robot1.in、robot1.ans 等
    #[arg(long, group = "what", value_name = "DIR", conflicts_with = "output")]
    suite: Option<PathBuf>,
    /// With --suite: also the extra tests, which are worth no points, as extra1.in and so on
    /// zh: 与 --suite 连用：再写入不计分的附加测试点 extra1.in 等
    #[arg(long, conflicts_with_all = ["test", "shape"])]
    extra: bool,
    /// A network of this shape
    /// zh: 生成这种形态的图
    #[arg(long, group = "what", value_name = "NAME", value_enum)]
    shape: Option<Shape>,
    /// How large the shape's prices and lengths are [default: what suits the shape]
    /// zh: 费用和长度的大小 [默认：由形态决定]
    #[arg(long, value_name = "NAME", value_enum, conflicts_with_all = ["test", "suite"])]
    tariff: Option<NamedTariff>,
    /// The shape's random seed
    /// zh: 随机种子
    #[arg(long, value_name = "S", default_value_t = 1, conflicts_with_all = ["test", "suite"])]
    seed: u64,
    /// The shape's number of intersections
    /// zh: 路口数
    #[arg(short, long = "intersections", alias = "n", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    n: Option<u32>,
    /// The shape's number of roads [default: 300000, or what suits n]
    /// zh: 道路数 [默认：300000，或由 n 决定]
    #[arg(short, long = "roads", alias = "m", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    m: Option<u32>,
    /// The shape's highest parameter [default: five sixths of m]
    /// zh: 参数上限 [默认：m 的六分之五]
    #[arg(short, long = "max-parameter", alias = "k", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    k: Option<u32>,
    /// Write to FILE, not standard output
    /// zh: 写入 FILE，而不是标准输出
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Overwrite files that exist
    /// zh: 覆盖已有的文件
    #[arg(long)]
    force: bool,
}

const EXAMPLES: &str = "  robot gen --suite data
  robot gen --test 20 -o robot20.in
  robot gen --test extra1 -o extra1.in
  robot gen --shape zigzag -m 1000 --seed 7
  robot gen --shape degree-30 --tariff free";

fn after_help() -> String {
    let line = |test: TestId| tr!("  {}  {}\n", "  {}  {}\n", test.file_stem(), test.aim());
    let extra_tests = joined(TestId::extra().map(line), "", "");
    let (en, zh) = (extra_tests.en(), extra_tests.zh());
    format!(
        "\
Extra tests:
{en}
Examples:
{EXAMPLES}

The same arguments give the same bytes on every platform. The sizes that you give are met exactly,
and the shape chooses the others.

Exit status: 0 written, 1 impossible sizes or a failure to write, 2 wrong arguments.
zh: 附加测试点：
{zh}
示例：
{EXAMPLES}

参数相同时，在任何平台上生成的文件都逐字节相同。
指定的规模会严格满足，其余由形态决定。

退出码：0 已写入，1 规模无法满足或写入失败，2 参数有误。"
    )
}

impl Args {
    pub fn run(self) -> Result<()> {
        if let Some(folder) = &self.suite {
            return self.write_suite(folder);
        }
        if let Some(path) = &self.output {
            self.refuse_to_overwrite(path)?;
            files::check_writable(Some(path))?;
        }
        let input = match self.shape {
            Some(shape) => {
                let options = ShapeOptions { n: self.n, m: self.m, k: self.k, tariff: self.tariff };
                shape.draft(options, self.seed)?.build()?
            }
            None => self.test.expect("the parser requires a suite, a shape or a test").input()?,
        };
        files::write(self.output.as_deref(), |output| input.write(output))
    }

    fn refuse_to_overwrite(&self, path: &Path) -> Result<()> {
        if !self.force && files::named(Some(path)).is_some_and(output::would_replace) {
            bail!(
                "{} exists; add --force to overwrite it",
                "{} 已存在；如要覆盖，请加上 --force",
                path
            );
        }
        Ok(())
    }

    fn write_suite(&self, folder: &Path) -> Result<()> {
        let tests = TestId::all(self.extra);
        let path =
            |test: TestId, extension| folder.join(test.file_stem()).with_extension(extension);
        let paths = tests.iter().flat_map(|&test| [path(test, "in"), path(test, "ans")]);
        paths.clone().try_for_each(|path| self.refuse_to_overwrite(&path))?;
        fs::create_dir_all(folder).context(|| Cannot::MakeFolder(folder.into()))?;
        paths.clone().try_for_each(|path| files::check_writable(Some(&path)))?;

        let (count, doing) = (tests.len(), tr!("writing tests", "正在生成测试点"));
        for &test in progress(count as u32, doing).wrap_iter(tests.iter()) {
            let input = test.input()?;
            let answer = input.answer()?;
            files::write(Some(&path(test, "in")), |output| input.write(output))?;
            files::write(Some(&path(test, "ans")), |output| output.write_all(&answer))?;
        }
        say(tr!(
            "Wrote {count} tests with their answers to {}",
            "已把 {count} 个测试点及其答案写入 {}",
            folder
        ));
        Ok(())
    }
}
