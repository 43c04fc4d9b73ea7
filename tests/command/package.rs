//! `robot package`.

use std::collections::BTreeMap;
use std::{fs, io};

use serde_json::{Value, json};

use crate::generate::extra_tests;
use crate::support::*;

struct Package {
    bytes: Vec<u8>,
    /// The text of each file, by its path.
    files: BTreeMap<String, String>,
}

impl Package {
    fn new(arguments: &[&str]) -> Self {
        let folder = Folder::new();
        folder.robot(&[&["package", "-o", "robot.zip", "--format"], arguments].concat()).ok();
        assert_eq!(folder.names(), ["robot.zip"]);
        let bytes = fs::read(folder.path("robot.zip")).unwrap();
        let mut zip = zip::ZipArchive::new(io::Cursor::new(bytes.clone())).unwrap();
        let mut files = BTreeMap::new();
        for index in 0..zip.len() {
            let file = zip.by_index(index).unwrap();
            let path = String::from_utf8(file.name_raw().to_vec()).unwrap();
            files.insert(path, io::read_to_string(file).unwrap());
        }
        Self { bytes, files }
    }

    /// Checks and removes `tests`, whose paths are `prefix` and a number from `first`.
    fn take(&mut self, tests: &[[String; 2]], prefix: &str, first: u32, answer_extension: &str) {
        for (number, [input, answer]) in (first..).zip(tests) {
            for (extension, text) in [("in", input), (answer_extension, answer)] {
                let path = format!("{prefix}{number}.{extension}");
                assert!(self.files.remove(&path).as_ref() == Some(text), "{path}");
            }
        }
    }

    fn paths(&self) -> Vec<&str> {
        self.files.keys().map(String::as_str).collect()
    }
}

/// The score and the number of tests of each subtask.
fn hydro_subtasks(package: &Package) -> Vec<(usize, usize)> {
    let config = &package.files["robot/testdata/config.yaml"];
    let read = |subtask: &str| {
        let after_score = subtask.split_once("score: ").unwrap().1;
        let score = after_score.split_once("\n    type: sum\n").unwrap().0;
        (score.parse().unwrap(), subtask.matches("input: ").count())
    };
    config.split("  - id: ").skip(1).map(read).collect()
}

#[test]
fn hydro_has_statements_editorials_the_cpp_solution_and_five_points_a_test() {
    let mut package = Package::new(&["hydro"]);
    package.take(suite(), "robot/testdata/robot", 1, "ans");
    let expected_paths = [
        "robot/problem.yaml",
        "robot/problem_en.md",
        "robot/problem_zh.md",
        "robot/solution/editorial.md",
        "robot/solution/editorial_zh.md",
        "robot/std/std.cc",
        "robot/testdata/config.yaml",
    ];
    assert_eq!(package.paths(), expected_paths);

    let solution = robot(&["submission", "--lang", "cpp"]).ok();
    assert_eq!(package.files["robot/std/std.cc"], solution);
    for path in ["robot/solution/editorial.md", "robot/solution/editorial_zh.md"] {
        let lesson = path.replace("robot/solution", "lesson").replace("_zh", ".zh-CN");
        let editorial = fs::read_to_string(in_project(&lesson)).unwrap();
        assert_eq!(package.files[path], format!("{editorial}\n```cpp\n{solution}```\n"));
    }
    for path in ["robot/problem_en.md", "robot/problem_zh.md"] {
        assert!(package.files[path].contains(&fs::read_to_string(SAMPLE).unwrap()));
        assert!(package.files[path].contains("| 9–10 | 100000 | 100000 | A, B |"));
    }
    assert_eq!(hydro_subtasks(&package), [2, 3, 3, 2, 2, 3, 3, 2].map(|tests| (5 * tests, tests)));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn hydro_gets_the_extra_tests_as_a_subtask_of_no_points() {
    let mut package = Package::new(&["hydro", "--extra"]);
    assert!(package.files.len() <= 100);
    package.take(extra_tests(), "robot/testdata/extra", 1, "ans");
    assert_eq!(hydro_subtasks(&package)[8..], [(0, extra_tests().len())]);
    assert!(package.files["robot/testdata/config.yaml"].ends_with("output: extra6.ans\n"));
}

fn luogu_settings(test: usize) -> String {
    let (score, subtask) = if test <= 20 { (5, 0) } else { (0, 1) };
    let limits = "  timeLimit: 1000\n  memoryLimit: 524288\n";
    format!("robot{test}.in:\n{limits}  score: {score}\n  subtaskId: {subtask}\n")
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn luogu_is_flat_and_the_same_each_time() {
    let mut package = Package::new(&["luogu"]);
    package.take(suite(), "robot", 1, "out");
    assert_eq!(package.paths(), ["config.yml"]);
    assert_eq!(package.files["config.yml"], (1..=20).map(luogu_settings).collect::<String>());
    assert!(Package::new(&["luogu"]).bytes == package.bytes);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn luogu_stays_within_its_caps_with_the_extra_tests() {
    let mut package = Package::new(&["luogu", "--extra"]);
    assert!(package.bytes.len() < 50_000_000);
    assert!(package.files.values().map(String::len).sum::<usize>() < 100_000_000);
    package.take(suite(), "robot", 1, "out");
    package.take(extra_tests(), "robot", 21, "out");
    assert_eq!(package.paths(), ["config.yml"]);
    let settings: String = (1..=20 + extra_tests().len()).map(luogu_settings).collect();
    assert_eq!(package.files["config.yml"], settings);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn lemon_is_a_contest_with_the_limits_o2_and_a_cpp_contestant() {
    let mut package = Package::new(&["lemon", "--extra"]);
    package.take(suite(), "data/robot/robot", 1, "ans");
    package.take(extra_tests(), "data/robot/extra", 1, "ans");
    assert_eq!(package.paths(), ["robot.cdf", "source/reference/robot.cpp"]);
    let solution = robot(&["submission", "--lang", "cpp", "--file-io"]).ok();
    assert_eq!(package.files["source/reference/robot.cpp"], solution);

    // LemonLime tells JSON from its older format by the first byte.
    assert!(package.files["robot.cdf"].starts_with('{'));
    let contest: Value = serde_json::from_str(&package.files["robot.cdf"]).unwrap();
    let task = &contest["tasks"][0];
    assert_eq!(task["inputFileName"], "robot.in");
    assert_eq!(task["outputFileName"], "robot.out");
    assert_eq!(task["comparisonMode"], 1);
    assert_eq!(task["compilerConfiguration"]["g++"], "C++14 O2");
    for compiler in ["gcc", "fpc", "fbc", "jdk", "python"] {
        assert_eq!(task["compilerConfiguration"][compiler], "default");
    }

    let case = |name: String, score: u32| {
        json!({
            "fullScore": score,
            "timeLimit": 1000,
            "memoryLimit": 1024,
            "inputFiles": [format!("robot/{name}.in")],
            "outputFiles": [format!("robot/{name}.ans")],
        })
    };
    let scored = (1..=20).map(|test| case(format!("robot{test}"), 5));
    let extra = (1..=extra_tests().len()).map(|test| case(format!("extra{test}"), 0));
    assert_eq!(task["testCases"], scored.chain(extra).collect::<Value>());
}

#[test]
fn a_zip_that_cannot_be_written_is_refused() {
    let folder = Folder::new();
    let ran = folder.robot(&["package", "--format", "lemon", "-o", "missing/robot.zip"]);
    ran.refused(1, "cannot write missing/robot.zip");
}
