//! Judging on Windows. `.ci/windows` runs these under Wine. Limits are far from what the programs need.

mod dropping;
mod limits;

use std::fs;

use serde_json::Value;

use crate::support::*;

const MINE: &str = include_str!("../../samples/mine.cpp");
const RIGHT: &str = include_str!("../../examples/submission.cpp");
const PATIENT: [&str; 2] = ["--time-limit", "20"];

fn is_wine() -> bool {
    std::env::var_os("WINEPREFIX").is_some()
}

#[track_caller]
fn json_of(ran: &Ran) -> Value {
    serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("no JSON in {ran:?}"))
}

/// Judges in `folder` on the sample.
fn judge_sample(folder: &Folder, arguments: &[&str]) -> Ran {
    folder.robot(&[&["judge", "--tests", SAMPLE][..], &PATIENT, arguments].concat())
}

fn findings(results: &Value, kind: &str) -> Vec<Value> {
    let all = results["findings"].as_array().unwrap().iter();
    all.filter(|finding| finding["kind"] == kind).cloned().collect()
}

/// Judges the sample program with one more slip, on the small tests.
fn judge_slip(right: &str, wrong: &str) -> Value {
    assert!(MINE.contains(right));
    let folder = Folder::new();
    folder.write("张三 的程序.cpp", MINE.replace(right, wrong));
    json_of(
        &folder
            .robot(&[&["judge", "--json", "--only=1-2", "张三 的程序.cpp"], &PATIENT[..]].concat()),
    )
}

#[test]
fn a_mistake_is_named_on_a_small_input_with_its_bill() {
    if is_installed("g++") {
        let results = judge_slip("cost + down[p] - down[p - 1]", "cost");
        assert_eq!(findings(&results, "mistake")[0]["id"], "lowering-free", "{results}");
        let bill = &results["small_failure"]["bill"];
        assert!(bill["due"]["w2"] == 1 && bill["paid"]["w2"].is_null(), "{results}");
    }
}

#[test]
fn a_faulty_line_is_found_without_sanitizers() {
    if is_installed("g++") {
        let results = judge_slip("K = 100005", "K = 3");
        let all = results["findings"].as_array().unwrap();
        assert!(all.iter().any(|finding| finding["line"] == 20), "{results}");
    }
}

#[test]
fn stress_saves_an_input_that_fails() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("mine.cpp", MINE);
        let stress = ["stress", "--only=1-2", "--budget", "20", "--save", "反例 1.in", "mine.cpp"];
        let ran = folder.robot(&[&stress[..], &PATIENT].concat());
        assert_eq!(ran.status, 1, "{ran:?}");
        let judge = ["judge", "--quick", "--tests", "反例 1.in", "mine.cpp"];
        let judged = folder.robot(&[&judge[..], &PATIENT].concat());
        assert!(judged.status == 1 && judged.stdout.contains("WA"), "{judged:?}");
    }
}

#[test]
fn a_class_gets_its_marks_and_its_report_and_keeps_them() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    let wrong = "#include <cstdio>\nint main() { puts(\"0 5 3 9 -1\"); }";
    for (name, source) in [("张 三", RIGHT), ("a & b", wrong), ("李四", "int main() { lost; }")]
    {
        fs::create_dir_all(folder.path(&format!("三班/{name}/robot"))).unwrap();
        folder.write(&format!("三班/{name}/robot/robot.cpp"), source);
    }
    let judge = || judge_sample(&folder, &["--quick", "--csv", "--report", "成绩 单", "三班"]);
    let (first, second) = (judge(), judge());
    let marks = Vec::from_iter(first.stdout.lines().skip(1));
    assert!(marks.len() == 3 && marks[0].contains("张 三,100"), "{first:?}");
    assert!(first.stdout.contains("a & b,0") && first.stdout.contains("李四,0"), "{first:?}");
    assert!(second.stdout == first.stdout && second.stderr.contains("kept"), "{second:?}");
    let page = fs::read_to_string(folder.path("成绩 单/index.html")).unwrap();
    assert!(page.contains("张 三") && page.contains("李四"), "{page}");
}

#[test]
fn files_pause_and_deep_recursion_work_as_on_a_judge() {
    if !is_installed("g++") {
        return;
    }
    let source = |output: &str| {
        format!(
            "#include <cstdio>\n#include <cstdlib>\n\
             int deep(int n) {{ volatile char frame[1000] = {{1}}; return n ? deep(n - 1) + frame[0] : 0; }}\n\
             int main() {{ freopen({output:?}, \"w\", stdout);\n\
             printf(\"0 5 3 4 %d\\n\", deep(100000) - 100001); system(\"pause\"); }}"
        )
    };
    let folder = Folder::new();
    folder.write("robot.cpp", source("robot.out"));
    let ran = judge_sample(&folder, &["--json", "--rules", "noi", "--quick", "robot.cpp"]);
    assert_eq!(json_of(&ran)["score"], 100, "{ran:?}");
    let ran = judge_sample(&folder, &["--json", "robot.cpp"]);
    assert_eq!(findings(&json_of(&ran), "noi")[0]["line"], 5, "{ran:?}");
    // Windows would open this as robot.out, but the contest's Linux would not.
    folder.write("robot.cpp", source("Robot.out"));
    let ran = judge_sample(&folder, &["--rules", "noi", "--quick", "robot.cpp"]);
    assert!(ran.status == 1 && ran.stdout.contains("Robot.out"), "{ran:?}");
}

#[test]
fn a_built_program_that_crashes_is_not_taken_for_a_wrong_answer() {
    if !is_installed("g++") {
        return;
    }
    let source = "#include <cstdio>\n#include <cstdlib>\n\
        volatile int last = -1; volatile char global[32 << 20];\n\
        int deep(int n) { volatile char frame[9000] = {1};\n\
        while (n == last) {} return deep(n + 1) + frame[0]; }\n\
        int main() { int kind; scanf(\"%*d%*d%*d%d\", &kind); volatile int zero = 0;\n\
        if (kind == 1) return deep(0);\n\
        if (kind == 2) return kind / zero;\n\
        if (kind == 3) abort();\n\
        for (int i = 0; i < 32 << 20; i += 999) global[i] = 1;\n\
        last = 5500; return deep(0); }";
    let folder = Folder::new();
    folder.write("a.cpp", source);
    fs::create_dir(folder.path("tests")).unwrap();
    for k in 1..=4 {
        let prices = "1 ".repeat(k - 1);
        folder.write(&format!("tests/{k}.in"), format!("0\n1 1 {k}\n{prices}\n{prices}\n1 1 1\n"));
    }
    let judge = ["judge", "--json", "--quick", "--memory-limit=64", "--tests=tests", "a.cpp"];
    let rows = json_of(&folder.robot(&[&judge[..], &PATIENT].concat()))["tests"].take();
    if is_wine() {
        skip("Wine gives neither a stack overflow's exit code nor the memory at that moment");
    } else {
        assert!(rows[0]["verdict"] == "MLE" || rows[0]["verdict"] == "RE", "{rows}");
    }
    assert_eq!(rows[1]["crash"], "STATUS_INTEGER_DIVIDE_BY_ZERO (3221225620)", "{rows}");
    assert_eq!(rows[2]["verdict"], "RE", "{rows}");
    // A stack of 47 MiB fits, but counts as memory beside the array.
    assert_eq!(rows[3]["verdict"], "MLE", "{rows}");
}

#[test]
fn a_command_gets_its_words_and_the_folders_that_they_name() {
    let folder = Folder::new();
    fs::create_dir(folder.path("lib")).unwrap();
    folder.write("lib/part", "");
    let words = ["a b", "", "\"", "\\\"", "c \\", "d\\", "%PATH% & ^", "张三", "--in=lib"];
    let echo = ["--quick", "--", unruly(), "list-words", &folder.path("words")];
    let ran = judge_sample(&folder, &[&echo[..], &words].concat());
    assert_eq!(ran.status, 0, "{ran:?}");
    assert_eq!(fs::read_to_string(folder.path("words")).unwrap(), format!("{words:?} true"));
}

#[test]
fn cmd_reads_back_a_name_as_it_is_shown() {
    use std::os::windows::process::CommandExt;

    let folder = Folder::new();
    fs::create_dir(folder.path("a b")).unwrap();
    for name in ["a b.cpp", "a&b^c.cpp", "%OS% (1).cpp", r"a b\$(x).cpp"] {
        if name.contains('%') && is_wine() {
            skip("Wine's cmd does not take ^ for an escape");
            continue;
        }
        folder.write(name, "");
        let tip = folder.robot(&["stress", "python", name]).stderr;
        let word = tip.lines().find_map(|line| line.split_once("-- python ")).expect(&tip).1;
        let mut cmd = command("cmd", &["/d", "/s", "/c"]);
        let program = unruly().replace('/', "\\");
        cmd.raw_arg(format!("\"\"{program}\" list-words list {word}\""))
            .current_dir(folder.path(""));
        run(cmd, "").ok();
        assert_eq!(fs::read_to_string(folder.path("list")).unwrap(), format!("[{name:?}] false"));
    }
}
