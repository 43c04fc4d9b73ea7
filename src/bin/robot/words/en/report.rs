//! The facts in a judge's report.

use crate::base::message::English;
use crate::base::text::number_ranges;
use crate::contest::limits::{POINTS_PER_TEST, Subtask};
use crate::judge::build::Reason;
use crate::judge::explanation::{MisplacedOutput, SlowEnd, Stderr, Symptom};
use crate::judge::finding::{Fact, NoiViolation, WrongFile};
use crate::judge::report::{NotJudged, SkippedCheck};
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE};
use crate::judge::subtasks::{Method, Subtasks};
use crate::judge::trial::Exit;

impl English for Fact {
    fn en(&self) -> String {
        match self {
            Self::Mistake(mistake) => mistake.en(),
            Self::Fault(fault) => fault.en(),
            Self::WrongFile(file) => file.en(),
            Self::FailsExtraTest { purpose, symptom } => {
                format!("it fails an extra test ({}): {}", purpose.en(), symptom.en())
            }
            Self::Warning(warning) => warning.en(),
            Self::Noi(risk) => risk.en(),
        }
    }
}

impl English for WrongFile {
    fn en(&self) -> String {
        match self {
            Self::Reads(name) => format!("it reads the file {name}, not {INPUT_FILE}"),
            Self::Writes(name) => format!("it writes the file {name}, not {OUTPUT_FILE}"),
        }
    }
}

impl English for NoiViolation {
    fn en(&self) -> String {
        match self {
            Self::Source(breach) => format!("it {}", Reason::Noi(*breach).en()),
            Self::NotCpp14(error) => {
                format!("it does not compile as one C++14 file with -std=c++14 ({error})")
            }
            Self::NotBuilt(reason) => format!("with NOI's flags it {}", reason.en()),
            Self::WrongFile(file) => file.en(),
            Self::NotCollected => {
                "the file would not be collected (it must be NAME/robot/robot.cpp)".into()
            }
            Self::Pause => {
                "it calls system(\"pause\"), but a program may not run another at NOI".into()
            }
            Self::NoFileIo => {
                format!("it has no file I/O (it must read {INPUT_FILE} and write {OUTPUT_FILE})")
            }
            Self::ReadsStdin => format!("it reads standard input (it must read {INPUT_FILE})"),
            Self::WritesStdout => {
                format!("it writes to standard output (it must write {OUTPUT_FILE})")
            }
            Self::Fails(verdict) => format!(
                "it gets {} when it is built with NOI's flags, without -DONLINE_JUDGE",
                verdict.code()
            ),
            Self::Declares { mib, limit_mib } => {
                format!(
                    "it declares {mib} MiB of memory (the limit is {limit_mib} MiB, used or not)"
                )
            }
        }
    }
}

impl English for Symptom {
    fn en(&self) -> String {
        match self {
            Self::Output(outcome) => outcome.en(),
            Self::Asleep { wall, cpu } => format!(
                "time limit: still not done after {:.1} s, with only {} ms of CPU time used; it \
                 seems to sleep or wait",
                wall.as_secs_f64(),
                cpu.as_millis()
            ),
            Self::Slow { limit, cpu, end } => {
                let (limit, used) = (limit.as_secs_f64(), cpu.as_secs_f64());
                let end = match end {
                    SlowEnd::Right => "it finished with the right answer",
                    SlowEnd::Wrong => "it finished with a wrong output",
                    SlowEnd::Crashed => "it crashed",
                    SlowEnd::Stopped => "it was still not done when it was stopped",
                };
                format!("time limit: more than {limit} s of CPU time; {end} after {used:.2} s")
            }
            Self::DeclaredMemory { mib, limit_mib } => format!(
                "memory limit: it declares {mib} MiB, more than {limit_mib} MiB; NOI counts memory \
                 that is never used too"
            ),
            Self::Memory { limit_mib } => {
                format!("memory limit: it needs more than {limit_mib} MiB")
            }
            Self::LongOutput { limit_mib } => {
                format!("output limit: it wrote more than {limit_mib} MiB to a stream or file")
            }
            Self::Crash(exit) => {
                let meaning = match exit {
                    Exit::Signal(libc::SIGSEGV | libc::SIGBUS) => " (an invalid use of memory)",
                    Exit::Signal(libc::SIGABRT) => " (it or a library stopped on an error)",
                    Exit::Signal(libc::SIGFPE) => " (a division by zero)",
                    Exit::Signal(_) | Exit::Status(_) => "",
                };
                format!("runtime error: it ended with {}{meaning}", exit.en())
            }
            Self::CrashWithHugeArrays { mib } => format!(
                "runtime error: it ended with SIGSEGV (its global arrays take {mib} MiB, which may \
                 be too much for it to start)"
            ),
        }
    }
}

impl English for Exit {
    fn en(&self) -> String {
        match self {
            Self::Status(status) => format!("exit status {status}"),
            Self::Signal(signal) => self.signal_name().unwrap_or(format!("signal {signal}")),
        }
    }
}

impl English for MisplacedOutput {
    fn en(&self) -> String {
        match self {
            Self::File(name) => format!("It wrote to the file {name}, which is not {OUTPUT_FILE}."),
            Self::Stdout => {
                format!("It wrote to standard output, but NOI reads only {OUTPUT_FILE}.")
            }
        }
    }
}

impl English for Stderr {
    fn en(&self) -> String {
        match self {
            Self::StartOfReport(_) => "Its standard error says:".into(),
            Self::End(_) => "Its standard error ends:".into(),
        }
    }
}

impl English for NotJudged {
    fn en(&self) -> String {
        match self {
            Self::BuildFailure(failure) => failure.summary().en(),
            Self::EndedLauncher => "the program ended the process that started it".into(),
        }
    }
}

impl English for SkippedCheck {
    fn en(&self) -> String {
        const UNCHECKED: &str = "note: hidden faults were not looked for, since the checked build";
        const ENDED: &str = "note: the search for faults ended early";
        match self {
            Self::HostError(error) => format!("{ENDED}: {}", error.en()),
            Self::EndedLauncher => format!("{ENDED}: {}", NotJudged::EndedLauncher.en()),
            Self::ExtraTestsNotRun => "note: the extra tests were not run, since they run only after full marks".into(),
            Self::FilesNotWatched => "note: a wrong file name may go unnamed, since the files that the program opens could \
                 not be watched (ptrace is refused here, or the program is not a native 64-bit one)".into(),
            Self::ChecksWithoutInput => "note: hidden faults were not looked for, since the program does not get its input".into(),
            Self::ChecksWithoutTests => "note: hidden faults were not looked for, since no test keeps the contest's rules".into(),
            Self::ChecksNotBuilt(failure) => {
                let why = failure
                    .first_error
                    .as_ref()
                    .map_or(failure.reason.en(), |it| it.message.clone());
                format!("{UNCHECKED} cannot be built ({why}). Are the sanitizers installed?")
            }
            Self::CheckMissing(note) => note.en(),
            Self::ChecksHaveTrouble(error) => {
                format!("{UNCHECKED} cannot be used: {}", error.en())
            }
            Self::ChecksCannotRun { complaint, verdict, crash } => {
                let why = complaint.clone().or(crash.map(|it| it.en())).unwrap_or(verdict.code());
                format!("{UNCHECKED} cannot run here ({why})")
            }
            Self::ChecksUnfinished { finished, total } => format!(
                "note: the checked build is slower and larger, and finished only {finished} of {total} tests"
            ),
        }
    }
}

impl English for Subtasks {
    fn en(&self) -> String {
        let earned = self.earned_tests();
        let points = POINTS_PER_TEST * earned.len() as u32;
        let Subtask { tests, size, k, properties } = self.next;
        let properties =
            String::from_iter(properties.iter().map(|it| format!(", property {}", it.en())));
        let method = match self.next_method() {
            Method::Table => {
                "It needs the prices paid, as in Dijkstra's algorithm over all n × k states (intersection, p)."
            }
            Method::WithoutPrices => {
                "It needs only a shortest path between intersections, since p is free to change."
            }
            Method::StateForEachRoad => {
                "It needs Dijkstra's algorithm over one state for each road (p is at most the \
                 intersection's number of roads), with prefix sums of w and 64-bit costs."
            }
        };
        format!(
            "Subtasks earned in full: tests {} ({points} points).\n\
             The next is tests {}-{}: n, m ≤ {size}, k ≤ {k}{properties}.\n{method}",
            number_ranges(&earned),
            tests.start(),
            tests.end()
        )
    }
}
