//! Who has a row in a report. A run replaces the rows of its own students, and keeps the others.

use std::collections::{BTreeMap, HashMap};
use std::mem;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::base::natural_order;
use crate::class::place::{self, full_path, place_of, places_of_class};
use crate::class::roster::Student;
use crate::class::{Ranked, Record, rank};

#[derive(Default)]
pub struct Rows {
    pub listed: Vec<Record>,
    /// Those who are still to be judged, by this run or after an unfinished one.
    pub pending: Vec<String>,
    /// The results that are in no row, by name.
    pub earlier: BTreeMap<String, Value>,
    /// The full paths of the report's own class.
    pub class: Vec<String>,
    /// The position of each student of this run.
    pub(super) run: HashMap<String, usize>,
}

impl Rows {
    /// Gives a student the name of the row that has the same file, since a roster or a namesake may
    /// have given that row another.
    pub fn match_names(&self, students: &mut [Student]) {
        let place =
            |it: &Record| it.summary.place.clone().or(Some(full_path(it.file.as_ref()?.as_ref())));
        let names: HashMap<_, _> = self.listed.iter().map(|it| (place(it), &it.name)).collect();
        for index in 0..students.len() {
            if let Some(&name) = names.get(&Some(place_of(&students[index])))
                && students.iter().all(|student| student.name != *name)
            {
                students[index].name = name.clone();
            }
        }
    }

    /// Whether a run with these arguments judges the class that the report was made for.
    pub fn is_own_class(&self, arguments: &[PathBuf]) -> bool {
        if self.class.iter().any(|it| place::exists(it)) {
            return self.class == places_of_class(arguments);
        }
        // It has moved, or an earlier release did not record it.
        let [folder] = arguments else { return false };
        let is_lost = |it: &&Record| !it.summary.place.as_deref().is_some_and(place::exists);
        let mut files = self.listed.iter().filter(is_lost).flat_map(|it| &it.file).peekable();
        files.peek().is_some() && files.all(|file| Path::new(file).starts_with(folder))
    }

    /// Sets aside the rows of `students`. If no others are left, they are the report's class.
    pub fn begin(&mut self, students: &[Student], arguments: &[PathBuf]) {
        let is_own_class = self.is_own_class(arguments);
        self.run = students.iter().map(|student| student.name.clone()).zip(0..).collect();
        let run = self.run.clone();
        self.set_aside(|name, _| run.contains_key(name));
        if is_own_class || self.others().is_empty() {
            self.class = places_of_class(arguments);
        }
        self.pending.extend(students.iter().map(|student| student.name.clone()));
    }

    pub fn insert(&mut self, record: Record) {
        self.pending.retain(|name| *name != record.name);
        self.earlier.remove(&record.name);
        self.listed.push(record);
    }

    /// Drops those who are no longer in the class, and gives their names. Late work from another
    /// folder stays for as long as its file does.
    pub fn drop_leavers(&mut self) -> Vec<String> {
        let (run, class) = (self.run.clone(), self.class.clone());
        let is_late_work =
            |it: &str| place::exists(it) && !class.iter().any(|own| Path::new(it).starts_with(own));
        self.set_aside(|name, place| !run.contains_key(name) && !place.is_some_and(is_late_work))
    }

    /// The students who are not in this run.
    pub fn others(&self) -> Vec<String> {
        let names = self.listed.iter().map(|record| &record.name).chain(&self.pending);
        names.filter(|name| !self.run.contains_key(*name)).cloned().collect()
    }

    /// Equal scores are in the order of this run if it has everyone, and otherwise by name.
    pub fn ranking(&self) -> Vec<Ranked<'_>> {
        let mut records = Vec::from_iter(&self.listed);
        match self.others().is_empty() {
            true => records.sort_by_key(|record| self.run[&record.name]),
            false => records.sort_by_cached_key(|record| natural_order(&record.name)),
        }
        rank(records)
    }

    /// `is_wanted` gets a student's name and place.
    fn set_aside(&mut self, is_wanted: impl Fn(&str, Option<&str>) -> bool) -> Vec<String> {
        let mut names = Vec::new();
        for record in mem::take(&mut self.listed) {
            if is_wanted(&record.name, record.summary.place.as_deref()) {
                names.push(record.name.clone());
                self.earlier.insert(record.name, record.json);
            } else {
                self.listed.push(record);
            }
        }
        names.extend(self.pending.extract_if(.., |name| is_wanted(name, None)));
        names
    }
}
