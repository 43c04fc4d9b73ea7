//! Telling the students in a class from the folders that only group them. docs/roster.md states
//! the rule.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::Path;

use super::names::{self, PROBLEM};
use super::student::program_in;
use crate::base::{message, natural_order};
use crate::class::report_files::{RESULTS, is_of_report};
use crate::files::Entry;

/// All that one student handed in: folders, zips and loose files. The first is the one to judge.
pub type Places<'a> = Vec<&'a Entry>;

/// Where each entry of a class belongs.
#[derive(Default)]
pub struct Layout<'a> {
    pub students: Vec<Places<'a>>,
    /// The paths of the entries that are no students, by how each was read.
    pub others: BTreeMap<Reading, Vec<String>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reading {
    Group,
    SpareCopy,
    NoProgram,
}

impl<'a> Layout<'a> {
    /// A folder that is given alone is a class, unless it holds nobody else's program than its own.
    pub fn add_alone(&mut self, folder: &'a Entry) {
        match &folder.entries[..] {
            [only] if folder.is_zip() && !only.is_file() && !only.is_called(PROBLEM) => {
                self.add_alone(only)
            }
            _ if folder.fault.is_some() || is_one_students(folder) => {
                self.students.push(vec![folder])
            }
            [] => self.note(Reading::NoProgram, &[folder]),
            entries => self.add_class(entries.iter().collect()),
        }
    }

    pub fn add_class(&mut self, mut entries: Vec<&'a Entry>) {
        if entries.iter().any(|entry| is_lemons_source(entry)) {
            entries.retain(|it| {
                it.name.to_lowercase() != "data" && !names::has_extension(&it.name, &["cdf"])
            });
        }
        let has_results = entries.iter().any(|entry| entry.name == RESULTS);
        entries.retain(|entry| {
            let is_report = entry.entries.iter().any(|inner| inner.name == RESULTS);
            entry.is_handed_in() || !(is_report || has_results && is_of_report(&entry.name))
        });
        let (copies, entries): (Vec<_>, _) =
            entries.iter().partition(|it| is_copy_of_class(it, &entries));
        self.note(Reading::SpareCopy, &copies);

        let owners = by_owner(entries);
        let firsts = Vec::from_iter(owners.iter().map(|places| places[0]));
        let mut is_group = find_groups(&firsts);
        is_group.iter_mut().zip(&firsts).for_each(|(it, first)| *it |= is_lemons_source(first));
        let is_in_doubt = firsts.iter().filter(|entry| entry.is_handed_in()).count() > 1;
        for (places, &is_one) in owners.into_iter().zip(&is_group) {
            let first = places[0];
            if is_one {
                if is_in_doubt && !is_lemons_source(first) {
                    self.note(Reading::Group, &[first]);
                }
                self.note(Reading::SpareCopy, &places[1..]);
                self.add_class(first.entries.iter().collect());
            } else if first.is_handed_in() || first.is_folder && !is_group.contains(&true) {
                self.students.push(places);
            } else {
                self.note(Reading::NoProgram, &places);
            }
        }
    }

    fn note(&mut self, reading: Reading, entries: &[&Entry]) {
        for entry in entries {
            self.others.entry(reading).or_default().push(entry.shown.clone());
        }
    }
}

/// LemonLime keeps the students in `source`, beside `data` and a contest file.
fn is_lemons_source(entry: &Entry) -> bool {
    entry.is_folder
        && entry.is_called("source")
        && !entry.entries.is_empty()
        && !is_one_students(entry)
}

fn is_one_students(folder: &Entry) -> bool {
    let is_theirs = |it: &Entry| {
        let title = names::original_of_numbered(it.title()).unwrap_or(it.title());
        title.eq_ignore_ascii_case(PROBLEM) || names::is_spare_of(title, PROBLEM)
    };
    let has_classmates = !folder.folders_with_programs().is_empty()
        || folder.entries.iter().any(|it| it.is_source() && !is_theirs(it));
    folder.own_program().is_some() && !has_classmates || is_named_for_one(folder)
}

/// Whether its one source for this problem bears its name, as `01_ann/01_ann_robot.cpp` does.
fn is_named_for_one(folder: &Entry) -> bool {
    let (ours, others): (Vec<_>, Vec<_>) =
        folder.sources().into_iter().partition(|it| names::mentions_problem(it.title()));
    let Some(first) = ours.iter().map(|it| it.title()).min_by_key(|it| it.len()) else {
        return false;
    };
    // One other source may be a helper, but more look like classmates'.
    let strangers = others.iter().filter(|it| !names::is_for_other_problem(it.title(), first));
    names::is_named_after(first, folder.title())
        && ours.iter().all(|other| other.name.starts_with(first))
        && strangers.count() <= 1
}

/// An entry that is a student or a group of students.
struct Candidate {
    has_own_program: bool,
    /// How many students it would hold as a group.
    size: usize,
    /// Whether one of them has a name that may be a person's.
    may_be_room: bool,
}

/// Which of `entries`, which lie side by side, are groups of students.
fn find_groups(entries: &[&Entry]) -> Vec<bool> {
    // Loose sources stand for students only where no folder has a robot.cpp.
    let is_flat = entries
        .iter()
        .all(|it| it.own_program().is_none() && it.folders_with_programs().is_empty());
    let members = Vec::from_iter(entries.iter().map(|entry| members(entry, is_flat)));
    let mut uses: HashMap<&str, usize> = HashMap::new();
    members.iter().flatten().for_each(|member| *uses.entry(member).or_default() += 1);
    let candidate = |(entry, members): (&&Entry, &Vec<&str>)| {
        // A source's name that recurs is a problem's. Versions, such as v1 and final, count once.
        let members = members.iter().filter(|name| !is_flat || uses[*name] == 1);
        let (versions, people): (Vec<&str>, Vec<&str>) =
            members.partition(|it| names::is_version(it));
        let is_new = |name: &&str| uses[name] == 1 && !entry.is_called(name);
        entry.is_handed_in().then(|| Candidate {
            has_own_program: entry.own_program().is_some(),
            size: people.len() + versions.len().min(1),
            may_be_room: entry.is_folder && people.iter().any(is_new),
        })
    };
    let candidates = Vec::from_iter(entries.iter().zip(&members).map(candidate));

    let all = || candidates.iter().flatten();
    let singles = all().filter(|it| it.has_own_program || it.size <= 1).count();
    let outnumbers = |it: &Candidate| match it.size {
        0 => false,
        1 => singles == 1 && !it.has_own_program,
        // Its own program is a stray one only if nothing else could be the class.
        _ if it.has_own_program => singles == 1,
        size => size > singles,
    };
    let are_rooms = all().all(|it| it.may_be_room && !it.has_own_program)
        && all().any(|it| it.size > 1 && (!is_flat || outnumbers(it)));
    let is_group = |it: &Candidate| are_rooms || outnumbers(it);
    candidates.iter().map(|it| it.as_ref().is_some_and(is_group)).collect()
}

/// The names of the students in `entry`, if it were a group.
fn members(entry: &Entry, is_flat: bool) -> Vec<&str> {
    if !is_flat {
        entry.folders_with_programs().into_iter().map(Entry::title).collect()
    } else if entry.is_file() || is_named_for_one(entry) || names::exported(&entry.name).is_some() {
        Vec::new()
    } else {
        by_owner(entry.sources()).iter().map(|places| places[0].title()).collect()
    }
}

/// `entries` by student, in natural order.
fn by_owner(mut entries: Vec<&Entry>) -> Vec<Places<'_>> {
    // The one to judge comes before its copies, its earlier attempts and its other problems.
    entries.sort_by_cached_key(|&it| {
        let has_nothing = program_in(it).is_err() && it.folders_with_programs().is_empty();
        let attempt = Reverse(names::exported(&it.name).map(|(_, attempt)| attempt));
        let is_other = !names::mentions_problem(it.title());
        let form = (!it.is_folder, it.is_file());
        (!it.is_handed_in(), has_nothing, is_other, attempt, it.title().len(), form)
    });
    let mut owners: Vec<Places> = Vec::new();
    for entry in entries {
        match owners.iter_mut().find(|places| places.iter().any(|it| belongs_with(entry, it))) {
            Some(places) => places.push(entry),
            None => owners.push(vec![entry]),
        }
    }
    owners.sort_by_cached_key(|places| natural_order(&places[0].shown));
    owners
}

/// Whether `entry` is a further copy, attempt or problem of the student who handed in `first`.
fn belongs_with(entry: &Entry, first: &Entry) -> bool {
    let (owner, original) = (entry.owner(), first.owner());
    let contents = |entry| fs::read(&program_in(entry).ok()?.path).ok();
    let is_same = if owner == original {
        // Two loose sources of one name are two programs to compare.
        !entry.is_source() || !first.is_source() || names::exported(&entry.name).is_some()
    } else if names::original_of_numbered(owner) == Some(original) {
        // A number may also tell two students of one name apart.
        contents(entry).is_some_and(|bytes| Some(bytes) == contents(first))
    } else {
        names::is_spare_of(owner, original)
            || entry.is_file()
                && original.to_lowercase().contains(PROBLEM)
                && names::is_for_other_problem(owner, original)
    };
    is_same && Path::new(&entry.shown).parent() == Path::new(&first.shown).parent()
}

/// Whether all the students in `folder` also stand beside it.
fn is_copy_of_class(folder: &Entry, class: &[&Entry]) -> bool {
    let inner = folder.folders_with_programs();
    let inner = if inner.is_empty() { folder.sources() } else { inner };
    let stands_beside = |student: &&Entry| {
        let is_same = |it: &&Entry| it.title() == student.title() && program_in(it).is_ok();
        student.title() != folder.title() && class.iter().any(is_same)
    };
    let is_many = inner.len() > 1 || inner.len() == 1 && names::is_spare(&folder.name);
    is_many && folder.own_program().is_none() && inner.iter().all(stands_beside)
}

message!(Reading {
    Self::Group => "a group of students, not one student", "当作一组选手，而不是一名选手";
    Self::SpareCopy => "a spare copy", "是副本";
    Self::NoProgram => "no C++, C, Rust or Python source", "没有 C++、C、Rust 或 Python 源程序";
});
