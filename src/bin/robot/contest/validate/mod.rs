//! The strict reader. Like a testlib validator, it requires the exact layout and the contest's limits.

mod cursor;

use noi_robot::diagnostic::Expected;

use super::limits::{
    HUB_DEGREE, LENGTHS, MAX_HUBS, MAX_K, MAX_SIZE, PRICES, Property, Sizes, Subtask, TESTS,
};
use crate::base::{Text, bail, tr};
use cursor::Cursor;

type Result<T> = std::result::Result<T, Text>;

/// More than any legal file holds, so reading this much is enough to find a fault.
pub const MAX_READ_BYTES: u64 = 32 << 20;

/// Checks `text` against the subtask of `test`, or else the widest limits. Returns its test number.
pub fn validate(text: &[u8], test: Option<u32>) -> Result<u32> {
    let mut cursor = Cursor::new(text);
    let test_number = cursor.number(0..=TESTS, || Text::of(&Expected::TestNumber))?;
    cursor.end_line(|| tr!("a line feed after the test number", "测试点编号之后应换行"))?;
    let mut validator = Validator { cursor, test };
    let sizes = validator.sizes()?;
    validator.prices('v', 1, sizes.k)?;
    validator.prices('w', 2, sizes.k)?;
    validator.intersections(sizes)?;
    Ok(test_number)
}

struct Validator<'a> {
    cursor: Cursor<'a>,
    /// The test whose subtask the file must fit.
    test: Option<u32>,
}

impl Validator<'_> {
    fn sizes(&mut self) -> Result<Sizes> {
        let subtask = self.test.and_then(Subtask::of);
        let (max_size, max_k) = subtask.map_or((MAX_SIZE, MAX_K), |it| (it.size, it.k));
        let mut size = |letter, most| {
            self.cursor.number(1..=most, || match self.test {
                Some(test) => tr!("{letter} in test {test}", "测试点 {test} 的 {letter}"),
                None => tr!("{letter}", "数据规模 {letter}"),
            })
        };
        let sizes =
            Sizes { n: size('n', max_size)?, m: size('m', max_size)?, k: size('k', max_k)? };
        self.cursor.end_line(|| tr!("a line feed after n, m and k", "n、m、k 之后应换行"))?;
        Ok(sizes)
    }

    /// A line of k - 1 prices, whose subscripts start at `first`.
    fn prices(&mut self, letter: char, first: u32, k: u32) -> Result<()> {
        let count = k - 1;
        for p in first..first + count {
            let name = || tr!("the price {letter}_{p}", "费用 {letter}_{p}");
            if self.cursor.number(PRICES, name)? != 0 {
                self.refuse_if_required(Property::A)?;
            }
        }
        self.cursor.end_line(|| {
            tr!(
                "a line feed after k - 1 = {count} prices {letter}",
                "k - 1 = {count} 个费用 {letter} 之后应换行"
            )
        })
    }

    /// The rest of the file.
    fn intersections(&mut self, Sizes { n, m, k }: Sizes) -> Result<()> {
        let (mut roads, mut hubs) = (0, 0);
        for intersection in 1..=n {
            let name =
                || tr!("{} (at most k)", "{}（不超过 k）", Expected::Degree { intersection });
            let degree = self.cursor.number(0..=k, name)?;
            roads += degree;
            if roads > m {
                return self.cursor.refuse_number(tr!(
                    "this makes {roads} roads, but m = {m}",
                    "到这里已有 {roads} 条道路，但 m = {m}"
                ));
            }
            hubs += u32::from(degree >= HUB_DEGREE);
            if hubs > MAX_HUBS {
                self.refuse_if_required(Property::C)?;
            }
            self.roads(intersection, degree, n)?;
        }
        self.cursor.end_file()?;
        if roads < m {
            bail!(
                "line 2: m = {m}, but the numbers of roads add up to {roads}",
                "第 2 行：m = {m}，但各路口的道路数之和为 {roads}"
            );
        }
        Ok(())
    }

    /// The rest of the line of an intersection.
    fn roads(&mut self, intersection: u32, degree: u32, n: u32) -> Result<()> {
        for road in 1..=degree {
            self.cursor.number(1..=n, || Text::of(&Expected::Target { road, intersection }))?;
            let name = || Text::of(&Expected::Length { road, intersection });
            if self.cursor.number(LENGTHS, name)? != 1 {
                self.refuse_if_required(Property::B)?;
            }
        }
        self.cursor.end_line(|| {
            tr!(
                "a line feed after the roads of intersection {intersection}",
                "路口 {intersection} 的道路之后应换行"
            )
        })
    }

    /// The last number breaks `property`. That is a fault if the test must have the property.
    fn refuse_if_required(&self, property: Property) -> Result<()> {
        let Some(test) = self.test.filter(|&it| property.is_required_by(it)) else { return Ok(()) };
        self.cursor.refuse_number(tr!(
            "test {test} has property {}",
            "测试点 {test} 应满足特殊性质 {}",
            property
        ))
    }
}
