//! The values of options, as people type them.

use std::collections::BTreeSet;
use std::num::{IntErrorKind, ParseIntError};
use std::time::Duration;

use crate::base::{Text, bail, printable_name, tr};
use crate::contest::data::TestId;
use crate::contest::limits::TESTS;

/// A parser of the numbers from 1 to `most`.
pub fn up_to(most: u32) -> impl Fn(&str) -> Result<u32, Text> + Clone {
    move |text| {
        let value: i64 = text.parse().map_err(|error| not_a_number(&error))?;
        let number = u32::try_from(value).ok().filter(|number| (1..=most).contains(number));
        number.ok_or(tr!("{value} is not in 1..={most}", "应在 1 到 {most} 之间"))
    }
}

pub fn test(text: &str) -> Result<TestId, Text> {
    TestId::named(text).ok_or(tr!(
        "expected a number from 1 to {TESTS}, or extra1 to extra{}",
        "应为 1 到 {TESTS} 的编号，或 extra1 到 extra{}",
        TestId::extra().count()
    ))
}

/// Numbers and ranges of our tests, in order and without repeats.
pub fn test_numbers(text: &str) -> Result<Box<[u32]>, Text> {
    let mut numbers = BTreeSet::new();
    for part in text.split([',', '，', '、']) {
        let number = |word: &str| word.trim().parse().ok().filter(|it| (1..=TESTS).contains(it));
        let (first, last) = part.split_once(['-', '~']).unwrap_or((part, part));
        match number(first).zip(number(last)) {
            Some((first, last)) if first <= last => numbers.extend(first..=last),
            _ => bail!(
                "\"{}\" is not a test from 1 to {TESTS}, or a rising range of them; write a list such as 1-8,11",
                "“{}”不是 1 到 {TESTS} 的编号，也不是从小到大的范围；请写成 1-8,11 这样的形式",
                printable_name(part)
            ),
        }
    }
    Ok(numbers.into_iter().collect())
}

/// Seconds, with an optional `s` or `ms`.
pub fn seconds(text: &str) -> Result<Duration, Text> {
    match quantity(text, &[("", 1.0), ("s", 1.0), ("ms", 0.001)]) {
        Some(seconds @ 0.001..=1e6) => Ok(Duration::from_secs_f64(seconds)),
        _ => bail!(
            "expected seconds from 0.001 to 1000000, such as 2, 0.5 or 1500ms",
            "应为 0.001 到 1000000 之间的秒数，例如 2、0.5 或 1500ms"
        ),
    }
}

/// MiB, or a number with a unit. A contest's "MB" means MiB, so it does here too.
pub fn mebibytes(text: &str) -> Result<u32, Text> {
    let mut units = vec![("", 1.0)];
    units.extend(["k", "kb", "kib"].map(|unit| (unit, 1.0 / 1024.0)));
    units.extend(["m", "mb", "mib"].map(|unit| (unit, 1.0)));
    units.extend(["g", "gb", "gib"].map(|unit| (unit, 1024.0)));
    match quantity(text, &units) {
        Some(mib) if (1.0..=f64::from(u32::MAX)).contains(&mib) => Ok(mib as u32),
        _ => bail!(
            "expected at least 1 MiB, such as 512, 512MB or 1GB",
            "应至少为 1 MiB，例如 512、512MB 或 1GB"
        ),
    }
}

/// A number times the factor of its unit. `units` are in lower case.
fn quantity(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let unit = text[number.len()..].to_ascii_lowercase();
    let (_, factor) = units.iter().find(|(known, _)| *known == unit)?;
    Some(number.trim().parse::<f64>().ok()? * factor)
}

pub fn not_a_number(error: &ParseIntError) -> Text {
    let is_long = matches!(error.kind(), IntErrorKind::PosOverflow | IntErrorKind::NegOverflow);
    tr!("{error}", {
        if is_long { "超出了允许的范围" } else { "应为非负整数" }.into()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_understood_in_any_case() {
        for text in ["512", "512MB", "512 MiB", "512m", "0.5G", "524288kb"] {
            assert_eq!(mebibytes(text), Ok(512), "{text}");
        }
        for text in ["1.5", "1.5s", "1500ms", "15e-1"] {
            assert_eq!(seconds(text), Ok(Duration::from_millis(1500)), "{text}");
        }
    }

    #[test]
    fn a_list_of_tests_is_sorted_and_its_bad_part_is_named() {
        assert_eq!(test_numbers("11, 2-4，3"), Ok([2, 3, 4, 11].into()));
        for part in ["", "0", "21", "8-1", "1-", "-3", "1-2-3", "1 2", "extra1"] {
            let error = test_numbers(&format!("1,{part}")).unwrap_err().to_string();
            assert!(error.starts_with(&format!("\"{part}\" is not a test")), "{error}");
        }
    }

    #[test]
    fn other_words_are_refused() {
        for text in ["", "0", "-1", "MB", "512TB", "nan", "inf", "1e30", "五"] {
            assert!(mebibytes(text).is_err() && seconds(text).is_err(), "{text}");
        }
    }
}
