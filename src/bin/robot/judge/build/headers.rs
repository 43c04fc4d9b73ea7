//! The headers that the builds of one command share: those of the checked build, and for a class a
//! precompiled `bits/stdc++.h`, which takes about two thirds off each build that uses it.

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io};

use super::blame::COMPILER_LIMITS;
use super::source::Source;
use crate::base::error::Result;
use crate::files::source::Language;
use crate::process::{CommandLine, Ending, HostError, Runner, Scratch, free_bytes};

pub const KEEP_STDERR: &str = "keep_stderr.c";
const SUPPORT_FILES: [(&str, &str); 6] = [
    ("__assertion_handler", include_str!("include/__assertion_handler")),
    (KEEP_STDERR, include_str!("include/keep_stderr.c")),
    ("bits/istream.tcc", include_str!("include/bits/istream.tcc")),
    ("bits/stdc++.h", include_str!("include/bits/stdc++.h")),
    ("bits/stl_bvector.h", include_str!("include/bits/stl_bvector.h")),
    ("debug/assertions.h", include_str!("include/debug/assertions.h")),
];

/// Precompiling takes GCC about as long as it saves in five builds.
const FEWEST_PROGRAMS: usize = 6;
/// One precompiled header takes about 100 MB, and must leave room for the builds and runs.
const FEWEST_FREE_BYTES: u64 = 1 << 30;
/// The starts of flags that mean the same for a header as for the source that includes it.
const PLAIN_FLAGS: [&str; 10] = ["-O", "-D", "-U", "-W", "-w", "-g", "-f", "-m", "-std", "-static"];
const LINKER_FLAGS: [&str; 2] = ["-l", "-Wl,"];

#[derive(Default)]
pub struct Headers {
    will_pay: AtomicBool,
    /// With a runner of their own they outlast any program's, and are removed even after a kill.
    home: Mutex<Option<(Scratch, Runner)>>,
    /// For each compiler with its flags. None while it is being made, or if that has failed.
    precompiled: Mutex<HashMap<Vec<OsString>, Option<PathBuf>>>,
}

impl Headers {
    pub fn expect(&self, paths: &[impl AsRef<Path>]) {
        let is_cpp = |path: &&Path| Language::of(path) == Some(Language::Cpp) && path.is_file();
        let sources = paths
            .iter()
            .map(AsRef::as_ref)
            .filter(is_cpp)
            .flat_map(|path| Source::read(path, Language::Cpp));
        let count = sources.filter(|source| starts_with_library(&source.bytes)).count();
        self.will_pay.store(count >= FEWEST_PROGRAMS, Ordering::Relaxed);
    }

    /// Where the support files of the checked build are.
    pub fn folder(&self) -> Result<PathBuf> {
        let mut home = self.home.lock().expect("no thread panics");
        if let Some((folder, _)) = &*home {
            return Ok(folder.0.clone());
        }
        let mut runner = Runner::open()?;
        let folder = runner.new_folder()?;
        write_support_files(&folder.0).map_err(HostError::of_writing)?;
        Ok(home.insert((folder, runner)).0.0.clone())
    }

    /// The header to put before a source with `-include`. The first to ask makes it, and nobody waits
    /// for another.
    pub fn precompiled(
        &self,
        runner: &mut Runner,
        compiler: &[OsString],
        flags: &[OsString],
    ) -> Option<PathBuf> {
        if !self.will_pay.load(Ordering::Relaxed) {
            return None;
        }
        let is_for_compiling = |flag: &&OsString| {
            let flag = flag.to_string_lossy();
            flag.starts_with('-') && !starts_with_any(&flag, &LINKER_FLAGS)
        };
        let words =
            Vec::from_iter(compiler.iter().chain(flags.iter().filter(is_for_compiling)).cloned());
        let folder = self.folder().ok()?;
        let header = {
            let mut known = self.precompiled.lock().expect("no thread panics");
            if let Some(header) = known.get(&words) {
                return header.clone();
            }
            known.insert(words.clone(), None);
            folder.join(format!("precompiled{}.h", known.len()))
        };
        precompile(runner, words.clone(), &header)?;
        self.precompiled.lock().expect("no thread panics").insert(words, Some(header.clone()));
        Some(header)
    }
}

/// GCC and Clang both look for the result under this name, beside the header.
fn precompile(runner: &mut Runner, mut words: Vec<OsString>, header: &Path) -> Option<()> {
    // A checked build has a file in C too.
    fs::write(header, "#ifdef __cplusplus\n#include <bits/stdc++.h>\n#endif\n").ok()?;
    free_bytes(header).filter(|&bytes| bytes >= FEWEST_FREE_BYTES)?;
    let result = header.with_extension("h.gch");
    words.extend(["-xc++-header".into(), header.into(), "-o".into(), result.into()]);
    let run = runner.run_tool(&CommandLine::new(words), COMPILER_LIMITS).ok()?;
    (run.report.ending == Ending::Exited(0)).then_some(())
}

/// Whether a precompiled header is sure to leave the meaning of `source` as it is.
pub fn may_be_precompiled(source: &Source, flags: &[String]) -> bool {
    let is_plain =
        |flag: &String| starts_with_any(flag, &PLAIN_FLAGS) || starts_with_any(flag, &LINKER_FLAGS);
    source.language == Language::Cpp
        && starts_with_library(&source.bytes)
        && flags.iter().all(is_plain)
}

/// Whether nothing but comments stands before `#include <bits/stdc++.h>`. A macro or a pragma there
/// would change the library.
fn starts_with_library(source: &[u8]) -> bool {
    let text = String::from_utf8_lossy(source);
    let mut rest = text.trim_start_matches('\u{feff}').trim_ascii_start();
    while let Some((comment, after)) = match rest.get(..2) {
        Some("//") => rest.split_once(['\n', '\r']),
        Some("/*") => rest[2..].split_once("*/"),
        _ => None,
    } {
        // A backslash may join two lines. In GBK it can be the second byte of a character.
        if comment.contains('\\') || comment.contains("??/") {
            return false;
        }
        rest = after.trim_ascii_start();
    }
    let line = rest.lines().next().unwrap_or_default();
    line.replace([' ', '\t'], "").starts_with("#include<bits/stdc++.h>")
}

fn starts_with_any(flag: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| flag.starts_with(start))
}

fn write_support_files(folder: &Path) -> io::Result<()> {
    for (name, text) in SUPPORT_FILES {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}

#[test]
fn only_comments_may_stand_before_a_precompiled_header() {
    let allows =
        |start: &str| starts_with_library(format!("{start}#include <bits/stdc++.h>\n").as_bytes());
    for start in ["", "\u{feff}", "// 机器人\r\n\r\n", "/*/ a\n*/ /**/\n  "] {
        assert!(allows(start), "{start:?}");
    }
    for start in ["#define int long long\n", "#pragma GCC optimize(3)\n", "// \\\n", "// ", "/* "] {
        assert!(!allows(start), "{start:?}");
    }
}
