//! Files, whatever they hold: telling their kind, walking folders and zips, and writing whole or not at all.

mod archive;
mod error;
mod kind;
pub mod output;
mod source;
mod tokens;
mod tree;

pub use archive::{Archive, MOST_ENTRIES, MOST_MIB_IN_ALL, ZipFault};
pub use error::{Cannot, InputName};
pub use kind::{FileKind, HEAD_BYTES};
pub use source::Language;
pub use tokens::tokens;
pub use tree::{
    Entry, Hidden, ReadFault, folder_of, is_clutter, is_hidden, paths_in, shared_folder,
};
