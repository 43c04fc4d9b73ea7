//! A zip that cannot be used.

use crate::base::message::English;
use crate::files::archive::{MOST_ENTRIES, MOST_MIB_IN_ALL, MOST_MIB_IN_ONE, ZipFault};

const UNZIP_IT: &str = "unzip it, and give the folder to --tests";

impl English for ZipFault {
    fn en(&self) -> String {
        match self {
            Self::Unusable(path) => format!("cannot use {}", path.display()),
            Self::Damaged => "the zip is damaged or incomplete".into(),
            Self::SameNames => "two of its files have the same name".into(),
            Self::TooManyEntries(count) => format!(
                "it holds {count} files and folders, and the limit is {MOST_ENTRIES}; {UNZIP_IT}"
            ),
            Self::EntryTooLarge { name, mib } => format!(
                "{name} unpacks to {mib} MiB, and the limit for one file is {MOST_MIB_IN_ONE} MiB; \
                 {UNZIP_IT}"
            ),
            Self::TooLarge { mib } => format!(
                "it unpacks to {mib} MiB, and the limit is {MOST_MIB_IN_ALL} MiB; {UNZIP_IT}"
            ),
            Self::Password => format!("the zip has a password; {UNZIP_IT}"),
            Self::NotDeflate => format!("the zip uses a method other than Deflate; {UNZIP_IT}"),
            Self::LargerThanStated => "it is larger than the zip says".into(),
        }
    }
}
