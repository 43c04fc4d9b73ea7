//! Other compilers and settings than the usual ones.

use super::*;

/// Those that are installed, of an old GCC and two versions of Clang.
fn other_compilers() -> impl Iterator<Item = &'static str> {
    ["g++-11", "clang++", "clang++-19"].into_iter().filter(|compiler| is_installed(compiler))
}

/// It is right on the sample under both rules unless `body`, which is line 6, spoils that. `n` is 5.
pub fn program(headers: &str, body: &str) -> String {
    format!(
        "{headers}\n#include <cstdio>\nusing namespace std; volatile int keep, a[5];\n\
         int main() {{ freopen(\"robot.in\", \"r\", stdin); freopen(\"robot.out\", \"w\", stdout);\n\
         int n = 0; scanf(\"%*d%d\", &n);\n\
         {body}\n\
         puts(\"0 5 3 4 -1\"); }}\n"
    )
}

fn folder_with(source: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::new();
    folder.write("a.cpp", source);
    folder
}

fn judge(folder: &Folder, options: &[&str]) -> Ran {
    judge_sample(folder, &[&["--time-limit", "10", "a.cpp"], options].concat())
}

#[track_caller]
fn assert_fault(ran: &Ran, words: &str) {
    assert!(ran.stdout.contains(&format!("line 6: {words}")), "{words:?} in {ran:?}");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_sanitizer_build_is_whole_under_any_standard() {
    let folder = folder_with(program("#include <vector>", "vector<bool> v(n); v[n] = true;"));
    for (compiler, flags) in
        [("g++", "-std=c++98"), ("g++", "-std=c++20"), ("clang++", "-std=c++20")]
    {
        if is_installed(compiler) {
            let ran = judge(&folder, &["--compiler", compiler, "--flags", flags]);
            assert_fault(&ran, "index 5 is past the end of a vector of 5");
        }
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn every_compiler_checks_an_array_at_the_end_of_a_struct() {
    let body = "static struct S { int x, last[5]; } s[2]; S* volatile p = s; keep = p->last[n];";
    let folder = folder_with(program("", body));
    for compiler in other_compilers() {
        assert_fault(&judge(&folder, &["--compiler", compiler]), "index 5 is past the end");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_check_of_libcxx_has_its_line() {
    let probe = ["-stdlib=libc++", "-include", "vector", "-fsyntax-only", "-xc++", "-"];
    let has_libcxx =
        is_installed("clang++-19") && run(command("clang++-19", &probe), "").status == 0;
    if std::env::var_os("CI").is_none() && !has_libcxx {
        return skip("libc++ is not installed");
    }
    let options = ["--compiler", "clang++-19 -stdlib=libc++"];
    let body = "vector<int> v(n); keep = v[n - 1]; keep = v[n];";
    assert_fault(
        &judge(&folder_with(program("#include <vector>", body)), &options),
        "an index is out of range",
    );
    let folder = folder_with(program("#include <iostream>", "cin >> n;"));
    says(
        &folder,
        &[&options[..], &["a.cpp"]].concat(),
        0,
        "with libc++, the sanitizer",
        "使用 libc++ 时",
    );
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_missing_check_is_noted() {
    if is_installed("g++-11") {
        let folder = folder_with(program("", ""));
        says(
            &folder,
            &["--compiler", "g++-11", "a.cpp"],
            0,
            "never given a value may go",
            "未初始化的变量可能查不出来",
        );
    }
    if is_installed("g++") {
        // It takes a name of ours, and its linker knows no --wrap.
        let folder = folder_with(program("#include <vector>", "").replace("keep", "robot_failed_"));
        folder.write("cc.sh", "for word; do case $word in *--wrap*) echo \"$word?\"; exit 1; esac; done; exec g++ \"$@\"");
        let checked =
            |locale| judge(&folder, &["--locale", locale, "--compiler", "sh cc.sh"]).stderr;
        let notes = checked("en") + &checked("zh");
        for words in [
            "added checks of the standard library",
            "hold of standard error",
            "额外检查",
            "重定向到文件",
        ] {
            assert!(notes.contains(words), "{words:?} in {notes}");
        }
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_sanitizer_build_has_all_of_the_library_when_that_is_needed() {
    if is_installed("g++") {
        let folder = folder_with(program(
            "#include <bits/stdc++.h>",
            "valarray<int> v(n); cin >> (int&) a[n];",
        ));
        assert_fault(
            &judge(&folder, &["--flags=-std=c++98"]),
            "it writes past the end of the array a",
        );
    }
}

#[test]
fn the_users_environment_does_not_hide_a_report() {
    if is_installed("g++") {
        let body = "if (!getenv(\"DEBUGINFOD_URLS\")) keep = *(a + n);";
        let folder = folder_with(program("#include <cstdlib>", body));
        let mut judge = command(
            ROBOT,
            &["judge", "--time-limit", "10", "--tests", SAMPLE, &folder.path("a.cpp")],
        );
        judge.env("DEBUGINFOD_URLS", "file:///nowhere").env("LSAN_OPTIONS", "log_path=/dev/null");
        assert_fault(&run(judge, ""), "it reads past the end of the array a");
    }
}

#[test]
fn the_form_of_messages_does_not_hide_them() {
    let folder = folder_with(program("", "keep = undeclared;"));
    for (compiler, flags) in [
        ("g++ -fdiagnostics-color=always -fdiagnostics-urls=always", "-O2"),
        ("g++", "-fdiagnostics-format=json -fmessage-length=20"),
    ] {
        if is_installed("g++") {
            let ran = judge(&folder, &["--quick", "--compiler", compiler, "--flags", flags]);
            ran.refused(
                2,
                "compile:\na.cpp:6:8: error: 'undeclared' was not declared in this scope\n",
            );
        }
    }
}

#[test]
fn a_source_in_gbk_is_quoted_as_it_was_written() {
    if is_installed("g++") {
        let in_gbk = |body| encoding_rs::GBK.encode(&program("", body)).0.into_owned();
        let ran = judge(&folder_with(in_gbk("a[n] = 1; // 最短路")), &[]);
        assert!(ran.stdout.contains("6 | a[n] = 1; // 最短路\n"), "{ran:?}");
        judge(&folder_with(in_gbk("#error 最短路")), &[]).refused(2, "6 | #error 最短路\n");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_compile_error_has_the_users_line_in_every_language() {
    let sorts = program("#include <algorithm>", "struct Arc {} arcs[2]; sort(arcs, arcs + 2);");
    let mut cases = Vec::from_iter(other_compilers().map(|compiler| (compiler, "a.cpp", &*sorts)));
    cases.push(("rustc", "a.rs", "\n\n\n\nfn main() {\n    lost();\n}\n"));
    cases.push(("python3", "a.py", "\n\n\n\n\nprint(0,, 1)\n"));
    for (compiler, name, source) in cases.into_iter().filter(|case| is_installed(case.0)) {
        let folder = Folder::new();
        folder.write(name, source);
        let ran = judge_sample(&folder, &["--quick", "--csv", "--compiler", compiler, name]);
        assert!(ran.stdout.contains("does not compile: line 6: "), "{compiler}: {ran:?}");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn what_a_sanitizer_reserves_is_not_the_programs_memory() {
    if is_installed("g++") {
        let options = ["--quick", "--rules", "noi", "--flags", "-fsanitize=address"];
        judge(&folder_with(program("", "")), &options).ok();
        let ran = judge(
            &folder_with(program("", "static char large[1100 << 20]; keep = large[n];")),
            &options,
        );
        assert!(ran.stdout.contains("MLE"), "{ran:?}");
    }
}
