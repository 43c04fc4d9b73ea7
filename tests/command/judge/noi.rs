//! NOI's rules: followed with `--rules noi`, and otherwise warned of.

use super::*;

const FILE_IO: &str = r#"freopen("robot.in", "r", stdin); freopen("robot.out", "w", stdout);"#;

fn program(globals: &str, start: &str) -> String {
    format!(
        "#include <cstdio>\n{globals}\nint main() {{\n{start}\n\
         int c; scanf(\"%d\", &c); printf(\"%d 5 3 4 -1\\n\", c); }}\n"
    )
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn what_loses_marks_at_noi_is_told_under_either_rules() {
    if !is_installed("g++") {
        return;
    }
    let wrong_name = "#ifndef ONLINE_JUDGE\nfreopen(\"in.txt\", \"r\", stdin);\n#endif";
    let reserves = format!("{FILE_IO} volatile char* volatile pool = new char[1500 << 20];");
    for (source, verdict, words) in [
        (program("", ""), "PE", "no file I/O"),
        (program("", wrong_name), "PE", "reads the file in.txt"),
        (program("char pool[1500 << 20];", FILE_IO), "MLE", "declares 15"),
        (program("", &reserves), "MLE", "declares 15"),
    ] {
        let online = results("a.cpp", &source, &[]);
        assert_eq!(online["score"], 100);
        assert!(
            findings(&online, "noi")[0]["message"].as_str().unwrap().contains(words),
            "{online}"
        );

        let noi = results("a.cpp", &source, &["--rules", "noi"]);
        assert_eq!(noi["tests"][0]["verdict"], verdict, "{noi}");
        assert!(noi["first_failure"]["explanation"].as_str().unwrap().contains(words), "{noi}");
    }
}

#[test]
fn missing_file_io_and_declared_memory_are_told() {
    if is_installed("g++") {
        let results = results("a.cpp", &program("char pool[1500 << 20];", ""), &[]);
        let told = serde_json::json!(findings(&results, "noi")).to_string();
        assert!(told.contains("no file I/O") && told.contains("declares 15"), "{results}");
    }
}

#[test]
fn what_noi_would_not_build_is_told_or_refused() {
    if !is_installed("g++") {
        return;
    }
    let long_comment = format!("// {}", "x".repeat(110 << 10));
    for (globals, words) in
        [("template <auto N> int x;", "C++14"), (&long_comment, "at most 100 KB")]
    {
        let folder = Folder::new();
        folder.write("a.cpp", program(globals, FILE_IO));
        let report =
            judge_sample(&folder, &["--time-limit", "10", "--flags=-std=c++17", "a.cpp"]).ok();
        let lines = Vec::from_iter(report.lines().filter(|line| line.contains("NOI")));
        assert!(lines.len() == 1 && lines[0].contains(words), "{report}");
        judge_sample(&folder, &["--rules", "noi", "a.cpp"]).refused(2, words);
    }
    let folder = Folder::new();
    folder.write("a.rs", "fn main() {}");
    judge_sample(&folder, &["--rules", "noi", "a.rs"]).refused(2, "NOI takes only C++");
}

#[test]
fn a_program_that_keeps_the_rules_gets_full_marks() {
    if !is_installed("g++") {
        return;
    }
    let results = results("a.cpp", &program("char pool[900 << 20];", FILE_IO), &["--rules", "noi"]);
    assert_eq!(results["score"], 100);
    assert!(results["build"].as_str().unwrap().starts_with("g++ -O2 -std=c++14 "), "{results}");
    assert!(results["tests"][0]["memory_kib"].as_u64().unwrap() > 900 << 10, "{results}");
    assert_eq!(results["findings"], serde_json::json!([]));
}
