//! A route as a table for people.

use std::io::{self, Write};

use noi_robot::Step;
use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthStr;

use crate::base::{Locale, Message, Text, Words, message, tr};

pub const HEADINGS: [Words; 4] =
    [["step", "操作"], ["p", "p"], ["cost", "费用"], ["total", "累计"]];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RouteTable {
    pub target: u32,
    /// The first is the start. There are none if the target cannot be reached.
    pub stages: Vec<Stage>,
}

/// An action, with the parameter and the total cost after it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Stage {
    pub action: Action,
    pub p: u32,
    /// The start has none.
    pub cost: Option<u64>,
    pub total: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    Start,
    Raise(u32),
    Lower(u32),
    Move { road: u32, to: u32 },
    LeftOut { steps: usize },
}

impl RouteTable {
    /// Past `most_steps`, the middle of `route` is left out.
    pub fn new(target: u32, route: Option<&[Step]>, most_steps: usize) -> Self {
        let (count, at_each_end) = (route.map_or(0, <[Step]>::len), most_steps / 2);
        let mut rest = stages(route);
        let mut stages = Vec::new();
        if count > most_steps {
            let steps = count - 2 * at_each_end;
            stages.extend(rest.by_ref().take(1 + at_each_end));
            let (action, before) = (Action::LeftOut { steps }, stages[at_each_end].total);
            let left_out = |last: Stage| Stage { action, cost: Some(last.total - before), ..last };
            stages.extend(rest.nth(steps - 1).map(left_out));
        }
        stages.extend(rest);
        Self { target, stages }
    }

    /// The sentence above the table.
    pub fn opening(&self, locale: Locale) -> String {
        opening(self.target, self.stages.last()).text(locale)
    }

    /// The cells under [`HEADINGS`].
    pub fn rows(&self, locale: Locale) -> Vec<[String; 4]> {
        let row = |Stage { action, p, cost, total }: &Stage| {
            let cost = cost.map(|cost| cost.to_string()).unwrap_or_default();
            [action.text(locale), p.to_string(), cost, total.to_string()]
        };
        self.stages.iter().map(row).collect()
    }
}

impl Message for RouteTable {
    fn text(&self, locale: Locale) -> String {
        let mut text = Vec::new();
        write(&mut text, self.target, self.stages.iter().copied(), locale)
            .expect("it is in memory");
        String::from_utf8_lossy(&text).into()
    }
}

fn opening(target: u32, last: Option<&Stage>) -> Text {
    match last {
        Some(Stage { total, .. }) => tr!(
            "A cheapest route to intersection {target} costs {total}:",
            "到路口 {target} 的最小费用为 {total}，一条最优路线是："
        ),
        None => tr!(
            "Intersection {target} cannot be reached: no route leads there from intersection 1.",
            "路口 {target} 无法到达：从路口 1 出发没有通往它的路线。"
        ),
    }
}

/// The start, and a stage for each step. There are none without a route.
pub fn stages(route: Option<&[Step]>) -> impl Iterator<Item = Stage> + Clone {
    let start = route.map(|_| Stage { action: Action::Start, p: 1, cost: None, total: 0 });
    let steps = route.unwrap_or_default().iter().scan(0, |total, step| {
        *total += step.cost();
        let (action, p) = match *step {
            Step::Raise { to, .. } => (Action::Raise(to), to),
            Step::Lower { to, .. } => (Action::Lower(to), to),
            Step::Move { road, to, .. } => (Action::Move { road, to }, road),
        };
        Some(Stage { action, p, cost: Some(step.cost()), total: *total })
    });
    start.into_iter().chain(steps)
}

/// An opening line and the table, without a last line end. A route may have half a million steps, so
/// each line is written as soon as it is made.
pub fn write(
    output: &mut impl Write,
    target: u32,
    stages: impl Iterator<Item = Stage> + Clone,
    locale: Locale,
) -> io::Result<()> {
    let last = stages.clone().last();
    write!(output, "{}", opening(target, last.as_ref()).text(locale))?;
    if last.is_none() {
        return Ok(());
    }
    let headings = HEADINGS.map(|heading| heading.text(locale));
    let headings = headings.each_ref().map(String::as_str);
    let widths = widths(headings, stages.clone(), locale);
    write_line(output, headings, widths)?;
    let [mut p, mut cost, mut total] = [itoa::Buffer::new(); 3];
    for stage in stages {
        let cost = stage.cost.map_or("", |step_cost| cost.format(step_cost));
        let action = stage.action.text(locale);
        write_line(output, [&action, p.format(stage.p), cost, total.format(stage.total)], widths)?;
    }
    Ok(())
}

fn widths(headings: [&str; 4], stages: impl Iterator<Item = Stage>, locale: Locale) -> [usize; 4] {
    let mut widths = headings.map(width);
    // Actions of one kind differ only in their digits, so few need to be worded here.
    let mut most_digits = [0; 5];
    for stage in stages {
        let (kind, action_digits) = match stage.action {
            Action::Start => (0, 1),
            Action::Raise(to) => (1, digits(to.into())),
            Action::Lower(to) => (2, digits(to.into())),
            Action::Move { road, to } => (3, digits(road.into()) + digits(to.into())),
            Action::LeftOut { steps } => (4, digits(steps as u64)),
        };
        if action_digits > most_digits[kind] {
            most_digits[kind] = action_digits;
            widths[0] = widths[0].max(width(&stage.action.text(locale)));
        }
        let numbers = [stage.p.into(), stage.cost.unwrap_or(0), stage.total];
        for (width, number) in widths[1..].iter_mut().zip(numbers) {
            *width = digits(number).max(*width);
        }
    }
    widths
}

/// The action stands on the left of its column, and the numbers on the right.
fn write_line(output: &mut impl Write, cells: [&str; 4], widths: [usize; 4]) -> io::Result<()> {
    const SPACES: [u8; 128] = [b' '; _];
    output.write_all(b"\n  ")?;
    output.write_all(cells[0].as_bytes())?;
    let mut spaces = widths[0] - width(cells[0]);
    for column in 1..4 {
        output.write_all(&SPACES[..spaces + 2 + widths[column] - width(cells[column])])?;
        output.write_all(cells[column].as_bytes())?;
        spaces = 0;
    }
    Ok(())
}

fn width(cell: &str) -> usize {
    if cell.is_ascii() { cell.len() } else { cell.width() }
}

fn digits(number: u64) -> usize {
    number.max(1).ilog10() as usize + 1
}

message!(Action {
    Self::Start => "start at intersection 1", "从路口 1 出发";
    Self::Raise(to) => "raise p to {to}", "把 p 增大到 {to}";
    Self::Lower(to) => "lower p to {to}", "把 p 减小到 {to}";
    Self::Move { road, to } => "road {road} to intersection {to}", "走第 {road} 条道路到路口 {to}";
    Self::LeftOut { steps } => "... {steps} more steps ...", "（省略 {steps} 步）";
});

#[test]
fn only_the_middle_of_a_long_route_is_left_out_and_its_cost_still_counts() {
    let steps =
        Vec::from_iter((1..=7).map(|from| Step::Move { from, to: from + 1, road: 1, cost: 10 }));
    let table = |count| RouteTable::new(8, Some(&steps[..count]), 4).stages;
    let totals = |count| Vec::from_iter(table(count).iter().map(|stage| stage.total));
    assert_eq!(totals(4), [0, 10, 20, 30, 40]);
    assert_eq!(totals(7), [0, 10, 20, 50, 60, 70]);
    assert_eq!(table(7)[3].action, Action::LeftOut { steps: 3 });
    let rows = RouteTable::new(8, Some(&steps), 4).rows(Locale::En);
    assert_eq!(rows[0], ["start at intersection 1", "1", "", "0"]);
    assert_eq!(rows[3], ["... 3 more steps ...", "1", "30", "50"]);
}
