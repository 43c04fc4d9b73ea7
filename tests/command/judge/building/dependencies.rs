//! A result is kept only while every file that its source uses stays the same.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use super::*;

/// `file` is missing, right, the same again and then wrong: `text` has `{}` for the last number.
#[track_caller]
fn assert_noticed(name: &str, source: &[u8], file: &[u8], text: &str, options: &[&str]) {
    let folder = Folder::new();
    let file = Path::new(&folder.path("")).join(OsStr::from_bytes(file));
    fs::create_dir_all(folder.path("class/a")).unwrap();
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    folder.write(&format!("class/a/{name}"), source);
    folder.write("options", "-Ilib");
    let judge = || {
        let report =
            ["judge", "--quick", "--time-limit", "10", "--tests", SAMPLE, "--report", "out"];
        let mut judge = command(ROBOT, &[&report, options, &["class"]].concat());
        judge.env("PYTHONPATH", folder.path("site-packages")).current_dir(folder.path(""));
        run(judge, "")
    };
    assert_ne!(judge().status, 0, "{file:?}");
    fs::write(&file, text.replace("{}", "-1")).unwrap();
    judge().ok();
    assert!(judge().stderr.contains("kept 1 result"), "{file:?}");
    fs::write(&file, text.replace("{}", "-2")).unwrap();
    assert_eq!(judge().status, 1, "{file:?}");
}

fn assert_header_noticed(start: &[u8], header: &[u8], options: &[&str]) {
    let rest = b"\n#include <stdio.h>\nint main() { printf(\"0 5 3 4 %d\\n\", LAST); }\n";
    assert_noticed("robot.c", &[start, rest].concat(), header, "#define LAST {}\n", options);
}

#[test]
fn a_header_in_gbk_and_an_installed_module_are_noticed() {
    if is_installed("gcc") {
        assert_header_noticed(b"#include \\\n\"\xc4\xa3 $#.h\"", b"class/a/\xc4\xa3 $#.h", &[]);
    }
    if is_installed("python3") {
        let source = b"from fast.graph import LAST\nprint(0, 5, 3, 4, LAST)\n";
        assert_noticed("robot.py", source, b"site-packages/fast/graph.py", "LAST = {}", &[]);
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_file_is_noticed_however_the_compiler_is_told_of_it() {
    if is_installed("gcc") {
        assert_header_noticed(b"#include <a.h>", b"lib/a.h", &["--flags=@options"]);
        assert_header_noticed(
            b"#define NAME <a.h>\n#include NAME",
            b"lib/a.h",
            &["--flags=-I lib"],
        );
        let by_macro = b"#include <limits.h>\n#ifdef PATH_MAX\n#include \"a.h\"\n#endif";
        assert_header_noticed(by_macro, b"class/a/a.h", &[]);
    }
    if is_installed("python3") {
        let source = b"print(0, 5, 3, 4, __import__('tools').LAST)\n";
        assert_noticed("robot.py", source, b"class/a/tools.py", "LAST = {}", &[]);
    }
    let source = b"fn main() { println!(\"0 5 3 4 {}\", include!(\"last.inc\")); }";
    assert_noticed("robot.rs", source, b"class/a/last.inc", "{}", &[]);
}
