//! Whole processes raced turn by turn over shapes and tariffs, with their answers checked:
//! `cargo bench --bench race`. It needs g++ and Unix.

mod chart;
mod entrants;
mod graph_library;
mod results;
mod worst;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use clap::Parser;
use noi_robot::{Builder, MAX_VALUE, Network};

use entrants::{Entrants, ROBOT, succeed};
use results::Race;

const SHAPES: [&str; 10] = [
    "contest",
    "expander",
    "degree-30",
    "dense",
    "power-law",
    "ten-hubs",
    "grid",
    "strip",
    "deep",
    "street",
];
const TARIFFS: [&str; 6] = ["even", "free", "cheap", "expensive", "scales", "extremes"];
/// Stands for a shape's own prices and lengths.
const OWN_TARIFF: &str = "own";

#[derive(Parser)]
struct Args {
    /// Shapes of `robot gen`, or names of worst inputs
    #[arg(default_values = SHAPES)]
    shapes: Vec<String>,
    /// Tariffs of `robot gen`, or `own` for each shape's own
    #[arg(long, value_delimiter = ',', default_values = TARIFFS)]
    tariffs: Vec<String>,
    /// Instead of shapes, race the input that is worst for each mechanism of the search
    #[arg(long, conflicts_with_all = ["shapes", "tariffs", "seed"])]
    worst: bool,
    /// Roads in each input
    #[arg(long, default_value_t = 300_000)]
    roads: u32,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Runs of each program on each input; the median counts
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u32).range(1..))]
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
    let mut args = Args::parse();
    if args.petgraph {
        return graph_library::solve();
    }
    if args.worst {
        args.shapes = worst::INPUTS.map(|(name, _)| name.into()).into();
        args.tariffs = vec![OWN_TARIFF.into()];
    }
    let folder = tempfile::tempdir()?;
    let entrants = Entrants::build(folder.path())?;
    let input = folder.path().join("race.in");
    let mut races = Vec::new();
    println!("{}", results::heading());
    for shape in &args.shapes {
        for tariff in &args.tariffs {
            generate(&args, shape, tariff, &input)?;
            let times = entrants.median_times(&input, args.runs)?;
            let race = Race { shape, tariff, times, peak_mib: entrants::peak_mib(&input)? };
            println!("{}", race.row());
            races.push(race);
        }
    }
    println!("\n{}", results::summary(&races, &args.tariffs));
    if let Some(path) = &args.chart {
        fs::write(path, chart::svg(&races, &args.tariffs))?;
    }
    Ok(())
}

fn generate(args: &Args, shape: &str, tariff: &str, input: &Path) -> Result<()> {
    if let Some((_, recipe)) = worst::INPUTS.iter().find(|(name, _)| *name == shape) {
        return Ok(fs::write(input, text(&recipe(args.roads)))?);
    }
    let mut command = Command::new(&*ROBOT);
    command.args(["gen", "--force", "--shape", shape]);
    command.args(["--roads", &args.roads.to_string(), "--seed", &args.seed.to_string()]);
    if tariff != OWN_TARIFF {
        command.args(["--tariff", tariff]);
    }
    succeed(command.arg("-o").arg(input))
}

/// `network` in the contest's format.
fn text(network: &Network) -> String {
    let n = network.intersection_count();
    let sizes = vec![n, network.road_count(), network.max_parameter()];
    let head = [vec![0], sizes, network.raise_prices().into(), network.lower_prices().into()];
    let roads = (1..=n).map(|intersection| {
        let roads = network.roads(intersection);
        [roads.len() as u32].into_iter().chain(roads.flat_map(|it| [it.to, it.length])).collect()
    });
    let line = |numbers: Vec<u32>| Vec::from_iter(numbers.iter().map(u32::to_string)).join(" ");
    head.into_iter().chain(roads).map(|numbers| line(numbers) + "\n").collect()
}
