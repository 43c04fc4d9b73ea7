//! The strict reader. Like a testlib validator, it requires the exact layout and the contest's limits.

mod cursor;
mod violation;

use super::limits::{
    HUB_DEGREE, LENGTHS, MAX_HUBS, MAX_K, MAX_SIZE, PRICES, Property, Sizes, Subtask, TESTS,
};
use cursor::Cursor;
pub use violation::{Breach, Field, Violation, Wanted};

type Result<T> = std::result::Result<T, Violation>;

/// More than any legal file holds, so reading this much is enough to find a fault.
pub const MAX_READ_BYTES: u64 = 32 << 20;

/// Checks `text` against the subtask of `test`, or else the widest limits. Returns its test number.
pub fn validate(text: &[u8], test: Option<u32>) -> Result<u32> {
    let mut validator = Validator { cursor: Cursor::new(text), test };
    let test_number = validator.test_number()?;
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
    fn test_number(&mut self) -> Result<u32> {
        let number = self.cursor.number(Field::TestNumber, 0..=TESTS)?;
        self.cursor.end_line(Wanted::EndOfTestNumber)?;
        Ok(number)
    }

    fn sizes(&mut self) -> Result<Sizes> {
        let subtask = self.test.and_then(Subtask::of);
        let max_size = subtask.map_or(MAX_SIZE, |subtask| subtask.size);
        let max_k = subtask.map_or(MAX_K, |subtask| subtask.k);
        let size = |letter| Field::Size { letter, test: self.test };
        let n = self.cursor.number(size('n'), 1..=max_size)?;
        let m = self.cursor.number(size('m'), 1..=max_size)?;
        let k = self.cursor.number(size('k'), 1..=max_k)?;
        self.cursor.end_line(Wanted::EndOfSizes)?;
        Ok(Sizes { n, m, k })
    }

    /// A line of k - 1 prices, whose subscripts start at `first`.
    fn prices(&mut self, letter: char, first: u32, k: u32) -> Result<()> {
        for p in first..first + k - 1 {
            let price = self.cursor.number(Field::Price { letter, p }, PRICES)?;
            if price != 0 {
                self.refuse_if_required(Property::A)?;
            }
        }
        self.cursor.end_line(Wanted::EndOfPrices { letter, count: k - 1 })
    }

    /// The rest of the file.
    fn intersections(&mut self, Sizes { n, m, k }: Sizes) -> Result<()> {
        let mut roads = 0;
        let mut hubs = 0;
        for x in 1..=n {
            let degree = self.cursor.number(Field::Degree { x }, 0..=k)?;
            roads += degree;
            if roads > m {
                return Err(self.cursor.fault_in_number(Breach::TooManyRoads { m, roads }));
            }
            hubs += u32::from(degree >= HUB_DEGREE);
            if hubs > MAX_HUBS {
                self.refuse_if_required(Property::C)?;
            }
            self.roads(x, degree, n)?;
        }
        if !self.cursor.is_at_end() {
            return Err(self.cursor.unexpected(Wanted::EndOfFile));
        }
        if roads == m { Ok(()) } else { Err(Violation::TooFewRoads { m, roads }) }
    }

    /// The rest of the line of intersection x.
    fn roads(&mut self, x: u32, degree: u32, n: u32) -> Result<()> {
        for road in 1..=degree {
            self.cursor.number(Field::Target { road, x }, 1..=n)?;
            let length = self.cursor.number(Field::Length { road, x }, LENGTHS)?;
            if length != 1 {
                self.refuse_if_required(Property::B)?;
            }
        }
        self.cursor.end_line(Wanted::EndOfRoads { x })
    }

    /// The last number breaks `property`. That is a fault if the test must have the property.
    fn refuse_if_required(&self, property: Property) -> Result<()> {
        match self.test {
            Some(test) if property.is_required_by(test) => {
                Err(self.cursor.fault_in_number(Breach::Property { test, property }))
            }
            _ => Ok(()),
        }
    }
}
