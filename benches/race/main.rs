//! Whole processes raced turn by turn, with their answers checked: `cargo bench --bench race`.
//!
//! It needs g++, and Unix for the memory figure.

mod chart;
mod graph_library;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::Parser;

const ROBOT: &str = env!("CARGO_BIN_EXE_robot");
/// The entrants, in the order of their times.
const NAMES: [&str; 5] = ["robot", "baseline", "floor", "petgraph", "submission"];

#[derive(Parser)]
struct Args {
    /// Shapes of `robot gen`
    #[arg(default_values = ["contest", "tree", "expander", "grid", "hub", "dense", "chain", "ties"])]
    shapes: Vec<String>,
    /// Roads in each input
    #[arg(long, default_value_t = 300_000)]
    roads: u32,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Runs of each program on each input; the median counts
    #[arg(long, default_value_t = 11, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// Also draw the results in this SVG file
    #[arg(long)]
    chart: Option<PathBuf>,
    /// Solve standard input with petgraph: this program is its own entrant
    #[arg(long, hide = true)]
    petgraph: bool,
    /// Passed by cargo
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<()> {
    let args = Args::parse();
    if args.petgraph {
        return graph_library::solve();
    }
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let baseline = build("g++", &["-O2", "-std=c++17"], "benches/race/baseline.cpp", folder)?;
    let floor = build("g++", &["-O2", "-x", "c++"], "benches/race/floor.c", folder)?;
    let submission = build("rustc", &["-O"], "examples/submission.rs", folder)?;

    println!(
        "| input | {} ms | speed-up | robot MiB |\n|---|{}",
        NAMES.join(" ms | "),
        "--:|".repeat(NAMES.len() + 2)
    );
    let mut results = Vec::new();
    for shape in &args.shapes {
        let (input, output) = (folder.join("race.in"), folder.join("output"));
        let sizes =
            ["--roads".into(), args.roads.to_string(), "--seed".into(), args.seed.to_string()];
        succeed(
            Command::new(ROBOT)
                .args(["gen", "--force", "--shape", shape])
                .args(sizes)
                .arg("-o")
                .arg(&input),
        )?;
        time(&mut Command::new(&baseline), &input, &output)?;
        let answer = fs::read(&output)?;

        let programs = [
            ROBOT.into(),
            baseline.clone(),
            floor.clone(),
            std::env::current_exe()?,
            submission.clone(),
        ];
        let mut entrants = programs.map(Command::new);
        entrants[2].arg(answer.len().to_string());
        entrants[3].arg("--petgraph");
        let mut times = NAMES.map(|_| Vec::new());
        for _ in 0..args.runs {
            for ((name, entrant), times) in NAMES.iter().zip(&mut entrants).zip(&mut times) {
                times.push(time(entrant, &input, &output)?);
                ensure!(
                    *name == "floor" || fs::read(&output)? == answer,
                    "{name} is wrong on {shape}"
                );
            }
        }
        let medians = times.map(|mut times| {
            *times.select_nth_unstable_by(args.runs as usize / 2, f64::total_cmp).1
        });
        println!("{} {:.1} |", row(shape, medians), peak_mib(folder)?);
        results.push((shape.as_str(), medians));
    }
    let mean = std::array::from_fn(|entrant| {
        (results.iter().map(|(_, times)| times[entrant].ln()).sum::<f64>() / results.len() as f64)
            .exp()
    });
    println!("{} |", row("geometric mean", mean));
    results.push(("mean", mean));
    Ok(args.chart.map_or(Ok(()), |path| fs::write(path, chart::svg(&results)))?)
}

fn row(name: &str, times: [f64; 5]) -> String {
    format!(
        "| {name} | {} | {:.1}× |",
        times.map(|time| format!("{time:.1}")).join(" | "),
        times[1] / times[0]
    )
}

fn succeed(command: &mut Command) -> Result<()> {
    let name = command.get_program().display().to_string();
    ensure!(
        command.status().with_context(|| format!("cannot run {name}"))?.success(),
        "{name} failed"
    );
    Ok(())
}

fn build(compiler: &str, flags: &[&str], source: &str, folder: &Path) -> Result<PathBuf> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(source);
    let binary = folder.join(source.file_stem().context("a source has a name")?);
    succeed(Command::new(compiler).args(flags).arg(source).arg("-o").arg(&binary))?;
    Ok(binary)
}

/// Milliseconds from a file on standard input to a new file on standard output.
fn time(command: &mut Command, input: &Path, output: &Path) -> Result<f64> {
    let _may_not_exist = fs::remove_file(output);
    // Cargo's library path would slow every program's start.
    command
        .env_remove("LD_LIBRARY_PATH")
        .stdin(File::open(input)?)
        .stdout(File::create_new(output)?);
    let started = Instant::now();
    succeed(command)?;
    Ok(1e3 * started.elapsed().as_secs_f64())
}

/// A child of this process would inherit its peak, so the judge measures it.
fn peak_mib(folder: &Path) -> Result<f64> {
    let limits = ["--time-limit", "600", "--memory-limit", "1000000"];
    let judged = Command::new(ROBOT)
        .args(["judge", "--json", ROBOT])
        .args(limits)
        .arg("--tests")
        .arg(folder)
        .output()?;
    ensure!(judged.status.success(), "{}", String::from_utf8_lossy(&judged.stderr));
    let results: serde_json::Value = serde_json::from_slice(&judged.stdout)?;
    Ok(results["tests"][0]["memory_kib"].as_f64().context("the judge gives memory")? / 1024.0)
}
