//! The folder of `--report`: the results that a later run needs, and the pages.
//!
//! Each file appears whole or not at all. A student's result is first saved in a small file of its
//! own, so the files about the whole class need be written only now and then.

mod folder;
mod results;
mod seal;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::digest::Digest;
use super::report_files::{INDEX, RESULTS, SHEET, STUDENTS, page_of};
use super::roster::Student;
use super::student_result::StudentResult;
use crate::base::error::Result;
use crate::judge::report::Report;
use folder::Folder;
pub use results::Record;
use results::Results;

/// The results that are not yet in results.json.
const RECENT: &str = ".recent";
/// In index.html, it comes before the digest of a scores.csv that we wrote.
const SHEET_MARK: &str = "<!-- scores.csv ";

pub struct Store {
    pub had_results: bool,
    folder: Folder,
    /// The results of earlier runs that this one has not taken or replaced, by name.
    earlier: BTreeMap<String, Record>,
    recent_files: Vec<String>,
}

impl Store {
    /// Fails, and changes nothing, if a file that would be written for `class` is the user's.
    pub fn open(path: &Path, class: &[Student]) -> Result<Self> {
        let mut folder = Folder::open(path)?;
        folder.check_subfolders(&[STUDENTS, RECENT])?;
        let mut records = Vec::new();
        if let Some(bytes) = folder.read(RESULTS)? {
            let results = Results::parse(&bytes, &path.join(RESULTS))?;
            folder.trust(folder::digest(RESULTS, &bytes));
            folder.trust(results.sheet_digest);
            records.extend(results.earlier.into_iter().chain(results.programs));
        }
        let index = String::from_utf8(folder.read(INDEX)?.unwrap_or_default()).unwrap_or_default();
        for line in index.lines().filter_map(|line| line.strip_prefix(SHEET_MARK)) {
            folder.trust(line.trim_end_matches(" -->").into());
        }
        let pages = class.iter().map(|student| page_of(&student.name));
        folder.check_files([INDEX.into(), SHEET.into()].into_iter().chain(pages))?;

        let mut recent_files = Vec::new();
        for file in folder.list(RECENT) {
            let bytes = folder.read(&file).ok().flatten().unwrap_or_default();
            let record = serde_json::from_slice::<Record>(&bytes).ok();
            if let Some(record) = record.filter(|record| recent_file(&record.name) == file) {
                folder.trust(folder::digest(&file, &bytes));
                records.push(record);
                recent_files.push(file);
            }
        }
        records.retain(|record| record.fingerprint.is_some());
        let had_results = !records.is_empty();
        let earlier = records.into_iter().map(|record| (record.name.clone(), record)).collect();
        Ok(Self { had_results, folder, earlier, recent_files })
    }

    /// The report of an earlier run, if it was made from the same things and can be decoded.
    pub fn take(&mut self, name: &str, fingerprint: &str) -> Option<Report> {
        let record = self.earlier.get(name)?;
        let is_current = record.fingerprint.as_deref() == Some(fingerprint);
        let report = is_current.then(|| Report::deserialize(&record.facts))?.ok()?;
        self.earlier.remove(name);
        Some(report)
    }

    /// Saves a new result. It takes the same time in a class of any size.
    pub fn add(&mut self, result: &StudentResult) -> Result<()> {
        let name = result.student.name.clone();
        self.earlier.remove(&name);
        if result.fingerprint.is_none() {
            return Ok(());
        }
        let file = recent_file(&name);
        let (fingerprint, facts) =
            (result.fingerprint.clone(), serde_json::to_value(&result.report)?);
        self.folder.write(&file, &serde_json::to_vec(&Record { name, fingerprint, facts })?)?;
        self.recent_files.push(file);
        Ok(())
    }

    pub fn write_page(&mut self, student: &Student, html: &str) -> Result<()> {
        self.folder.write_sealed(&page_of(&student.name), html)
    }

    /// Writes the files about the whole class. `programs` are all that were taken or added, and each
    /// has the fields of a [`Record`].
    pub fn write_class<P: Serialize>(
        &mut self,
        programs: Vec<P>,
        index: &str,
        sheet: &[u8],
    ) -> Result<()> {
        let sheet_digest = folder::digest(SHEET, sheet);
        let marked = |index: &str, digest: &str| format!("{index}\n{SHEET_MARK}{digest} -->\n");
        let index = marked(index, &sheet_digest);
        // Whenever the run is killed, the index vouches for the sheet that is there.
        self.folder.check_files([SHEET.into()])?;
        let old_sheet = self.folder.read(SHEET)?.unwrap_or_default();
        if old_sheet != sheet {
            self.folder.write_sealed(INDEX, &marked(&index, &folder::digest(SHEET, &old_sheet)))?;
            self.folder.write(SHEET, sheet)?;
        }
        self.folder.write_sealed(INDEX, &index)?;

        let earlier = self.earlier.values().cloned().collect();
        let results = Results { format: results::FORMAT, programs, earlier, sheet_digest };
        self.folder.write(RESULTS, (serde_json::to_string(&results)? + "\n").as_bytes())?;
        self.recent_files.drain(..).try_for_each(|file| self.folder.remove_if_ours(&file))?;
        self.folder.remove_if_empty(RECENT);
        Ok(())
    }

    /// Removes our pages of those who are no longer in the class. Their results stay.
    pub fn remove_other_pages(&self, class: &[Student]) -> Result<()> {
        let pages = HashSet::<String>::from_iter(class.iter().map(|it| page_of(&it.name)));
        let mut others = self.folder.list(STUDENTS);
        others.retain(|file| file.ends_with(".html") && !pages.contains(file));
        others.iter().try_for_each(|file| self.folder.remove_if_ours(file))
    }
}

fn recent_file(student: &str) -> String {
    format!("{RECENT}/{}.json", Digest::default().and(student).hex())
}
