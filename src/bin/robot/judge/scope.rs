//! Keeping to some of our tests. A program may choose its method by the test's number or properties,
//! so an input that is to reach the same method must have them too.

use crate::contest::data::draft::Draft;
use crate::contest::limits::{Property, SUBTASKS, Subtask};
use crate::contest::test_set::TestSet;

/// Those of our tests that have these `numbers`, or all of them and the extra ones.
pub fn our_tests(numbers: Option<&[u32]>) -> TestSet {
    let mut tests = TestSet::ours();
    if let Some(numbers) = numbers {
        tests.scored = numbers.iter().map(|&it| tests.scored[it as usize - 1].clone()).collect();
        tests.extra.clear();
    }
    tests
}

/// Whether the user chose `tests` by their numbers.
pub fn is_chosen(tests: &TestSet) -> bool {
    tests.extra.is_empty() && tests.scored[0].is_generated()
}

/// None for a sample, whose number is 0.
pub fn subtask(test: u32) -> Option<&'static Subtask> {
    SUBTASKS.iter().find(|subtask| subtask.tests.contains(&test))
}

pub fn demands(test: u32, property: Property) -> bool {
    subtask(test).is_some_and(|subtask| subtask.properties.contains(&property))
}

/// Whether `draft` keeps the limits and properties of the test whose number it has.
pub fn is_kept_by(draft: &Draft) -> bool {
    subtask(draft.test).is_none_or(|it| draft.build().is_ok_and(|input| it.fits(&input.network)))
}

/// `draft` with the number, prices and lengths of `test`. None if it is too large for that.
pub fn as_test(mut draft: Draft, test: u32) -> Option<Draft> {
    draft.test = test;
    if demands(test, Property::A) {
        draft.prices.fill([0, 0]);
    }
    if demands(test, Property::B) {
        draft.roads.iter_mut().for_each(|road| road.length = 1);
    }
    is_kept_by(&draft).then_some(draft)
}
