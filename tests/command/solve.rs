//! `robot solve`, and what all commands have in common.

use std::fs;

use crate::support::*;

#[test]
fn edge_cases_give_their_answers() {
    let paths = files(&in_project("tests/data/edge"));
    for input in paths.iter().filter(|path| path.extension().unwrap() == "in") {
        let answer = fs::read_to_string(input.with_extension("ans")).unwrap();
        assert_eq!(robot(&["solve", input.to_str().unwrap()]).ok(), answer, "{input:?}");
    }
}

#[test]
fn saved_forms_give_the_clean_result_and_say_what_was_skipped() {
    for input in files(&in_project("tests/data/saved")) {
        let ran = robot_on(fs::read(&input).unwrap(), &[]);
        let has_title = input.file_name().unwrap().to_str().unwrap().contains("title");
        assert_eq!(ran.stderr.contains("skipped a title on line 1"), has_title);
        assert_eq!(ran.ok(), SAMPLE_ANSWER, "{input:?}");
    }
}

const BAD: [(&str, &str); 14] = [
    (
        "answer-pasted-after",
        "line 10, column 1: expected the end of the input after the last intersection",
    ),
    (
        "decimal-length",
        "line 6, column 5: expected the length of road 1 of intersection 2 (0 to 1000000000), found \"2.5\", which is not a whole",
    ),
    ("empty", "the input is empty"),
    ("grouped-digits", "found \"2,000\", a number with a comma inside"),
    ("header-larger-than-file", "ends before the number of roads of intersection 2"),
    (
        "header-past-limit",
        "line 2, column 1: expected the number of intersections n (1 to 100000000)",
    ),
    ("negative-length", "found \"-2\", a negative number\n  | 1 3 -2\n  |     ^\n"),
    ("no-test-number", "the test number seems to be missing"),
    (
        "one-price-too-many",
        "line 3, column 5: this line has 3 prices of raising p; expected k - 1 = 2",
    ),
    ("target-too-high", "found 6; the header has n = 5"),
    ("target-zero", "intersections are numbered from 1"),
    ("truncated", "line 7, column 6: the input ends before the target of road 2 of intersection 3"),
    ("wraps-64-bits", "found \"18446744073709551618\", which is above the limit"),
    ("wrong-road-count", "m = 7, but the intersections list 6"),
];

#[test]
fn bad_files_name_their_cause_and_leave_the_output_alone() {
    assert_eq!(files(&in_project("tests/data/bad")).len(), BAD.len());
    let folder = Folder::new();
    let output = folder.write("robot.out", "precious");
    for (name, cause) in BAD {
        let input = in_project(&format!("tests/data/bad/{name}.in"));
        let ran = robot(&[input.to_str().unwrap(), "-o", &output]);
        ran.refused(1, cause);
        ran.refused(1, &format!("{name}.in, line "));
    }
    assert_eq!(fs::read_to_string(output).unwrap(), "precious");
    assert_eq!(folder.names(), ["robot.out"]);
}

#[test]
fn the_output_file_is_replaced_but_never_the_input() {
    let folder = Folder::new();
    let input = folder.write("robot.in", fs::read(SAMPLE).unwrap());
    folder.write("robot.out", "an old and longer answer");
    assert_eq!(folder.robot(&["robot.in", "-o", "robot.out"]).ok(), "");
    assert_eq!(fs::read_to_string(folder.path("robot.out")).unwrap(), SAMPLE_ANSWER);
    folder.robot(&["robot.in", "-o", &input]).refused(1, "is also the input");
    folder
        .robot(&["robot.in", "-o", "missing/robot.out"])
        .refused(1, "cannot write missing/robot.out");
    folder.robot(&["\x1b[2J"]).refused(1, "cannot open \\u{1b}[2J");
    assert_eq!(folder.names(), ["robot.in", "robot.out"]);
}

#[test]
fn every_command_has_help_with_examples_a_version_and_completions() {
    let completions = robot(&["completions", "bash"]).ok();
    for name in [
        "solve",
        "route",
        "lesson",
        "check",
        "judge",
        "stress",
        "validate",
        "gen",
        "submission",
        "package",
        "completions",
    ] {
        assert!(robot(&[name, "--help"]).ok().contains("Example"), "{name}");
        assert!(robot(&[name, "--version"]).ok().contains(env!("CARGO_PKG_VERSION")), "{name}");
        assert!(completions.contains(name), "{name}");
    }
}

#[test]
fn a_usage_error_blames_the_right_word() {
    robot(&["--frobnicate"]).refused(2, "Usage");
    let folder = Folder::new();
    folder.robot(&["jugde", "mine.cpp"]).refused(2, "'judge'");
    folder.robot(&["jugde", "--json", "mine.cpp"]).refused(2, "'judge'");
    // A file is no mistyped command, however much its name looks like one.
    folder.write("checks", "");
    for input in [SAMPLE, "check/robot1.in", "route.in", "solve1", "checks"] {
        folder.robot(&[input, "answer.txt"]).refused(2, "unexpected argument 'answer.txt'");
    }
}

#[test]
fn a_command_or_a_program_given_as_the_input_gets_a_tip() {
    let folder = Folder::new();
    folder.write("mine.cpp", "int main() {}\n");
    folder.robot(&["mine.cpp"]).refused(1, "tip: to test a program");
    folder.robot(&["jugde"]).refused(1, "tip: similar commands: judge");
    for missing in [&["xyz"][..], &["judge.in"], &["solve", "jugde"]] {
        let ran = folder.robot(missing);
        ran.refused(1, "cannot open");
        assert!(!ran.stderr.contains("tip"), "{ran:?}");
    }
}

#[cfg(target_os = "linux")]
mod linux {
    use std::process::Stdio;

    use super::*;

    /// Runs a fixed script, in which `$0` is the command.
    fn shell(script: &str, argument: &str, input: &str) -> Ran {
        run(command("sh", &["-c", script, ROBOT, argument]), input)
    }

    #[test]
    fn a_header_takes_no_memory_and_running_out_is_an_error() {
        for (name, cause) in BAD {
            let path = in_project(&format!("tests/data/bad/{name}.in"));
            shell("ulimit -v 262144; exec \"$0\" \"$1\"", path.to_str().unwrap(), "")
                .refused(1, cause);
        }
        let many = format!("0\n8000000 0 1\n{}", "0\n".repeat(8_000_000));
        shell("ulimit -v 100000; exec \"$0\"", "", &many).refused(1, "out of memory");
    }

    #[test]
    fn answers_do_not_depend_on_the_cores() {
        let on_one_core = "exec taskset -c \"$(taskset -cp $$ | grep -o '[0-9]*$')\" \"$0\"";
        for [input, answer] in &suite()[15..] {
            assert!(shell(on_one_core, "", input).ok() == *answer);
        }
    }

    #[test]
    fn a_full_disk_is_an_error_and_a_closed_pipe_is_not() {
        shell("exec \"$0\" \"$1\" > /dev/full", SAMPLE, "").refused(1, "No space left");
        robot(&[SAMPLE, "-o", "/dev/full"]).refused(1, "No space left");

        let mut child = command(ROBOT, &[])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        std::io::Write::write_all(&mut child.stdin.take().unwrap(), suite()[19][0].as_bytes())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}
