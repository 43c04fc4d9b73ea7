//! The user's files that a source may use: its headers and modules, and theirs in turn.
//!
//! The text is searched, since asking a compiler for each student would take as long as many runs.
//! Finding a file too many only costs a run, so every name that might be one is tried.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::digest::open_bounded;
use crate::base::encoding;
use crate::files::source::Language;
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE};

/// Bounds the work for a source that names something huge.
const MOST_FILES: usize = 2000;
const MOST_BYTES: u64 = 16 << 20;
const PATH_VARIABLES: [&str; 4] = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "PYTHONPATH"];
const PATH_FLAGS: [&str; 7] = ["-I", "-iquote", "-isystem", "-idirafter", "-include", "-L", "@"];

/// `source` comes first. `flags` are the words that the compiler is given.
pub fn files_used_by(source: &Path, flags: &[String]) -> Vec<PathBuf> {
    let Some(language) = Language::of(source) else { return vec![source.into()] };
    let named = Vec::from_iter(flags.iter().map(|flag| {
        let attached = PATH_FLAGS.iter().find_map(|start| flag.strip_prefix(start));
        Path::new(attached.unwrap_or(flag))
    }));
    let mut folders = vec![folder_of(source).to_owned()];
    folders.extend(named.iter().filter(|path| path.is_dir()).map(PathBuf::from));
    for value in PATH_VARIABLES.iter().filter_map(env::var_os) {
        folders.extend(env::split_paths(&value));
    }

    let mut found = Found::default();
    found.add(source.into());
    for path in named {
        found.add(path.into());
        folders.iter().skip(1).for_each(|folder| found.add(folder.join(path)));
    }
    let mut next = 0;
    while let Some(file) = found.files.get(next).cloned() {
        next += 1;
        let bytes = contents(&file).unwrap_or_default();
        for name in names_in(&encoding::decode(&bytes).text, language) {
            for folder in [folder_of(&file)].into_iter().chain(folders.iter().map(|it| &**it)) {
                found.add_named(&folder.join(name), language);
            }
        }
    }
    found.files
}

/// The start of an ordinary file: all of any source.
fn contents(path: &Path) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    open_bounded(path).ok()?.take(MOST_BYTES).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

#[derive(Default)]
struct Found {
    files: Vec<PathBuf>,
    real_paths: BTreeSet<PathBuf>,
}

impl Found {
    fn add(&mut self, path: PathBuf) {
        if path.is_file() && self.is_new(&path) {
            self.files.push(path);
        }
    }

    fn is_new(&mut self, path: &Path) -> bool {
        self.real_paths.len() < MOST_FILES
            && path.canonicalize().is_ok_and(|real| self.real_paths.insert(real))
    }

    fn add_named(&mut self, path: &Path, language: Language) {
        match language {
            Language::Cpp | Language::C => self.add(path.into()),
            Language::Python => self.add_module(path, "py"),
            Language::Rust => {
                self.add(path.into());
                self.add_module(path, "rs");
            }
        }
    }

    /// A module is a file, or a folder of modules.
    fn add_module(&mut self, path: &Path, extension: &str) {
        self.add(path.with_extension(extension));
        if path.is_dir() && self.is_new(path) {
            let listing = fs::read_dir(path).into_iter().flatten().flatten();
            for inner in BTreeSet::from_iter(listing.map(|entry| entry.path())) {
                self.add_module(&inner, extension);
            }
        }
    }
}

/// What may name a file or a module, on the lines that can bring one in.
fn names_in(text: &str, language: Language) -> BTreeSet<&str> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut names = BTreeSet::new();
    for line in text.split(['\n', '\r']) {
        let words = line.split(|c| !is_in_word(c));
        let quoted = line.split(['"', '<', '>']).skip(1);
        let has = |keyword: &str| words.clone().any(|word| word == keyword);
        match language {
            Language::Cpp | Language::C if line.contains('#') => names.extend(quoted),
            Language::Python if line.contains("import") => names.extend(words),
            Language::Rust if line.contains("include") || has("path") => names.extend(quoted),
            Language::Rust if has("mod") => names.extend(words),
            _ => {}
        }
    }
    let is_data = |name: &str| [INPUT_FILE, OUTPUT_FILE].contains(&name);
    names.retain(|name| !name.trim_matches(['.', '/']).is_empty() && !is_data(name));
    names
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The names of the files that the first of `files` uses. `{}` in a flag stands for their folder.
    fn used(files: &[(&str, &str)], flags: &[&str]) -> String {
        let folder = tempfile::tempdir().unwrap();
        let root = folder.path();
        for (name, text) in files {
            fs::create_dir_all(folder_of(&root.join(name))).unwrap();
            fs::write(root.join(name), text).unwrap();
        }
        let flags = Vec::from_iter(flags.iter().map(|it| it.replace("{}", root.to_str().unwrap())));
        let used = files_used_by(&root.join(files[0].0), &flags);
        let names = used.iter().map(|path| path.file_name().unwrap().to_str().unwrap());
        Vec::from_iter(BTreeSet::from_iter(names)).join(" ")
    }

    #[test]
    fn headers_are_followed_through_macros_flags_and_each_other() {
        let files = [
            (
                "ann/a.cpp",
                "#include <cstdio>\n# include \"sub/b.h\"\n#define D \"d.h\"\n#include D",
            ),
            ("ann/sub/b.h", "#include \"../c.h\"\n#include <e.h>"),
            ("ann/c.h", "#include \"sub/b.h\"\n#define IN \"robot.in\""),
            ("ann/d.h", ""),
            ("ann/robot.in", ""),
            ("ann/unused.h", ""),
            ("library/e.h", ""),
            ("library/f.h", ""),
        ];
        assert_eq!(used(&files, &[]), "a.cpp b.h c.h d.h");
        assert_eq!(used(&files, &["-I{}/library"]), "a.cpp b.h c.h d.h e.h");
        let forced = ["-I", "{}/library", "-include", "f.h"];
        assert_eq!(used(&files, &forced), "a.cpp b.h c.h d.h e.h f.h");
    }

    #[test]
    fn modules_are_followed_and_a_classmate_is_not() {
        let python = [
            ("a.py", "import sys, b\nfrom c.d import f\nbo = 1"),
            ("b.py", "e = __import__('e')"),
            ("c/d.py", ""),
            ("e.py", ""),
            ("bo.py", ""),
        ];
        assert_eq!(used(&python, &[]), "a.py b.py d.py e.py");
        let rust = [
            ("a.rs", "mod b;\ninclude!(\"c.txt\");\nfn bo() {}"),
            ("b/mod.rs", ""),
            ("c.txt", ""),
            ("bo.rs", ""),
        ];
        assert_eq!(used(&rust, &[]), "a.rs c.txt mod.rs");
    }
}
