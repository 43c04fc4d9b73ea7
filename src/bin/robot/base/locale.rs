//! The language to speak, and the encoding of the terminal.

use std::sync::{LazyLock, OnceLock};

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
        static OF_ENVIRONMENT: LazyLock<Locale> = LazyLock::new(Locale::of_environment);
        CHOSEN.get().copied().unwrap_or_else(|| *OF_ENVIRONMENT)
    }

    /// The language of the sentences inside JSON and CSV, which never follows the environment.
    pub fn for_programs() -> Self {
        CHOSEN.get().copied().unwrap_or(Self::En)
    }

    /// As with gettext, `LANGUAGE` comes before the locale unless that is C.
    fn of_environment() -> Self {
        let locale = variable(&["LC_ALL", "LC_MESSAGES", "LANG"]).or_else(system_locale);
        let Some(locale) = locale.filter(|locale| locale != "C" && locale != "POSIX") else {
            return Self::En;
        };
        let wishes = variable(&["LANGUAGE"]).unwrap_or_default() + ":" + &locale;
        let wish = wishes.split(':').find(|wish| wish.starts_with("zh") || wish.starts_with("en"));
        let is_chinese = wish.is_some_and(|wish| wish.starts_with("zh"));
        if is_chinese && Charset::of_terminal() != Charset::Other { Self::Zh } else { Self::En }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    Utf8,
    Gbk,
    /// One without simplified Chinese.
    Other,
}

impl Charset {
    /// It is named after the locale's dot. Windows takes Unicode, whatever its code page.
    pub fn of_terminal() -> Self {
        let locale = variable(&["LC_ALL", "LC_CTYPE", "LANG"]).filter(|_| cfg!(unix));
        let locale = locale.unwrap_or_default().to_lowercase().replace('-', "");
        match locale.split('@').next().and_then(|name| Some(name.split_once('.')?.1)) {
            None | Some("utf8") => Self::Utf8,
            Some("gbk" | "gb2312" | "gb18030" | "euccn") => Self::Gbk,
            Some(_) => Self::Other,
        }
    }
}

/// The first of these that is set and not empty, as in POSIX.
fn variable(names: &[&str]) -> Option<String> {
    names.iter().filter_map(|name| std::env::var(name).ok()).find(|value| !value.is_empty())
}

/// Only Windows has a language apart from the variables.
#[allow(unsafe_code)]
fn system_locale() -> Option<String> {
    #[cfg(windows)]
    {
        // SAFETY: the call has no arguments.
        let id = unsafe { windows_sys::Win32::Globalization::GetUserDefaultUILanguage() };
        // The low ten bits are the language without its region, and 4 is LANG_CHINESE.
        Some(if id & 0x3ff == 4 { "zh" } else { "en" }.into())
    }
    #[cfg(not(windows))]
    None
}
