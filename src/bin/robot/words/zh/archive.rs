//! A zip that cannot be used.

use crate::base::message::Chinese;
use crate::files::archive::{MOST_ENTRIES, MOST_MIB_IN_ALL, MOST_MIB_IN_ONE, ZipFault};

const UNZIP_IT: &str = "请先解压，再把文件夹交给 --tests";

impl Chinese for ZipFault {
    fn zh(&self) -> String {
        match self {
            Self::Unusable(path) => format!("无法使用 {}", path.display()),
            Self::Damaged => "压缩包已损坏或不完整".into(),
            Self::SameNames => "其中有两个同名文件".into(),
            Self::TooManyEntries(count) => {
                format!("其中有 {count} 个文件和文件夹，上限是 {MOST_ENTRIES} 个；{UNZIP_IT}")
            }
            Self::EntryTooLarge { name, mib } => format!(
                "{name} 解压后有 {mib} MiB，单个文件的上限是 {MOST_MIB_IN_ONE} MiB；{UNZIP_IT}"
            ),
            Self::TooLarge { mib } => {
                format!("解压后共 {mib} MiB，上限是 {MOST_MIB_IN_ALL} MiB；{UNZIP_IT}")
            }
            Self::Password => format!("压缩包有密码；{UNZIP_IT}"),
            Self::NotDeflate => format!("压缩包用的不是 Deflate 算法；{UNZIP_IT}"),
            Self::LargerThanStated => "它比压缩包里记录的要大".into(),
        }
    }
}
