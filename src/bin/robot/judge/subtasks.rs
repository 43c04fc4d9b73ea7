//! The subtasks of the contest's table that a program earns, and what the next one needs.

use super::build::Cause;
use super::finding::Fact;
use super::mistakes::Mistake;
use super::report::Report;
use super::trial::Verdict;
use crate::base::{Text, Words, joined, message, number_ranges, tr};
use crate::contest::limits::{POINTS_PER_TEST, Property, SUBTASKS, Subtask};

/// A table of all n × k states is within the limits up to this size.
const MOST_TABLE_CELLS: u64 = 5_000_000;

// What the next subtask needs.
const TABLE: Words = [
    "It needs the prices paid, as in Dijkstra's algorithm over all n × k states (intersection, p).",
    "这一档要算上修改 p 的费用，在全部 n × k 个状态（路口，p）上跑 Dijkstra 即可。",
];
const WITHOUT_PRICES: Words = [
    "It needs only a shortest path between intersections, since p is free to change.",
    "这一档修改 p 免费，直接在路口之间求最短路即可。",
];
const STATE_FOR_EACH_ROAD: Words = [
    "It needs Dijkstra's algorithm over one state for each road (p is at most the \
     intersection's number of roads), each joined to p - 1 and p + 1, with prefix sums of w.",
    "这一档要给每条道路建一个状态（p 不超过路口的出度），只向 p - 1 和 p + 1 连边，w 用前缀和，再跑 Dijkstra。",
];
const LARGER_ARRAYS: Words = [
    "Its arrays are too small for that: make them hold these n, m and k.",
    "数组开小了：按这一档的 n、m 和 k 把数组开大。",
];
/// Nothing shows whether its arrays are a table, which cannot grow so far.
const LARGER_BUT_NO_TABLE: Words = [
    "Its arrays are too small for that. A table of all n × k states cannot be so large: if it \
     keeps one, keep a state only for each p up to the intersection's number of roads.",
    "数组开小了。但 n × k 的数组开不到这么大：如果用了这种数组，请只给不超过路口出度的 p 建状态。",
];

pub struct Subtasks {
    /// Those of which it passes every test. There is at least one.
    pub earned: Vec<&'static Subtask>,
    /// The first of the others.
    pub next: &'static Subtask,
    /// None unless the runs show what the program lacks.
    pub need: Option<Words>,
    /// Whether it earns all that its method can, so that its failures are no mistake.
    pub is_deliberate: bool,
}

impl Subtasks {
    /// None unless the tests are ours. A program with a slip needs mending, not a better method.
    pub fn of(report: &Report) -> Option<Self> {
        let verdict = |test| {
            let row = report.tests.iter().find(|row| row.number == Some(test))?;
            Some(row.verdict)
        };
        let passes = |test| verdict(test) == Some(Verdict::Accepted);
        let passes_all = |subtask: &&Subtask| subtask.tests.clone().all(passes);
        let earned = Vec::from_iter(SUBTASKS.iter().filter(passes_all));
        let fails = |test| verdict(test).is_some() && !passes(test);
        let next = SUBTASKS.iter().find(|subtask| subtask.tests.clone().any(fails))?;
        let earns_all = |is_in_reach: fn(&Subtask) -> bool| {
            !SUBTASKS.iter().filter(|it| is_in_reach(it)).any(|it| it.tests.clone().any(fails))
        };
        let mut without_short_cut = SUBTASKS.iter().filter(|it| !fits_table(it) && !is_free(it));
        let has_few_states = without_short_cut.any(|it| it.tests.clone().any(passes));

        let failure = report.first_failure.as_ref()?;
        let cause = report.conclusion.cause.as_ref();
        let is_on_next = !report.conclusion.is_cause_elsewhere;
        let (need, is_deliberate) = match cause.map(|cause| &cause.fact) {
            Some(Fact::Mistake(Mistake::NoPrices)) => (Some(simplest(next)), earns_all(is_free)),
            Some(Fact::Mistake(mistake)) if mistake.is_a_choice_of_method() => {
                let need = if is_free(next) { WITHOUT_PRICES } else { STATE_FOR_EACH_ROAD };
                (Some(need), earns_all(fits_table))
            }
            Some(Fact::Fault(fault)) if is_on_next && outgrows(&fault.cause, &earned, next) => {
                let may_grow = fits_table(next) || has_few_states;
                let need = if may_grow { LARGER_ARRAYS } else { LARGER_BUT_NO_TABLE };
                (Some(need), !has_few_states)
            }
            None if failure.explanation.gives_up => {
                (Some(simplest(next)), !next.tests.clone().any(passes))
            }
            None | Some(Fact::Fault(_)) => (None, false),
            Some(_) => return None,
        };
        (!earned.is_empty()).then_some(Self { earned, next, need, is_deliberate })
    }

    /// Such as "tests 1-8 (40 points)".
    pub fn earned_tests(&self) -> Text {
        let tests = Vec::from_iter(self.earned.iter().flat_map(|subtask| subtask.tests.clone()));
        let (ranges, points) = (number_ranges(&tests), POINTS_PER_TEST * tests.len() as u32);
        tr!(
            "tests {ranges} ({points} points)",
            ("测试点 {}（{points} 分）", ranges.replace(", ", "、"))
        )
    }
}

fn fits_table(subtask: &Subtask) -> bool {
    u64::from(subtask.size) * u64::from(subtask.k) <= MOST_TABLE_CELLS
}

fn is_free(subtask: &Subtask) -> bool {
    subtask.properties.contains(&Property::A)
}

/// The simplest method that earns `subtask`.
fn simplest(subtask: &Subtask) -> Words {
    match subtask {
        _ if fits_table(subtask) => TABLE,
        _ if is_free(subtask) => WITHOUT_PRICES,
        _ => STATE_FOR_EACH_ROAD,
    }
}

/// Whether `cause` is a step past the end of an array, on larger inputs than any that it earns.
fn outgrows(cause: &Cause, earned: &[&Subtask], next: &Subtask) -> bool {
    let Cause::Overrun(index, _) = cause else { return false };
    // A far larger index is garbage, which no larger array would cure.
    index.is_none_or(|index| index <= 4 * i64::from(next.size))
        && earned.iter().all(|it| it.size < next.size)
}

message!(Subtasks {
    this @ Self { next: Subtask { tests, size, k, properties }, need, .. } => {
        let (first, last) = (tests.start(), tests.end());
        let properties = properties.iter().map(|it| tr!(", property {}", "，特殊性质 {}", it));
        let properties = joined(properties, "", "");
        let opening = match this.is_deliberate {
            true => tr!("A partial solution that earns all it aims at", "这是部分分做法，已拿满的部分分"),
            false => tr!("Subtasks earned in full", "已拿满的部分分"),
        };
        let need = need.map(|need| tr!("\n{}", "\n{}", need));
        tr!(
            "{}: {}.\nThe next is tests {first}-{last}: n, m ≤ {size}, k ≤ {k}{}.{}",
            "{}：{}。\n下一档是测试点 {first}-{last}：n, m ≤ {size}，k ≤ {k}{}。{}",
            opening, this.earned_tests(), properties, need
        )
    };
});
