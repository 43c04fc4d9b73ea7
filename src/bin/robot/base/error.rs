//! An error that can be told in either language: a [`Message`], and perhaps the error that caused it.

use std::any::Any;
use std::fmt;

use crate::base::{Argument, Locale, Message};

pub type Result<T, E = Error> = std::result::Result<T, E>;

pub struct Error {
    message: Box<dyn Fact>,
    cause: Option<Box<Error>>,
}

/// Returns an error with the words of a [`tr!`].
macro_rules! bail {
    ($($words:tt)+) => { return Err($crate::base::tr!($($words)+).into()) };
}

pub(crate) use bail;

pub trait Fact: Message + Any + Send + Sync {}

impl<T: Message + Any + Send + Sync> Fact for T {}

impl<T: Fact> From<T> for Error {
    fn from(message: T) -> Self {
        Self { message: Box::new(message), cause: None }
    }
}

impl Error {
    /// The message of type `T` in this error or in one of its causes.
    pub fn find<T: Fact>(&self) -> Option<&T> {
        let message: &dyn Any = &*self.message;
        message.downcast_ref().or_else(|| self.cause.as_ref()?.find())
    }

    pub fn text(&self, locale: Locale) -> String {
        let message = self.message.text(locale);
        match (&self.cause, locale) {
            (None, _) => message,
            (Some(cause), Locale::En) => format!("{message}: {}", cause.text(locale)),
            (Some(cause), Locale::Zh) => format!("{message}：{}", cause.text(locale)),
        }
    }
}

impl Argument for Error {
    fn shown(&self, locale: Locale) -> String {
        self.text(locale)
    }
}

pub trait Context<T> {
    /// Makes the error the cause of `message`, which says what could not be done.
    fn context<M: Fact>(self, message: impl FnOnce() -> M) -> Result<T>;
}

impl<T, E: Into<Error>> Context<T> for Result<T, E> {
    fn context<M: Fact>(self, message: impl FnOnce() -> M) -> Result<T> {
        self.map_err(|cause| Error {
            message: Box::new(message()),
            cause: Some(Box::new(cause.into())),
        })
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Locale::En))
    }
}
