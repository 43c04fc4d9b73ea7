//! Reading a compiler's messages. They quote the source, which may say anything.

use super::failure::CompileError;
use crate::base::excerpt;

const MOST_ERRORS: usize = 3;
const MOST_LINES: usize = 10;
const LONGEST_LINE: usize = 240;

/// What compilers, assemblers and linkers say of an array that no program can hold.
const TOO_LARGE: [&str; 8] = [
    "relocation truncated to fit",
    "relocation overflow",
    "failed to convert GOTPCREL relocation",
    "out of range: ",
    "exceeds maximum object size",
    "array is too large",
    "' is too large",
    "too big for the target architecture",
];
/// What they say when the system has refused them something, or has ended one of them.
const MACHINE_ERRORS: [&str; 17] = [
    "No space left on device",
    "Disk quota exceeded",
    "File too large",
    "Input/output error",
    "Read-only file system",
    "Too many open files",
    "Resource temporarily unavailable",
    "out of memory",
    "memory exhausted",
    "allocate memory",
    "memory allocation of",
    "failed to map",
    "limit exceeded",
    "Killed",
    "Terminated",
    "SIGKILL",
    "MemoryError",
];
const ASIDES: [&str; 2] = [": warning: ", ": note: "];
const LINK_ERRORS: [&str; 2] = ["undefined reference", "multiple definition"];

/// The messages of one build.
pub struct Diagnostics<'a> {
    lines: Vec<&'a str>,
    /// The path of the source, as the compiler was given it.
    pub source_path: &'a str,
}

impl<'a> Diagnostics<'a> {
    pub fn new(text: &'a str, source_path: &'a str) -> Self {
        Self { lines: text.lines().collect(), source_path }
    }

    pub fn says_array_is_too_large(&self) -> bool {
        self.line_that_says(&TOO_LARGE).is_some()
    }

    /// Whether the source has an error that it would have on any machine.
    pub fn blames_source(&self) -> bool {
        let is_own_error = |index: usize| {
            let line = self.lines[index];
            let lower_case = line.to_lowercase();
            let is_failed_write = lower_case.contains("fatal error: ")
                && MACHINE_ERRORS.iter().any(|it| line.trim_end_matches('\'').ends_with(it));
            let place =
                lower_case.split_once(": error: ").or(lower_case.split_once(": fatal error: "));
            let number = place.and_then(|(place, _)| place.rsplit_once(':')?.1.parse::<u32>().ok());
            number.is_some() && !is_failed_write
                || contains_any(line, &LINK_ERRORS)
                || self.rust_place(index).is_some()
        };
        self.python_line().is_some()
            || (0..self.lines.len()).any(|index| !self.is_code(index) && is_own_error(index))
    }

    pub fn complaint_about_machine(&self) -> Option<String> {
        let line = self.line_that_says(&MACHINE_ERRORS).filter(|_| !self.blames_source())?;
        Some(excerpt(line.trim().as_bytes(), LONGEST_LINE))
    }

    /// If no line looks like an error, the last is taken: that is where Python says what is wrong.
    pub fn first_error(&self) -> Option<CompileError> {
        let Some(index) = self.error_indexes().next() else {
            let last = self.lines.iter().map(|line| line.trim()).rfind(|line| !line.is_empty())?;
            return Some(CompileError {
                line: self.python_line(),
                message: excerpt(last.as_bytes(), LONGEST_LINE),
            });
        };
        let error = self.lines[index];
        let place = self.use_of_template(index).or(self.rust_place(index)).unwrap_or(error);
        let message = error.split_once("error: ").map_or(error, |(_, message)| message);
        Some(CompileError {
            line: line_in(place, self.source_path),
            message: excerpt(message.as_bytes(), 100),
        })
    }

    /// The first few errors with their quoted code, without warnings and lists of candidates, and
    /// how many more there are.
    pub fn errors(&self) -> (String, usize) {
        let mut shown = Vec::new();
        for start in self.error_indexes().take(MOST_ERRORS) {
            shown.extend(self.use_of_template(start).filter(|place| !shown.contains(place)));
            let belongs = |&index: &usize| {
                self.is_code(index)
                    || is_indented(self.lines[index])
                    || self.is_note(self.lines[index])
            };
            let count = (start + 1..self.lines.len()).take_while(belongs).take(MOST_LINES).count();
            shown.extend(&self.lines[start..=start + count]);
        }
        if shown.is_empty() {
            shown.extend(&self.lines[self.lines.len().saturating_sub(MOST_LINES)..]);
        }
        let cut = |line: &str| excerpt(line.as_bytes(), LONGEST_LINE + self.source_path.len());
        let text = Vec::from_iter(shown.into_iter().map(cut)).join("\n");
        (text, self.error_indexes().count().saturating_sub(MOST_ERRORS))
    }

    /// The first error and all its notes, without quoted code.
    pub fn about_first_error(&self) -> Vec<&'a str> {
        let mut errors = self.error_indexes().chain([self.lines.len(); 2]);
        let indexes = errors.next().unwrap_or(0)..errors.next().unwrap_or(0);
        indexes.filter(|&index| !self.is_code(index)).map(|index| self.lines[index]).collect()
    }

    fn error_indexes(&self) -> impl Iterator<Item = usize> {
        (0..self.lines.len()).filter(|&index| is_error(self.lines[index]) && !self.is_code(index))
    }

    /// The first with one of `phrases` in the compiler's own words: not in a name, nor repeated from
    /// the code below it.
    fn line_that_says(&self, phrases: &[&str]) -> Option<&'a str> {
        let says = |index: usize| {
            let line = self.lines.get(index).unwrap_or(&"");
            contains_any(&line.replace(self.source_path, ""), phrases)
        };
        let is_own = |index| !self.is_code(index) && !contains_any(self.lines[index], &ASIDES);
        let is_repeated = |index| says(index + 1) && self.is_code(index + 1);
        let found = (0..self.lines.len()).find(|&it| says(it) && is_own(it) && !is_repeated(it));
        Some(self.lines[found?])
    }

    /// Quoted code has a margin with its number, or in older compilers only marks below it.
    fn is_code(&self, index: usize) -> bool {
        let margin = self.lines[index].split_once('|').map(|(margin, _)| margin.trim());
        let is_marks = |line: &&str| line.contains('^') && line.chars().all(|c| " ^~".contains(c));
        margin.is_some_and(|margin| margin.bytes().all(|byte| byte.is_ascii_digit()))
            || self.lines[index..].iter().take(2).any(is_marks)
    }

    /// The user's own line that led to an error inside a library's header. GCC names it before the
    /// error, and Clang after.
    fn use_of_template(&self, error: usize) -> Option<&'a str> {
        let is_use = |line: &&str| {
            line.starts_with(self.source_path)
                && contains_any(line, &["required from", "requested here", "required here"])
        };
        let (before, after) = self.lines.split_at(error);
        let mut notes = after[1..].iter().copied().take_while(|line| !is_error(line));
        let by_clang = notes.find(|line| self.is_note(line) && is_use(line));
        let by_gcc = || before.iter().copied().rfind(|line| !self.is_note(line) && is_use(line));
        by_clang.or_else(by_gcc).filter(|_| !after[0].starts_with(self.source_path))
    }

    fn rust_place(&self, error: usize) -> Option<&'a str> {
        let place = self.lines.get(error + 1)?.trim_start().strip_prefix("--> ");
        place.filter(|_| self.lines[error].starts_with("error"))
    }

    fn python_line(&self) -> Option<u32> {
        let place = format!("  File \"{}\", line ", self.source_path);
        self.lines.iter().find_map(|line| line.strip_prefix(&place)?.parse().ok())
    }

    fn is_note(&self, line: &str) -> bool {
        line.starts_with(self.source_path) && line.contains(": note: ")
    }
}

fn is_error(line: &str) -> bool {
    let is_summary = line.starts_with("error: aborting due to")
        || line.starts_with("collect2:")
        || line.contains("linker command failed");
    let is_aside = is_indented(line) || contains_any(line, &ASIDES) && !line.contains(": error: ");
    let has_sign = line.starts_with("error:")
        || line.starts_with("error[")
        || contains_any(line, &[": error: ", ": fatal error: ", ": cannot find "])
        || contains_any(line, &LINK_ERRORS);
    has_sign && !is_summary && !is_aside
}

fn is_indented(line: &str) -> bool {
    line.starts_with(' ') && !line.trim_start().starts_with("from ")
}

/// Line by line, so that a stray escape in quoted text hides nothing after it.
pub fn without_colours(text: &str) -> String {
    text.lines().map(|line| format!("{}\n", anstream::adapter::strip_str(line))).collect()
}

pub fn contains_any(text: &str, phrases: &[&str]) -> bool {
    phrases.iter().any(|phrase| text.contains(phrase))
}

/// The line number in `text`, if it has a place of the form `path:28`.
pub fn line_in(text: &str, path: &str) -> Option<u32> {
    let (_, after) = text.split_once(&format!("{path}:"))?;
    after.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok().filter(|&line| line > 0)
}
