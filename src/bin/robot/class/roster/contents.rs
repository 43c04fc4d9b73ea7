//! What an entry of a class is, and which programs it holds. A zip is a folder like any other.

use super::names::{self, OTHER_ARCHIVES, OTHER_PROGRAMS, PROBLEM};
use crate::files::{Entry, FileKind};

impl Entry {
    pub(super) fn is_zip(&self) -> bool {
        !self.is_folder && names::has_extension(&self.name, &["zip"])
    }

    pub(super) fn is_source(&self) -> bool {
        !self.is_folder && names::is_source(&self.name)
    }

    /// Whether it is neither a folder nor a zip.
    pub(super) fn is_file(&self) -> bool {
        !self.is_folder && !self.is_zip()
    }

    /// Its name without the extensions.
    pub(super) fn title(&self) -> &str {
        if self.is_folder {
            return &self.name;
        }
        let (stem, _) = names::split_extension(&self.name);
        let has_second = names::is_source(stem) || names::has_extension(stem, &OTHER_ARCHIVES);
        if has_second && !self.is_source() { names::split_extension(stem).0 } else { stem }
    }

    /// The name of the student who handed it in.
    pub(super) fn owner(&self) -> &str {
        names::exported(&self.name).map_or(self.title(), |(owner, _)| owner)
    }

    pub(super) fn is_called(&self, title: &str) -> bool {
        self.title().eq_ignore_ascii_case(title)
    }

    /// Whether it is or holds something that was meant as a program, even if it cannot be judged.
    pub(super) fn is_handed_in(&self) -> bool {
        if self.is_folder {
            return self.fault.is_some() || self.entries.iter().any(Self::is_handed_in);
        }
        self.is_zip()
            || self.source_name().is_some()
            || names::has_extension(&self.name, &OTHER_PROGRAMS)
            || names::has_extension(&self.name, &OTHER_ARCHIVES)
    }

    /// The name under which it can be built, if it is a source, even one saved as `robot.cpp.txt`.
    pub(super) fn source_name(&self) -> Option<String> {
        let (stem, extension) = names::split_extension(&self.name);
        if let Some(name) = [&self.name, stem].into_iter().find(|it| names::is_source(it)) {
            return self.is_file().then(|| name.into());
        }
        let is_code = ["", "txt"].contains(&&*extension)
            && matches!(self.kind(), Some(FileKind::Source(_)))
            && !self.is_executable();
        is_code.then(|| format!("{stem}.cpp"))
    }

    /// By its contents, since every file on a memory stick has permission to run.
    pub(super) fn is_executable(&self) -> bool {
        self.kind() == Some(FileKind::Program)
            || self.fault.is_none() && self.head().is_ok_and(|head| head.starts_with(b"#!"))
    }

    /// The sources in it at any depth, or itself.
    pub(super) fn sources(&self) -> Vec<&Self> {
        self.all().into_iter().filter(|entry| entry.is_source()).collect()
    }

    /// Whatever in it was meant as a program, but for those that Windows has built.
    pub(super) fn programs(&self) -> Vec<&Self> {
        let is_closed = |it: &Self| it.is_file() || it.fault.is_some();
        let is_program = |it: &&Self| {
            is_closed(it) && it.is_handed_in() && !names::has_extension(&it.name, &["exe"])
        };
        self.all().into_iter().filter(is_program).collect()
    }

    /// Its `robot/robot.cpp` or `robot.cpp`, in any language.
    pub(super) fn own_program(&self) -> Option<&Self> {
        let named = self.entries.iter().filter(|entry| entry.is_called(PROBLEM));
        let programs =
            named.filter_map(|it| if it.is_source() { Some(it) } else { it.own_program() });
        programs.min_by_key(|program| {
            let is_in_zip = !program.path.starts_with(&self.path);
            let is_in_place = self.way_to(program).matches('/').count() == 1;
            (is_in_zip, program.title() != PROBLEM, !program.name.ends_with(".cpp"), !is_in_place)
        })
    }

    /// The outermost folders in this one that have a program of their own, spare copies aside.
    pub(super) fn folders_with_programs(&self) -> Vec<&Self> {
        let mut folders = Vec::new();
        let is_spare = |it: &Self| names::is_spare(&it.name) && !it.is_called(self.title());
        for entry in self.entries.iter().filter(|entry| !entry.is_file() && !is_spare(entry)) {
            if entry.own_program().is_none() {
                folders.extend(entry.folders_with_programs());
            } else if !entry.is_called(PROBLEM) {
                folders.push(entry);
            }
        }
        folders
    }
}
