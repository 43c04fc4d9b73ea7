//! What can be told to a person, in English and in Chinese. docs/languages.md has examples.
//!
//! [`message!`] words a type, and [`tr!`] a sentence that is used once. Each takes both languages,
//! so a missing translation does not compile.

use std::path::Path;

use super::Locale;

pub trait Message {
    fn text(&self, locale: Locale) -> String;

    fn en(&self) -> String {
        self.text(Locale::En)
    }

    fn zh(&self) -> String {
        self.text(Locale::Zh)
    }
}

impl<T: Message + ?Sized> Message for &T {
    fn text(&self, locale: Locale) -> String {
        T::text(self, locale)
    }
}

/// Implements [`Message`] by an exhaustive match on the value. Each arm has one of these forms:
///
/// ```text
/// PATTERN => "English {field} {}", "中文 {field} {}", shared_argument;
/// PATTERN => ("English {}", own_argument), { a_block_that_makes_a_string() };
/// PATTERN => another_message;        // a name, (an expression) or { a block }
/// ```
macro_rules! message {
    ($type:ty { $($pattern:pat $(if $guard:expr)? => $first:tt $(, $second:tt $(, $shared:expr)*)?;)+ }) => {
        impl $crate::base::Message for $type {
            fn text(&self, locale: $crate::base::Locale) -> String {
                match self {
                    $($pattern $(if $guard)? => {
                        $crate::base::words!(locale, $first $(, $second $(, $shared)*)?)
                    })+
                }
            }
        }
    };
}

/// A [`Text`], from the same words as an arm of [`message!`].
macro_rules! tr {
    ($en:tt, $zh:tt $(, $shared:expr)* $(,)?) => {
        $crate::base::Text::new(|locale| {
            $crate::base::words!(locale, $en, $zh $(, $shared)*)
        })
    };
}

/// Expands one arm.
macro_rules! words {
    (@one $locale:ident, $format:literal $(, $shared:expr)*) => {
        format!($format $(, {
            use $crate::base::Argument as _;
            $shared.shown($locale)
        })*)
    };
    (@one $locale:ident, ($($arguments:tt)+)) => { format!($($arguments)+) };
    (@one $locale:ident, $block:block) => { $block };
    ($locale:ident, $message:tt) => { $message.text($locale) };
    ($locale:ident, $en:tt, $zh:tt $(, $shared:expr)*) => {
        match $locale {
            $crate::base::Locale::En => $crate::base::words!(@one $locale, $en $(, $shared)*),
            $crate::base::Locale::Zh => $crate::base::words!(@one $locale, $zh $(, $shared)*),
        }
    };
}

pub(crate) use {message, tr, words};

/// A finished sentence in both languages.
#[derive(Debug, Clone, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Text {
    en: String,
    zh: String,
}

impl Text {
    pub fn new(words: impl Fn(Locale) -> String) -> Self {
        Self { en: words(Locale::En), zh: words(Locale::Zh) }
    }

    pub fn of(words: &(impl Argument + ?Sized)) -> Self {
        Self::new(|locale| words.shown(locale))
    }
}

message!(Text {
    Self { en, zh } => "{en}", "{zh}";
});

/// English and Chinese, as a constant table holds them.
pub type Words = [&'static str; 2];

message!(Words {
    [en, zh] => "{en}", "{zh}";
});

/// A part of a sentence that may be missing.
impl<T: Message> Message for Option<T> {
    fn text(&self, locale: Locale) -> String {
        self.as_ref().map_or(String::new(), |message| message.text(locale))
    }
}

/// What both languages share: a message, which is told in the sentence's language, or a plain value.
pub trait Argument {
    fn shown(&self, locale: Locale) -> String;
}

impl<T: Message> Argument for T {
    fn shown(&self, locale: Locale) -> String {
        self.text(locale)
    }
}

impl Argument for Path {
    fn shown(&self, _: Locale) -> String {
        self.display().to_string()
    }
}

macro_rules! same_in_both_languages {
    ($($type:ty),+) => {
        $(impl Argument for $type {
            fn shown(&self, _: Locale) -> String {
                self.to_string()
            }
        })+
    };
}

same_in_both_languages!(str, String, &String, char, i32, i64, i128, u32, u64, u128, usize);

/// "1 road", "2 roads".
pub fn counted(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    let plural = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{plural}")
}

/// `items` with the separator of each language between them.
pub fn joined(items: impl IntoIterator<Item: Argument>, en: &str, zh: &str) -> Text {
    let items = Vec::from_iter(items);
    let all = |locale| Vec::from_iter(items.iter().map(|item| item.shown(locale)));
    Text { en: all(Locale::En).join(en), zh: all(Locale::Zh).join(zh) }
}

/// Each of `items` on a line of its own, with no line feed after the last.
pub fn lines(items: impl IntoIterator<Item: Argument>) -> Text {
    joined(items, "\n", "\n")
}

/// "a; b; c".
pub fn clauses(items: impl IntoIterator<Item: Argument>) -> Text {
    joined(items, "; ", "；")
}

/// "a, b, c".
pub fn listed(items: impl IntoIterator<Item: Argument>) -> Text {
    joined(items, ", ", "、")
}

/// The first ten of `names`, and how many more there are.
pub fn some_of(names: &[String]) -> Text {
    let (named, all) = (listed(&names[..names.len().min(10)]), names.len());
    match all.saturating_sub(10) {
        0 => named,
        more => tr!("{} and {more} more", "{} 等 {all} 个", named),
    }
}
