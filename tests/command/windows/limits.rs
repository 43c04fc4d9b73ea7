//! Verdicts, and clearing up.

use std::os::windows::process::CommandExt;
use std::process::{Child, Stdio};

use super::*;

fn row(behaviour: &str, seconds: &str) -> Value {
    let limits = ["--time-limit", seconds, "--memory-limit", "200"];
    let judge = ["judge", "--json", "--quick", "--tests", SAMPLE];
    json_of(&robot(&[&judge[..], &limits, &["--", unruly(), behaviour]].concat()))["tests"][0]
        .take()
}

#[test]
fn each_behaviour_gets_its_verdict() {
    for (verdict, behaviours) in [
        ("AC", &["never-reads", "crlf", "files", "reserve"][..]),
        ("WA", &["wrong"]),
        ("PE", &["lines"]),
        ("MLE", &["hog-and-sleep"]),
        ("OLE", &["flood-stdout", "flood-stderr", "flood-file", "flood-other-file"]),
    ] {
        for behaviour in behaviours {
            assert_eq!(row(behaviour, "20")["verdict"], verdict, "{behaviour}");
        }
    }
    for (behaviour, crash) in
        [("null", "STATUS_ACCESS_VIOLATION (3221225477)"), ("status", "exit status 7")]
    {
        let row = row(behaviour, "20");
        assert!(row["verdict"] == "RE" && row["crash"] == crash, "{row}");
    }
    let (spin, sleep) = (row("spin", "0.5"), row("sleep", "0.5"));
    assert!(spin["verdict"] == "TLE" && spin["time_ms"].as_u64() > Some(500), "{spin}");
    assert!(sleep["verdict"] == "TLE" && sleep["time_ms"].as_u64() < Some(500), "{sleep}");
}

/// Starts a judge in a hidden console of its own, on a program that lists three children in `pids`.
fn start(folder: &Folder, behaviour: &str) -> Child {
    const CREATE_NO_WINDOW: u32 = 0x0800_0000;
    fs::create_dir(folder.path("tmp")).unwrap();
    let mut judge = command(ROBOT, &["judge", "--quick", "--tests", SAMPLE, "--time-limit", "20"]);
    judge.args(["--", unruly(), behaviour, &folder.path("pids")]);
    judge.env("TMP", folder.path("tmp")).env_remove("ProgramData");
    let judge = judge.creation_flags(CREATE_NO_WINDOW).stdout(Stdio::null()).spawn().unwrap();
    eventually(|| fs::read_to_string(folder.path("pids")).is_ok_and(|it| it.lines().count() == 3));
    judge
}

fn all_have_ended(folder: &Folder) -> bool {
    let pids = fs::read_to_string(folder.path("pids")).unwrap();
    pids.lines().all(|pid| !win32::is_running(pid.parse().unwrap()))
}

fn temporary_files(folder: &Folder) -> usize {
    files(folder.path("tmp").as_ref()).len()
}

#[test]
fn children_end_with_the_program() {
    let folder = Folder::new();
    assert!(start(&folder, "children").wait().unwrap().success());
    assert!(all_have_ended(&folder) && temporary_files(&folder) == 0);
}

#[test]
fn ctrl_c_ends_everything_and_clears_up() {
    let folder = Folder::new();
    let mut judge = start(&folder, "children-then-spin");
    assert!(!all_have_ended(&folder) && temporary_files(&folder) == 1);
    run(command(unruly(), &["press-ctrl-c", &judge.id().to_string()]), "").ok();
    assert_eq!(judge.wait().unwrap().code(), Some(0xC000_013A_u32.cast_signed()));
    assert!(all_have_ended(&folder) && temporary_files(&folder) == 0);
}

#[test]
fn a_judge_that_is_killed_leaves_no_process_and_a_later_one_removes_its_folder() {
    let folder = Folder::new();
    let mut judge = start(&folder, "children-then-spin");
    let remove_abandoned_folders = || {
        let root = files(folder.path("tmp").as_ref()).remove(0);
        win32::make_old(&root);
        let mut later = command(ROBOT, &["judge", "--quick", "--tests", SAMPLE, "--", ROBOT]);
        later.env("TMP", folder.path("tmp")).env_remove("ProgramData");
        assert_ne!(run(later, "").status, 2);
        temporary_files(&folder)
    };
    assert_eq!(remove_abandoned_folders(), 1, "the folder is still in use");
    judge.kill().unwrap();
    judge.wait().unwrap();
    eventually(|| all_have_ended(&folder));
    assert_eq!(remove_abandoned_folders(), 0);
}

#[allow(unsafe_code)]
mod win32 {
    use std::fs::File;
    use std::os::windows::fs::OpenOptionsExt;
    use std::path::Path;
    use std::time::{Duration, SystemTime};

    use windows_sys::Win32::Foundation::{CloseHandle, WAIT_TIMEOUT};
    use windows_sys::Win32::Storage::FileSystem::FILE_FLAG_BACKUP_SEMANTICS;
    use windows_sys::Win32::System::Threading::*;

    pub fn is_running(pid: u32) -> bool {
        // SAFETY: these calls take only numbers, and fail on a null handle.
        unsafe {
            let process = OpenProcess(PROCESS_SYNCHRONIZE, 0, pid);
            let state = WaitForSingleObject(process, 0);
            CloseHandle(process);
            state == WAIT_TIMEOUT
        }
    }

    pub fn make_old(folder: &Path) {
        let folder =
            File::options().write(true).custom_flags(FILE_FLAG_BACKUP_SEMANTICS).open(folder);
        folder.unwrap().set_modified(SystemTime::now() - Duration::from_secs(600)).unwrap();
    }
}
