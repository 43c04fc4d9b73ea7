//! `-o FILE`: success leaves what `> FILE` would, and failure leaves what was there.

use std::fs::{self, File, Permissions};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::thread;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::*;

const OLD: &str = "an old answer, which is longer than the new one\n";
const NOBODY: u32 = 65534;
/// Arguments for an output that takes a while to write.
const LARGE: &str = "gen --shape zigzag -m 200000 --force";

/// A script in `folder`, in which `$0` is the command and `$1` is the sample.
fn script(folder: &Folder, text: &str) -> Command {
    let mut shell = command("sh", &["-c", text, ROBOT, SAMPLE]);
    shell.current_dir(folder.path("."));
    shell
}

fn shell(folder: &Folder, text: &str) -> Ran {
    run(script(folder, text), "")
}

fn read(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

fn set_mode(path: &str, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

fn is_root() -> bool {
    rustix::process::geteuid().is_root()
}

/// Solves the sample in `folder`, as a user who is bound by permissions.
fn solve_without_privileges(folder: &Folder, output: &str) -> Ran {
    // That user may have no right to reach the command or the folder by their paths.
    let binary = File::open(ROBOT).unwrap();
    let inside = File::open(folder.path(".")).unwrap();
    let by_descriptor = |file: &File| format!("/proc/self/fd/{}", file.as_raw_fd());
    let mut solve = command(by_descriptor(&binary), &["-o", output]);
    solve.current_dir(by_descriptor(&inside));
    if is_root() {
        solve.uid(NOBODY).gid(NOBODY);
    }
    run(solve, fs::read(SAMPLE).unwrap())
}

#[test]
fn a_name_for_an_open_stream_is_that_stream() {
    let folder = Folder::new();
    symlink("/dev/stderr", folder.path("link")).unwrap();
    symlink("/dev/fd", folder.path("streams")).unwrap();
    for (name, number) in [
        ("/dev/stdout", 1),
        ("/dev/stderr", 2),
        ("/dev/fd/7", 7),
        ("//dev/./fd/7", 7),
        ("/proc/self/fd/7", 7),
        ("/proc/thread-self/fd/7", 7),
        ("/proc/$$/fd/1", 1),
        ("link", 2),
        ("streams/7", 7),
        ("log", 1),
        ("log", 2),
    ] {
        for (redirection, kept) in [(">", ""), (">>", "earlier\n")] {
            folder.write("log", "earlier\n");
            let text = format!(
                "exec {number}{redirection}log; echo first >&{number}
                 \"$0\" \"$1\" -o {name} && echo last >&{number}"
            );
            shell(&folder, &text).ok();
            assert_eq!(
                read(&folder, "log"),
                format!("{kept}first\n{SAMPLE_ANSWER}last\n"),
                "{text}"
            );
        }
    }
    assert_eq!(robot(&[SAMPLE, "-o", "/dev/stdout"]).ok(), SAMPLE_ANSWER);
}

#[test]
fn a_stream_that_is_closed_or_only_for_reading_is_refused() {
    let folder = Folder::new();
    folder.write("kept", OLD);
    shell(&folder, "\"$0\" \"$1\" -o /dev/fd/7 7<&-").refused(1, "7 is not open for writing");
    shell(&folder, "\"$0\" \"$1\" -o /dev/stdin <kept").refused(1, "0 is not open for writing");
    assert_eq!(read(&folder, "kept"), OLD);
}

#[test]
fn a_file_that_the_caller_holds_open_stays_the_same_file() {
    let folder = Folder::new();
    folder.write("log", OLD);
    shell(&folder, "exec 7>>log; \"$0\" \"$1\" -o log; echo last >&7").ok();
    assert_eq!(read(&folder, "log"), format!("{SAMPLE_ANSWER}last\n"));
}

#[test]
fn a_named_pipe_gets_the_whole_output() {
    let text = "mkfifo pipe; cat pipe & \"$0\" \"$1\" -o pipe; wait";
    assert_eq!(shell(&Folder::new(), text).ok(), SAMPLE_ANSWER);
}

#[test]
fn hard_links_survive_every_command() {
    let folder = Folder::new();
    for arguments in ["\"$1\"", "route \"$1\" 4 --format svg", "gen --test 1 --force"] {
        let expected = shell(&folder, &format!("\"$0\" {arguments}")).ok();
        for old in ["", "x", &OLD.repeat(1000)] {
            folder.write("one", old);
            shell(&folder, &format!("ln -f one other; \"$0\" {arguments} -o one")).ok();
            assert_eq!(read(&folder, "other"), expected);
            assert_eq!(folder.names(), ["one", "other"]);
        }
    }
}

#[test]
fn symbolic_links_the_owner_and_the_mode_survive() {
    let folder = Folder::new();
    let real = folder.write("real", OLD);
    set_mode(&real, 0o640);
    if is_root() {
        chown(&real, Some(NOBODY), Some(NOBODY)).unwrap();
    }
    let before = fs::metadata(&real).unwrap();
    symlink("real", folder.path("link")).unwrap();
    folder.robot(&[SAMPLE, "-o", "link"]).ok();
    let after = fs::metadata(&real).unwrap();
    assert_eq!(read(&folder, "real"), SAMPLE_ANSWER);
    assert_eq!(after.mode(), before.mode());
    assert_eq!([after.uid(), after.gid()], [before.uid(), before.gid()]);
}

#[test]
fn a_new_file_follows_the_umask_and_a_dangling_link() {
    let folder = Folder::new();
    shell(&folder, "ln -s new link; umask 027; \"$0\" \"$1\" -o link").ok();
    assert_eq!(read(&folder, "new"), SAMPLE_ANSWER);
    assert_eq!(fs::metadata(folder.path("new")).unwrap().mode() & 0o777, 0o640);
}

#[test]
fn extended_attributes_survive() {
    let folder = Folder::new();
    let path = folder.write("tagged", OLD);
    if rustix::fs::setxattr(&path, "user.class", b"7b", rustix::fs::XattrFlags::empty()).is_err() {
        return skip("this file system has no extended attributes");
    }
    folder.robot(&[SAMPLE, "-o", "tagged"]).ok();
    let mut value = [0; 2];
    rustix::fs::getxattr(&path, "user.class", &mut value).unwrap();
    assert_eq!(&value, b"7b");
    assert_eq!(read(&folder, "tagged"), SAMPLE_ANSWER);
}

#[test]
fn a_writable_file_can_be_written_in_any_folder() {
    for (folder_mode, file_mode) in
        [(0o555, 0o666), (0o555, 0o222), (0o777, 0o666), (0o1777, 0o666)]
    {
        let folder = Folder::new();
        let path = folder.write("answer", OLD);
        set_mode(&path, file_mode);
        set_mode(&folder.path("."), folder_mode);
        let before = fs::metadata(&path).unwrap();
        solve_without_privileges(&folder, "answer").ok();
        let after = fs::metadata(&path).unwrap();
        assert_eq!([after.uid(), after.mode()], [before.uid(), before.mode()]);

        set_mode(&folder.path("."), 0o700);
        set_mode(&path, 0o600);
        assert_eq!(read(&folder, "answer"), SAMPLE_ANSWER);
        assert_eq!(folder.names(), ["answer"]);
    }
}

#[test]
fn a_read_only_file_or_folder_is_respected() {
    let folder = Folder::new();
    set_mode(&folder.write("answer", OLD), 0o444);
    set_mode(&folder.path("."), 0o777);
    solve_without_privileges(&folder, "answer").refused(1, "cannot write answer: Permission");
    set_mode(&folder.path("."), 0o555);
    solve_without_privileges(&folder, "new").refused(1, "cannot write new: Permission");
    set_mode(&folder.path("."), 0o700);
    assert_eq!(read(&folder, "answer"), OLD);
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_input_is_read() {
    let folder = Folder::new();
    symlink("circle", folder.path("circle")).unwrap();
    for (output, cause) in [
        ("missing/answer", "there is no folder missing"),
        ("missing/", "a name for a folder"),
        (".", "Is a directory"),
        ("circle", "symbolic links"),
        (&"x".repeat(300), "too long"),
    ] {
        // The input is empty, which would be reported if it were read first.
        folder.robot(&["-o", output]).refused(1, cause);
        folder.robot(&["route", "-", "1", "-o", output]).refused(1, cause);
    }
    folder.robot(&["-o", "new"]).refused(1, "the input is empty");
    assert_eq!(folder.names(), ["circle"]);
}

#[test]
fn a_write_that_fails_midway_loses_nothing() {
    let longer_than_the_output = OLD.repeat(5000);
    // The first file is replaced, and the second is written in place.
    for link in ["", "ln answer other;"] {
        // The limit ends the command by a signal, unless that is ignored.
        for trap in ["", "trap '' XFSZ;"] {
            for old in [OLD, &longer_than_the_output] {
                let folder = Folder::new();
                folder.write("answer", old);
                let limits = format!("{link} {trap} ulimit -c 0; ulimit -f 8");
                let ran = shell(
                    &folder,
                    &format!("{limits}; exec \"$0\" gen --test 3 --force -o answer"),
                );
                ran.refused(if trap.is_empty() { -1 } else { 1 }, "");
                assert!(read(&folder, "answer") == old, "{limits}");
                assert!(folder.names().iter().all(|name| !name.starts_with('.')), "{limits}");
            }
        }
    }
}

/// Runs `setup` and then writes a large test over "answer". The command is frozen once it has begun
/// to write, and gets `signal` only if it is then seen to be in the middle of that.
fn signal_midway(folder: &Folder, setup: &str, signal: Signal) -> ExitStatus {
    for _attempt in 0..100 {
        folder.write("answer", OLD);
        let text = format!("{setup} exec \"$0\" {LARGE} -o answer");
        let mut child = script(folder, &text).spawn().unwrap();
        let pid = Pid::from_child(&child);
        let shows = |file: &str, words: &str| {
            let text = fs::read_to_string(format!("/proc/{}/{file}", pid.as_raw_nonzero()));
            text.is_ok_and(|text| text.contains(words))
        };
        while shows("io", "wchar: 0\n") && !shows("status", "zombie") {
            thread::sleep(Duration::from_micros(100));
        }
        kill_process(pid, Signal::STOP).unwrap();
        eventually(|| shows("status", "stopped") || shows("status", "zombie"));
        // A new file has yet to take the name, or signals are held back for a write in place.
        let is_midway = shows("status", "stopped")
            && (read(folder, "answer") == OLD || !shows("status", "SigBlk:\t0000000000000000"));
        if is_midway {
            kill_process(pid, signal).unwrap();
        }
        kill_process(pid, Signal::CONT).unwrap();
        let status = child.wait().unwrap();
        if is_midway {
            return status;
        }
    }
    panic!("the command was never caught while it wrote");
}

#[test]
fn a_signal_leaves_a_whole_file_and_no_hidden_one() {
    let folder = Folder::new();
    let whole = shell(&folder, &format!("\"$0\" {LARGE}")).ok();
    for signal in [Signal::TERM, Signal::USR1, Signal::ALARM] {
        assert_eq!(signal_midway(&folder, "", signal).signal(), Some(signal.as_raw()));
        assert!([OLD, &whole].contains(&&*read(&folder, "answer")));
        assert_eq!(folder.names(), ["answer"]);
    }
    // A write in place is finished first.
    let status = signal_midway(&folder, "ln -f answer other;", Signal::TERM);
    assert!(status.signal() == Some(Signal::TERM.as_raw()) && read(&folder, "other") == whole);
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let folder = Folder::new();
    let whole = shell(&folder, &format!("\"$0\" {LARGE}")).ok();
    for setup in ["trap '' HUP;", "trap '' HUP; ln -f answer other;"] {
        assert!(signal_midway(&folder, setup, Signal::HUP).success());
        assert!(read(&folder, "answer") == whole);
    }
}

#[test]
fn gen_and_stress_follow_the_same_rules() {
    let folder = Folder::new();
    let test = robot(&["gen", "--test", "1"]).ok();
    folder.write("log", "earlier\n");
    shell(&folder, "\"$0\" gen --test 1 -o /dev/stdout >>log").ok();
    assert_eq!(read(&folder, "log"), format!("earlier\n{test}"));

    let ran = shell(&folder, "ln log other; \"$0\" stress --budget 60 --save log -- true");
    assert_eq!(ran.status, 1, "{ran:?}");
    folder.robot(&["validate", "other"]).ok();
}
