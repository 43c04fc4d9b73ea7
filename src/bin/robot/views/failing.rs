//! A small failing input, for a terminal or a page.

use crate::base::{Text, joined, listed, tr};
use crate::judge::FailingInput;
use crate::judge::mistakes::{Bill, Term};

impl FailingInput {
    /// Each line of the input, after its label.
    pub(super) fn labelled_lines(&self) -> Vec<(Text, &str)> {
        let label = |index: usize, line: &str| match index {
            0 => Text::of("c"),
            1 => Text::of("n m k"),
            2 => prices('v', 1, line),
            3 => prices('w', 2, line),
            _ => tr!("intersection {}: d y z ...", "路口 {}：d y z ...", index - 3),
        };
        self.input.lines().enumerate().map(|(index, line)| (label(index, line), line)).collect()
    }

    pub(super) fn shown_output(&self) -> Text {
        if self.output.is_empty() {
            tr!("(nothing)", "（没有输出）")
        } else {
            Text::of(&self.output)
        }
    }

    /// The sentences of the bill, or of the inputs on which the program never fails.
    pub(super) fn evidence(&self) -> Vec<Text> {
        let family = self.family.map(|family| {
            tr!(
                "It is right on every input tried, this one too, once {}.",
                "只要{}，试过的输入（包括这一组）它就都能答对。",
                family
            )
        });
        self.bill.iter().flat_map(bill).chain(family).collect()
    }

    /// The input as it can be pasted, a key to its lines, and both outputs. `gap` follows each title.
    pub(super) fn with_outputs(&self, gap: &str) -> Text {
        let (Self { input, answer, .. }, lines) = (self, self.labelled_lines());
        let padding = if gap == "\n" { "" } else { " " };
        tr!(
            "{input}(Its lines: c; n m k; {}; {}; then d y z ... for each intersection.)\n\
             Your output:{padding}{gap}{}\nRight output:{gap}{answer}",
            "{input}（各行依次是：c；n m k；{}；{}；之后每个路口一行 d y z ...）\n\
             你的输出：{gap}{}\n正确输出：{gap}{answer}",
            lines[2].0,
            lines[3].0,
            self.shown_output()
        )
    }
}

/// The names of the prices on `line`.
fn prices(letter: char, first: usize, line: &str) -> Text {
    match line.split_whitespace().count() {
        0 => tr!("{letter} (empty)", "{letter}（空行）"),
        1 => Text::of(&format!("{letter}_{first}")),
        count => Text::of(&format!("{letter}_{first}..{letter}_{}", first + count - 1)),
    }
}

fn bill(bill: &Bill) -> Vec<Text> {
    let (x, [paid, due]) = (bill.intersection, bill.totals());
    let [paid_sum, due_sum] = [sum(bill, |it| it.paid), sum(bill, |it| it.due)];
    let mut lines = vec![
        tr!(
            "For intersection {x} you paid {paid} = {}.",
            "到路口 {x}，你算的是 {paid} = {}。",
            paid_sum
        ),
        tr!("What is due is {due} = {}.", "正确的费用是 {due} = {}。", due_sum),
    ];
    let difference = |title: Text, count: fn(&Term) -> i64| {
        let terms = bill.terms.iter().filter(|term| count(term) > 0);
        let named = |term| tr!("{} ({})", "{}（{}）", times(term, count(term)), term.value);
        let terms = Vec::from_iter(terms.map(named));
        (!terms.is_empty()).then(|| tr!("{}: {}.", "{}：{}。", title, listed(&terms)))
    };
    lines.extend(difference(tr!("Missing", "漏算了"), |it| it.due - it.paid.max(0)));
    lines.extend(difference(tr!("Paid but not due", "多算了"), |it| it.paid - it.due));
    lines.extend(difference(tr!("Subtracted", "错误地减去了"), |it| -it.paid));
    lines
}

/// Such as "v_1 + 2 × w_2 - w_3".
fn sum(bill: &Bill, count: fn(&Term) -> i64) -> Text {
    let signed = |(index, term)| {
        let sign = match (index, count(term) < 0) {
            (0, false) => "",
            (0, true) => "- ",
            (_, false) => " + ",
            (_, true) => " - ",
        };
        tr!("{sign}{}", "{sign}{}", times(term, count(term).abs()))
    };
    let terms =
        Vec::from_iter(bill.terms.iter().filter(|it| count(it) != 0).enumerate().map(signed));
    if terms.is_empty() { tr!("nothing", "什么都没加") } else { joined(terms, "", "") }
}

fn times(term: &Term, count: i64) -> Text {
    if count == 1 { Text::of(&term.item) } else { tr!("{count} × {}", "{count} × {}", term.item) }
}
