//! The lesson: one page that teaches the solution on a small input. Its texts and programs are in
//! lesson/, and its markup is in templates/lesson/.

mod graph;
mod search;
mod states;

use askama::Template;
use noi_robot::Network;

use super::picture::{Scene, figure};
use crate::base::{Locale, Message, Result, bail};
use crate::contest::data::Input;
use crate::contest::limits::Sizes;
use crate::judge::mistakes::{Mistake, Rule};
use graph::Graph;
use search::Step;
use states::{Picture, View};

/// More could not be read on a phone, or stepped through in a lesson.
const LARGEST: Sizes = Sizes { n: 10, m: 24, k: 8 };

const SAMPLE: &str = include_str!("../../../../../samples/robot1.in");
/// The intersection whose route the statement explains.
const SAMPLE_TARGET: u32 = 4;
const EXAMPLE: &str = include_str!("../../../../../lesson/example.in");
const PROGRAMS: [(u32, &str); 3] = [
    (40, include_str!("../../../../../lesson/programs/40.cpp")),
    (60, include_str!("../../../../../lesson/programs/60.cpp")),
    (100, include_str!("../../../../../lesson/programs/100.cpp")),
];

const USUAL_MISTAKES: [Mistake; 12] = [
    Mistake::CheapestArrivalOnly,
    Mistake::DescentOnStopping,
    Mistake::DescentFree,
    Mistake::LowersOnlyWhenForced,
    Mistake::WOffByOne,
    Mistake::RoadsNumberedBackwards,
    Mistake::LoopsDropped,
    Mistake::VisitedOnPush,
    Mistake::DeadWarehouse,
    Mistake::Costs32,
    Mistake::PriceSums32,
    Mistake::Infinity1e9,
];

/// A text of lesson/ in English and in Chinese, as build.rs has rendered it.
macro_rules! rendered {
    ($name:literal) => {
        [
            include_str!(concat!(env!("OUT_DIR"), "/", $name, ".html")),
            include_str!(concat!(env!("OUT_DIR"), "/", $name, ".zh-CN.html")),
        ]
    };
}

#[derive(Template)]
#[template(path = "lesson/page.html")]
struct Page<'a> {
    locale: Locale,
    problem: Vec<Section>,
    hints: Vec<Section>,
    editorial: Vec<Section>,
    /// None for the user's own input.
    example_notes: Option<Vec<Section>>,
    sample_figure: String,
    input: String,
    graph: Graph<'a>,
    steps: Vec<Step>,
}

/// HTML. The first section of a text is what comes before its first heading.
struct Section {
    heading: &'static str,
    body: &'static str,
}

/// The lesson on `input`, or on an example of its own. It fails if `input` is too large to draw.
pub fn page(input: Option<Input>, locale: Locale) -> Result<String> {
    let example_notes = input.is_none().then(|| sections(rendered!("example"), locale));
    let input = match input {
        Some(input) => input,
        None => Input { test: 0, network: Network::read(EXAMPLE.as_bytes())? },
    };
    refuse_too_large(Sizes::of(&input.network))?;
    let graph = Graph(&input.network);
    let page = Page {
        locale,
        problem: sections(rendered!("problem"), locale),
        hints: sections(rendered!("hints"), locale),
        editorial: sections(rendered!("editorial"), locale),
        example_notes,
        sample_figure: sample_figure(locale)?,
        input: String::from_utf8_lossy(&input.text()?).into(),
        graph,
        steps: search::steps(graph),
    };
    Ok(page.to_string())
}

fn refuse_too_large(Sizes { n, m, k }: Sizes) -> Result<()> {
    let Sizes { n: most_n, m: most_m, k: most_k } = LARGEST;
    if n <= most_n && m <= most_m && k <= most_k {
        return Ok(());
    }
    bail!(
        "this input is too large to draw: it has n = {n}, m = {m} and k = {k}, but the limit is \
         n ≤ {most_n}, m ≤ {most_m} and k ≤ {most_k} (tip: robot stress finds a small input on \
         which a program fails)",
        "这组数据太大，画不下：n = {n}，m = {m}，k = {k}，而上限是 n ≤ {most_n}，m ≤ {most_m}，\
         k ≤ {most_k}（提示：robot stress 可以找出让程序出错的小数据）"
    )
}

fn sections([en, zh]: [&'static str; 2], locale: Locale) -> Vec<Section> {
    let section = |html: &'static str| {
        let (heading, body) = html.split_once("</h2>").unwrap_or(("", html));
        Section { heading, body }
    };
    if locale == Locale::En { en } else { zh }.split("<h2>").map(section).collect()
}

fn sample_figure(locale: Locale) -> Result<String> {
    let network = Network::read(SAMPLE.as_bytes())?;
    let routes = network.routes()?;
    let route = routes.to(SAMPLE_TARGET)?;
    Ok(figure(&Scene::new(&network, routes.costs(), SAMPLE_TARGET, route.as_deref(), locale)))
}

impl Page<'_> {
    /// Whether the pictures of states may round a number. No label exceeds the sum of the input.
    fn has_long_numbers(&self) -> bool {
        let numbers = self.input.split_whitespace().skip(1).filter_map(|it| it.parse::<u64>().ok());
        numbers.sum::<u64>() >= states::FIRST_ROUNDED
    }

    /// A line `// zh: …` takes the place of the comment above it on a Chinese page.
    fn in_own_language(&self, program: &str) -> String {
        let mut lines = Vec::new();
        for line in program.lines() {
            if !line.contains("// zh: ") {
                lines.push(line.to_owned());
            } else if self.locale == Locale::Zh {
                lines.pop();
                lines.push(line.replace("zh: ", ""));
            }
        }
        lines.join("\n") + "\n"
    }

    /// A mistake's rule as HTML, with `w_(d+1)` and `10^14` set as in a formula.
    fn rule(&self, mistake: &Mistake) -> String {
        let mut html = Rule(*mistake).text(self.locale).replace('<', "&lt;");
        for (mark, base, tag) in [("v_", "v", "sub"), ("w_", "w", "sub"), ("10^", "10", "sup")] {
            while let Some((before, after)) = html.split_once(mark) {
                let rest = after.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
                let group = after.strip_prefix('(').and_then(|group| group.split_once(')'));
                let (index, rest) = group.unwrap_or((&after[..after.len() - rest.len()], rest));
                html = format!("{before}{base}<{tag}>{index}</{tag}>{rest}");
            }
        }
        html
    }
}
