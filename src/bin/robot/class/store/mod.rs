//! The folder of `--report`: the results that a later run needs, and the pages.
//!
//! Each file appears whole or not at all. A student's result is first saved in a small file of its
//! own, so the files about the whole class need be written only now and then.

mod folder;
mod results;
mod rows;

use std::path::Path;

use serde_json::Value;

use super::digest::Digest;
use super::record::{Ranked, Record};
use super::report_files::{INDEX, LESSON, RESULTS, SHEET, STUDENTS, WORKBOOK, page_of};
use super::roster::Student;
use crate::base::{Error, Result};
use folder::Folder;
use results::Results;
use rows::Rows;

/// The results that are not yet in results.json.
const RECENT: &str = ".recent";
/// In index.html, it comes before the digest of a sheet that we wrote.
const SHEET_MARK: &str = "<!-- scores.csv ";

pub struct Store {
    pub rows: Rows,
    folder: Folder,
    recent_files: Vec<String>,
}

/// The views of the whole class.
pub struct ClassFiles {
    pub index: String,
    pub sheet: Vec<u8>,
    pub workbook: Vec<u8>,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        let mut folder = Folder::open(path)?;
        folder.check_subfolders(&[STUDENTS, RECENT])?;
        let mut rows = Rows::default();
        if let Some(bytes) = folder.read(RESULTS)? {
            let (results, listed) = Results::parse(&bytes, &path.join(RESULTS))?;
            folder.trust(folder::digest(RESULTS, &bytes));
            folder.trust(results.sheet_digest);
            folder.trust(results.workbook_digest);
            let earlier = results.earlier.into_iter().filter_map(with_name).collect();
            rows = Rows { listed, earlier, pending: results.pending, class: results.class, ..rows };
        }
        let index = String::from_utf8(folder.read(INDEX)?.unwrap_or_default()).unwrap_or_default();
        for line in index.lines().filter_map(|line| line.strip_prefix(SHEET_MARK)) {
            folder.trust(line.trim_end_matches(" -->").into());
        }
        Ok(Self { rows, folder, recent_files: Vec::new() })
    }

    /// Fails, and changes nothing, if a file that must be written for `students` is the user's.
    pub fn check_files(&self, students: &[Student]) -> Result<()> {
        let pages = students.iter().map(|student| page_of(&student.name));
        self.folder.check_files([INDEX.into(), SHEET.into()].into_iter().chain(pages))
    }

    /// Takes in the results that a run had saved when it was killed.
    pub fn recover(&mut self) {
        for file in self.folder.list(RECENT) {
            let bytes = self.folder.read(&file).ok().flatten().unwrap_or_default();
            match serde_json::from_slice(&bytes).ok().and_then(with_name) {
                Some((name, json)) if recent_file(&name) == file => {
                    self.folder.trust(folder::digest(&file, &bytes));
                    self.rows.earlier.insert(name, json);
                    self.recent_files.push(file);
                }
                _ => {}
            }
        }
    }

    /// Saves a new result. It takes the same time in a class of any size.
    pub fn save(&mut self, record: &Record) -> Result<()> {
        let file = recent_file(&record.name);
        self.folder.write(&file, &serde_json::to_vec(&record.json)?)?;
        self.recent_files.push(file);
        Ok(())
    }

    pub fn write_page(&mut self, student: &str, html: &str) -> Result<()> {
        self.folder.write_sealed(&page_of(student), html)
    }

    pub fn remove_page(&self, student: &str) -> Result<()> {
        self.folder.remove_if_ours(&page_of(student))
    }

    pub fn write_lesson(&mut self, html: &str) -> Result<()> {
        self.folder.write_sealed(LESSON, html)
    }

    /// Writes the files about the whole class. A sheet may be open in Excel, or have been changed
    /// there. It is then left as it is, and its error is among those that are returned.
    pub fn write_class(&mut self, files: &ClassFiles) -> Result<Vec<Error>> {
        let sheets = [(SHEET, &files.sheet), (WORKBOOK, &files.workbook)];
        let marked = |digests: &[String]| {
            let marks = digests.iter().map(|digest| format!("{SHEET_MARK}{digest} -->\n"));
            format!("{}\n{}", files.index, String::from_iter(marks))
        };
        // Whenever the run is killed, the index vouches for the sheets that are there.
        let old = sheets.map(|(name, _)| self.folder.digest_if_ours(name).unwrap_or_default());
        let mut digests = sheets.map(|(name, bytes)| folder::digest(name, bytes));
        if old != digests {
            self.folder.write_sealed(INDEX, &marked(&[&old[..], &digests].concat()))?;
        }
        let mut errors = Vec::new();
        for (index, (name, bytes)) in sheets.into_iter().enumerate() {
            if let Err(error) = self.folder.write(name, bytes) {
                errors.push(error);
                digests[index].clone_from(&old[index]);
            }
        }
        self.folder.write_sealed(INDEX, &marked(&digests))?;
        self.write_results(digests)?;
        Ok(errors)
    }

    fn write_results(&mut self, [sheet_digest, workbook_digest]: [String; 2]) -> Result<()> {
        let results = Results {
            format: results::FORMAT,
            programs: self.rows.ranking().iter().map(Ranked::json).collect(),
            earlier: self.rows.earlier.values().cloned().collect(),
            pending: self.rows.pending.clone(),
            class: self.rows.class.clone(),
            sheet_digest,
            workbook_digest,
        };
        self.folder.write(RESULTS, (serde_json::to_string(&results)? + "\n").as_bytes())?;
        // All else can be made again from it.
        self.folder.sync(RESULTS);
        self.recent_files.drain(..).try_for_each(|file| self.folder.remove_if_ours(&file))?;
        self.folder.remove_if_empty(RECENT);
        Ok(())
    }
}

fn with_name(json: Value) -> Option<(String, Value)> {
    Some((json["name"].as_str()?.into(), json))
}

fn recent_file(student: &str) -> String {
    format!("{RECENT}/{}.json", Digest::default().and(student).hex())
}
