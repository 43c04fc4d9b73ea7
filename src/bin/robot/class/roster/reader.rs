//! Reading what the user named into entries. What cannot be read gets a fault, and stops nothing.

use std::fs::{self, File};
use std::path::{Path, PathBuf, absolute};

use super::entry::{Entry, Form, ReadFault};
use super::names::{self, Spelling};
use super::unpack::Unpacker;
use crate::base::error::Result;
use crate::base::text::natural_order;

/// How many entries are read below a link to a folder, which may lead anywhere.
const MOST_BELOW_LINK: usize = 10_000;
const MOST_DEPTH: usize = 16;

/// What may lie among the students, and is none of them.
#[derive(Default)]
pub struct LeftOut {
    tests: Option<PathBuf>,
    report: Option<PathBuf>,
}

impl LeftOut {
    pub fn new(tests: Option<&Path>, report: Option<&Path>) -> Self {
        let real = |path: Option<&Path>| path?.canonicalize().ok();
        Self { tests: real(tests), report: real(report) }
    }
}

pub struct Reader<'a> {
    /// Without one, zips stay closed.
    unpacker: Option<Unpacker<'a>>,
    left_out: LeftOut,
    /// The real paths of the folders that are being read, the outermost first.
    open_folders: Vec<PathBuf>,
    left_below_link: Option<usize>,
    is_one_named: bool,
}

impl<'a> Reader<'a> {
    pub fn new(left_out: LeftOut, unpacker: Option<Unpacker<'a>>) -> Self {
        Self {
            unpacker,
            left_out,
            open_folders: Vec::new(),
            left_below_link: None,
            is_one_named: false,
        }
    }

    pub fn read_named(&mut self, paths: &[PathBuf]) -> Result<Vec<Entry>> {
        let bytes = paths.iter().map(|path| path.as_os_str().as_encoded_bytes());
        let spelling = Spelling::default().with(bytes);
        self.is_one_named = paths.len() == 1;
        let mut entries: Vec<Entry> = Vec::new();
        for path in paths {
            let full_path = absolute(path).unwrap_or_default();
            let name = full_path.file_name().unwrap_or(path.as_os_str());
            let name = spelling.decode(name.as_encoded_bytes());
            let shown = spelling.decode(path.as_os_str().as_encoded_bytes());
            let is_clutter = paths.len() > 1 && !name.starts_with('.') && names::is_clutter(&name);
            if !is_clutter && entries.iter().all(|known| known.path != *path) {
                let entry = Entry::new(name, shown, path.clone(), path.is_dir());
                entries.extend(self.read(entry, spelling)?);
            }
        }
        Ok(entries)
    }

    /// None if it is no part of the class.
    fn read(&mut self, mut entry: Entry, spelling: Spelling) -> Result<Option<Entry>> {
        let real_path = match entry.path.canonicalize() {
            Ok(path) => path,
            Err(error) => return Ok(Some(Entry { fault: Some(ReadFault::of(&error)), ..entry })),
        };
        let is_tests = self.left_out.tests.as_ref() == Some(&real_path);
        let is_report = self.left_out.report.as_ref() == Some(&real_path);
        let is_alone = self.open_folders.is_empty() && self.is_one_named;
        if entry.form != Form::Folder {
            if is_tests {
                return Ok(None);
            }
            entry.fault = check_file(&entry.path).err();
            if entry.form == Form::Zip
                && entry.fault.is_none()
                && let Some(unpacker) = &mut self.unpacker
            {
                unpacker.unpack(&mut entry)?;
            }
            return Ok(Some(entry));
        }
        if self.open_folders.iter().any(|folder| folder.starts_with(&real_path)) {
            return Ok(None);
        }
        self.open_folders.push(real_path);
        self.read_folder(&mut entry, spelling)?;
        self.open_folders.pop();
        // The tests or the report may also lie in the class's own folder.
        let is_no_part = is_tests && entry.folders_with_programs().is_empty() && !is_alone
            || is_report && !entry.is_handed_in();
        Ok((!is_no_part).then_some(entry))
    }

    fn read_folder(&mut self, folder: &mut Entry, spelling: Spelling) -> Result<()> {
        let listing = fs::read_dir(&folder.path).and_then(|listing| {
            listing.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>, _>>()
        });
        let file_names = match listing {
            Ok(file_names) => file_names,
            Err(error) => {
                folder.fault = Some(ReadFault::of(&error));
                return Ok(());
            }
        };
        let is_first_link = self.left_below_link.is_none()
            && self.open_folders.len() > 1
            && folder.path.is_symlink();
        let left = if is_first_link { Some(MOST_BELOW_LINK) } else { self.left_below_link };
        if self.open_folders.len() > MOST_DEPTH || left.is_some_and(|it| it < file_names.len()) {
            folder.fault = Some(ReadFault::TooDeep);
            return Ok(());
        }
        self.left_below_link = left.map(|left| left - file_names.len());

        let spelling = spelling.with(file_names.iter().map(|name| name.as_encoded_bytes()));
        for file_name in &file_names {
            let name = spelling.decode(file_name.as_encoded_bytes());
            let path = folder.path.join(file_name);
            if !names::is_clutter(&name) {
                let is_folder = path.is_dir();
                let entry = self.read(folder.child(name, path, is_folder), spelling)?;
                folder.entries.extend(entry);
            }
        }
        folder.entries.sort_by_cached_key(|entry| natural_order(&entry.name));
        if is_first_link {
            self.left_below_link = None;
        }
        Ok(())
    }
}

fn check_file(path: &Path) -> Result<(), ReadFault> {
    // Opening a named pipe would wait for ever.
    if !path.is_file() {
        return Err(ReadFault::NotPlain);
    }
    File::open(path).map(drop).map_err(|error| ReadFault::of(&error))
}
