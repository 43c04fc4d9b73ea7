//! What every other part needs: messages in two languages, errors made of them, and safe text.

pub mod encoding;
mod error;
mod locale;
mod message;
mod system;
mod text;

pub use error::*;
pub use locale::*;
pub use message::*;
pub use text::*;
