//! The language to speak.

use std::sync::OnceLock;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Locale {
    En,
    Zh,
}

static CHOSEN: OnceLock<Locale> = OnceLock::new();

impl Locale {
    /// Makes this the language of the whole command, as `--locale` asks.
    pub fn choose(self) {
        CHOSEN.get_or_init(|| self);
    }

    /// The language of what a person reads.
    pub fn for_people() -> Self {
        CHOSEN.get().copied().unwrap_or_else(Self::of_environment)
    }

    /// The language of the sentences inside JSON and CSV, which never follows the environment.
    pub fn for_programs() -> Self {
        CHOSEN.get().copied().unwrap_or(Self::En)
    }

    /// The first variable that is set decides, as in POSIX.
    fn of_environment() -> Self {
        let mut values = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(std::env::var_os);
        match values.find(|value| !value.is_empty()) {
            Some(value) if value.as_encoded_bytes().starts_with(b"zh") => Self::Zh,
            _ => Self::En,
        }
    }
}
