//! A small failing input, for a terminal or a page.

use super::sentence::Sentence;
use crate::base::{Locale, Message, Text, listed, tr};
use crate::judge::mistakes::naming::{Bill, Term};
use crate::judge::report::FailingInput;

pub struct Shown {
    /// Each line of the input, after its label.
    pub lines: Vec<(String, String)>,
    pub output: String,
    pub answer: String,
    pub symptom: String,
    /// The bill, or the inputs on which the program never fails. Each sentence has a line of its own.
    pub evidence: Vec<String>,
}

impl Shown {
    pub fn new(failing: &FailingInput, locale: Locale) -> Self {
        let label = |index: usize, line: &str| match index {
            0 => "c".into(),
            1 => "n m k".into(),
            2 => prices('v', 1, line, locale),
            3 => prices('w', 2, line, locale),
            _ => tr!("intersection {}: d y z ...", "路口 {}：d y z ...", index - 3).text(locale),
        };
        let lines = failing.input.lines().enumerate();
        let mut evidence = failing.bill.as_ref().map(bill).unwrap_or_default();
        evidence.extend(failing.family.map(|family| {
            tr!(
                "It is right on every input tried, this one too, once {}.",
                "只要{}，试过的输入（包括这一组）它就都能答对。",
                family
            )
        }));
        Self {
            lines: lines.map(|(index, line)| (label(index, line), line.into())).collect(),
            output: match &*failing.output {
                "" => Sentence::NoOutput.text(locale),
                output => output.into(),
            },
            answer: failing.answer.clone(),
            symptom: failing.explanation.symptom.text(locale),
            evidence: evidence.iter().map(|sentence| sentence.text(locale)).collect(),
        }
    }

    /// The input as it can be pasted, a key to its lines, and both outputs. `gap` follows each title.
    pub fn text(&self, gap: &str, locale: Locale) -> String {
        let Self { lines, output, answer, .. } = self;
        let input = String::from_iter(lines.iter().map(|(_, line)| format!("{line}\n")));
        let (v, w) = (&lines[2].0, &lines[3].0);
        let padding = if gap == "\n" { "" } else { " " };
        let rest = tr!(
            "(Its lines: c; n m k; {v}; {w}; then d y z ... for each intersection.)\n\
             Your output:{padding}{gap}{output}\nRight output:{gap}{answer}",
            "（各行依次是：c；n m k；{v}；{w}；之后每个路口一行 d y z ...）\n\
             你的输出：{gap}{output}\n正确输出：{gap}{answer}"
        );
        input + &rest.text(locale)
    }
}

/// The names of the prices on `line`.
fn prices(letter: char, first: usize, line: &str, locale: Locale) -> String {
    match line.split_whitespace().count() {
        0 => tr!("{letter} (empty)", "{letter}（空行）").text(locale),
        1 => format!("{letter}_{first}"),
        count => format!("{letter}_{first}..{letter}_{}", first + count - 1),
    }
}

fn bill(bill: &Bill) -> Vec<Text> {
    let (x, [paid, due]) = (bill.intersection, bill.totals());
    let mut lines = vec![
        tr!(
            "For intersection {x} you paid {paid} = {}.",
            "到路口 {x}，你算的是 {paid} = {}。",
            sum(bill, |it| it.paid)
        ),
        tr!("What is due is {due} = {}.", "正确的费用是 {due} = {}。", sum(bill, |it| it.due)),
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
    Text::new(|locale| {
        let signed = |term: &Term| {
            let sign = if count(term) < 0 { '-' } else { '+' };
            format!(" {sign} {}", times(term, count(term).abs()).text(locale))
        };
        let sum = String::from_iter(bill.terms.iter().filter(|term| count(term) != 0).map(signed));
        if sum.is_empty() {
            tr!("nothing", "什么都没加").text(locale)
        } else {
            sum.trim_start_matches([' ', '+']).into()
        }
    })
}

fn times(term: &Term, count: i64) -> Text {
    if count == 1 { Text::of(&term.item) } else { tr!("{count} × {}", "{count} × {}", term.item) }
}
