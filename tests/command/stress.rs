//! `robot stress`. It stops as soon as it is done, so a long budget keeps these tests from being timed.

use std::fs;

use noi_robot::Network;

use crate::catalogue::{Mistake, documented_mistakes};
use crate::support::*;

/// Mistakes that no network of a dozen roads can show.
const NEED_SIZE: [&str; 4] = ["infinity-5e14", "sized-for-max-k", "parameter-16", "heap-of-131072"];

fn saved_failure(folder: &Folder, arguments: &[&str]) -> (String, String) {
    let ran = folder.robot(&[&["stress", "--save", "failing.in"], arguments].concat());
    assert_eq!(ran.status, 1, "{ran:?}");
    folder.robot(&["validate", "failing.in"]).ok();
    (ran.stdout, fs::read_to_string(folder.path("failing.in")).unwrap())
}

fn roads(input: &str) -> u32 {
    Network::read(input.as_bytes()).unwrap().road_count()
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn every_small_mistake_ends_at_twelve_roads_or_fewer() {
    for Mistake { name: mistake, is_about_speed, .. } in documented_mistakes() {
        if is_about_speed || NEED_SIZE.contains(&mistake.as_str()) {
            continue;
        }
        let (report, input) = saved_failure(
            &Folder::new(),
            &["--budget", "100", "--time-limit", "10", "--", mistakes(), &mistake],
        );
        assert!(roads(&input) <= 12, "{mistake}: {report}");
        let (answer, theirs) =
            (robot_on(&input, &[]).ok(), run(command(mistakes(), &[&mistake]), &input));
        assert_ne!(theirs.stdout, answer, "{mistake}");
        for part in [
            format!("Input:\n{input}"),
            format!("Your output:\n{}", theirs.stdout),
            format!("Right output:\n{answer}"),
        ] {
            assert!(report.contains(&part) && !report.contains("sometimes"), "{part} in {report}");
        }
        // A route explains only a wrong number.
        assert_eq!(report.contains("route"), report.starts_with("Found WA"), "{report}");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_hang_on_a_small_network_is_shrunk() {
    let (report, input) = saved_failure(
        &Folder::new(),
        &["--budget", "30", "--", unruly(), "spin-on-three-roads", ROBOT],
    );
    assert!(report.contains("Found TLE") && roads(&input) == 3, "{report}");
    assert!(!report.contains("route"), "{report}");
}

#[test]
fn a_failure_that_needs_size_is_saved_under_a_free_name_and_described() {
    let folder = Folder::new();
    folder.write("robot-failure-1.in", "precious");
    let script = "[ \"$(wc -l < robot.in)\" -lt 100 ] && exec \"$0\"";
    let ran = folder.robot(&[
        "stress",
        "--budget",
        "2",
        "--time-limit",
        "10",
        "--",
        "sh",
        "-c",
        script,
        ROBOT,
    ]);
    assert!(
        ran.status == 1
            && ran.stdout.contains("robot-failure-2.in")
            && ran.stdout.contains("too large to print"),
        "{ran:?}"
    );
    assert!(fs::read_to_string(folder.path("robot-failure-2.in")).unwrap().lines().count() >= 100);
    assert_eq!(fs::read_to_string(folder.path("robot-failure-1.in")).unwrap(), "precious");
}

#[test]
fn a_program_that_fails_only_sometimes_is_reported_as_such() {
    let (report, _) = saved_failure(
        &Folder::new(),
        &["--budget", "100", "--time-limit", "10", "--", unruly(), "sometimes", ROBOT],
    );
    assert!(report.contains("fails only sometimes"), "{report}");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn nothing_found_says_how_much_was_tried_and_every_try_is_legal() {
    let folder = Folder::new();
    let script = "\"$0\" validate robot.in >&2 && exec \"$0\"";
    let report = folder
        .robot(&[
            "stress",
            "--budget",
            "6",
            "--time-limit",
            "20",
            "--save",
            "x.in",
            "--",
            "sh",
            "-c",
            script,
            ROBOT,
        ])
        .ok();
    assert!(
        report.starts_with("Nothing found in") && report.contains("random network"),
        "{report}"
    );
    assert_eq!(folder.names(), [""; 0]);
}

#[test]
fn the_program_is_never_saved_over() {
    let folder = Folder::new();
    folder.write("mine.rs", "fn main() {}");
    folder.robot(&["stress", "--save", "mine.rs", "mine.rs"]).refused(2, "would be lost");
}

#[test]
fn a_place_that_cannot_be_saved_to_is_refused_before_the_build() {
    let folder = Folder::new();
    folder.write("a.rs", "does not compile");
    folder.robot(&["stress", "--save", "missing/x.in", "a.rs"]).refused(2, "cannot write");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn every_fixed_test_runs_however_small_the_budget() {
    // The star among the extra tests is the only input with n = 250001.
    let script = "head -n 2 robot.in | grep -q '^250001 ' || exec \"$0\"";
    let (report, input) = saved_failure(
        &Folder::new(),
        &["--budget", "0.001", "--time-limit", "20", "--", "sh", "-c", script, ROBOT],
    );
    assert!(input.lines().nth(1).unwrap().starts_with("250001 "), "{report}");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_fault_in_the_sanitizer_build_is_shrunk_from_a_given_input() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    folder.write(
        "start.in",
        format!("0\n1 42 42\n{0}\n{0}\n42{1}\n", "0 ".repeat(41), " 1 1".repeat(42)),
    );
    // The second also fails without the checks, but only on an input that is too large to read.
    for rest in ["", "if (m > 41) return 1;"] {
        folder.write("a.c", solver_after(&format!("a[0] = a[249999 + (m >= 3)]; {rest}")));
        let options = ["--from", "start.in", "--budget", "300", "--time-limit", "10", "a.c"];
        let (report, input) = saved_failure(&folder, &options);
        assert_eq!(roads(&input), 3, "{report}");
        assert!(report.starts_with("Found a fault on try 1, shrunk from 42 roads"), "{report}");
        assert!(report.contains("line 5: index 250000 is past") && !report.contains("route"));
    }
    folder.robot(&["stress", "--from", "start.in", "--save", "start.in", "a.c"]).refused(2, "lost");
}

#[test]
fn a_hidden_fault_is_found_without_a_given_input() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    folder.write("a.c", solver_after("a[0] = a[k - 2];"));
    let (report, _) =
        saved_failure(&folder, &["--budget", "0.001", "--only", "3", "--time-limit", "20", "a.c"]);
    assert!(report.contains("line 5: index -1 is before the start"), "{report}");
}

#[test]
fn a_mistake_is_named_in_both_languages() {
    let arguments =
        ["stress", "--budget", "100", "--time-limit", "10", "--", mistakes(), "v-w-swapped"];
    Folder::new().says(&arguments, 1, "The mistake: it swaps the prices v and w.", "错因：");
}

#[test]
fn what_stress_says_is_in_both_languages() {
    let folder = Folder::new();
    folder.write("no-roads.in", "0\n1 0 1\n\n\n0\n");
    let large = "[ \"$(wc -l < robot.in)\" -lt 100 ] && exec \"$0\"";
    let cases: [(&[&str], &[[&str; 2]]); 4] = [
        (
            &["--from", "no-roads.in", "--save", "x.in", "--", "echo", "0"],
            &[
                ["breaks the contest's rules", "不符合数据范围"],
                ["passes no-roads.in", "程序通过了 no-roads.in"],
                ["Right output:", "正确输出："],
                ["is saved in x.in", "已保存到 x.in"],
            ],
        ),
        (
            &["--budget", "0.001", "--only", "3", "--", "sh", "-c", large, ROBOT],
            &[["too large to print", "输入太大"], ["budget ended while shrinking", "还没缩到最小"]],
        ),
        (
            &["--budget", "100", "--", unruly(), "sometimes", ROBOT],
            &[["fails only sometimes", "时对时错"], ["or randomness", "和随机数"]],
        ),
        (
            &["--budget", "0.001", "--only", "1", ROBOT],
            &[["Nothing found in", "没有发现错误"], ["another --seed", "换一个 --seed"]],
        ),
    ];
    for (arguments, pairs) in cases {
        folder.says_all(&[&["stress", "--time-limit", "20"], arguments].concat(), pairs);
    }
}

#[test]
fn an_empty_output_gets_no_route() {
    let ran = Folder::new().robot(&["stress", "--time-limit", "10", "--", "true"]);
    assert!(ran.stdout.contains("(nothing)") && !ran.stdout.contains("route"), "{ran:?}");
}
