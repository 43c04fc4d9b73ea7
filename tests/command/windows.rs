//! Judging on Windows. `.ci/windows` runs these under Wine. Limits are far from what the programs need.

mod dropping;
mod limits;

use std::fs;

use serde_json::Value;

use crate::support::*;

const MINE: &str = include_str!("../../samples/mine.cpp");
const RIGHT: &str = include_str!("../../examples/submission.cpp");
const PATIENT: [&str; 2] = ["--time-limit", "20"];

#[track_caller]
fn json_of(ran: &Ran) -> Value {
    serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("no JSON in {ran:?}"))
}

/// Judges in `folder` on the sample.
fn judge_sample(folder: &Folder, arguments: &[&str]) -> Ran {
    folder.robot(&[&["judge", "--tests", SAMPLE][..], &PATIENT, arguments].concat())
}

#[test]
fn a_mistake_is_named_on_a_small_input_with_its_bill() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("张三 的程序.cpp", MINE);
        let ran = folder.robot(&["judge", "--json", "--time-limit", "20", "张三 的程序.cpp"]);
        let results = json_of(&ran);
        assert_eq!(ran.status, 1, "{ran:?}");
        panic!("{results:#}");
    }
}

#[test]
fn stress_saves_an_input_that_fails() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("mine.cpp", MINE);
        let stress = ["stress", "--budget", "20", "--save", "反例 1.in", "mine.cpp"];
        let ran = folder.robot(&[&stress[..], &PATIENT].concat());
        assert_eq!(ran.status, 1, "{ran:?}");
        let judged = folder.robot(&["judge", "--quick", "--tests", "反例 1.in", "mine.cpp"]);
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
    // Windows would open this as robot.out, but the contest's Linux would not.
    folder.write("robot.cpp", source("Robot.out"));
    let ran = judge_sample(&folder, &["--rules", "noi", "--quick", "robot.cpp"]);
    assert!(ran.status == 1 && ran.stdout.contains("Robot.out"), "{ran:?}");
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
    for name in ["a b.cpp", "a&b^c.cpp", "%OS% (1).cpp", "$(x)`.cpp"] {
        folder.write(name, "int main() {}");
        let tip = folder.robot(&["stress", "python", name]).stderr;
        let line = tip.lines().find_map(|line| line.split_once("-- python ")).expect(&tip).1;
        let mut cmd = command("cmd", &["/d", "/c"]);
        cmd.raw_arg(format!("type {line}")).current_dir(folder.path(""));
        assert_eq!(run(cmd, "").stdout, "int main() {}", "{line}");
    }
}
