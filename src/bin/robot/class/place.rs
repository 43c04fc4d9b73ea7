//! Where a class and its students are on the disk, however the user spelled their paths.

use std::path::{Path, PathBuf, absolute};

use super::roster::Student;
use super::student_result::submission_of;
use crate::files::{is_hidden, paths_in};

/// The full path of the student's program, or of the folder that lacks one.
pub fn place_of(student: &Student) -> String {
    full_path(submission_of(student).map_or(&student.place, |program| &program.shown).as_ref())
}

/// The full paths that make up a class. `class/*` stands for `class`.
pub fn places_of_class(arguments: &[PathBuf]) -> Vec<String> {
    let mut places = Vec::from_iter(arguments.iter().map(|path| full_path(path)));
    places.sort();
    let folder = places.first().and_then(|first| Path::new(first).parent());
    let is_listed_whole = |folder: &&Path| {
        let mut all = paths_in(folder).peekable();
        all.peek().is_some() && all.all(|it| is_hidden(&it) || places.contains(&full_path(&it)))
    };
    folder
        .filter(|it| places.len() > 1 && is_listed_whole(it))
        .map_or(places.clone(), |it| vec![full_path(it)])
}

/// Whether `place`, or the zip that it is in, is on the disk.
pub fn exists(place: &str) -> bool {
    Path::new(place).exists() || Path::new(place).ancestors().any(Path::is_file)
}

/// `path` may lead through a zip, so links are followed only as far as it exists.
pub fn full_path(path: &Path) -> String {
    let path = absolute(path).unwrap_or(path.into());
    let resolve = |start: &Path| {
        let mut full = start.canonicalize().ok()?;
        full.extend(path.strip_prefix(start).ok()?);
        Some(full)
    };
    path.ancestors().find_map(resolve).unwrap_or(path.clone()).to_string_lossy().into()
}
