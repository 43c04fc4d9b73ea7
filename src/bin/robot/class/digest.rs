//! A short text that stands for a list of byte strings.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use sha2::{Digest as _, Sha256};

const MOST_FILE_BYTES: u64 = 512 << 20;

#[derive(Clone, Default)]
pub struct Digest(Sha256);

impl Digest {
    pub fn and(mut self, bytes: impl AsRef<[u8]>) -> Self {
        let bytes = bytes.as_ref();
        // With its length, no two lists run together into the same bytes.
        self.0.update((bytes.len() as u64).to_le_bytes());
        self.0.update(bytes);
        self
    }

    /// Adds the contents of a file, without holding them all in memory.
    pub fn and_file(self, path: &Path) -> io::Result<Self> {
        let mut contents = Sha256::new();
        let file = File::open(path)?;
        // A source may name one of the system's files that have no end.
        let size = file.metadata()?.len().min(MOST_FILE_BYTES);
        let mut file = BufReader::new(file.take(size));
        while let piece @ [_, ..] = file.fill_buf()? {
            contents.update(piece);
            let count = piece.len();
            file.consume(count);
        }
        Ok(self.and(contents.finalize()))
    }

    pub fn hex(self) -> String {
        self.0.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
    }
}
