//! `robot gen`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::builder::RangedI64ValueParser;
use noi_robot::MAX_COUNT;

use super::files;
use super::terminal::{progress, say};
use crate::contest::data::shapes::{Shape, Wishes};
use crate::contest::data::suite;
use crate::contest::limits::TESTS;

/// Write test data: one of our twenty tests, all of them, or a shape of any size
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("what").required(true), after_help = "\
Examples:
  robot gen --suite tests
  robot gen --test 20 -o robot20.in
  robot gen --shape zigzag -m 1000 --seed 7

The same arguments give the same bytes on every platform. Sizes that are given are met exactly, and
the others follow from them. Exit status: 0 written, 1 sizes not met or I/O, 2 usage.")]
pub struct Args {
    /// Our test N, from 1 to 20
    #[arg(long, group = "what", value_name = "N", value_parser = up_to(TESTS))]
    test: Option<u32>,
    /// All twenty tests with their answers, as robot1.in, robot1.ans and so on in DIR
    #[arg(long, group = "what", value_name = "DIR", conflicts_with = "output")]
    suite: Option<PathBuf>,
    /// A network of this shape
    #[arg(long, group = "what", value_name = "NAME", value_enum)]
    shape: Option<Shape>,
    /// The shape's random seed
    #[arg(long, value_name = "S", default_value_t = 1, conflicts_with_all = ["test", "suite"])]
    seed: u64,
    /// The shape's number of intersections
    #[arg(short, long = "intersections", alias = "n", value_parser = up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    n: Option<u32>,
    /// The shape's number of roads [default: 300000, or as n suggests]
    #[arg(short, long = "roads", alias = "m", value_parser = up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    m: Option<u32>,
    /// The shape's highest parameter [default: five sixths of m]
    #[arg(short, long = "max-parameter", alias = "k", value_parser = up_to(MAX_COUNT), conflicts_with_all = ["test", "suite"])]
    k: Option<u32>,
    /// Write to FILE, not standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Overwrite files that exist
    #[arg(long)]
    force: bool,
}

fn up_to(most: u32) -> RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(1..=i64::from(most))
}

impl Args {
    pub fn run(self) -> Result<()> {
        if let Some(folder) = &self.suite {
            return self.write_suite(folder);
        }
        self.output.iter().try_for_each(|path| self.may_write(path))?;
        let input = match self.shape {
            Some(shape) => {
                shape.draft(Wishes { n: self.n, m: self.m, k: self.k }, self.seed)?.build()?
            }
            None => suite::draft(self.test.context("nothing to generate")?)?.build()?,
        };
        files::write(self.output.as_deref(), |output| input.write(output))
    }

    fn may_write(&self, path: &Path) -> Result<()> {
        ensure!(
            self.force || !path.is_file(),
            "{} exists; add --force to overwrite it",
            path.display()
        );
        Ok(())
    }

    fn write_suite(&self, folder: &Path) -> Result<()> {
        let paths =
            |test| ["in", "ans"].map(|extension| folder.join(format!("robot{test}.{extension}")));
        (1..=TESTS).flat_map(paths).try_for_each(|path| self.may_write(&path))?;
        fs::create_dir_all(folder)
            .with_context(|| format!("cannot make the folder {}", folder.display()))?;
        for test in progress(TESTS, "writing tests").wrap_iter(1..=TESTS) {
            let input = suite::draft(test)?.build()?;
            let ([input_path, answer_path], answer) = (paths(test), input.answer()?);
            files::write(Some(&input_path), |output| input.write(output))?;
            files::write(Some(&answer_path), |output| output.write_all(&answer))?;
        }
        say(format_args!("Wrote {TESTS} tests with their answers to {}", folder.display()));
        Ok(())
    }
}
