//! The line of a fault, the compiler's warnings and wrong files.

use serde_json::{Value, json};

use super::*;

/// It scores 100 on the sample unless `body`, which is line 3, spoils that. `n` is 5.
fn program(header: &str, body: &str) -> String {
    format!(
        "#include <{header}>\n\
         int a[5], b[5]; int main() {{ int c, n; scanf(\"%d%d\", &c, &n);\n\
         {body}\n\
         puts(\"0 5 3 4 -1\"); }}\n"
    )
}

fn c_results(body: &str) -> Value {
    results("a.c", &program("stdio.h", body), &[])
}

#[track_caller]
fn assert_finding(results: &Value, kind: &str, line: u32, words: &str) {
    let is_wanted = |finding: &&Value| {
        finding["line"] == line && finding["message"].as_str().unwrap().contains(words)
    };
    assert!(findings(results, kind).iter().any(is_wanted), "{words:?} at {line} in {results}");
}

#[test]
fn a_hidden_overrun_is_told_with_its_line_and_keeps_the_score() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    folder.write("a.c", program("stdio.h", "  volatile int x = a[n];"));
    let report = judge_sample(&folder, &["--time-limit", "10", "a.c"]).ok();
    let sentence = "line 3: index 5 is past the end of an array of 5";
    assert!(report.contains(&format!("robot1, {sentence}\n     3 | volatile int x = a[n];\n")));
    assert!(report.contains("robot stress --from ") && report.contains(" --time-limit 10 a.c\n"));
    assert!(report.ends_with(&format!("100, but the program has a real fault:\n{sentence}\n")));

    let quick = judge_sample(&folder, &["--time-limit", "10", "--quick", "--json", "a.c"]).ok();
    assert_eq!(serde_json::from_str::<Value>(&quick).unwrap()["findings"], json!([]));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_fault_in_c_gets_its_sentence() {
    if !is_installed("gcc") {
        return;
    }
    for (body, words) in [
        ("scanf(\"%d\", b + n);", "scanf writes past the end of the array b, which has room for 5"),
        ("int v[5]; scanf(\"%d\", &v[n]);", "scanf writes past the end of the local variable v"),
        ("volatile int x = a[c - 1];", "index -1 is before the start of an array of 5"),
        ("volatile int x = n * 1000000000;", "5 * 1000000000 does not fit in the type int"),
        ("freopen(\"/dev/null\", \"w\", stderr); volatile int x = n / c;", "it divides by zero"),
    ] {
        assert_finding(&c_results(body), "undefined", 3, words);
    }
    // An older compiler gets a note instead.
    if run(command("gcc", &["-ftrivial-auto-var-init=pattern", "-E", "-xc", "-"]), "").status == 0 {
        let unset = c_results("int i; if (c) scanf(\"%d\", &i); volatile int x = a[i];");
        assert_finding(&unset, "undefined", 3, "never given a value");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_fault_inside_the_standard_library_is_shown_at_the_users_line() {
    if !is_installed("g++") {
        return;
    }
    for (header, body, words) in [
        ("vector", "std::vector<int> v(n); volatile int x = v[n];", "end of a vector of 5"),
        ("vector", "std::vector<bool> v(n); v[n] = true;", "end of a vector of 5"),
        ("vector", "std::vector<int> v(c); volatile int x = v.back();", "container that is empty"),
        ("iostream", "std::cin >> b[n];", "writes past the end of the array b"),
    ] {
        let source = program(header, body).replace("int a[5]", "#include <cstdio>\nint a[5]");
        assert_finding(&results("a.cpp", &source, &["--flags=-O1"]), "undefined", 4, words);
    }
}

#[test]
fn a_missing_return_is_the_cause_of_what_follows_from_it() {
    if !is_installed("g++") {
        return;
    }
    let source = "#include <cstdio>\n\
                  int show() {\n puts(\"0 5 3 9 -1\");\n}\n\
                  int main() { show(); }\n";
    let results = results("a.cpp", source, &["--time-limit", "0.2"]);
    assert_finding(&results, "warning", 4, "without returning a value");
    assert_finding(&results, "undefined", 2, "without returning a value; called from line 5");
    let explanation = results["first_failure"]["explanation"].as_str().unwrap();
    assert!(explanation.contains("cause: line 2") && !explanation.contains("route"), "{results}");
}

#[test]
fn warnings_of_real_bugs_are_passed_on() {
    if !is_installed("gcc") {
        return;
    }
    let format = c_results("static long long m; scanf(\"%d\", &m);");
    assert_finding(&format, "warning", 3, "expects int *, but gets long long");
    assert_finding(&c_results("int x; volatile int y = x;"), "warning", 3, "x is used before");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn what_right_programs_do_on_purpose_is_no_finding() {
    if !is_installed("g++") {
        return;
    }
    let source = r#"#include <cstdint>
        #include <cstdio>
        #include <sys/mman.h>
        long long large[100000000];
        int down(int n) { volatile char pad[100]; pad[0] = 0; return n ? down(n - 1) + pad[0] : 0; }
        int main() {
            if (fopen("mine.in", "r")) freopen("mine.in", "r", stdin);
            else freopen("robot.in", "r", stdin);
            freopen("robot.out", "w", stdout);
            char* text = (char*)mmap(0, 4096, PROT_READ, MAP_PRIVATE, 0, 0);
            volatile int unaligned = *(int*)(text + 1);
            int64_t c, n, last;
            scanf("%lld%lld", &c, &n);
            int* leak = new int[n] - 1;
            for (int i = 1; i <= n; i++) last = leak[i] = i;
            large[99999994 + n] = down(300000);
            printf("%lld %lld 3 4 -1\n", large[99999999 - c], last);
        }"#;
    let results = results("a.cpp", source, &[]);
    assert_eq!(
        (&results["score"], &results["checked_tests"]),
        (&json!(100), &json!(1)),
        "{results}"
    );
    assert_eq!(results["findings"], json!([]));
}

#[test]
fn rust_and_python_point_to_their_line() {
    let overflow = "fn main() {\n let x = std::hint::black_box(u32::MAX);\n \
                    let sum: u32 = [x, 1].iter().sum();\n println!(\"{sum} 5 3 4 -1\");\n}";
    let rust = results("a.rs", overflow, &[]);
    assert_eq!(rust["score"], 100);
    assert_finding(&rust, "undefined", 3, "attempt to add with overflow");
    if is_installed("python3") {
        let python = results("a.py", "def last(a):\n    return a[5]\nlast([1])\n", &[]);
        assert_finding(&python, "undefined", 2, "IndexError: list index out of range");
    }
}

#[test]
fn a_wrong_file_is_named() {
    if !is_installed("gcc") {
        return;
    }
    for (body, words) in [
        ("freopen(\"Robot.out\", \"w\", stdout);", "writes the file Robot.out, not robot.out"),
        ("freopen(\"/no/robot.out\", \"w\", stdout);", "writes the file /no/robot.out"),
        ("fscanf(fopen(\"robot2\" \".in\", \"r\"), \"%d\", a);", "reads the file robot2.in"),
    ] {
        let source = program("stdio.h", body).replace("scanf(\"%d%d\", &c, &n);", "");
        let results = results("a.c", &source, &[]);
        assert_finding(&results, "files", 3, words);
        assert!(results["first_failure"]["explanation"].as_str().unwrap().contains(words));
        assert!(findings(&results, "undefined").is_empty(), "{results}");
    }
}

#[test]
fn a_log_is_named_but_not_blamed_for_a_wrong_answer() {
    let script = "echo x > debug.log; echo 0 5 3 9 -1";
    let results = json_of(&judge_sample(&Folder::new(), &["--json", "--", "sh", "-c", script]));
    assert!(findings(&results, "files")[0]["message"].as_str().unwrap().contains("debug.log"));
    assert!(results["first_failure"]["explanation"].as_str().unwrap().contains("route"));
}

#[test]
fn without_sanitizers_it_says_so_and_goes_on() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    folder.write("a.c", program("stdio.h", ""));
    let refuses = "case \"$*\" in *-fsanitize*) echo 'ld: cannot find -lasan' >&2; exit 1;; esac";
    folder.write("cc.sh", format!("{refuses}\nexec gcc \"$@\"\n"));
    let ran = judge_sample(&folder, &["--time-limit", "10", "--compiler", "sh cc.sh", "a.c"]);
    assert!(
        ran.stderr.contains("cannot find -lasan") && ran.stderr.contains("sanitizers"),
        "{ran:?}"
    );
    assert!(ran.ok().ends_with("Score: 100 of 100 (1 of 1 passed)\n"));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn after_full_marks_the_extra_tests_are_run_and_checked() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    // The star is the only test with n = 250001.
    folder.write("a.c", solver_after("if (n == 250001) return a[k] & 0;"));
    let results = json_of(&folder.robot(&["judge", "--json", "--time-limit", "20", "a.c"]));
    assert_eq!((&results["score"], &results["first_failure"]), (&json!(100), &Value::Null));
    assert_eq!(results["tests"].as_array().unwrap().len(), 20);
    assert_finding(&results, "undefined", 5, "index 250000 is past the end of an array of 250000");
    for kind in ["extra", "undefined"] {
        let tests = Vec::from_iter(findings(&results, kind).iter().map(|finding| &finding["test"]));
        assert_eq!(tests, ["extra2"], "{results}");
    }
}
