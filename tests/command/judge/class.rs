//! Judging a class. Most programs here are in Python, since those need no time to build.

mod handing_in;
mod kept;
mod late_work;
mod layouts;
mod pages;
mod sheets;

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

use serde_json::json;

use super::*;

const RIGHT: &str = "print('0 5 3 4 -1')\n";
const WRONG: &str = "print('0 5 3 9 -1')\n";
const RIGHT_CPP: &str = r#"#include <cstdio>
int main() {
    freopen("robot.in", "r", stdin); freopen("robot.out", "w", stdout);
    puts("0 5 3 4 -1");
}"#;

fn folder_with(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::new();
    for (name, contents) in files {
        put(&folder, name, contents);
    }
    folder
}

fn put(folder: &Folder, name: &str, contents: impl AsRef<[u8]>) {
    fs::create_dir_all(Path::new(&folder.path(name)).parent().unwrap()).unwrap();
    folder.write(name, contents);
}

fn read(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

/// A Python without packages. The one on the PATH may be a script, or load packages as it starts,
/// and then takes ten times as long.
fn python() -> &'static Path {
    const BARE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/python");
    static MADE: OnceLock<PathBuf> = OnceLock::new();
    MADE.get_or_init(|| {
        let _without_it_the_path_has_the_usual_one =
            command("python3", &["-m", "venv", "--without-pip", BARE]).output();
        Path::new(BARE).join("bin/python3")
    })
}

/// Sample 1 and a generous time limit, unless `arguments` has others.
fn judge_command(folder: &Folder, arguments: &[&str]) -> Command {
    let mut judge = command(ROBOT, &["judge"]);
    for default in [["--tests", SAMPLE], ["--time-limit", "10"]] {
        judge.args(default.iter().filter(|_| !arguments.contains(&default[0])));
    }
    let path = std::env::var_os("PATH").unwrap();
    let folders =
        python().parent().map(Path::to_owned).into_iter().chain(std::env::split_paths(&path));
    judge.args(arguments).env("PATH", std::env::join_paths(folders).unwrap());
    judge.current_dir(folder.path(""));
    judge
}

/// It checks that no temporary file is left.
fn judge(folder: &Folder, arguments: &[&str]) -> Ran {
    let (mut judge, temporary) = (judge_command(folder, arguments), Folder::new());
    judge.env("TMPDIR", temporary.path(""));
    let ran = run(judge, "");
    assert_eq!(temporary.names(), [""; 0]);
    ran
}

/// Judges once in each language, as [`Folder::says`] does.
#[track_caller]
fn says(folder: &Folder, arguments: &[&str], status: i32, english: &str, chinese: &str) {
    for (locale, wanted, unwanted) in [("en", english, chinese), ("zh", chinese, english)] {
        let ran = judge(folder, &[&["--quick", "--locale", locale], arguments].concat());
        let text = format!("{}{}", ran.stdout, ran.stderr);
        assert!(
            ran.status == status && text.contains(wanted) && !text.contains(unwanted),
            "{ran:?}"
        );
    }
}

/// Starts the judge, and sends it `signal` once a program has made the file `started`.
fn judge_until(folder: &Folder, arguments: &[&str], signal: Signal) -> Ran {
    let mut judge = judge_command(folder, &[&["--quick"], arguments].concat());
    let judge = judge.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    eventually(|| fs::remove_file(folder.path("started")).is_ok());
    kill_process(Pid::from_child(&judge), signal).unwrap();
    let output = judge.wait_with_output().unwrap();
    assert_eq!(output.status.signal(), Some(signal.as_raw()));
    let [stdout, stderr] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Ran { status: -1, stdout, stderr }
}

/// A program that waits to be stopped, for [`judge_until`].
fn waiting(folder: &Folder) -> String {
    format!("import time\nopen({:?}, 'w')\ntime.sleep(60)\n", folder.path("started"))
}

const REPORT: [&str; 4] = ["--quick", "--report", "out", "class"];

fn stored(folder: &Folder) -> Value {
    serde_json::from_str(&read(folder, "out/results.json")).unwrap()
}

fn page_count(folder: &Folder) -> usize {
    files(folder.path("out/students").as_ref()).len()
}

fn programs(folder: &Folder, arguments: &[&str]) -> Vec<Value> {
    let results = json_of(&judge(folder, &[&["--json"], arguments].concat()));
    results["programs"].as_array().unwrap().clone()
}

/// Such as "ann 100, bo 0".
fn scores(folder: &Folder, arguments: &[&str]) -> String {
    let programs = programs(folder, &[&["--quick"], arguments].concat());
    let entry = |it: &Value| format!("{} {}", it["name"].as_str().unwrap(), it["score"]);
    Vec::from_iter(programs.iter().map(entry)).join(", ")
}

#[test]
fn one_students_trouble_stops_nobody_else() {
    if !is_installed("python3") || !is_installed("g++") {
        return;
    }
    let folder = folder_with(&[
        ("a-broken/robot/robot.cpp", "\nint main() { return nothing; }\n"),
        ("b-misnamed/robot/Robot.cpp.txt", RIGHT_CPP),
        ("c-syntax.py", "def\n"),
        ("d-kills.py", "import os\nos.kill(os.getppid(), 9)\n"),
        ("e-zip.cpp", "PK\x03\x04"),
        ("f-right/robot.cpp", RIGHT_CPP),
        ("g-right.py", RIGHT),
        ("h-pascal.pas", "begin end."),
        ("i-quotes.cpp", "int main() { return z; } // No space left on device\n"),
        ("list.xlsx", ""),
    ]);
    let ran = judge(&folder, &["--json", "--quick", "--flags", "-O2 -std=c++17", "."]);
    assert!(ran.stderr.contains("skipped ./list.xlsx"), "{ran:?}");
    let results = json_of(&ran);
    let programs = results["programs"].as_array().unwrap();
    let ranks = Vec::from_iter(programs.iter().map(|program| &program["rank"]));
    assert_eq!(ranks, [1, 1, 3, 3, 3, 3, 3, 3, 3]);
    let reasons = [
        "does not compile: line 2: ",
        "the closest is robot/Robot.cpp.txt",
        "does not compile: line 1: SyntaxError",
        "ended the process that started it",
        "is a zip archive",
        "h-pascal.pas is not named as a C++, C, Rust or Python source",
        "does not compile: line 1: ",
    ];
    for (program, reason) in programs[2..].iter().zip(reasons) {
        assert!(program["error"].as_str().unwrap().contains(reason), "{program}");
        assert!(program["score"] == 0 && program["tests"] == json!([]), "{program}");
        assert_eq!(program["findings"], json!([]));
    }
}

#[test]
fn the_main_finding_is_the_one_that_matters() {
    if !is_installed("g++") {
        return;
    }
    let overrun = RIGHT_CPP.replace("puts", "static volatile int a[3], i = 3; a[i];\nputs");
    let folder = folder_with(&[
        ("clean.cpp", RIGHT_CPP),
        ("overrun.cpp", &overrun),
        ("wrong.cpp", "#include <cstdio>\nint main() { puts(\"0 5 3 9 -1\"); }"),
    ]);
    let table = judge(&folder, &["."]).stdout;
    let rows = Vec::from_iter(table.lines().skip(1).take(3));
    assert_eq!(rows[0], "   1  clean      100  A");
    assert!(rows[1].starts_with("   1  overrun    100  A      line 4: index 3 "), "{table}");
    assert!(rows[2].starts_with("   3  wrong        0  W      robot1: wrong answer"), "{table}");
}

#[test]
fn names_line_up_and_stay_text() {
    if !is_installed("python3") {
        return;
    }
    let names = ["007", "=1+1", "Jose\u{301}", "a,\"b\"", "x\x1b[2J", "张\u{3000}三"];
    let folder = Folder::new();
    for name in names {
        folder.write(&format!("{name}.py"), RIGHT);
    }
    let gbk_name = OsStr::from_bytes(b"\xc0\xee\xcb\xc4.py");
    fs::write(Path::new(&folder.path("")).join(gbk_name), WRONG).unwrap();

    let table = judge(&folder, &["--quick", "."]).stdout;
    let expected = [
        "rank  name        score  tests  main finding",
        "   1  007           100  A",
        "   1  =1+1          100  A",
        "   1  Jose\u{301}          100  A",
        "   1  a,\"b\"         100  A",
        "   1  x\\u{1b}[2J    100  A",
        "   1  张\u{3000}三        100  A",
        "   7  李四            0  W      robot1: wrong answer",
    ];
    assert!(table.starts_with(&expected.join("\n")), "{table}");

    let sheet = judge(&folder, &["--quick", "--csv", "."]).stdout;
    let expected = [
        "\u{feff}rank,name,score,robot1,main finding",
        "1,'007,100,AC,",
        "1,'=1+1,100,AC,",
        "1,Jose\u{301},100,AC,",
        "1,\"a,\"\"b\"\"\",100,AC,",
        "1,x\\u{1b}[2J,100,AC,",
        "1,张\u{3000}三,100,AC,",
        "7,李四,0,WA,\"robot1: wrong answer",
    ];
    assert!(sheet.starts_with(&expected.join("\r\n")), "{sheet}");
    assert_eq!(programs(&folder, &["--quick", "007.py", "x\x1b[2J.py"])[1]["name"], "x\x1b[2J");
}

#[test]
fn no_two_programs_run_at_the_same_time() {
    if !is_installed("python3") {
        return;
    }
    let shared = Folder::new();
    let lock = format!("{:?}", shared.path("lock"));
    let program =
        format!("import os, time\nos.mkdir({lock})\ntime.sleep(0.2)\nos.rmdir({lock})\n{RIGHT}");
    let folder = folder_with(&[("a.py", &program), ("b.py", &program), ("c.py", &program)]);
    assert_eq!(scores(&folder, &["."]), "a 100, b 100, c 100");
}

#[test]
fn the_flags_of_one_language_never_reach_another() {
    if !is_installed("python3") || !is_installed("gcc") {
        return;
    }
    let c = "#include <stdio.h>\nint main(void) { puts(ANSWER); }";
    let folder = folder_with(&[("mixed/a.c", c), ("mixed/b.py", RIGHT), ("python/b.py", RIGHT)]);
    let flags = "-O2 -std=c11 '-DANSWER=\"0 5 3 4 -1\"'";
    assert_eq!(scores(&folder, &["--flags", flags, "mixed"]), "a 100, b 100");
    assert_eq!(scores(&folder, &["--flags", flags, "python"]), "b 100");
    assert_eq!(scores(&folder, &["--compiler", "g++", "python"]), "b 100");
    put(&folder, "python/c.py", format!("assert False\n{RIGHT}"));
    assert_eq!(scores(&folder, &["--flags", "-O", "python"]), "b 100, c 100");
}

#[test]
fn a_missing_compiler_stops_the_class_only_if_everyone_needs_it() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("class/a.rs", "fn main() {}"), ("class/b.py", RIGHT)]);
    fs::create_dir(folder.path("bin")).unwrap();
    std::os::unix::fs::symlink(python(), folder.path("bin/python3")).unwrap();
    let judge = |locale: &str| {
        let mut judge = command(ROBOT, &["judge", "--quick", "--csv", "--tests", SAMPLE, "class"]);
        judge.args(["--time-limit", "10", "--locale", locale]);
        judge.env("PATH", folder.path("bin")).current_dir(folder.path(""));
        run(judge, "")
    };
    for (locale, words) in [("en", "the program needs rustc"), ("zh", "源程序需要 rustc")] {
        let ran = judge(locale);
        assert!(ran.stdout.contains("1,b,100") && ran.stdout.contains(words), "{ran:?}");
    }
    fs::remove_file(folder.path("class/b.py")).unwrap();
    judge("en").refused(2, "cannot judge a: ");
    judge("zh").refused(2, "无法评测 a：");
}

#[test]
fn scores_come_as_they_are_known_and_outlast_an_interrupt() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("class/a.py", RIGHT), ("class/c.py", RIGHT)]);
    put(&folder, "class/b.py", waiting(&folder));
    let ran = judge_until(&folder, &["class"], Signal::INT);
    assert!(ran.stdout.contains("\n   1  a       100  A\n\n"), "{ran:?}");
    assert!(ran.stderr.starts_with("[1/3] a  100\n"), "{ran:?}");
    assert!(ran.stderr.contains("only 1 of 3 students were judged"), "{ran:?}");

    let ran = judge_until(&folder, &["--csv", "--locale", "zh", "class"], Signal::TERM);
    assert!(ran.stdout.is_empty() && ran.stderr.contains("   1  a       100  A"), "{ran:?}");
    assert!(ran.stderr.contains("3 名选手只评测了 1 名"), "{ran:?}");
}

#[test]
fn the_table_fits_80_columns_and_loses_no_finding() {
    if !is_installed("python3") {
        return;
    }
    let long = "高一年级（3）班信息学竞赛小组的";
    let folder = folder_with(&[(&format!("class/{long}王小明.py"), RIGHT), ("class/bo/a.txt", "")]);
    let sample = fs::read_to_string(SAMPLE).unwrap();
    for number in 1..=25 {
        put(&folder, &format!("many/{}{number}.in", "a long name ".repeat(5)), &sample);
    }
    // The names here are in ASCII or in characters that take two columns.
    let width = |line: &str| line.chars().map(|c| 1 + usize::from(!c.is_ascii())).sum::<usize>();
    for (locale, tests, verdicts, finding) in [
        ("en", SAMPLE, "100  A\n", "robot.cpp (the closest is"),
        ("zh", SAMPLE, "100  A\n", "（最接近的是 a.txt）"),
        ("en", "many", "100  25A\n", "How many tests have each verdict"),
    ] {
        let table =
            judge(&folder, &["--quick", "--locale", locale, "--tests", tests, "class"]).stdout;
        assert!(table.lines().all(|line| width(line) <= 80), "{table}");
        assert!(["的王小明 ", verdicts, finding].iter().all(|it| table.contains(it)), "{table}");
    }
}
