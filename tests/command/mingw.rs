//! What only MinGW needs: being found, plain paths, and our own reports of faults.

use serde_json::Value;

use crate::support::*;

const OPTIONS: [&str; 7] =
    ["judge", "--json", "--time-limit", "10", "--tests", SAMPLE, "我的 解.cpp"];

/// `body` is line 5, and `n` is 5. It needs C++14, and a header beside it.
fn folder_with(body: &str) -> Folder {
    let folder = Folder::new();
    folder.write("mine.h", "#include <cassert>\n#include <cstdio>\n#include <queue>\n");
    let source = format!(
        "#include \"mine.h\"\nvolatile int keep; int a[5]; auto zero() {{ return 0; }}\n\
         int main() {{ int n = 0;\nscanf(\"%*d%d\", &n);\n{body}\n\
         printf(\"%d 5 3 4 -1\\n\", zero()); }}\n"
    );
    folder.write(OPTIONS[6], source);
    folder
}

#[test]
fn a_fault_has_its_line_without_the_sanitizers_libraries() {
    for (body, words) in [
        ("keep = a[n];", "index 5 is past the end of an array of 5"),
        ("keep = n * 1000000000;", "5 * 1000000000 does not fit in the type int"),
        ("std::vector<int> v(n); keep = v[n];", "index 5 is past the end of a vector of 5"),
        ("int* volatile p = a; keep = p[n << 28];", "it reads an invalid address"),
    ] {
        let ran = folder_with(body).robot(&OPTIONS);
        let results: Value =
            serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("{ran:?}"));
        let is_wanted =
            |it: &Value| it["line"] == 5 && it["message"].as_str().unwrap().contains(words);
        assert!(results["findings"].as_array().unwrap().iter().any(is_wanted), "{results}");
    }
}

#[test]
fn what_works_only_on_windows_is_told() {
    let folder = Folder::new();
    let source = "#include <conio.h>\n#include <cstdio>\nint main() { freopen(\"Robot.in\", \"r\", stdin);\n\
                  freopen(\"robot.out\", \"w\", stdout); puts(\"0 5 3 4 -1\"); }\n";
    folder.write(OPTIONS[6], source);
    let results = folder.robot(&OPTIONS).ok();
    assert!(
        results.contains("has no <conio.h>") && results.contains("the file Robot.in"),
        "{results}"
    );
}

#[test]
fn a_compiler_off_the_path_is_found_where_an_installer_puts_it() {
    let folder = folder_with("");
    let judge = || {
        let mut judge = command(ROBOT, &OPTIONS);
        judge.env("PATH", "").env("LOCALAPPDATA", folder.path("")).current_dir(folder.path(""));
        run(judge, "")
    };
    // A copy of robot stands in for it, and refuses the compiler's arguments in its own words.
    std::fs::create_dir_all(folder.path(r"Programs\RedPanda-Cpp\mingw64\bin")).unwrap();
    std::fs::copy(ROBOT, folder.path(r"Programs\RedPanda-Cpp\mingw64\bin\g++.exe")).unwrap();
    judge().refused(2, "the compiler fails on this machine");
}
