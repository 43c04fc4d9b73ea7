//! A precompiled `bits/stdc++.h` for each compiler and set of flags, in the user's cache folder.
//!
//! Each has a folder. Whoever creates that precompiles the header, and writes its checksum last. So
//! nobody waits for another run, and a header that is unfinished or damaged is never used.

use std::env;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::blame::COMPILER_LIMITS;
use super::compiler::Compiler;
use super::source::Source;
use super::{depfile, support};
use crate::files::{Language, paths_in};
use crate::process::{self, Ending, Runner};

/// One header takes about 100 MB.
const MOST_BYTES: u64 = 512 << 20;
/// The builds and the runs need room too.
const FEWEST_FREE_BYTES: u64 = 1 << 30;
/// How long a folder without a checksum keeps others from trying again.
const RETRY_TIME: Duration = Duration::from_secs(3600);
const HEADER: &str = "all.h";
/// GCC and Clang both look for it under this name, beside the header.
const PRECOMPILED: &str = "all.h.gch";
const DEPENDENCIES: &str = "all.d";
const CHECKSUM: &str = "checksum";

pub struct Header {
    compiler: Compiler,
    flags: Vec<String>,
    folder: PathBuf,
}

impl Header {
    /// None if the user has no cache folder.
    pub fn new(compiler: &Compiler, mut flags: Vec<String>) -> Option<Self> {
        flags.retain(|flag| {
            !(flag.starts_with("-l")
                || flag.starts_with("-Wl,")
                || flag.starts_with(support::FOLDER) && flag.ends_with(".c"))
        });
        let mut key = DefaultHasher::new();
        let programs =
            compiler.words.iter().map(|it| process::find_program(it).unwrap_or(it.into()));
        let stamps = Vec::from_iter(programs.map(|path| stamp(&path)));
        let paths = ["CPATH", "CPLUS_INCLUDE_PATH"].map(env::var_os);
        (&compiler.words, &compiler.macros, stamps, &flags, paths, support::FILES).hash(&mut key);
        let folder = cache_folder()?.join(format!("noi-robot/headers/{:016x}", key.finish()));
        Some(Self { compiler: compiler.clone(), flags, folder })
    }

    /// What to put before a source with `-include`.
    pub fn path(&self) -> PathBuf {
        self.folder.join(HEADER)
    }

    /// One that is damaged, or older than the library, is removed.
    pub fn is_ready(&self) -> bool {
        let Ok(stored) = fs::read(self.folder.join(CHECKSUM)) else { return false };
        let is_whole = self.checksum().is_ok_and(|checksum| checksum.as_bytes() == stored);
        let _may_be_read_only = if is_whole {
            let file = File::options().write(true).open(self.folder.join(CHECKSUM));
            file.and_then(|file| file.set_modified(SystemTime::now()))
        } else {
            fs::remove_dir_all(&self.folder)
        };
        is_whole
    }

    /// Does nothing if it is there, or is being made, or cannot be made.
    pub fn precompile(&self, runner: &mut Runner) {
        let Some(cache) = self.folder.parent() else { return };
        trim(cache);
        if fs::create_dir_all(cache).is_ok()
            && process::free_bytes(cache).is_some_and(|bytes| bytes >= FEWEST_FREE_BYTES)
            && fs::create_dir(&self.folder).is_ok()
        {
            if self.write(runner).is_none() {
                self.give_up();
            }
            trim(cache);
        }
    }

    /// Leaves the folder empty, so that not every run tries again.
    pub fn give_up(&self) {
        if fs::remove_dir_all(&self.folder).is_ok() && process::check_interrupt().is_ok() {
            let _best_effort = fs::create_dir(&self.folder);
        }
    }

    fn write(&self, runner: &mut Runner) -> Option<()> {
        // A sanitizer build may have a file in C too.
        fs::write(self.path(), "#ifdef __cplusplus\n#include <bits/stdc++.h>\n#endif\n").ok()?;
        let mut arguments = support::provide(&self.folder, &self.flags).ok()?;
        arguments.extend(["-xc++-header".into(), self.path().into(), "-MD".into()]);
        for (flag, name) in [("-o", PRECOMPILED), ("-MF", DEPENDENCIES)] {
            arguments.extend([flag.into(), self.folder.join(name).into()]);
        }
        let run = runner.run_tool(&self.compiler.command(&arguments), COMPILER_LIMITS).ok()?;
        (run.report.ending == Ending::Exited(0)).then_some(())?;
        fs::write(self.folder.join(CHECKSUM), self.checksum().ok()?).ok()
    }

    /// Of the files' contents, and of the size and time of each header that went into them.
    fn checksum(&self) -> io::Result<String> {
        let mut sum = crc32fast::Hasher::new();
        for name in [HEADER, PRECOMPILED] {
            let mut file = BufReader::with_capacity(1 << 18, File::open(self.folder.join(name))?);
            while let piece @ [_, ..] = file.fill_buf()? {
                sum.update(piece);
                let count = piece.len();
                file.consume(count);
            }
        }
        for path in depfile::parse(&fs::read(self.folder.join(DEPENDENCIES))?) {
            stamp(&path).hash(&mut sum);
        }
        Ok(sum.finalize().to_string())
    }
}

fn cache_folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let usual = || {
        if cfg!(windows) {
            variable("LOCALAPPDATA")
        } else {
            Some(variable("HOME")?.join(".cache"))
        }
    };
    variable("XDG_CACHE_HOME").or_else(usual)
}

/// When a file was changed, and its size.
fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let file = fs::metadata(path).ok()?;
    Some((file.modified().ok()?, file.len()))
}

/// Keeps the headers that were used last, and the folders in which one may be in the making.
fn trim(cache: &Path) {
    let mut folders = Vec::from_iter(paths_in(cache).map(|it| (stamp(&it.join(CHECKSUM)), it)));
    folders.sort();
    let mut bytes = 0;
    for (last_use, folder) in folders.iter().rev() {
        bytes += stamp(&folder.join(PRECOMPILED)).map_or(0, |(_, size)| size);
        let age = stamp(folder).and_then(|(time, _)| time.elapsed().ok());
        let is_abandoned = last_use.is_none() && age.is_some_and(|age| age > RETRY_TIME);
        if is_abandoned || last_use.is_some() && bytes > MOST_BYTES {
            let _may_be_in_use = fs::remove_dir_all(folder);
        }
    }
}

/// Whether only comments and standard headers stand before `#include <bits/stdc++.h>`. A macro or a
/// pragma there would change the library.
pub fn suits(source: &Source) -> bool {
    // The bytes count: in GBK, the second of a character can be a backslash, which joins two lines.
    let text = String::from_utf8_lossy(&source.bytes);
    let mut rest = text.trim_start_matches('\u{feff}').trim_ascii_start();
    while source.language == Language::Cpp
        && let Some((piece, after)) = match rest.strip_prefix("/*") {
            Some(comment) => comment.split_once("*/"),
            None => rest.split_once(['\n', '\r']),
        }
    {
        let line = piece.replace([' ', '\t'], "");
        let is_comment = rest.starts_with("//") || rest.starts_with("/*");
        let name = line.strip_prefix("#include<").and_then(|it| it.strip_suffix('>'));
        if !is_comment && line.starts_with("#include<bits/stdc++.h>") {
            return true;
        } else if piece.contains('\\')
            || piece.contains("??/")
            || !is_comment && name.is_none_or(|name| name.contains(['.', '/']))
        {
            break;
        }
        rest = after.trim_ascii_start();
    }
    false
}
