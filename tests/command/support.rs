//! Running the command, and what several tests share.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;
use std::{env, fs};

pub const ROBOT: &str = env!("CARGO_BIN_EXE_robot");
pub const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/robot1.in");
pub const SAMPLE_ANSWER: &str = "0 5 3 4 -1\n";

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    /// Standard output, of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn refused(&self, status: i32, words: &str) {
        assert!(
            self.status == status && self.stdout.is_empty() && self.stderr.contains(words),
            "expected {words:?} in {self:?}"
        );
    }
}

pub fn run(command: Command, input: impl AsRef<[u8]>) -> Ran {
    let mut command = assert_cmd::Command::from_std(command);
    let output =
        command.write_stdin(input.as_ref()).timeout(Duration::from_secs(200)).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { status: output.status.code().unwrap_or(-1), stdout, stderr }
}

/// A command that does not depend on the language of this machine, nor write to its user's cache.
pub fn command(program: impl AsRef<OsStr>, arguments: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.args(arguments);
    command.env("XDG_CACHE_HOME", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    for variable in ["LANGUAGE", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANG"] {
        command.env_remove(variable);
    }
    if cfg!(windows) {
        // The system's language would count, and Wine needs to be told how names are encoded.
        command.env("LANG", "C.UTF-8");
    }
    command
}

pub fn robot_on(input: impl AsRef<[u8]>, arguments: &[&str]) -> Ran {
    run(command(ROBOT, arguments), input)
}

pub fn robot(arguments: &[&str]) -> Ran {
    robot_on("", arguments)
}

/// A folder whose name would trip a shell.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::Builder::new().prefix("我的 $(test) 'folder' ").tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().into()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }

    pub fn names(&self) -> Vec<String> {
        files(self.0.path())
            .iter()
            .map(|path| path.file_name().unwrap().to_str().unwrap().into())
            .collect()
    }

    /// Runs the command here.
    pub fn robot(&self, arguments: &[&str]) -> Ran {
        let mut command = command(ROBOT, arguments);
        command.current_dir(self.0.path());
        run(command, "")
    }

    /// Runs the command here once in each language. It must end with `status`, and print the words
    /// of that language, and not those of the other, on either stream.
    #[track_caller]
    pub fn says(&self, arguments: &[&str], status: i32, english: &str, chinese: &str) {
        assert_eq!(self.says_all(arguments, &[[english, chinese]]), [status; 2], "{arguments:?}");
    }

    /// The same for several pairs of English and Chinese words. Gives the status of both runs.
    #[track_caller]
    pub fn says_all(&self, arguments: &[&str], pairs: &[[&str; 2]]) -> [i32; 2] {
        let mut statuses = [0; 2];
        for (index, locale) in ["en", "zh"].into_iter().enumerate() {
            let ran = self.robot(&[&["--locale", locale], arguments].concat());
            let text = format!("{}{}", ran.stdout, ran.stderr);
            for pair in pairs {
                let (wanted, unwanted) = (pair[index], pair[1 - index]);
                assert!(
                    text.contains(wanted) && !text.contains(unwanted),
                    "expected {wanted:?} from {arguments:?}, but got:\n{text}"
                );
            }
            statuses[index] = ran.status;
        }
        statuses
    }
}

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn files(folder: &Path) -> Vec<PathBuf> {
    let mut paths =
        Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    paths.sort();
    assert!(!paths.is_empty() || !folder.starts_with(in_project("tests")));
    paths
}

/// Only Rust has to be installed, except where the whole project is checked. A skip is announced.
#[cfg_attr(target_os = "macos", allow(dead_code))]
pub fn is_installed(tool: &str) -> bool {
    let is_there = env::var_os("CI").is_some() || command(tool, &["--version"]).output().is_ok();
    if !is_there {
        skip(&format!("{tool} is not installed"));
    }
    is_there
}

/// Says that the running test leaves something out. It bypasses `eprintln!`, which a pass would hide.
pub fn skip(reason: &str) {
    use std::io::Write;
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("a test");
    let _nowhere_to_report = writeln!(std::io::stderr(), "skipped in {test}: {reason}");
}

/// A C program that reads n, m and k, runs `body` on line 5, and then lets the solver answer.
#[cfg(target_os = "linux")]
pub fn solver_after(body: &str) -> String {
    format!(
        "#include <stdio.h>\n#include <unistd.h>\nvolatile int a[250000];\n\
         int main() {{ int n, m, k; scanf(\"%*d%d%d%d\", &n, &m, &k);\n\
         {body}\n\
         execl({ROBOT:?}, \"robot\", \"robot.in\", NULL); }}\n"
    )
}

/// Builds `source` with bare rustc. Warnings are errors.
pub fn rustc(source: &Path, edition: &str, binary: &Path) {
    let mut rustc =
        command("rustc", &["-O", "-Dwarnings", "--crate-name=program", "--edition", edition]);
    rustc.arg(source).arg("-o").arg(binary);
    assert_eq!(run(rustc, "").ok(), "");
}

/// One of tests/programs, built once in each test process and moved into place whole. Wine has no
/// rustc, so there it is taken from the folder that `BUILT_EXAMPLES` names.
fn program(name: &str) -> String {
    let file_name = format!("{name}{}", env::consts::EXE_SUFFIX);
    if let Ok(folder) = env::var("BUILT_EXAMPLES") {
        return format!("{folder}/{file_name}");
    }
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (built, binary) =
        (folder.path().join(&file_name), Path::new(env!("CARGO_TARGET_TMPDIR")).join(&file_name));
    rustc(&in_project(&format!("tests/programs/{name}.rs")), "2024", &built);
    fs::rename(built, &binary).unwrap();
    binary.to_str().unwrap().into()
}

pub fn mistakes() -> &'static str {
    static BUILT: OnceLock<String> = OnceLock::new();
    BUILT.get_or_init(|| program("mistakes"))
}

#[cfg(any(target_os = "linux", windows))]
pub fn unruly() -> &'static str {
    static BUILT: OnceLock<String> = OnceLock::new();
    BUILT.get_or_init(|| program("unruly"))
}

/// The input and the answer of each of the twenty tests.
pub fn suite() -> &'static [[String; 2]] {
    &all_tests()[..20]
}

/// The twenty tests, and then the extra ones.
pub fn all_tests() -> &'static [[String; 2]] {
    static TESTS: OnceLock<Vec<[String; 2]>> = OnceLock::new();
    TESTS.get_or_init(|| {
        let folder = Folder::new();
        folder.robot(&["gen", "--suite", ".", "--extra"]).ok();
        let scored = (1..=20).map(|test| format!("robot{test}"));
        let extra = (1..=folder.names().len() / 2 - 20).map(|test| format!("extra{test}"));
        let read = |name: String| fs::read_to_string(folder.path(&name)).unwrap();
        let files = |stem| [read(format!("{stem}.in")), read(format!("{stem}.ans"))];
        scored.chain(extra).map(files).collect()
    })
}

#[cfg(any(target_os = "linux", windows))]
#[track_caller]
pub fn eventually(condition: impl Fn() -> bool) {
    for _ in 0..1500 {
        if condition() {
            return;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    panic!("it never happened");
}
