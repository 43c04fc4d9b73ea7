//! `robot submission`, built as the judges build it.

use std::fs;
use std::path::Path;

use noi_robot::Network;

use crate::generate::extra_tests;
use crate::support::*;

/// Builds the Rust submission in `folder`, and returns the program's path.
fn build_rust(folder: &Folder, options: &[&str], edition: &str) -> String {
    let source = robot(&[&["submission"], options].concat()).ok();
    assert!(source.lines().count() <= 150);
    assert!(!source.contains("unsafe") && !source.contains("thread"));
    let program = folder.path("solution");
    rustc(Path::new(&folder.write("solution.rs", source)), edition, Path::new(&program));
    program
}

/// Builds the C++ submission in `folder`, and returns the program's path. Warnings are errors.
fn build_cpp(folder: &Folder, options: &[&str]) -> String {
    let source = robot(&[&["submission", "--lang", "cpp"], options].concat()).ok();
    assert!(source.lines().count() <= 130);
    let program = folder.path("solution");
    let mut compiler = command("g++", &["-O2", "-std=c++14", "-Wall", "-Wextra", "-Wpedantic"]);
    compiler.args(["-Werror", &folder.write("robot.cpp", source), "-o", &program]);
    run(compiler, "").ok();
    program
}

fn assert_uses_files(folder: &Folder, program: &str) {
    folder.write("robot.in", fs::read(in_project("tests/data/saved/crlf.in")).unwrap());
    let mut in_folder = command(program, &[]);
    in_folder.current_dir(folder.path(""));
    assert_eq!(run(in_folder, "").ok(), "");
    assert_eq!(fs::read_to_string(folder.path("robot.out")).unwrap(), SAMPLE_ANSWER);
}

fn assert_agrees_with_the_library(program: &str) {
    let small = (0..60).map(|seed| {
        let shape = ["contest", "tangle", "dense", "hub", "ties", "dead-start"][seed % 6];
        robot(&["gen", "--shape", shape, "-m", "40", "--seed", &seed.to_string()]).ok()
    });
    let edge_cases = files(&in_project("tests/data/edge")).into_iter().filter(|path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        name.ends_with(".in") && !name.starts_with("beyond-contest")
    });
    let edge_cases = edge_cases.map(|path| fs::read_to_string(path).unwrap());
    for input in small.chain(edge_cases) {
        let costs = Network::read(input.as_bytes()).unwrap().costs().unwrap();
        let mut answer = Vec::new();
        costs.write(&mut answer).unwrap();
        let without_line_end = input.trim_end();
        assert_eq!(run(command(program, &[]), without_line_end).ok().as_bytes(), answer, "{input}");
    }
    for [input, answer] in suite().iter().chain(extra_tests()) {
        assert!(run(command(program, &[]), input).ok() == *answer, "{}", &input[..20]);
    }
}

#[test]
fn both_solve_the_sample_from_files() {
    let folder = Folder::new();
    assert_uses_files(&folder, &build_rust(&folder, &["--file-io"], "2024"));
    if is_installed("g++") {
        let folder = Folder::new();
        assert_uses_files(&folder, &build_cpp(&folder, &["--file-io"]));
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_rust_one_builds_without_warnings_in_every_edition_and_in_both_forms() {
    for edition in ["2015", "2018", "2021", "2024"] {
        let folder = Folder::new();
        let program = build_rust(&folder, &[], edition);
        assert_eq!(run(command(program, &[]), fs::read(SAMPLE).unwrap()).ok(), SAMPLE_ANSWER);
        assert_uses_files(&folder, &build_rust(&folder, &["--file-io"], edition));
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_rust_one_agrees_with_the_library() {
    let folder = Folder::new();
    assert_agrees_with_the_library(&build_rust(&folder, &["--lang", "rust"], "2015"));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_cpp_one_builds_without_warnings_in_both_forms_and_agrees_with_the_library() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    assert_agrees_with_the_library(&build_cpp(&folder, &[]));
    assert_uses_files(&folder, &build_cpp(&folder, &["--file-io"]));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow: run by .ci/run"]
fn the_cpp_one_gets_full_marks_and_no_finding_under_the_rules_of_noi() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("robot.cpp", robot(&["submission", "--lang", "cpp", "--file-io"]).ok());
    let arguments = ["judge", "robot.cpp", "--rules", "noi", "--time-limit", "10", "--json"];
    let report: serde_json::Value = serde_json::from_str(&folder.robot(&arguments).ok()).unwrap();
    assert_eq!(report["score"], 100);
    assert_eq!(report["findings"], serde_json::json!([]));
}
