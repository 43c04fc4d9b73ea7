//! `robot gen`.

use std::fs;
use std::path::{Path, PathBuf};

use noi_robot::MAX_COUNT;

use super::files;
use super::messages::{Refused, Status};
use super::terminal::{progress, say};
use super::values;
use crate::base::error::{Context, Result};
use crate::base::message::Message;
use crate::contest::data::extra::EXTRA_TESTS;
use crate::contest::data::shapes::{Shape, ShapeOptions};
use crate::contest::data::tariff::NamedTariff;
use crate::contest::data::test_id::{Selection, TestId};
use crate::files::error::Cannot;

/// Write test data: one of our tests, all of them, or a shape of any size
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("what").required(true), after_help = after_help())]
pub struct Args {
    /// Our test N, from 1 to 20, or an extra test such as extra1
    #[arg(long, group = "what", value_name = "N", value_parser = values::test)]
    test: Option<TestId>,
    /// All twenty tests with their answers, as robot1.in, robot1.ans and so on in DIR
    #[arg(long, group = "what", value_name = "DIR", conflicts_with = "output")]
    suite: Option<PathBuf>,
    /// With --suite: also the extra tests, which are worth no points, as extra1.in and so on
    #[arg(long, conflicts_with_all = ["test", "shape"])]
    extra: bool,
    /// A network of this shape
    #[arg(long, group = "what", value_name = "NAME", value_enum)]
    shape: Option<Shape>,
    /// How large the shape's prices and lengths are [default: what suits the shape]
    #[arg(long, value_name = "NAME", value_enum, conflicts_with_all = ["test", "suite"])]
    tariff: Option<NamedTariff>,
    /// The shape's random seed
    #[arg(long, value_name = "S", default_value_t = 1, conflicts_with_all = ["test", "suite"])]
    seed: u64,
    /// The shape's number of intersections
    #[arg(short, long = "intersections", alias = "n", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    n: Option<u32>,
    /// The shape's number of roads [default: 300000, or what suits n]
    #[arg(short, long = "roads", alias = "m", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    m: Option<u32>,
    /// The shape's highest parameter [default: five sixths of m]
    #[arg(short, long = "max-parameter", alias = "k", value_parser = values::up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    k: Option<u32>,
    /// Write to FILE, not standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Overwrite files that exist
    #[arg(long)]
    force: bool,
}

fn after_help() -> String {
    let extra_tests =
        EXTRA_TESTS.iter().map(|test| format!("  {}  {}\n", test.name, test.aim.en()));
    let extra_tests: String = extra_tests.collect();
    format!(
        "\
Extra tests:
{extra_tests}
Examples:
  robot gen --suite data
  robot gen --test 20 -o robot20.in
  robot gen --test extra1 -o extra1.in
  robot gen --shape zigzag -m 1000 --seed 7
  robot gen --shape degree-30 --tariff free

The same arguments give the same bytes on every platform. The sizes that you give are met exactly,
and the shape chooses the others.

Exit status: 0 written, 1 impossible sizes or a failure to write, 2 wrong arguments."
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
        if !self.force && files::would_replace(path) {
            return Err(Refused::Exists(path.into()).into());
        }
        Ok(())
    }

    fn write_suite(&self, folder: &Path) -> Result<()> {
        let selection = if self.extra { Selection::WithExtra } else { Selection::Scored };
        let tests = selection.tests();
        let path =
            |test: TestId, extension| folder.join(test.file_stem()).with_extension(extension);
        let paths = tests.iter().flat_map(|&test| [path(test, "in"), path(test, "ans")]);
        paths.clone().try_for_each(|path| self.refuse_to_overwrite(&path))?;
        fs::create_dir_all(folder).context(|| Cannot::MakeFolder(folder.into()))?;
        paths.clone().try_for_each(|path| files::check_writable(Some(&path)))?;

        for &test in progress(tests.len() as u32, Status::WritingTests).wrap_iter(tests.iter()) {
            let input = test.input()?;
            let answer = input.answer()?;
            files::write(Some(&path(test, "in")), |output| input.write(output))?;
            files::write(Some(&path(test, "ans")), |output| output.write_all(&answer))?;
        }
        say(Status::WroteTests { count: tests.len(), folder: folder.into() });
        Ok(())
    }
}
