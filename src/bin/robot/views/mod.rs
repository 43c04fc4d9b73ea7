//! Views of a report, a class, a route and the lesson. They choose what to say, and in which order.

pub mod class;
mod failing;
pub mod findings;
pub mod json;
pub mod lesson;
pub mod picture;
pub mod program;
pub mod score_table;
pub mod stress;

use crate::base::{Locale, Message, printable, printable_name};

/// How a template words its page.
impl Locale {
    /// A sentence that stands in the template itself.
    fn tr<'a>(self, en: &'a str, zh: &'a str) -> &'a str {
        if self == Self::En { en } else { zh }
    }

    /// With its line feeds.
    fn all(self, message: impl Message) -> String {
        printable(&message.text(self))
    }

    fn line(self, message: impl Message) -> String {
        printable_name(&message.text(self))
    }

    /// English starts in lower case on a terminal, but not on a page. Chinese may start with `p`.
    fn heading(self, message: impl Message) -> String {
        let mut text = self.line(message);
        if let Some(first) = text.get_mut(..1).filter(|_| self == Self::En) {
            first.make_ascii_uppercase();
        }
        text
    }
}
