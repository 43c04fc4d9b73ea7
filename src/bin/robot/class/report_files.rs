//! The names of the files in a report's folder.

use super::digest::Digest;

pub const INDEX: &str = "index.html";
pub const LESSON: &str = "lesson.html";
pub const RESULTS: &str = "results.json";
pub const SHEET: &str = "scores.csv";
pub const STUDENTS: &str = "students";
pub const WORKBOOK: &str = "scores.xlsx";

const MOST_NAME_CHARACTERS: usize = 40;
const DIGEST_DIGITS: usize = 10;

pub fn is_of_report(name: &str) -> bool {
    [INDEX, LESSON, RESULTS, SHEET, STUDENTS, WORKBOOK].contains(&name)
}

/// The path of a student's page. Only the letters and digits of the name are in it, for a coach to
/// find it by. The digest distinguishes names that differ in the rest, or only in case.
pub fn page_of(student: &str) -> String {
    let words = student.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let letters = words.flat_map(|word| word.chars().chain(['-'])).take(MOST_NAME_CHARACTERS);
    let digest = Digest::default().and(student).hex();
    format!("{STUDENTS}/{}{}.html", String::from_iter(letters), &digest[..DIGEST_DIGITS])
}
