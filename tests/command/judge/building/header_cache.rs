//! The precompiled header saves time, and changes no result.

use std::path::PathBuf;

use super::*;

/// A small stand-in for the header is quick to build.
const LIBRARY: &str = "#ifndef SEEN\n#define SEEN\n#include <cstdio>\nusing Word = WORD;\n#endif\n";

fn source(start: &str, size: usize) -> String {
    format!(
        "{start}#include <bits/stdc++.h>\nstatic_assert(sizeof(Word) == {size}, \"\");\n\
         int main() {{ puts(\"0 5 3 4 -1\"); }}\n"
    )
}

fn workplace() -> Folder {
    let folder = Folder::new();
    fs::create_dir_all(folder.path("library/bits")).unwrap();
    folder.write("library/bits/stdc++.h", LIBRARY);
    folder.write("cc.sh", "g++ -Ilibrary -DWORD=int \"$@\"; s=$?; echo \"$s $*\" >> log; exit $s");
    folder.write("a.cpp", source("// 机器人\r\n/*/ a\n*/ #include <cstddef>\n", 4));
    folder
}

/// The status and arguments of each run of the compiler, on the way to full marks.
#[track_caller]
fn log_of(folder: &Folder, arguments: &[&str]) -> String {
    folder.write("log", "");
    let options = ["judge", "--time-limit", "10", "--tests", SAMPLE, "--compiler", "sh cc.sh"];
    let mut judge = command(ROBOT, &[&options, arguments].concat());
    judge.env("XDG_CACHE_HOME", folder.path("cache")).current_dir(folder.path(""));
    run(judge, "").ok();
    fs::read_to_string(folder.path("log")).unwrap()
}

/// Whether a quick run used a precompiled header, and whether it made one.
#[track_caller]
fn uses_and_makes(folder: &Folder, arguments: &[&str]) -> [bool; 2] {
    let log = log_of(folder, &[&["--quick"], arguments].concat());
    assert!(log.lines().all(|line| line.starts_with("0 ")), "{log}");
    [" -include ", "c++-header"].map(|word| log.contains(word))
}

fn entries(folder: &Folder) -> Vec<PathBuf> {
    files(folder.path("cache/noi-robot/headers").as_ref())
}

#[test]
fn the_second_run_uses_the_header_only_where_it_means_the_same() {
    if !is_installed("g++") {
        return;
    }
    let folder = workplace();
    assert_eq!(uses_and_makes(&folder, &["a.cpp"]), [false, true]);
    assert_eq!(uses_and_makes(&folder, &["a.cpp"]), [true, false]);
    assert_eq!(uses_and_makes(&folder, &["--flags=-O1", "a.cpp"]), [false, true]);
    for (start, size) in [
        ("#undef WORD\n#define WORD long long\n", 8),
        ("#pragma GCC optimize(3)\n", 4),
        ("// \\\n#include <bits/stdc++.h>\n#undef WORD\n#define WORD char\n", 1),
    ] {
        folder.write("b.cpp", source(start, size));
        assert_eq!(uses_and_makes(&folder, &["b.cpp"]), [false, false], "{start}");
    }
    folder.write("library/bits/stdc++.h", LIBRARY.replace("WORD", "short"));
    folder.write("b.cpp", source("", 2));
    assert_eq!(uses_and_makes(&folder, &["b.cpp"]), [false, true]);
}

#[test]
fn a_damaged_busy_full_or_unwritable_cache_changes_no_result() {
    if !is_installed("g++") {
        return;
    }
    let folder = workplace();
    let judge = || uses_and_makes(&folder, &["a.cpp"]);
    judge();
    let entry = entries(&folder).remove(0);
    for name in ["all.h.gch", "all.h"] {
        let mut bytes = fs::read(entry.join(name)).unwrap();
        let middle = bytes.len() / 2;
        bytes[middle] ^= 1;
        fs::write(entry.join(name), bytes).unwrap();
        assert_eq!(judge(), [false, true], "{name}");
    }
    // This is how it looks while another run makes it.
    fs::remove_file(entry.join("checksum")).unwrap();
    assert_eq!(judge(), [false, false]);

    let old = entry.with_file_name("old");
    fs::rename(&entry, &old).unwrap();
    fs::write(old.join("checksum"), "").unwrap();
    fs::File::create(old.join("all.h.gch")).unwrap().set_len(512 << 20).unwrap();
    assert_eq!((judge(), entries(&folder)), ([false, true], vec![entry]));

    fs::remove_dir_all(folder.path("cache")).unwrap();
    folder.write("cache", "a file is in the way");
    assert_eq!(judge(), [false, false]);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_class_shares_a_header_for_each_of_its_builds() {
    if !is_installed("g++") {
        return;
    }
    let folder = workplace();
    fs::create_dir(folder.path("class")).unwrap();
    for name in 0..6 {
        folder.write(&format!("class/{name}.cpp"), source("", 4));
    }
    folder.write("class/wide.cpp", source("#undef WORD\n#define WORD long long\n", 8));
    let log = log_of(&folder, &["class"]);
    for flag in ["-DONLINE_JUDGE -W", "-std=c++14", "-fsanitize=address"] {
        let builds = |word| log.lines().filter(move |it| it.contains(flag) && it.contains(word));
        assert_eq!(builds("c++-header").filter(|it| it.starts_with("0 ")).count(), 1, "{log}");
        assert_eq!(builds(" -include ").filter(|it| it.starts_with("0 ")).count(), 6, "{log}");
    }
}
