//! Cutting a stream into blocks: after a line end if there is one, and never inside a number.

use std::io::{self, ErrorKind, Read};

use super::characters::{characters, is_separator};
use crate::error::{Error, OutOfMemory};

/// The usual limit of a block. Its offsets fit in 16 bits.
pub(super) const BLOCK_BYTES: usize = (1 << 16) - PADDING_AFTER;
/// The limit until a block has reached it, so that a tiny input does not pay for large buffers.
const TINY_BYTES: usize = 1 << 11;
/// Bytes before the text, so that 16 can be loaded that end at any offset.
pub(super) const PADDING_BEFORE: usize = 16;
/// Spaces after the text, so that 64 bytes can be loaded that start at any offset.
const PADDING_AFTER: usize = 64;
/// The size of a usual buffer, in which no 16-bit offset needs a bounds check.
const BUFFER_BYTES: usize = PADDING_BEFORE + (1 << 16) + PADDING_AFTER;
/// Lines up to this long are never cut. Past this many bytes without data, the file is something else.
pub(super) const LONGEST_TITLE: usize = 1 << 13;
/// A block grows past its usual limit only to hold a single word, and at most to this.
const LONGEST_WORD: usize = 1 << 24;

/// A block's text in a usual buffer.
pub(super) type Padded = [u8; BUFFER_BYTES];
pub(super) type Input<'a> = &'a mut (dyn Read + Send);

#[derive(Default)]
pub(super) struct Block {
    buffer: Vec<u8>,
    len: usize,
    /// The block is one word that goes on past [`LONGEST_WORD`].
    pub is_cut_word: bool,
}

impl Block {
    pub fn text(&self) -> &[u8] {
        self.buffer.get(PADDING_BEFORE..PADDING_BEFORE + self.len).unwrap_or_default()
    }

    /// The text with its padding, unless the block is tiny or oversized.
    pub fn padded(&self) -> Option<&Padded> {
        self.buffer.first_chunk().filter(|_| self.len <= BLOCK_BYTES)
    }

    fn room(&mut self, len: usize) -> Result<&mut [u8], OutOfMemory> {
        let least = if len > TINY_BYTES { BUFFER_BYTES } else { 0 };
        let size = least.max(PADDING_BEFORE + len + PADDING_AFTER);
        if self.buffer.len() < size {
            let mut buffer = bytemuck::try_zeroed_vec(size).map_err(|()| OutOfMemory)?;
            buffer[..self.buffer.len()].copy_from_slice(&self.buffer);
            self.buffer = buffer;
        }
        Ok(&mut self.buffer[PADDING_BEFORE..PADDING_BEFORE + len])
    }

    fn set_len(&mut self, len: usize) {
        self.len = len;
        self.buffer[PADDING_BEFORE + len..][..PADDING_AFTER].fill(b' ');
    }

    #[cfg(test)]
    pub fn holding(text: &[u8]) -> Self {
        let mut block = Self::default();
        block.room(BLOCK_BYTES).unwrap()[..text.len()].copy_from_slice(text);
        block.set_len(text.len());
        block
    }
}

pub(super) struct Blocks<'a> {
    input: Input<'a>,
    /// What was read past the last cut.
    carry: Vec<u8>,
    ended: bool,
    limit: usize,
}

impl<'a> Blocks<'a> {
    pub fn new(input: Input<'a>) -> Self {
        Self { input, carry: Vec::new(), ended: false, limit: TINY_BYTES }
    }

    /// Whether no block has outgrown a tiny buffer yet.
    pub fn is_tiny(&self) -> bool {
        self.limit == TINY_BYTES
    }

    /// Fills `block`, and says whether there was anything left to fill it with. It returns as soon
    /// as it has a whole line, so a fault in a slow stream is found at once.
    pub fn fill(&mut self, block: &mut Block) -> Result<bool, Error> {
        let mut len = self.carry.len();
        let mut limit = self.limit.max(len);
        block.room(limit)?[..len].copy_from_slice(&self.carry);
        block.is_cut_word = false;
        let cut = loop {
            let text = block.room(limit)?;
            if self.ended {
                break len;
            } else if len < limit {
                let old_len = len;
                len += self.read(&mut text[len..])?;
                if len >= TINY_BYTES {
                    self.limit = BLOCK_BYTES;
                }
                if let Some(cut) = cut_after_line(&text[..len], old_len) {
                    break cut;
                }
            } else if limit < BLOCK_BYTES {
                limit = BLOCK_BYTES;
            } else if let Some(cut) = cut_inside_line(text) {
                break cut;
            } else if limit < LONGEST_WORD {
                limit *= 2;
            } else {
                block.is_cut_word = true;
                break len;
            }
        };
        self.carry.clear();
        self.carry.try_reserve(len - cut).map_err(OutOfMemory::from)?;
        self.carry.extend(&block.room(len)?[cut..]);
        block.set_len(cut);
        Ok(cut > 0)
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = loop {
            match self.input.read(buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                count => break count?,
            }
        };
        self.ended = count == 0;
        Ok(count)
    }
}

/// The place after the last line feed of `text`. The first `searched` bytes are known to have none.
fn cut_after_line(text: &[u8], searched: usize) -> Option<usize> {
    // A line too long for a title may be cut anyway, so its start is not worth looking for.
    let earliest = if text.len() == BLOCK_BYTES { BLOCK_BYTES - LONGEST_TITLE } else { 0 };
    let from = searched.max(earliest);
    let line_feed = memchr::memrchr(b'\n', &text[from..])?;
    Some(from + line_feed + 1)
}

/// The best place to cut a full block with no line feed near its end.
fn cut_inside_line(text: &[u8]) -> Option<usize> {
    // The last byte may be the first half of CR LF.
    let text = &text[..text.len() - 1];
    let last_lines = text.len().saturating_sub(LONGEST_TITLE);
    if let Some(carriage_return) = memchr::memrchr(b'\r', &text[last_lines..]) {
        return Some(last_lines + carriage_return + 1);
    }
    if let Some(blank) = text.iter().rposition(|byte| b" \t;\n".contains(byte)) {
        return Some(blank + 1);
    }
    // The last bytes may be only a part of a character.
    let ends = characters(text).zip(characters(text).skip(1)).map(|((_, c), (end, _))| (c, end));
    ends.filter(|&(c, end)| is_separator(c) && end + 4 < text.len()).map(|(_, end)| end).last()
}
