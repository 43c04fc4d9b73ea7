//! Passing numbers to the assembler, and choosing which fault to report.
//!
//! A number that the assembler refuses may only be the result of an earlier line with a number too
//! many or too few. So while a line is a [`Suspect`], the fault is held back.

use super::assemble::Assembler;
use super::faults;
use super::layout::Suspect;
use super::notes::Notes;
use super::place::RecentBlocks;
use super::scan::STARTS_LINE;
use crate::diagnostic::{Expected, Fault, Found};
use crate::error::{Error, Place, TextError};
use crate::network::Network;

#[derive(Default)]
pub(super) struct Parser {
    pub assembler: Assembler,
    place_of_m: Option<Place>,
    suspect: Option<Suspect>,
    /// A fault that is held back until the suspect is blamed or cleared.
    held_fault: Option<TextError>,
    /// Some line of the format is split into several.
    has_split_line: bool,
    /// Some line of the format is joined to the next.
    has_joined_line: bool,
    /// The latest intersection that does not stand on a line of its own.
    last_irregular: u32,
}

impl Parser {
    /// Takes the `numbers` of the current block.
    pub fn take(&mut self, numbers: &[u32], blocks: &RecentBlocks) -> Result<(), Error> {
        let mut index = 0;
        let mut try_runs = true;
        while index < numbers.len() {
            if try_runs && !self.is_watching_suspect() {
                let run = self.assembler.take_run(&numbers[index..])?;
                // A run that failed would fail again for each number up to its fault.
                try_runs = run.is_some();
                if let Some(len @ 1..) = run {
                    index += len;
                    continue;
                }
            }
            self.take_one(numbers[index], index, blocks)?;
            index += 1;
        }
        Ok(())
    }

    fn take_one(&mut self, number: u32, index: usize, blocks: &RecentBlocks) -> Result<(), Error> {
        let value = number & !STARTS_LINE;
        let starts_line = number & STARTS_LINE != 0;
        if self.held_fault.is_none() && starts_line != self.assembler.expected.starts_line() {
            self.note_irregular_line(index, blocks);
        }
        if let Some(suspect) = &mut self.suspect
            && suspect.is_open()
        {
            suspect.see(number);
        }
        if self.held_fault.is_none() {
            self.store(value, index, blocks)?;
        }
        if self.held_fault.is_some() && !self.is_watching_suspect() {
            self.release_held_fault()?;
        }
        Ok(())
    }

    fn is_watching_suspect(&self) -> bool {
        self.suspect.as_ref().is_some_and(Suspect::is_open)
    }

    /// The number at `index` starts a line where it should not, or the other way round.
    fn note_irregular_line(&mut self, index: usize, blocks: &RecentBlocks) {
        let expected = self.assembler.expected;
        let is_joined = expected.starts_line();
        if is_joined {
            self.has_joined_line = true;
        } else {
            self.has_split_line = true;
        }
        if let Some(intersection) = expected.intersection() {
            self.last_irregular = intersection;
        }
        if self.suspect.is_none() {
            let place =
                if is_joined { blocks.current.start_of(index) } else { blocks.end_before(index) };
            self.suspect = Some(Suspect::new(&self.assembler, place));
        }
    }

    /// If `value` is refused, its fault is either returned or held.
    fn store(&mut self, value: u32, index: usize, blocks: &RecentBlocks) -> Result<(), Error> {
        if self.assembler.expected == Expected::M {
            self.place_of_m = Some(blocks.current.start_of(index));
        }
        if self.assembler.push(value)? {
            return Ok(());
        }
        let fault = faults::out_of_range(&self.assembler, value, blocks.current.start_of(index));
        if self.is_at_certain_target() {
            return Err(fault.into());
        }
        self.held_fault = Some(fault);
        Ok(())
    }

    /// On a line of its own, a target is wrong whatever other lines of roads came before.
    fn is_at_certain_target(&self) -> bool {
        let Expected::Target { intersection, .. } = self.assembler.expected else { return false };
        intersection != self.last_irregular
            && self.suspect.as_ref().is_none_or(Suspect::holds_roads)
    }

    /// The error for text at `place` that is not a number.
    pub fn refuse_text(&mut self, found: Found, place: Place) -> Error {
        match self.held_fault.take() {
            Some(fault) => self.first_cause(fault),
            None => faults::unexpected(&self.assembler, found, place).into(),
        }
    }

    /// The test number and the network, once the input has ended.
    pub fn finish(
        mut self,
        blocks: &RecentBlocks,
        notes: &mut Notes,
    ) -> Result<(u32, Network), Error> {
        self.release_held_fault()?;
        if let Some(fault) = self.missing_part(blocks, notes) {
            return Err(self.first_cause(fault));
        }
        if self.has_split_line && self.has_joined_line {
            notes.irregular_line = self.suspect.map(|suspect| suspect.place.line);
        }
        Ok((self.assembler.test_number, self.assembler.finish()))
    }

    fn missing_part(&mut self, blocks: &RecentBlocks, notes: &Notes) -> Option<TextError> {
        let Assembler { expected, m, listed, .. } = self.assembler;
        let start = Place { line: 1, column: 1, before: String::new(), after: String::new() };
        let (place, fault) = match expected {
            Expected::TestNumber if notes.skipped_lines == 0 => (start, Fault::Empty),
            Expected::TestNumber => (start, Fault::NoNumbers),
            Expected::End if listed == m => return None,
            Expected::End => (self.place_of_m.take()?, Fault::TooFewRoads { m, listed }),
            _ => (blocks.end_of_last_number(), Fault::EndsEarly(expected)),
        };
        Some(TextError::new(place, fault))
    }

    fn release_held_fault(&mut self) -> Result<(), Error> {
        match self.held_fault.take() {
            Some(fault) => Err(self.first_cause(fault)),
            None => Ok(()),
        }
    }

    /// The suspect's error if it explains `fault`, once no more numbers will be seen.
    fn first_cause(&mut self, fault: TextError) -> Error {
        let Some(suspect) = &mut self.suspect else { return fault.into() };
        if suspect.is_open() {
            suspect.end_line();
        }
        suspect.blame().unwrap_or(fault).into()
    }
}
