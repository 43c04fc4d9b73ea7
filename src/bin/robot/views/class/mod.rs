//! Views of a class: the terminal's table, CSV, JSON, and the pages, whose templates are in `templates/`.

pub mod csv;
mod fit;
pub mod index;
pub mod json;
mod phrase;
pub mod student;
mod summary;
pub mod table;
