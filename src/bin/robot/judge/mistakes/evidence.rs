//! What one output shows.

use std::collections::HashSet;

use super::mistake::Mistake::{self, *};
use super::model::Model;
use crate::base::encoding;
use crate::contest::check::Checker;
use crate::contest::limits::MAX_SIZE;

/// An output with fewer different wrong numbers may fit a model by chance.
const ENOUGH_NUMBERS: usize = 5;
/// Each model may have to search most of the network, and a checker must be quick.
const LARGEST_FOR_ALL_MODELS: u32 = 100_000;

/// The only mistake that fits a wrong `output`, if that cannot well be chance.
pub fn fitting_mistake(output: &[u8], checker: &Checker) -> Option<Mistake> {
    let network = &checker.network;
    let n = network.intersection_count();
    let keeps_to_k = (1..=n).all(|x| network.roads(x).len() as u32 <= network.max_parameter());
    let size = n.max(network.road_count());
    if !keeps_to_k || size > MAX_SIZE {
        return None;
    }
    let answer = &numbers(&checker.answer_line)?;
    let Some(numbers) = numbers(output).filter(|numbers| numbers.len() == answer.len()) else {
        let words = Vec::from_iter(encoding::decode(output).text.split_whitespace()).join(" ");
        let line = String::from_utf8_lossy(&checker.answer_line);
        let has_answer = format!(" {words} ").contains(&format!(" {line} "));
        return (has_answer && are_varied(answer.iter())).then_some(ExtraOutput);
    };
    let wrong = || numbers.iter().zip(answer).filter(|(number, right)| number != right);
    let highest = answer.iter().copied().max()?;
    // These two speak for themselves.
    let plain = match wrong().next()? {
        (&number, -1) if number > 100 * highest => Some(InfinityPrinted),
        (0, -1) if highest > 0 => Some(ZeroForUnreachable),
        _ => None,
    };
    let mut models = Model::all();
    if size > LARGEST_FOR_ALL_MODELS || !are_varied(wrong().map(|(number, _)| number)) {
        models.retain(|&(mistake, _)| Some(mistake) == plain);
    }
    let mut fits = models.iter().filter(|(_, model)| model.reproduces(network, &numbers));
    let &(mistake, _) = fits.next()?;
    fits.all(|&(other, _)| other == mistake).then_some(mistake)
}

fn are_varied<'a>(mut numbers: impl Iterator<Item = &'a i128>) -> bool {
    let mut seen = HashSet::new();
    numbers.any(|number| seen.insert(number) && seen.len() == ENOUGH_NUMBERS)
}

/// The numbers of an output in any layout. None if it holds anything else.
pub fn numbers(output: &[u8]) -> Option<Vec<i128>> {
    // An infinity may be printed as a floating-point number: `inf`, or `1e+18`.
    let infinity = |word: &str| word.parse().ok().filter(|&number: &f64| number >= 1e15);
    let number = |word: &str| word.parse().ok().or_else(|| Some(infinity(word)? as i128));
    encoding::decode(output).text.split_whitespace().map(number).collect()
}

/// Whether `output` holds every number of the answer, in order, and some other text.
pub fn has_extra_text(output: &[u8], answer: &[i128]) -> bool {
    let text = encoding::decode(output).text;
    let mut pieces = text.split(|c: char| !c.is_ascii_digit() && c != '-');
    let has_answer = answer.iter().all(|&number| pieces.any(|piece| piece.parse() == Ok(number)));
    has_answer && numbers(output).is_none_or(|numbers| numbers.len() > answer.len())
}

/// If `numbers` is the answer with -1 for every cost above some bound, the highest cost that is left.
pub fn highest_before_cut(numbers: &[i128], answer: &[i128]) -> Option<i128> {
    let highest = *numbers.iter().max()?;
    let cut = answer.iter().map(|&cost| if cost > highest { -1 } else { cost });
    (numbers != answer && cut.eq(numbers.iter().copied())).then_some(highest)
}
