//! What every other part needs: messages in two languages, errors made of them, and safe text.

pub mod encoding;
pub mod error;
pub mod message;
pub mod text;
