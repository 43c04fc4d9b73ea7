//! Naming the mistake behind a failure. docs/mistakes.md has the list.

use std::fs;
use std::sync::OnceLock;

use super::{findings, json_of};
use crate::catalogue::documented_mistakes;
use crate::support::*;

/// The ids that the judge gives for a command, on these inputs.
fn named(inputs: &[&str], options: &[&str], program: &[&str]) -> Vec<String> {
    let folder = Folder::new();
    for (index, input) in inputs.iter().enumerate() {
        folder.write(&format!("robot{index}.in"), input);
    }
    let arguments = [&["judge", "--json", "--tests", "."], options, &["--"], program].concat();
    let results = json_of(&folder.robot(&arguments));
    assert!(results["tests"].as_array().unwrap().iter().any(|test| test["verdict"] != "AC"));
    let id = |finding: &&serde_json::Value| finding["id"].as_str().unwrap().into();
    findings(&results, "mistake").iter().map(id).collect()
}

const PATIENT: &[&str] = &["--time-limit", "30"];

fn first_test() -> String {
    robot(&["gen", "--test", "1"]).ok()
}

fn small_tests() -> Vec<&'static str> {
    suite()[..5].iter().map(|[input, _]| input.as_str()).collect()
}

/// tests/programs/split_nodes.cpp, built once.
fn split_nodes() -> Option<&'static str> {
    static BUILT: OnceLock<(Folder, String)> = OnceLock::new();
    let build = || {
        let folder = Folder::new();
        let binary = folder.path("split_nodes");
        let mut compiler = command("g++", &["-O1", "-o", &binary]);
        compiler.arg(in_project("tests/programs/split_nodes.cpp"));
        run(compiler, "").ok();
        (folder, binary)
    };
    is_installed("g++").then(|| BUILT.get_or_init(build).1.as_str())
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_switch_of_the_catalogue_is_named() {
    for mistake in documented_mistakes() {
        let [input, _] = &suite()[mistake.caught_by[0] - 1];
        assert_eq!(named(&[input], PATIENT, &[mistakes(), &mistake.name]), [mistake.name]);
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_other_mistake_is_named_in_a_program_of_another_style() {
    let Some(program) = split_nodes() else { return };
    let source = fs::read_to_string(in_project("tests/programs/split_nodes.cpp")).unwrap();
    let docs = fs::read_to_string(in_project("docs/mistakes.md")).unwrap();
    let in_catalogue = documented_mistakes();
    for id in docs.lines().filter_map(|row| Some(row.strip_prefix("| `")?.split_once('`')?.0)) {
        if id == "descent-by-loop" {
            // The loop takes 10^10 steps here, and all else takes under 10^7.
            let star = robot(&["gen", "--test", "extra1"]).ok();
            assert_eq!(named(&[&star], &[], &[program, id]), [id]);
        } else if source.contains(&format!("HAS(\"{id}\")")) {
            assert_eq!(named(&small_tests(), PATIENT, &[program, id]), [id]);
        } else {
            assert!(in_catalogue.iter().any(|mistake| mistake.name == id), "nothing fires {id}");
        }
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn of_two_mistakes_at_once_one_is_named() {
    let Some(program) = split_nodes() else { return };
    for pair in [
        ["descent-free", "v-off-by-one"],
        ["descent-on-stopping", "loops-dropped"],
        ["never-lowers", "zero-for-unreachable"],
    ] {
        let names = named(&small_tests(), PATIENT, &[program, pair[0], pair[1]]);
        assert!(!names.is_empty() && names.iter().all(|it| pair.contains(&&**it)), "{names:?}");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_failure_that_only_looks_like_a_mistake_gets_no_name() {
    // Each is right but on one of our tests, where it does just what the mistake does.
    for mistake in documented_mistakes().iter().filter(|mistake| mistake.caught_by[0] <= 5) {
        let [input, _] = &suite()[mistake.caught_by[0] - 1];
        let folder = Folder::new();
        let known = folder.write("known", input);
        let script = r#"if cmp -s robot.in "$1"; then exec "$2" "$3"; else exec "$2" none; fi"#;
        let program = ["sh", "-c", script, "sh", &known, mistakes(), &mistake.name];
        assert_eq!(named(&[input], PATIENT, &program), [""; 0], "{}", mistake.name);
    }
}

#[test]
fn a_failure_that_does_not_repeat_gets_no_name() {
    let script = "echo >> \"$1\"; [ \"$(wc -l < \"$1\")\" -gt \"$2\" ] && exec \"$0\"; exit 3";
    for crashes in ["2", "3", "4", "5"] {
        let folder = Folder::new();
        let program = ["sh", "-c", script, ROBOT, &folder.path("runs"), crashes];
        assert_eq!(named(&[&first_test()], PATIENT, &program), [""; 0], "{crashes} crashes");
    }
}

#[test]
fn a_mistake_is_told_with_its_rule_and_example_in_both_languages() {
    let folder = Folder::new();
    folder.write("robot1.in", first_test());
    let judge = ["judge", "--tests", "robot1.in", "--", mistakes(), "descent-free"];
    let pairs = [
        ["it lowers p for free when p is above", "把 p 降到出度却没有计费"],
        ["That costs w_(d+1) + ... + w_p.", "费用是 w_(d+1) + ... + w_p。"],
        ["0 11 12\nRight output: 0 11 112", "0 11 12\n正确输出： 0 11 112"],
        ["Missing: w_2 (100).", "漏算了：w_2（100）。"],
    ];
    assert_eq!(folder.says_all(&judge, &pairs), [1; 2]);
}
