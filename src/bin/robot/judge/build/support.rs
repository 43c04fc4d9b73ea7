//! Our own files that a sanitizer build is compiled with.

use std::ffi::OsString;
use std::path::Path;
use std::{fs, io};

/// In a flag, this stands for the folder of the files.
pub const FOLDER: &str = "$SUPPORT/";

pub const FILES: [(&str, &str); 8] = [
    ("__assertion_handler", include_str!("include/__assertion_handler")),
    ("keep_stderr.c", include_str!("include/keep_stderr.c")),
    ("mingw_runtime.c", include_str!("include/mingw_runtime.c")),
    ("bits/istream.tcc", include_str!("include/bits/istream.tcc")),
    ("bits/stdc++.h", include_str!("include/bits/stdc++.h")),
    ("bits/stl_bvector.h", include_str!("include/bits/stl_bvector.h")),
    ("debug/assertions.h", include_str!("include/debug/assertions.h")),
    ("debug/debug.h", include_str!("include/debug/debug.h")),
];

/// Writes the files below `folder` if `flags` name them, and gives the flags with their real paths.
pub fn provide(folder: &Path, flags: &[String]) -> io::Result<Vec<OsString>> {
    let folder = folder.join("support");
    for (name, text) in FILES.iter().filter(|_| flags.iter().any(|it| it.starts_with(FOLDER))) {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&folder))?;
        fs::write(path, text)?;
    }
    let real =
        |flag: &String| flag.strip_prefix(FOLDER).map_or(flag.into(), |it| folder.join(it).into());
    Ok(flags.iter().map(real).collect())
}
