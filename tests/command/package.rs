//! `robot package`.

use std::collections::BTreeMap;
use std::{fs, io};

use crate::support::*;

/// The zip file, and the text of each file in it.
fn package(format: &str) -> (Vec<u8>, BTreeMap<String, String>) {
    let folder = Folder::new();
    folder.robot(&["package", "--format", format, "-o", "robot.zip"]).ok();
    assert_eq!(folder.names(), ["robot.zip"]);
    let bytes = fs::read(folder.path("robot.zip")).unwrap();
    let mut zip = zip::ZipArchive::new(io::Cursor::new(bytes.clone())).unwrap();
    let entries = (0..zip.len()).map(|index| {
        let file = zip.by_index(index).unwrap();
        (String::from_utf8(file.name_raw().to_vec()).unwrap(), io::read_to_string(file).unwrap())
    });
    (bytes, entries.collect())
}

/// Takes the twenty tests out of `files`, checking each.
fn take_suite(files: &mut BTreeMap<String, String>, folder: &str, answer_extension: &str) {
    for (test, [input, answer]) in (1..).zip(suite()) {
        assert!(files.remove(&format!("{folder}robot{test}.in")).as_ref() == Some(input));
        assert!(
            files.remove(&format!("{folder}robot{test}.{answer_extension}")).as_ref()
                == Some(answer)
        );
    }
}

#[test]
fn hydro_has_statements_an_editorial_the_solution_and_five_points_a_test() {
    let (_, mut files) = package("hydro");
    take_suite(&mut files, "robot/testdata/", "ans");
    let names = [
        "problem.yaml",
        "problem_en.md",
        "problem_zh.md",
        "solution/editorial.md",
        "std/std.rs",
        "testdata/config.yaml",
    ];
    assert!(files.keys().cloned().eq(names.map(|name| format!("robot/{name}"))));
    assert_eq!(files["robot/std/std.rs"], robot(&["submission"]).ok());
    for statement in [&files["robot/problem_en.md"], &files["robot/problem_zh.md"]] {
        assert!(
            statement.contains(&fs::read_to_string(SAMPLE).unwrap())
                && statement.contains("| 9–10 | 100000 | 100000 | A, B |")
        );
    }
    let subtasks = Vec::from_iter(files["robot/testdata/config.yaml"].split("  - id: ").skip(1));
    assert_eq!(subtasks.concat().matches("input: ").count(), 20);
    for subtask in subtasks {
        assert!(subtask.contains(&format!(
            "score: {}\n    type: sum\n",
            5 * subtask.matches("input: ").count()
        )));
    }
}

#[test]
fn luogu_is_flat_within_its_caps_and_the_same_each_time() {
    let (bytes, mut files) = package("luogu");
    assert!(
        bytes.len() < 50_000_000 && files.values().map(String::len).sum::<usize>() < 100_000_000
    );
    take_suite(&mut files, "", "out");
    assert!(files.keys().eq(["config.yml"]));
    assert_eq!(
        files["config.yml"]
            .matches(".in:\n  timeLimit: 1000\n  memoryLimit: 524288\n  score: 5\n")
            .count(),
        20
    );
    assert!(package("luogu").0 == bytes);
}

#[test]
fn lemon_has_the_data_and_a_contestant_that_uses_files() {
    let (_, mut files) = package("lemon");
    take_suite(&mut files, "data/robot/", "ans");
    assert_eq!(
        files,
        [("source/reference/robot.rs".into(), robot(&["submission", "--file-io"]).ok())].into()
    );
}
