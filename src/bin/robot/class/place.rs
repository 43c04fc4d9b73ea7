//! Where a class and its students are on the disk, however the user spelled their paths.

use std::fs;
use std::path::{Path, PathBuf, absolute};

use super::roster::Student;
use super::student_result::submission_of;

/// The full path of the student's program, or of the folder that lacks one.
pub fn place_of(student: &Student) -> String {
    full_path(submission_of(student).map_or(&student.place, |program| &program.shown).as_ref())
}

/// The full paths that make up a class. `class/*` stands for `class`.
pub fn places_of_class(arguments: &[PathBuf]) -> Vec<String> {
    let mut places = Vec::from_iter(arguments.iter().map(|path| full_path(path)));
    places.sort();
    let folder = places.first().and_then(|first| Path::new(first).parent()).map(full_path);
    let is_hidden = |entry: &fs::DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".");
    let is_listed_whole = |folder: &String| {
        let is_covered =
            |it: fs::DirEntry| is_hidden(&it) || places.contains(&full_path(&it.path()));
        fs::read_dir(folder).is_ok_and(|entries| entries.flatten().all(is_covered))
    };
    match folder.filter(|folder| places.len() > 1 && is_listed_whole(folder)) {
        Some(folder) => vec![folder],
        None => places,
    }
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
