//! Judging a part of a class into its report, and into the reports of earlier releases.

use super::*;

fn judged_class() -> Folder {
    let folder = Folder::new();
    for (name, source) in [("ann", WRONG), ("bo", RIGHT), ("cy", RIGHT)] {
        put(&folder, &format!("class/{name}/robot.py"), source);
    }
    judge(&folder, &REPORT);
    folder
}

/// What it says on standard error.
fn into_report(folder: &Folder, arguments: &[&str]) -> String {
    judge(folder, &[&REPORT[..3], arguments].concat()).stderr
}

/// Such as "1,bo,100 2,ann,0".
fn sheet(folder: &Folder) -> String {
    let start = |row: &str| Vec::from_iter(row.split(',').take(3)).join(",");
    Vec::from_iter(read(folder, "out/scores.csv").lines().skip(1).map(start)).join(" ")
}

#[test]
fn one_student_or_late_work_changes_those_rows_alone() {
    if !is_installed("python3") {
        return;
    }
    let folder = judged_class();
    put(&folder, "class/ann/robot.py", RIGHT);
    let said = into_report(&folder, &["class/ann"]);
    assert!(said.contains("the score of ann has changed from 0 to 100"), "{said}");
    assert!(said.contains("keeps the rows of 2 other students"), "{said}");

    judge(&folder, &["--report", "out", "lat/ann.py", "class/bo"]).refused(2, "lat/ann.py");

    // The folder for late work is used twice.
    put(&folder, "late/di.py", WRONG);
    into_report(&folder, &["late"]);
    fs::rename(folder.path("late/di.py"), folder.path("late/bo.py")).unwrap();
    let said = into_report(&folder, &["--locale", "zh", "late"]);
    assert!(said.contains("bo 的得分从 100 变为 0"), "{said}");
    assert_eq!(sheet(&folder), "1,ann,100 1,cy,100 3,bo,0 3,di,0");
    assert_eq!(page_count(&folder), 4);
}

#[test]
fn only_a_run_on_the_reports_own_class_drops_anyone() {
    if !is_installed("python3") {
        return;
    }
    let folder = judged_class();
    put(&folder, "late/di.py", RIGHT);
    into_report(&folder, &["late"]);
    assert!(!into_report(&folder, &["class/ann", "class/bo"]).contains("dropped"));

    // This time the same words are `class/*`.
    fs::remove_dir_all(folder.path("class/cy")).unwrap();
    let said = into_report(&folder, &["class/ann", "class/bo"]);
    assert!(said.contains("no longer in the class: cy\n"), "{said}");
    assert_eq!(sheet(&folder), "1,bo,100 1,di,100 3,ann,0");

    fs::remove_dir_all(folder.path("late")).unwrap();
    assert!(into_report(&folder, &["./class/"]).contains("no longer in the class: di\n"));
    assert_eq!(page_count(&folder), 2);
}

#[test]
fn a_student_who_is_judged_alone_keeps_the_name_of_the_row() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("one/bo/robot.py", RIGHT), ("two/bo/robot.py", RIGHT)]);
    into_report(&folder, &["one", "two"]);
    put(&folder, "two/bo/robot.py", WRONG);
    into_report(&folder, &["two/bo/robot.py"]);
    assert_eq!(sheet(&folder), "1,one/bo,100 2,two/bo,0");
}

#[test]
fn a_row_that_was_judged_otherwise_is_said_to_be_so() {
    if !is_installed("python3") {
        return;
    }
    let folder = judged_class();
    put(&folder, "other/1.in", "0\n1 1 1\n\n\n1 1 1\n");
    let said = into_report(&folder, &["--tests", "other", "--time-limit", "5", "class/cy"]);
    assert!(said.contains("are not those that judged bo, ann;"), "{said}");
    assert!(read(&folder, "out/scores.csv").contains("1,robot1,main finding\r\n1,bo,100,,AC,"));
    let page = read(&folder, "out/index.html");
    assert!(page.contains("<dd>10 s of CPU time") && page.contains("<dd>cy: "), "{page}");
    assert!(
        page.contains(
            "5 s of CPU time and 1024 MiB for each test; 1 test of equal worth, from other"
        )
    );
}

#[test]
fn late_work_does_not_make_an_unfinished_sheet_look_whole() {
    if !is_installed("python3") {
        return;
    }
    let folder = judged_class();
    put(&folder, "class/bo/robot.py", waiting(&folder));
    judge_until(&folder, &REPORT[1..], Signal::INT);
    assert_eq!(sheet(&folder), "1,cy,100 2,ann,0 ,bo,");
    into_report(&folder, &["class/cy"]);
    assert_eq!(sheet(&folder), "1,cy,100 2,ann,0 ,bo,");
    put(&folder, "class/bo/robot.py", WRONG);
    assert!(into_report(&folder, &["class/bo"]).contains("from 100 to 0"));
    assert_eq!(sheet(&folder), "1,cy,100 2,ann,0 2,bo,0");
}

/// A folder with a right program as `rosa`, and the sample as the first test.
fn with_rosa() -> Folder {
    let folder = Folder::new();
    std::os::unix::fs::symlink(ROBOT, folder.path("rosa")).unwrap();
    put(&folder, "tests/1.in", fs::read(SAMPLE).unwrap());
    folder
}

/// Judges one more student into a report whose results.json is `file`, and checks that every other
/// entry is as it was. The files never change: users have stored such results.
fn add_to_old_report(folder: &Folder, file: &str) {
    let text = fs::read(in_project(&format!("tests/data/results/{file}"))).unwrap();
    put(folder, "out/results.json", &text);
    judge(folder, &["--quick", "--tests", "tests", "--report", "out", "rosa"]).ok();

    let entries = |results: Value| {
        let mut entries = results["programs"].as_array().unwrap().clone();
        entries.retain(|entry| entry["name"] != "rosa");
        for entry in entries.iter_mut().map(|entry| entry.as_object_mut().unwrap()) {
            entry.retain(|key, _| key != "rank" && key != "same_source_as");
        }
        entries
    };
    assert_eq!(entries(stored(folder)), entries(serde_json::from_slice(&text).unwrap()));
}

#[test]
fn the_report_of_an_earlier_release_keeps_its_rows_marks_and_pages() {
    let folder = with_rosa();
    let data = |name: &str| fs::read_to_string(in_project(&format!("tests/data/{name}"))).unwrap();
    put(&folder, "tests/2.in", data("edge/descent-prices-start-at-w2.in"));
    put(&folder, "tests/3.in", data("edge/past-32-bits.in"));
    put(&folder, "tests/4.in", "0\n2 0 1\n\n\n0\n0\n");
    add_to_old_report(&folder, "format-1.json");
    fs::remove_dir_all(folder.path("out")).unwrap();
    add_to_old_report(&folder, "extra-test.json");
    assert!(read(&folder, "out/index.html").contains("It has full marks, but fails an extra test"));
    fs::remove_dir_all(folder.path("out")).unwrap();

    let page = "students/absent-7ff6922391.html";
    for name in ["scores.csv", page] {
        put(&folder, &format!("out/{name}"), data(&format!("results/many-findings/{name}")));
    }
    let rows = || {
        let without_rank = |row: &str| row.split_once(',').unwrap().1.to_owned();
        Vec::from_iter(read(&folder, "out/scores.csv").lines().map(without_rank))
    };
    let mut expected = rows();
    expected.insert(2, "rosa,100,AC,AC,AC,AC,".into());
    add_to_old_report(&folder, "many-findings/results.json");
    assert_eq!(rows(), expected);
    assert_eq!(
        read(&folder, &format!("out/{page}")),
        data(&format!("results/many-findings/{page}"))
    );
    let index = read(&folder, "out/index.html");
    for words in [page, "It lowers p for free", "It is over the time limit", "by an earlier robot"]
    {
        assert!(index.contains(words), "{words}");
    }

    // Its own class is known by the paths of its files.
    put(&folder, "class/absent/notes.txt", "");
    put(&folder, "class/slow.py", "");
    assert!(into_report(&folder, &["class"]).contains("no longer in the class: right, narrow,"));
    assert_eq!(sheet(&folder), "1,rosa,100 2,absent,0 2,slow,0");
}

/// Two builds wrote the rows of this file, on sample 1. Only the later one has the digest of inputs.
#[test]
fn late_work_on_the_same_tests_is_like_the_rows_of_an_earlier_build() {
    let folder = with_rosa();
    add_to_old_report(&folder, "with-summaries.json");
    assert!(!read(&folder, "out/index.html").contains("Exception"));

    put(&folder, "tests/1.in", "0\n2 1 1\n\n\n1 2 1\n0\n");
    let said = judge(&folder, &["--quick", "--tests", "tests", "--report", "out", "rosa"]).stderr;
    assert!(said.contains("are not those that judged newer;"), "{said}");
}

#[test]
fn a_finding_of_an_unknown_kind_keeps_its_words() {
    let folder = with_rosa();
    let stored = fs::read_to_string(in_project("tests/data/results/extra-test.json")).unwrap();
    assert!(stored.contains(r#""kind":"extra""#));
    put(&folder, "out/results.json", stored.replace(r#""kind":"extra""#, r#""kind":"later""#));
    judge(&folder, &["--quick", "--tests", "tests", "--report", "out", "rosa"]).ok();
    assert!(read(&folder, "out/scores.csv").contains("it fails an extra test (a plain star)"));
}
