//! Programs that misbehave, for the judge's tests. The first argument says how. Those that get to the
//! end print the answer to sample 1.
//!
//! Each caps its own time, memory, output and children, in case the judge fails to.
#![allow(unsafe_code)]

use std::hint::black_box;
use std::io::{self, Write};
use std::process::{Command, exit};
use std::time::{Duration, SystemTime};
use std::{env, fs, thread};

const ANSWER: &str = "0 5 3 4 -1\n";
const LIFETIME: Duration = Duration::from_secs(20);

fn flood(mut output: impl Write) {
    for _ in 0..4096 {
        let _ignoring_errors = output.write_all(&[b'7'; 1 << 16]);
    }
    thread::sleep(LIFETIME);
}

fn spin() {
    loop {
        black_box(0);
    }
}

fn recurse(depth: usize) -> usize {
    let frame = black_box([1u8; 1024]);
    if depth == 0 { 0 } else { recurse(depth - 1) + black_box(&frame)[5] as usize }
}

/// Starts this program again in a process group of its own, and lists its id in the second argument.
#[allow(clippy::zombie_processes)]
fn leave_child(how: &str) {
    let mut command = Command::new(env::current_exe().unwrap());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let child = command.arg(how).spawn().unwrap();
    let mut list =
        fs::File::options().append(true).create(true).open(env::args().nth(2).unwrap()).unwrap();
    writeln!(list, "{}", child.id()).unwrap();
}

/// In the console of another process, which the test has given a console of its own.
#[cfg(windows)]
fn press_ctrl_c(pid: u32) {
    unsafe extern "system" {
        safe fn FreeConsole() -> i32;
        safe fn AttachConsole(pid: u32) -> i32;
        safe fn SetConsoleCtrlHandler(handler: usize, is_added: i32) -> i32;
        safe fn GenerateConsoleCtrlEvent(event: u32, group: u32) -> i32;
    }
    FreeConsole();
    assert_ne!(AttachConsole(pid), 0);
    // With no handler, this process ignores Ctrl-C.
    SetConsoleCtrlHandler(0, 1);
    assert_ne!(GenerateConsoleCtrlEvent(0, 0), 0);
}

fn main() {
    let watchdog = || {
        thread::sleep(LIFETIME);
        exit(98)
    };
    thread::Builder::new().stack_size(1 << 16).spawn(watchdog).unwrap();
    match env::args().nth(1).unwrap().as_str() {
        "never-reads" => {}
        "spin" => spin(),
        "sleep" => thread::sleep(LIFETIME),
        "hog" => {
            black_box(vec![1u8; 400 << 20]);
        }
        "hog-and-sleep" => {
            let _kept = black_box(vec![1u8; 400 << 20]);
            thread::sleep(LIFETIME);
        }
        "reserve" => {
            black_box(Vec::<u8>::with_capacity(2 << 30));
        }
        "recurse" => {
            black_box(recurse(100_000));
        }
        "flood-stdout" => flood(io::stdout()),
        "flood-stderr" => flood(io::stderr()),
        "flood-file" => flood(fs::File::create("robot.out").unwrap()),
        "flood-other-file" => flood(fs::File::create("notes").unwrap()),
        // SAFETY: none. It is meant to crash.
        "null" => unsafe { black_box(std::ptr::dangling_mut::<u8>()).write_volatile(1) },
        "list-words" => {
            let words = Vec::from_iter(env::args().skip(3));
            let list = format!("{words:?} {}", fs::exists("lib/part").unwrap());
            fs::write(env::args().nth(2).unwrap(), list).unwrap();
        }
        #[cfg(windows)]
        "press-ctrl-c" => press_ctrl_c(env::args().nth(2).unwrap().parse().unwrap()),
        "abort" => std::process::abort(),
        "status" => exit(7),
        "crlf" => return print!("0 5 3 4 -1 \r\n\r\n"),
        "lines" => return print!("{}", ANSWER.replace(' ', "\n")),
        "wrong" => return println!("0 5 3 9 -1"),
        "escapes" => {
            eprintln!("\x1b[2J\x07");
            exit(1)
        }
        "files" => {
            assert!(fs::read_to_string("robot.in").unwrap().starts_with("0\n5 6 3"));
            fs::write("robot.in", "scribble").unwrap();
            fs::write("robot.out", ANSWER).unwrap();
            return println!("a note to myself");
        }
        "children" => ["sleep"; 3].into_iter().for_each(leave_child),
        "children-then-spin" => {
            ["sleep"; 3].into_iter().for_each(leave_child);
            spin();
        }
        "busy-child" => {
            leave_child("spin");
            thread::sleep(LIFETIME);
        }
        // These two pass their input to the solver in the second argument, unless they misbehave.
        "sometimes" if SystemTime::UNIX_EPOCH.elapsed().unwrap().as_micros() % 7 < 2 => exit(3),
        "spin-on-three-roads"
            if fs::read_to_string("robot.in")
                .unwrap()
                .lines()
                .skip(4)
                .any(|line| line.starts_with("3 ")) =>
        {
            spin()
        }
        "sometimes" | "spin-on-three-roads" => {
            exit(Command::new(env::args().nth(2).unwrap()).status().unwrap().code().unwrap())
        }
        other => panic!("no such behaviour: {other}"),
    }
    print!("{ANSWER}");
}
