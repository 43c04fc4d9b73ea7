//! What every other part needs: messages in two languages, errors made of them, and safe text.

pub mod encoding;
pub mod error;
pub mod locale;
pub mod message;
mod system;
pub mod text;
