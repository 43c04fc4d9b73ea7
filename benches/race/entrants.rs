//! The programs in the race: building them, and measuring their runs.

use std::env;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

/// The build that Cargo has just made, unless the variable `ROBOT` names another.
pub static ROBOT: LazyLock<OsString> =
    LazyLock::new(|| env::var_os("ROBOT").unwrap_or(env!("CARGO_BIN_EXE_robot").into()));
pub const NAMES: [&str; 5] = ["robot", "baseline", "floor", "petgraph", "submission"];

/// Milliseconds, in the order of [`NAMES`]. A program that was not run has NaN.
pub type Times = [f64; NAMES.len()];

pub struct Entrants {
    baseline: PathBuf,
    floor: PathBuf,
    submission: PathBuf,
    output: PathBuf,
}

impl Entrants {
    pub fn build(folder: &Path) -> Result<Self> {
        Ok(Self {
            baseline: compile(&["-std=c++17"], "benches/race/baseline.cpp", folder)?,
            floor: compile(&["-x", "c++"], "benches/race/floor.c", folder)?,
            submission: compile(&["-std=c++14"], "examples/submission.cpp", folder)?,
            output: folder.join("output"),
        })
    }

    /// Runs each program in turn, `runs` times over, and compares its answer with the baseline's.
    pub fn median_times(&self, input: &Path, runs: u32) -> Result<Times> {
        self.time(&mut Command::new(&self.baseline), input)?;
        let answer = fs::read(&self.output)?;
        let mut commands = self.commands(answer.len())?;
        // Its arrays have room only for the contest's sizes.
        let runs_submission =
            Command::new(&*ROBOT).arg("validate").arg(input).output()?.status.success();
        let mut times = NAMES.map(|_| Vec::new());
        for _ in 0..runs {
            for ((name, command), times) in NAMES.iter().zip(&mut commands).zip(&mut times) {
                if *name == "submission" && !runs_submission {
                    continue;
                }
                times.push(self.time(command, input)?);
                ensure!(*name == "floor" || fs::read(&self.output)? == answer, "{name} is wrong");
            }
        }
        Ok(times.map(median))
    }

    fn commands(&self, answer_bytes: usize) -> Result<[Command; NAMES.len()]> {
        let mut floor = Command::new(&self.floor);
        floor.arg(answer_bytes.to_string());
        let mut petgraph = Command::new(env::current_exe()?);
        petgraph.arg("--petgraph");
        let (baseline, submission) = (Command::new(&self.baseline), Command::new(&self.submission));
        Ok([Command::new(&*ROBOT), baseline, floor, petgraph, submission])
    }

    /// Milliseconds from a file on standard input to a new file on standard output.
    fn time(&self, command: &mut Command, input: &Path) -> Result<f64> {
        let _may_not_exist = fs::remove_file(&self.output);
        // Cargo's library path would slow every program's start.
        command.env_remove("LD_LIBRARY_PATH");
        command.stdin(File::open(input)?).stdout(File::create_new(&self.output)?);
        let started = Instant::now();
        succeed(command)?;
        Ok(1e3 * started.elapsed().as_secs_f64())
    }
}

/// The peak memory of `robot`. A child of this process would inherit its peak, so the judge measures it.
pub fn peak_mib(input: &Path) -> Result<f64> {
    let mut judge = Command::new(&*ROBOT);
    judge.args(["judge", "--quick", "--json"]).arg(&*ROBOT).arg("--tests").arg(input);
    let judged = judge.args(["--time-limit", "600", "--memory-limit", "1000000"]).output()?;
    ensure!(judged.status.success(), "{}", String::from_utf8_lossy(&judged.stderr));
    let results: serde_json::Value = serde_json::from_slice(&judged.stdout)?;
    Ok(results["tests"][0]["memory_kib"].as_f64().context("the judge gives memory")? / 1024.0)
}

pub fn succeed(command: &mut Command) -> Result<()> {
    let name = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("cannot run {name}"))?;
    ensure!(status.success(), "{name} failed");
    Ok(())
}

fn compile(flags: &[&str], source: &str, folder: &Path) -> Result<PathBuf> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(source);
    let binary = folder.join(source.file_stem().context("a source has a name")?);
    succeed(Command::new("g++").arg("-O2").args(flags).arg(source).arg("-o").arg(&binary))?;
    Ok(binary)
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times.get(times.len() / 2).copied().unwrap_or(f64::NAN)
}
