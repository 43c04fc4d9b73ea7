//! `robot judge`. Limits are far from what the programs need, so no verdict hangs on the machine's speed.

mod building;
mod class;
mod compilers;
mod diagnosis;
mod findings;
mod languages;
mod machine;
mod mistakes;
mod noi;
mod screen;
mod slips;

use std::fs;
use std::path::Path;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use crate::support::*;

/// Runs the judge on sample 1 in a folder of its own, and checks that no temporary file is left.
fn judge_sample(folder: &Folder, arguments: &[&str]) -> Ran {
    let temporary = Folder::new();
    let mut judge = command(ROBOT, &["judge", "--tests", in_project("samples").to_str().unwrap()]);
    judge.args(arguments).env("TMPDIR", temporary.path("")).current_dir(folder.path(""));
    let ran = run(judge, "");
    assert_eq!(temporary.names(), [""; 0]);
    ran
}

/// Judges on sample 1 in each language.
#[track_caller]
fn says(folder: &Folder, arguments: &[&str], status: i32, english: &str, chinese: &str) {
    let judge = ["judge", "--time-limit", "10", "--tests", SAMPLE];
    folder.says(&[&judge, arguments].concat(), status, english, chinese);
}

#[track_caller]
fn json_of(ran: &Ran) -> Value {
    serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("no JSON in {ran:?}"))
}

/// Judges a source on sample 1.
fn results(name: &str, source: &str, options: &[&str]) -> Value {
    let folder = Folder::new();
    folder.write(name, source);
    let patient: &[&str] =
        if options.contains(&"--time-limit") { &[] } else { &["--time-limit", "10"] };
    json_of(&judge_sample(&folder, &[&["--json", name], patient, options].concat()))
}

fn findings<'a>(results: &'a Value, kind: &str) -> Vec<&'a Value> {
    let all = results["findings"].as_array().unwrap();
    all.iter().filter(|finding| finding["kind"] == kind).collect()
}

fn row(behaviour: &str, limits: &[&str]) -> Value {
    let ran = judge_sample(
        &Folder::new(),
        &[&["--json", "--quick"], limits, &["--", unruly(), behaviour]].concat(),
    );
    let results = json_of(&ran);
    let accepted = results["tests"][0]["verdict"] == "AC";
    assert_eq!(
        (ran.status, results["score"].as_u64()),
        if accepted { (0, Some(100)) } else { (1, Some(0)) }
    );
    results["tests"][0].clone()
}

fn all_have_ended(list: &str) -> bool {
    let pids = fs::read_to_string(list).unwrap();
    pids.lines().count() > 0 && pids.lines().all(|pid| !Path::new("/proc").join(pid).exists())
}

#[test]
fn each_behaviour_gets_its_verdict() {
    let patient = ["--time-limit", "10", "--memory-limit", "200"];
    for (verdict, behaviours) in [
        ("AC", &["never-reads", "crlf", "files", "reserve", "recurse"][..]),
        ("WA", &["wrong"]),
        ("PE", &["lines"]),
        ("MLE", &["hog"]),
        ("OLE", &["flood-stdout", "flood-stderr", "flood-file"]),
    ] {
        behaviours.iter().for_each(|behaviour| {
            assert_eq!(row(behaviour, &patient)["verdict"], verdict, "{behaviour}")
        });
    }
    for (behaviour, crash) in [("abort", "SIGABRT"), ("status", "exit status 7")] {
        let row = row(behaviour, &patient);
        assert!(row["verdict"] == "RE" && row["crash"] == crash, "{row}");
    }
    for behaviour in ["spin", "sleep"] {
        let row = row(behaviour, &["--time-limit", "0.2"]);
        assert!(row["verdict"] == "TLE" && row["reference_ms"].is_u64(), "{row}");
    }
}

#[test]
fn a_time_out_goes_on_to_three_times_the_limit() {
    let spin = row("spin", &["--time-limit", "0.2"]);
    assert!(spin["time_ms"].as_u64().unwrap() >= 600, "{spin}");

    // This ends by itself at its first look at the clock after 0.6 s of CPU time.
    let work = "while read -r line < /proc/$$/stat; set -- $line; [ $((${14} + ${15})) -lt 60 ]; \
                do :; done; echo 0 5 3 4 -1";
    let ran =
        judge_sample(&Folder::new(), &["--quick", "--time-limit", "0.5", "--", "sh", "-c", work]);
    assert!(ran.stdout.contains("TLE") && ran.stdout.contains("with the right answer"), "{ran:?}");
    assert!(!ran.stdout.contains("> 0.5 s"), "{ran:?}");
}

#[test]
fn memory_is_the_programs_own() {
    let hog = row("hog", &["--time-limit", "10"]);
    assert!((400 << 10..420 << 10).contains(&hog["memory_kib"].as_u64().unwrap()), "{hog}");

    // The judge holds tens of MiB for the largest tests, and `true` needs next to none.
    let results = json_of(&robot(&["judge", "--json", "--quick", "--only", "19-20", "--", "true"]));
    assert!(
        results["tests"]
            .as_array()
            .unwrap()
            .iter()
            .all(|row| row["memory_kib"].as_u64().unwrap() < 6000),
        "{results}"
    );
}

#[test]
fn children_do_not_outlive_the_run() {
    for (behaviour, limit, verdict) in [
        ("children", "10", "AC"),
        ("children-then-spin", "0.3", "TLE"),
        ("busy-child", "0.3", "TLE"),
    ] {
        let folder = Folder::new();
        let ran = judge_sample(
            &folder,
            &["--quick", "--time-limit", limit, "--", unruly(), behaviour, &folder.path("pids")],
        );
        assert_eq!(ran.stdout.contains(" > 0.3 s "), verdict == "TLE", "{ran:?}");
        assert!(ran.stdout.contains(verdict) && all_have_ended(&folder.path("pids")), "{ran:?}");
    }
}

#[test]
fn nothing_is_left_after_an_interrupt_or_a_kill() {
    // A script that runs the tests in the background ignores SIGINT, and so would the judge. A signal
    // with a handler is back to normal in a child.
    let always = std::sync::Arc::new(true.into());
    signal_hook::flag::register_conditional_default(signal_hook::consts::SIGINT, always).unwrap();
    for (name, signal) in [
        ("judge", Signal::INT),
        ("stress", Signal::INT),
        ("judge", Signal::TERM),
        ("judge", Signal::KILL),
    ] {
        let (folder, temporary) = (Folder::new(), Folder::new());
        let pids = folder.path("pids");
        let mut judge = command(
            ROBOT,
            &[name, "--time-limit", "15", "--", unruly(), "children-then-spin", &pids],
        );
        let mut judge =
            judge.env("TMPDIR", temporary.path("")).stdout(Stdio::null()).spawn().unwrap();
        eventually(|| fs::read_to_string(&pids).is_ok_and(|pids| pids.matches('\n').count() == 3));
        kill_process(Pid::from_child(&judge), signal).unwrap();
        assert_eq!(
            std::os::unix::process::ExitStatusExt::signal(&judge.wait().unwrap()),
            Some(signal.as_raw())
        );
        let is_clear = || all_have_ended(&pids) && temporary.names().is_empty();
        if signal == Signal::KILL { eventually(is_clear) } else { assert!(is_clear()) }
    }
}

#[test]
fn the_report_explains_the_first_failure_and_how_to_get_it() {
    let options = ["judge", "--only", "1-4", "--verbose", "--time-limit", "20"];
    let ran = robot(&[&options[..], &["--", mistakes(), "dead-warehouse"]].concat());
    for wanted in [
        "robot2  WA",
        "intersection 1 has no roads",
        "Score: 75 of 100",
        "cannot be reached",
        "robot gen --test 2 ",
    ] {
        assert!(ran.status == 1 && ran.stdout.contains(wanted), "{wanted} in {ran:?}");
    }
    let escapes =
        judge_sample(&Folder::new(), &["--time-limit", "10", "--", unruly(), "escapes"]).stdout;
    assert!(escapes.contains("\\u{1b}[2J") && !escapes.contains(['\x1b', '\x07']), "{escapes:?}");
}

#[test]
fn a_folder_is_run_in_natural_order_and_its_answers_are_checked() {
    let folder = Folder::new();
    let judge = || folder.robot(&["judge", "--json", "--time-limit", "10", "--tests", ".", ROBOT]);
    judge().refused(2, "no .in files");
    for name in ["t10", "t2", "t1"] {
        folder.write(&format!("{name}.in"), fs::read(SAMPLE).unwrap());
    }
    folder.write("t2.out", SAMPLE_ANSWER);
    let results: Value = serde_json::from_str(&judge().ok()).unwrap();
    assert_eq!(
        Vec::from_iter((0..3).map(|index| &results["tests"][index]["name"])),
        ["t1", "t2", "t10"]
    );
    folder.write("t10.ans", "0 5 3 9 -1\n");
    judge().refused(2, "t10.ans is wrong");
}
