//! Keeping to some of our tests. A program may choose its method by the test's number or properties,
//! so an input that is to reach the same method must have them too.

use crate::contest::data::Draft;
use crate::contest::limits::{Property, Subtask};

/// Whether `draft` keeps the limits and properties of the test whose number it has.
pub fn is_kept_by(draft: &Draft) -> bool {
    Subtask::of(draft.test)
        .is_none_or(|it| draft.build().is_ok_and(|input| it.fits(&input.network)))
}

/// `draft` with the number, prices and lengths of `test`. None if it is too large for that.
pub fn as_test(mut draft: Draft, test: u32) -> Option<Draft> {
    draft.test = test;
    if Property::A.is_required_by(test) {
        draft.prices.fill([0, 0]);
    }
    if Property::B.is_required_by(test) {
        draft.roads.iter_mut().for_each(|road| road.length = 1);
    }
    is_kept_by(&draft).then_some(draft)
}
