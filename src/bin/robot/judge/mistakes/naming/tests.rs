//! Models, experiments and bills, against fake programs that run in this process.

use std::time::Duration;

use super::inputs::{climb, funnel, long_roads, row, with_k};
use super::lab::{Executor, Observation};
use super::*;
use crate::contest::test_set::TestData;
use crate::judge::mistakes::Mistake::*;
use crate::judge::mistakes::evidence::numbers;
use crate::judge::trial::Verdict::{self, Accepted, Crash, TimeLimit, WrongAnswer};

/// A program is what it prints, or how else it ends.
struct Fake<'a>(&'a dyn Fn(&TestData) -> Result<String, Verdict>);

impl Executor for Fake<'_> {
    fn time_limit(&self) -> Duration {
        Duration::from_secs(1)
    }

    fn observe(&mut self, data: &TestData, _: Duration) -> Result<Observation> {
        let (verdict, output) = match self.0(data) {
            Ok(output) => (if output == right(data) { Accepted } else { WrongAnswer }, output),
            Err(verdict) => (verdict, String::new()),
        };
        let answer = numbers(&data.checker.answer_line).unwrap();
        Ok(Observation { verdict, output: output.into(), answer, cpu: Duration::ZERO })
    }
}

impl Fake<'_> {
    fn examine<T>(mut self, failing: &Draft, work: fn(&mut Lab) -> Result<T>) -> T {
        let data = TestData::new(failing.build().unwrap()).unwrap();
        let failure = self.observe(&data, Duration::ZERO).unwrap();
        assert_ne!(failure.verdict, Accepted);
        work(&mut Lab::with(&mut self, &data, failure)).unwrap()
    }

    fn named(self, failing: &Draft) -> Option<Mistake> {
        self.examine(failing, |lab| lab.mistake())
    }
}

fn right(data: &TestData) -> String {
    String::from_utf8_lossy(&data.checker.answer_line).into()
}

fn follows(model: Model, data: &TestData) -> Result<String, Verdict> {
    Ok(Vec::from_iter(model.output(&data.checker.network).iter().map(i128::to_string)).join(" "))
}

fn usual(mistake: Mistake) -> Model {
    Model::all().into_iter().find(|&(other, _)| other == mistake).unwrap().1
}

fn degrees(data: &TestData) -> impl Iterator<Item = usize> {
    let network = &data.checker.network;
    (1..=network.intersection_count()).map(|x| network.roads(x).len())
}

#[test]
fn each_example_names_its_mistake() {
    for (mistake, model) in Model::all().into_iter().filter(|&(it, model)| model == usual(it)) {
        let example = mistake.example().unwrap().draft;
        assert_eq!(Fake(&|data| follows(model, data)).named(&example), Some(mistake));
    }
}

#[test]
fn of_two_mistakes_the_one_that_the_input_shows_is_named() {
    for [shown, other] in [[DescentFree, ZeroForUnreachable], [VOffByOne, NeverLowers]] {
        let (model, example) = (usual(shown).with(usual(other)), shown.example().unwrap().draft);
        assert_eq!(Fake(&|data| follows(model, data)).named(&example), Some(shown));
    }
}

#[test]
fn each_experiment_names_what_the_failure_depends_on() {
    type Condition = fn(&TestData) -> bool;
    let large = with_k(&row(3000, 1, 1), 3000);
    let cases: [(Mistake, Draft, Verdict, Condition); 8] = [
        (TestNumberNotRead, row(5, 2, 1), Crash, |data| data.input.starts_with(b"0\n")),
        (DeadEnds, row(5, 2, 1), Crash, |data| degrees(data).any(|it| it == 0)),
        (KOneByLines, Draft::from_lists(1, &[], &[[1, 1, 1]]), Crash, |data| {
            data.input.windows(3).any(|it| it == b"\n\n\n")
        }),
        (SizedForK, row(20, 9, 1), Crash, |data| {
            degrees(data).sum::<usize>() > data.draft().k() as usize
        }),
        (Parameter16, climb(33_000, 1), Crash, |data| degrees(data).any(|it| it >= 1 << 15)),
        (SizedForMaxK, row(600, 500, 1), Crash, |data| degrees(data).sum::<usize>() > 250_005),
        (Table, large, TimeLimit, |data| {
            degrees(data).count() * data.draft().k() as usize > 1 << 23
        }),
        (EveryParameter, funnel(3000, true), TimeLimit, |data| degrees(data).nth(1) > Some(2000)),
    ];
    for (mistake, failing, verdict, fails) in cases {
        let program = |data: &TestData| if fails(data) { Err(verdict) } else { Ok(right(data)) };
        assert_eq!(Fake(&program).named(&failing), Some(mistake));
    }
    let unflushed = |data: &TestData| Ok(right(data)[..right(data).len() / 4096 * 4096].into());
    assert_eq!(Fake(&unflushed).named(&row(5, 2, 1)), Some(OutputNotFlushed));
    assert_eq!(Fake(&|data| Ok(right(data) + " done")).named(&row(5, 2, 1)), Some(ExtraOutput));
}

#[test]
fn a_method_for_free_prices_is_tried_with_free_prices() {
    let model = usual(NoPrices).with(usual(Costs32));
    let failing = Draft { test: 11, prices: vec![[0, 0]], ..long_roads(4500) };
    assert_eq!(Fake(&|data| follows(model, data)).named(&failing), Some(Costs32));
}

#[test]
fn a_failure_on_one_input_alone_gets_no_name() {
    for (mistake, model) in Model::all().into_iter().filter(|&(it, model)| model == usual(it)) {
        let example = mistake.example().unwrap();
        let program = |data: &TestData| {
            follows(if data.input == example.input.as_bytes() { model } else { Model::RIGHT }, data)
        };
        assert_eq!(Fake(&program).named(&example.draft), None, "{mistake:?}");
    }
}

#[test]
fn a_bill_has_the_terms_that_were_paid_and_is_given_only_if_they_add_up() {
    let failing = DescentFree.example().unwrap().draft;
    let bill = |program: Fake| program.examine(&failing, |lab| Bill::find(lab, false));
    let (_, found) = bill(Fake(&|data| follows(usual(VForLowering), data))).unwrap();
    let terms = Vec::from_iter(
        found.terms.iter().map(|it| format!("{} {} {}", it.item.key(), it.paid, it.due)),
    );
    assert_eq!(
        (found.intersection, terms.join(", ")),
        (3, "v1 2 1, w2 0 1, z1.2 1 1, z2.1 1 1".into())
    );
    assert_eq!(bill(Fake(&|data| Ok(right(data) + "1"))), None);
    assert_eq!(bill(Fake(&|_| Ok("0 7 7".into()))), None);
}

#[test]
fn a_family_is_claimed_only_if_no_input_of_it_fails() {
    let failing = DescentFree.example().unwrap().draft;
    let family = |mistake| {
        Fake(&|data| follows(usual(mistake), data)).examine(&failing, Family::never_failed)
    };
    let families = [DescentFree, LoweringFree, RaisingFree, NeverRaises].map(family);
    assert_eq!(
        families,
        [Some(Family::NoDescent), Some(Family::FreeLowering), Some(Family::FreeRaising), None]
    );
}
