//! `--report`: nothing is judged twice, and nothing of the user's is lost.

use std::collections::BTreeMap;
use std::os::unix::fs::{PermissionsExt, symlink};

use super::*;

/// A right program that adds `name` to the file `runs` whenever it is run.
fn logging(folder: &Folder, name: &str) -> String {
    format!("open({:?}, 'a').write('{name} ')\n{RIGHT}", folder.path("runs"))
}

fn class_of(names: &[&str]) -> Folder {
    let folder = Folder::new();
    for name in names {
        put(&folder, &format!("class/{name}/robot.py"), logging(&folder, name));
    }
    folder
}

/// Whose programs have run since the last call.
fn runs(folder: &Folder) -> String {
    let text = fs::read_to_string(folder.path("runs")).unwrap_or_default();
    folder.write("runs", "");
    text.trim_end().into()
}

#[track_caller]
fn judged(folder: &Folder, options: &[&str]) -> String {
    judge(folder, &[options, &REPORT].concat()).ok();
    runs(folder)
}

/// Every file below `folder`, with its bytes.
fn snapshot(folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
    let contents = |path: PathBuf| match fs::read(&path) {
        Ok(bytes) => BTreeMap::from([(path, bytes)]),
        Err(_) => snapshot(path.to_str().unwrap()),
    };
    files(Path::new(folder)).into_iter().flat_map(contents).collect()
}

#[test]
fn only_what_has_changed_is_judged_again() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a", "b"]);
    put(&folder, "class/a/robot.py", format!("import tools\n{}", logging(&folder, "a")));
    put(&folder, "class/a/tools.py", "");
    assert_eq!(judged(&folder, &[]), "a b");
    let first = snapshot(&folder.path("out"));
    assert_eq!(judged(&folder, &[]), "");
    assert!(first == snapshot(&folder.path("out")));
    let english = "kept 2 results from an earlier run; 0 programs to judge (--again keeps none)";
    says(&folder, &REPORT[1..], 0, english, "沿用了之前的 2 份结果");

    put(&folder, "class/b/robot.py", logging(&folder, "b") + "# changed");
    put(&folder, "class/a/notes.py", "");
    put(&folder, "class/c.py", logging(&folder, "c"));
    assert_eq!(judged(&folder, &[]), "b c");
    put(&folder, "class/a/tools.py", "# changed");
    assert_eq!(judged(&folder, &[]), "a");

    // One who is away for a run loses the page, but not the result.
    fs::rename(folder.path("class/c.py"), folder.path("c.py")).unwrap();
    assert_eq!(judged(&folder, &[]), "");
    assert_eq!(page_count(&folder), 2);
    fs::rename(folder.path("c.py"), folder.path("class/c.py")).unwrap();
    assert_eq!(judged(&folder, &[]), "");
    assert_eq!(judged(&folder, &["--again"]), "a b c");
    assert_eq!(judged(&folder, &["--memory-limit", "400"]), "a b c");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn other_options_tests_compilers_or_robots_keep_nothing() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a"]);
    let script = |name: &str, text: &str| {
        folder.write(name, format!("#!/bin/sh\n{text}\n"));
        fs::set_permissions(folder.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    };
    let python = format!("[ \"$1\" = --version ] && exec cat version; exec {:?} \"$@\"", python());
    script("python", &python);
    let sample = fs::read_to_string(SAMPLE).unwrap();
    put(&folder, "tests/1.in", &sample);
    let judged = |robot: &str, options: &[&str]| {
        let mut judge = command(robot, &["judge", "--time-limit", "10", "--tests", "tests"]);
        judge.args(REPORT).args(options).current_dir(folder.path(""));
        assert_ne!(run(judge, "").status, 2);
        runs(&folder)
    };
    let mut options = vec![];
    assert_eq!(judged(ROBOT, &options), "a");
    for more in [["--memory-limit", "400"], ["--flags", "-B"], ["--compiler", "./python"]] {
        options.extend(more);
        assert_eq!(judged(ROBOT, &options), "a", "{more:?}");
    }
    assert_eq!(judged(ROBOT, &options), "");
    folder.write("version", "3.99");
    assert_eq!(judged(ROBOT, &options), "a");
    script("python", &format!("# changed\n{python}"));
    assert_eq!(judged(ROBOT, &options), "a");
    put(&folder, "tests/1.in", sample.replacen("2 5", "2 6", 1));
    assert_eq!(judged(ROBOT, &options), "a");

    // A file that this process had open for writing could not be run while others fork.
    let copy = folder.path("robot");
    run(command("cp", &[ROBOT, &copy]), "").ok();
    assert_eq!(judged(&copy, &options), "");
    run(command("sh", &["-c", "echo >> \"$0\"", &copy]), "").ok();
    assert_eq!(judged(&copy, &options), "a");
}

#[test]
fn a_result_whose_checks_could_not_run_is_not_kept() {
    if !is_installed("gcc") {
        return;
    }
    let source = "#include <stdio.h>\nvolatile int a[3], i = 3;\n\
                  int main(void) { a[i]; puts(\"0 5 3 4 -1\"); }";
    let compiler = r#"#!/bin/sh
        case "$*" in *-fsanitize*) [ -e "$BROKEN" ] && exit 1;; esac
        exec gcc "$@""#;
    let folder = folder_with(&[("class/a.c", source), ("cc", compiler), ("broken", "")]);
    fs::set_permissions(folder.path("cc"), fs::Permissions::from_mode(0o755)).unwrap();
    let has_fault = || {
        let options = ["--json", "--compiler", "./cc", "--report", "out", "class"];
        let mut judge = judge_command(&folder, &options);
        judge.env("BROKEN", folder.path("broken"));
        !findings(&json_of(&run(judge, ""))["programs"][0], "undefined").is_empty()
    };
    assert!(!has_fault());
    fs::remove_file(folder.path("broken")).unwrap();
    assert!(has_fault());
}

#[test]
fn after_a_move_nothing_names_the_old_places() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a"]);
    put(&folder, "class/wrong.py", logging(&folder, "wrong") + "print(1)");
    put(&folder, "class/quoted/robot.py", logging(&folder, "quoted") + "[][0]");
    put(&folder, "old tests/1.in", fs::read(SAMPLE).unwrap());
    fs::rename(folder.path("class"), folder.path("old class")).unwrap();
    judge(&folder, &["--quick", "--report", "out", "--tests", "old tests", "old class"]);
    assert_eq!(runs(&folder), "a quoted wrong");

    for name in ["class", "tests"] {
        fs::rename(folder.path(&format!("old {name}")), folder.path(name)).unwrap();
    }
    let programs = programs(&folder, &[&["--tests", "tests"], &REPORT[..]].concat());
    // Only a traceback cannot be brought up to date.
    assert_eq!(runs(&folder), "quoted");
    assert_eq!(programs[2]["build"], "python3 class/wrong.py");
    assert_eq!(programs[2]["first_failure"]["reproduce"], "cat tests/1.in");
    for (path, bytes) in snapshot(&folder.path("out")) {
        let text = String::from_utf8_lossy(&bytes);
        assert!(!text.contains("old class") && !text.contains("old tests"), "{path:?}");
    }
}

#[test]
fn nothing_names_the_folder_that_a_zip_was_unpacked_to() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("a/robot.py", "[][0]")]);
    run(command(python(), &["-m", "zipfile", "-c", &folder.path("a.zip"), &folder.path("a")]), "")
        .ok();
    let failure = &programs(&folder, &["--quick", "a.zip"])[0]["first_failure"];
    assert!(
        failure["explanation"].as_str().unwrap().contains("File \"a.zip/a/robot.py\""),
        "{failure}"
    );
}

#[test]
fn names_that_read_the_same_share_no_page_and_no_result() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("class/张三/robot.py", RIGHT), ("other/robot.py", WRONG)]);
    let in_gbk = Path::new(&folder.path("class")).join(OsStr::from_bytes(b"\xd5\xc5\xc8\xfd"));
    fs::rename(folder.path("other"), in_gbk).unwrap();
    judge(&folder, &REPORT);
    assert_eq!(page_count(&folder), 2);
    assert!(judge(&folder, &REPORT).stderr.contains("kept 2 results"));
}

#[test]
fn files_that_a_power_cut_has_emptied_are_written_again() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a"]);
    judged(&folder, &[]);
    let whole = snapshot(&folder.path("out"));
    for zeros in [0, 4096] {
        let cut = whole.keys().filter(|path| !path.ends_with("results.json"));
        cut.for_each(|path| fs::write(path, vec![0; zeros]).unwrap());
        assert_eq!(judged(&folder, &[]), "");
        assert!(whole == snapshot(&folder.path("out")));
    }
    folder.write("out/results.json", "");
    assert_eq!(judged(&folder, &[]), "a");
}

#[test]
fn the_stored_files_are_what_json_and_csv_print() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("class/a.py", WRONG), ("class/b.py", RIGHT), ("class/c/x", "")]);
    // The report may lie in the class's own folder.
    let options = ["--quick", "--report", "class/out", "class"];
    let sheet = judge(&folder, &[&["--csv"], &options[..]].concat()).stdout;
    assert_eq!(sheet, read(&folder, "class/out/scores.csv"));
    let printed = programs(&folder, &options);
    let mut stored: Value = serde_json::from_str(&read(&folder, "class/out/results.json")).unwrap();
    assert_eq!(stored["format"], 1);
    for program in stored["programs"].as_array_mut().unwrap() {
        program
            .as_object_mut()
            .unwrap()
            .retain(|key, _| !["facts", "fingerprint", "summary"].contains(&&**key));
    }
    assert_eq!(stored["programs"], json!(printed));
    assert_eq!(scores(&folder, &["class"]), "b 100, a 0, c 0");
    // It hides nobody, even in a student's folder.
    put(&folder, "class/c/robot.py", RIGHT);
    assert_eq!(scores(&folder, &["--report", "class/c", "class"]), "b 100, c 100, a 0");
}

#[test]
fn one_program_is_kept_and_shown_as_without_a_report() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a"]);
    let options = ["--quick", "--report", "out", "class/a/robot.py"];
    let first = judge(&folder, &options).ok();
    assert!(
        first.starts_with("Build: python3 class/a/") && first.contains("Score: 100"),
        "{first}"
    );
    assert_eq!(judge(&folder, &options).ok(), first);
    assert_eq!(json_of(&judge(&folder, &[&["--json"], &options[..]].concat()))["score"], 100);
    assert_eq!(runs(&folder), "a");
    assert_eq!(stored(&folder)["programs"][0]["name"], "a");
}

#[test]
fn a_run_goes_on_after_a_kill_and_keeps_out_a_second_run() {
    if !is_installed("python3") {
        return;
    }
    // So many that the last to finish is not yet in results.json.
    let folder = class_of(&["q"]);
    (1..=16).for_each(|number| put(&folder, &format!("class/p{number}.pas"), ""));
    let second = format!(
        "import subprocess\nsubprocess.run([{ROBOT:?}, 'judge', '--report', 'out', 'class/q'], \
         cwd={:?}, stderr=open({:?}, 'w'), env={{'LANG': 'zh_CN'}})\n",
        folder.path(""),
        folder.path("second")
    );
    put(&folder, "class/r.py", second + &waiting(&folder));
    judge_until(&folder, &REPORT[1..], Signal::KILL);
    assert!(read(&folder, "second").contains("另一个 robot judge 正在写入 out"));
    assert_eq!(runs(&folder), "q");
    assert_eq!(stored(&folder)["programs"].as_array().unwrap().len(), 16);
    assert!(read(&folder, "out/index.html").contains("Only 16 of 18 students are judged"));
    assert!(
        read(&folder, "out/scores.csv")
            .ends_with(",r,,,not judged yet; this sheet is unfinished\r\n")
    );

    let lock = fs::File::open(folder.path("out")).unwrap();
    lock.lock().unwrap();
    judge(&folder, &REPORT).refused(2, "another robot judge is writing to out");
    lock.unlock().unwrap();

    put(&folder, "class/r.py", logging(&folder, "r"));
    assert!(scores(&folder, &REPORT[1..]).starts_with("q 100, r 100, p1 0"));
    assert_eq!(runs(&folder), "r");
    assert!(!Path::new(&folder.path("out/.recent")).exists());
}

#[test]
fn nothing_that_robot_did_not_write_is_replaced_or_removed() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a", "b"]);
    put(&folder, "out/students/mine.html", "mine");
    judged(&folder, &[]);
    let pages = files(folder.path("out/students").as_ref());
    let page = format!("out/students/{}", pages[0].file_name().unwrap().display());
    let refused = |english: &str, chinese: &str| {
        let before = snapshot(&folder.path("out"));
        says(&folder, &["--again", "--report", "out", "class"], 2, english, chinese);
        assert!(before == snapshot(&folder.path("out")) && runs(&folder).is_empty());
    };
    for name in ["out/index.html", "out/scores.csv", &page] {
        let ours = read(&folder, name);
        for theirs in ["mine".into(), ours.replacen("100", "99", 1)] {
            folder.write(name, theirs);
            refused(&format!("will not replace {name}"), &format!("{name} 不是 robot 写的"));
        }
        fs::remove_file(folder.path(name)).unwrap();
        symlink(folder.write("elsewhere", ours), folder.path(name)).unwrap();
        refused("will not replace", "不会覆盖");
        fs::remove_file(folder.path(name)).unwrap();
        assert_eq!(judged(&folder, &[]), "");
    }

    let results = read(&folder, "out/results.json");
    for (text, english, chinese) in [
        (&results[..results.len() / 2], "results.json is damaged", "results.json 已损坏"),
        ("[1, 2]", "is not robot's", "不是 robot 写的"),
        (r#"{"format": 2, "all": "new"}"#, "format 2, from a newer robot", "格式版本是 2"),
    ] {
        folder.write("out/results.json", text);
        refused(english, chinese);
    }
    fs::remove_file(folder.path("out/results.json")).unwrap();

    // A second name for a file, a copy of a page, and a changed page of one who has left all stay.
    fs::hard_link(folder.path("out/scores.csv"), folder.path("last week.csv")).unwrap();
    fs::copy(&pages[1], folder.path("out/students/copy.html")).unwrap();
    folder.write(&page, read(&folder, &page) + "Well done!");
    fs::remove_dir_all(folder.path("class/a")).unwrap();
    assert_eq!(judged(&folder, &[]), "b");
    assert_eq!(page_count(&folder), 4);
    assert!(read(&folder, "last week.csv").contains(",a,"));

    fs::rename(folder.path("out/students"), folder.path("pages")).unwrap();
    symlink("../pages", folder.path("out/students")).unwrap();
    refused("will not replace out/students,", "out/students 不是");
}

#[test]
fn facts_that_cannot_be_decoded_are_judged_again() {
    if !is_installed("python3") {
        return;
    }
    let folder = class_of(&["a", "b"]);
    judged(&folder, &[]);
    let mut results = stored(&folder);
    results["programs"][0]["facts"]["tests"] = json!("of a later release");
    folder.write("out/results.json", results.to_string());
    assert_eq!(judged(&folder, &[]), "a");
}
