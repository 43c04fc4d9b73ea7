//! How and when a student was judged, so that a coach can say what a score means.

use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Conditions {
    pub setting: Setting,
    /// The value of `--tests`.
    pub tests_path: Option<String>,
    /// The first line of its `--version`, and its flags.
    pub compiler: Option<String>,
    pub is_quick: bool,
    /// The local date, as in 2025-07-14.
    pub date: String,
}

/// Scores can be compared only if this is the same.
#[derive(Clone, Serialize, Deserialize)]
pub struct Setting {
    pub is_noi: bool,
    pub time_limit_ms: u64,
    pub memory_limit_mib: u64,
    pub test_count: usize,
    /// Of the tests' names and inputs. An older row may have none.
    pub inputs_digest: Option<String>,
}

impl PartialEq for Setting {
    fn eq(&self, other: &Self) -> bool {
        let rest = |it: &Self| (it.is_noi, it.time_limit_ms, it.memory_limit_mib, it.test_count);
        let digests = self.inputs_digest.as_ref().zip(other.inputs_digest.as_ref());
        rest(self) == rest(other) && digests.is_none_or(|(ours, theirs)| ours == theirs)
    }
}
