//! Views of a class: the terminal's table, CSV, JSON, the workbook, and the pages, whose templates
//! are in `templates/`.

mod conditions;
pub mod csv;
pub(super) mod fit;
pub mod index;
pub mod json;
mod phrase;
pub mod standings;
pub mod student;
pub mod table;
pub mod workbook;
