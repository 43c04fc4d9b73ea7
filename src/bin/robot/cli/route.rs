//! `robot route`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use noi_robot::{Network, Step};
use serde::Serialize;

use super::{files, terminal};
use crate::base::{Locale, Result, bail};
use crate::contest::route_table;
use crate::views::picture::{Scene, dot, svg};

/// Show a cheapest route to one intersection
/// zh: 显示到某个路口的一条最优路线
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  robot route robot.in 4
  robot route robot.in 4 --format svg -o route.svg

Exit status: 0 shown (also if there is no route), 1 bad input or a file error, 2 wrong arguments.
zh: 退出码：0 已显示（无法到达时也是 0），1 输入或文件有误，2 参数有误。"
)]
pub struct Args {
    /// The input file; standard input if -
    /// zh: 输入文件；写 - 则读标准输入
    input: PathBuf,
    /// The intersection to reach, from 1 to n
    /// zh: 要到达的路口，1 到 n
    target: i128,
    /// What to print
    /// zh: 输出格式
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write to FILE, not standard output
    /// zh: 写入 FILE，而不是标准输出
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// A table of steps
    /// zh: 逐步列出的表格
    #[default]
    Text,
    /// The steps, for scripts
    /// zh: 各个步骤，供脚本使用
    Json,
    /// A picture for Graphviz
    /// zh: 图片，供 Graphviz 使用
    Dot,
    /// A picture for any browser
    /// zh: 图片，用浏览器即可打开
    Svg,
}

#[derive(Serialize)]
struct JsonRoute {
    target: u32,
    cost: Option<u64>,
    steps: Vec<JsonStep>,
}

#[derive(Serialize)]
#[serde(tag = "action", rename_all = "lowercase")]
enum JsonStep {
    Raise { from: u32, to: u32, cost: u64 },
    Lower { from: u32, to: u32, cost: u64 },
    Move { from: u32, to: u32, road: u32, cost: u64 },
}

impl From<&Step> for JsonStep {
    fn from(step: &Step) -> Self {
        match *step {
            Step::Raise { from, to, cost } => Self::Raise { from, to, cost },
            Step::Lower { from, to, cost } => Self::Lower { from, to, cost },
            Step::Move { from, to, road, cost } => Self::Move { from, to, road, cost },
        }
    }
}

impl Args {
    pub fn run(self) -> Result<()> {
        let output = self.output.as_deref();
        files::check_output(Some(&self.input), output)?;
        let network = files::read(Some(&self.input), terminal::say)?.network;
        let target = self.target_in(&network)?;
        let routes = network.routes()?;
        let steps = routes.to(target)?;
        let route = steps.as_deref();
        let scene = |locale| Scene::new(&network, routes.costs(), target, route, locale);
        let text = match self.format {
            Format::Text if files::named(output).is_none() && terminal::is_gbk() => {
                let mut table = Vec::new();
                write_table(&mut table, target, route)?;
                return terminal::print(String::from_utf8_lossy(&table));
            }
            Format::Text => {
                return files::write(output, |output| write_table(output, target, route));
            }
            Format::Json => json(target, routes.costs().get(target), route)?,
            Format::Dot => dot(&scene(Locale::for_programs())),
            Format::Svg => svg(&scene(Locale::for_people())),
        };
        files::write(output, |output| output.write_all(text.as_bytes()))
    }

    fn target_in(&self, network: &Network) -> Result<u32> {
        let (target, n) = (self.target, network.intersection_count());
        match u32::try_from(target) {
            Ok(target) if (1..=n).contains(&target) => Ok(target),
            _ => bail!(
                "there is no intersection {target}: the target must be from 1 to {n}",
                "没有路口 {target}：目标应在 1 到 {n} 之间"
            ),
        }
    }
}

fn write_table(output: &mut dyn Write, target: u32, route: Option<&[Step]>) -> io::Result<()> {
    let mut output = BufWriter::with_capacity(1 << 18, output);
    route_table::write(&mut output, target, route_table::stages(route), Locale::for_people())?;
    writeln!(output)?;
    output.flush()
}

fn json(target: u32, cost: Option<u64>, route: Option<&[Step]>) -> Result<String> {
    let steps = route.unwrap_or_default().iter().map(JsonStep::from).collect();
    Ok(serde_json::to_string(&JsonRoute { target, cost, steps })? + "\n")
}
