//! A route as a table for people.

use std::fmt::Write;

use noi_robot::Step;

/// Each step with the parameter and the cost after it.
pub fn running(steps: &[Step]) -> impl Iterator<Item = (Step, u32, u64)> {
    steps.iter().scan(0, |total, &step| {
        *total += step.cost();
        let (Step::Raise { to: p, .. } | Step::Lower { to: p, .. } | Step::Move { road: p, .. }) =
            step;
        Some((step, p, *total))
    })
}

/// The route to `target` under a heading. Past `most_rows` steps, the middle is left out.
pub fn table(target: u32, route: Option<&[Step]>, most_rows: usize) -> String {
    let Some(steps) = route else {
        return format!(
            "Intersection {target} cannot be reached: no route leads there from intersection 1.\n"
        );
    };
    let total: u64 = steps.iter().map(Step::cost).sum();
    let hidden =
        if steps.len() > most_rows { most_rows / 2..steps.len() - most_rows / 2 } else { 0..0 };
    let mut rows = vec![
        ["step", "p", "cost", "total"].map(String::from),
        ["start at intersection 1", "1", "", "0"].map(String::from),
    ];
    for (index, (step, p, total)) in running(steps).enumerate() {
        if hidden.contains(&index) {
            if index + 1 == hidden.end {
                let cost: u64 = steps[hidden.clone()].iter().map(Step::cost).sum();
                rows.push([
                    format!("... {} more steps ...", hidden.len()),
                    p.to_string(),
                    cost.to_string(),
                    total.to_string(),
                ]);
            }
            continue;
        }
        let action = match step {
            Step::Raise { to, .. } => format!("raise p to {to}"),
            Step::Lower { to, .. } => format!("lower p to {to}"),
            Step::Move { to, road, .. } => format!("road {road} to intersection {to}"),
        };
        rows.push([action, p.to_string(), step.cost().to_string(), total.to_string()]);
    }
    let [first, second, third, fourth] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let mut text = format!("A cheapest route to intersection {target} costs {total}:\n");
    for [action, p, cost, total] in rows {
        let _infallible =
            writeln!(text, "  {action:first$}  {p:>second$}  {cost:>third$}  {total:>fourth$}");
    }
    text
}
