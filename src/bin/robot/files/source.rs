//! The languages that `robot` can build, and the extensions of their source files.

use std::path::Path;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    Cpp,
    C,
    Rust,
    Python,
}

const EXTENSIONS: [(&str, Language); 8] = [
    ("cpp", Language::Cpp),
    ("cc", Language::Cpp),
    ("cxx", Language::Cpp),
    ("c++", Language::Cpp),
    ("c", Language::C),
    ("C", Language::Cpp),
    ("rs", Language::Rust),
    ("py", Language::Python),
];

impl Language {
    /// The language that the extension of `path` names. Case matters only between `.c` and `.C`.
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?;
        let usual = Self::of_extension(extension).or(Self::of_extension(&extension.to_lowercase()));
        // Hydro adds the key of a compiler, as in `.cc.cc14o2` and `.py.pypy3`.
        let first = Path::new(path.file_stem()?).extension().and_then(|it| it.to_str());
        let is_key =
            |first: &&str| extension.starts_with(first) && extension.contains(char::is_numeric);
        usual.or_else(|| Self::of_extension(first.filter(is_key)?))
    }

    fn of_extension(extension: &str) -> Option<Self> {
        let (_, language) = EXTENSIONS.iter().find(|(known, _)| *known == extension)?;
        Some(*language)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Cpp => "C++",
            Self::C => "C",
            Self::Rust => "Rust",
            Self::Python => "Python",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_matters_only_for_c() {
        let language = |name: &str| Language::of(Path::new(name)).map(Language::name);
        for name in ["a.cpp", "A.CPP", "a.Cc", "a.cxx", "a.c++", "a.C", "a.py/b.cpp", "a.cc.cc17"] {
            assert_eq!(language(name), Some("C++"), "{name}");
        }
        assert_eq!(language("a.c"), Some("C"));
        assert_eq!(language("a.RS"), Some("Rust"));
        assert_eq!(language("a.Py"), Some("Python"));
        for name in ["cpp", ".cpp", "a.cpp.in", "a.", "a.py.pyc"] {
            assert_eq!(language(name), None, "{name}");
        }
    }
}
