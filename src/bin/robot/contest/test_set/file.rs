//! One of the user's files, on the disk or in a zip.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::Arc;

use crate::base::encoding::decode_name;
use crate::base::error::{Context, Result};
use crate::contest::data::draft::Input;
use crate::contest::input::{self, InputNote};
use crate::files::archive::Archive;
use crate::files::error::{Cannot, InputName};

#[derive(Clone)]
pub struct UserFile {
    /// Its path inside the folder or the zip, with `/` between the parts.
    pub name: String,
    pub location: Location,
}

#[derive(Clone)]
pub enum Location {
    Disk(PathBuf),
    Zip { archive: Arc<Archive>, index: usize },
}

impl UserFile {
    /// A file on the disk, known by its own name without any folder.
    pub fn alone(path: PathBuf) -> Self {
        let name = decode_name(path.file_name().unwrap_or_default().as_encoded_bytes());
        Self { name: name.into(), location: Location::Disk(path) }
    }

    /// Its whole path, for messages.
    pub fn path(&self) -> PathBuf {
        match &self.location {
            Location::Disk(path) => path.clone(),
            Location::Zip { archive, index } => archive.name_of(*index),
        }
    }

    /// Passes its contents to `read`.
    pub fn read_with<T>(
        &self,
        read: impl FnOnce(&mut (dyn Read + Send)) -> Result<T>,
    ) -> Result<T> {
        match &self.location {
            Location::Disk(path) => {
                read(&mut File::open(path).context(|| Cannot::Open(path.clone()))?)
            }
            Location::Zip { archive, index } => archive.read_with(*index, read),
        }
    }

    /// Its first `most` bytes.
    pub fn head(&self, most: usize) -> Result<Vec<u8>> {
        let mut head = Vec::new();
        self.read_with(|source| Ok(source.take(most as u64).read_to_end(&mut head)?))?;
        Ok(head)
    }

    /// The input that it holds, and its own bytes.
    pub fn read_input(&self, note: impl FnMut(InputNote)) -> Result<(Input, Vec<u8>)> {
        let name = InputName::File(self.path());
        let mut copy = Vec::new();
        let input =
            self.read_with(|source| input::read(&name, Copying(source, &mut copy), note))?;
        Ok((input, copy))
    }
}

/// Keeps the bytes that pass through. Unlike reading them all first, it stops at the first fault.
struct Copying<'a, R>(R, &'a mut Vec<u8>);

impl<R: Read> Read for Copying<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Self(source, copy) = self;
        let count = source.read(buffer)?;
        copy.try_reserve(count)?;
        copy.extend(&buffer[..count]);
        Ok(count)
    }
}
