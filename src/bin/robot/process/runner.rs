//! The temporary folder and the launcher, which last as long as one command.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::host_error::HostError;
use super::interrupt;
use super::os::{self, Launcher};
use super::protocol::{Ending, Limits, MemoryCount, Report, Request};
use super::scratch::{self, Scratch};
use crate::base::{Context, Result, message};

const TICK: Duration = Duration::from_millis(5);
/// Watching takes CPU time too, and a compiler's limits need not be exact.
const TICK_OF_TOOL: Duration = Duration::from_millis(100);
/// A compiler has nothing to wait for, unless the source includes a pipe or a terminal.
const LONGEST_SLEEP_OF_TOOL: Duration = Duration::from_secs(5);

pub struct Runner {
    /// It is dropped first, so that nothing runs in the folder that is being removed.
    launcher: Launcher,
    root: Scratch,
    folder_count: u64,
}

#[derive(Clone, Default)]
pub struct CommandLine {
    pub words: Vec<OsString>,
    /// An empty value takes a variable away.
    pub environment: Vec<(String, OsString)>,
    /// Files and folders that are to be found in its working folder, under their own names.
    pub links: Vec<PathBuf>,
    /// A sanitizer reserves terabytes, so only the memory that is touched can be counted.
    pub has_sanitizer: bool,
}

/// A program to run in a fresh folder that holds its input.
pub struct Job<'a> {
    pub command: &'a CommandLine,
    pub input: &'a [u8],
    pub input_name: &'a str,
    pub output_name: &'a str,
    /// Whether standard input has the input too.
    pub has_stdin: bool,
    pub limits: Limits,
}

/// A finished run. Its files are removed when it is dropped.
pub struct Run {
    pub report: Report,
    pub folder: PathBuf,
    pub stdout: PathBuf,
    pub stderr: PathBuf,
    scratch: Scratch,
}

/// The program has probably killed its parent. The runner can still be used.
#[derive(Clone)]
pub struct LauncherEnded;

/// The program of this name could not be started. The cause is an [`io::Error`].
pub struct StartError(String);

impl CommandLine {
    pub fn new(words: Vec<OsString>) -> Self {
        Self { words, ..Self::default() }
    }

    pub fn with_variable(mut self, name: &str, value: impl Into<OsString>) -> Self {
        self.environment.push((name.into(), value.into()));
        self
    }
}

impl Run {
    /// One of its files. None if that is empty, or if the program has put something else in its place.
    pub fn open(&self, path: &Path) -> io::Result<Option<File>> {
        if !fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() > 0) {
            return Ok(None);
        }
        match File::open(path) {
            Err(error) if error.kind() == ErrorKind::PermissionDenied => Ok(None),
            file => file.map(Some),
        }
    }

    /// The names of the files that it has left in its folder, in order, but for its `links`.
    pub fn file_names(&self, links: &[PathBuf]) -> Vec<String> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let names = entries.filter(|entry| entry.path().is_file()).map(|entry| entry.file_name());
        let made = names.filter(|name| !links.iter().any(|link| link.ends_with(name)));
        let mut names = Vec::from_iter(made.map(|name| name.to_string_lossy().into_owned()));
        names.sort();
        names
    }
}

impl Runner {
    pub fn open() -> Result<Self> {
        interrupt::catch()?;
        let folder = std::path::absolute(os::temporary_folder())?;
        let root = tempfile::Builder::new().prefix(scratch::PREFIX).tempdir_in(folder);
        let root = Scratch(root.map_err(HostError::of_writing)?.keep());
        Ok(Self { launcher: Launcher::start(&root.0)?, root, folder_count: 0 })
    }

    pub fn new_folder(&mut self) -> Result<Scratch, HostError> {
        self.folder_count += 1;
        let scratch = Scratch(self.root.0.join(self.folder_count.to_string()));
        fs::create_dir(&scratch.0).map_err(HostError::of_writing)?;
        Ok(scratch)
    }

    pub fn run(&mut self, job: &Job) -> Result<Run> {
        let scratch = self.new_folder()?;
        let folder = scratch.0.join("work");
        prepare_folder(&folder, job).map_err(HostError::of_writing)?;
        let mut request = request(job.command, &folder, &scratch, job.limits);
        if job.command.has_sanitizer {
            request.limits.memory_count = MemoryCount::Touched;
        }
        request.output_file = Some(folder.join(job.output_name).into());
        if job.has_stdin {
            request.stdin = folder.join(job.input_name).into();
        }
        let mut run = self.send(request, scratch)?;
        // The modes that a program gives its files must not matter, as on a judge that runs as root.
        scratch::unlock(&run.scratch.0);
        // A program that has filled the disk with more than it may write is over the limit, in however
        // many files. They go at once, so that the machine is not taken to be at fault.
        if run.report.written_bytes > job.limits.output_bytes && self.check_space().is_err() {
            run.report.largest_output_bytes = run.report.written_bytes;
            scratch::remove(&run.scratch.0);
        }
        Ok(run)
    }

    /// Fails if there is so little room that a run has probably failed to write something.
    pub fn check_space(&self) -> Result<(), HostError> {
        HostError::check_space(&self.root.0, 64 << 10)
    }

    /// Runs a compiler or the like, with no input, in the user's own folder.
    pub fn run_tool(&mut self, command: &CommandLine, limits: Limits) -> Result<Run> {
        self.run_tool_in(Path::new("."), command, limits)
    }

    pub fn run_tool_in(
        &mut self,
        folder: &Path,
        tool: &CommandLine,
        limits: Limits,
    ) -> Result<Run> {
        let scratch = self.new_folder()?;
        let mut request = request(tool, folder, &scratch, limits);
        (request.tick, request.longest_sleep) = (TICK_OF_TOOL, LONGEST_SLEEP_OF_TOOL);
        self.send(request, scratch)
    }

    /// If the program does not start, the error holds a [`StartError`] or a [`HostError`].
    fn send(&mut self, request: Request, scratch: Scratch) -> Result<Run> {
        interrupt::check()?;
        let report = self.launcher.run(&request)?;
        let report = report.or_else(|error| not_started(error, request.command[0].as_ref()))?;
        let [folder, stdout, stderr] =
            [request.folder, request.stdout, request.stderr].map(Into::into);
        Ok(Run { report, folder, stdout, stderr, scratch })
    }
}

/// The program that a shell would run for `name`. The current folder counts only if `PATH` names it.
pub fn find_program(name: &OsStr) -> Option<PathBuf> {
    let name = Path::new(name);
    let folders = match name.components().nth(1) {
        Some(_) => vec![PathBuf::new()],
        None => std::env::split_paths(&std::env::var_os("PATH")?).collect(),
    };
    let mut with_suffix = name.as_os_str().to_owned();
    with_suffix.push(std::env::consts::EXE_SUFFIX);
    let mut paths = folders.iter().flat_map(|it| [it.join(&with_suffix), it.join(name)]);
    paths.find(|path| path.is_file() && os::may_run(path))
}

fn not_started(error: io::Error, program: &Path) -> Result<Report> {
    let is_our_build = program.ancestors().any(scratch::is_root);
    match error.kind() {
        // An earlier run has removed it or changed its mode. A shell would give this status.
        _ if is_our_build && !os::may_run(program) => {
            Ok(Report { ending: Ending::Exited(127), ..Report::default() })
        }
        ErrorKind::PermissionDenied if is_our_build => Err(HostError::no_running().into()),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            Err(HostError::of_writing(error).into())
        }
        ErrorKind::WouldBlock => Err(HostError::low_process_limit().into()),
        _ => Err(error).context(|| StartError(program.display().to_string())),
    }
}

fn prepare_folder(folder: &Path, job: &Job) -> io::Result<()> {
    fs::create_dir(folder)?;
    fs::write(folder.join(job.input_name), job.input)?;
    for target in &job.command.links {
        let name = target.file_name().unwrap_or_default();
        if name != job.input_name && name != job.output_name {
            os::link(target, folder.join(name))?;
        }
    }
    Ok(())
}

fn request(command: &CommandLine, folder: &Path, scratch: &Scratch, limits: Limits) -> Request {
    let mut command = command.clone().with_variable("PYTHONDONTWRITEBYTECODE", "1");
    for name in ["TMPDIR", "TMP", "TEMP"] {
        command = command.with_variable(name, &scratch.0);
    }
    Request {
        command: command.words,
        environment: command.environment,
        folder: folder.into(),
        stdin: os::EMPTY_FILE.into(),
        stdout: scratch.0.join("stdout").into(),
        stderr: scratch.0.join("stderr").into(),
        output_file: None,
        limits,
        tick: TICK,
        longest_sleep: Duration::MAX,
    }
}

message!(StartError {
    Self(name) => "cannot run {name}", "无法运行 {name}";
});

message!(LauncherEnded {
    _ =>
        "the launcher has ended; did the program kill its parent?",
        "评测进程意外结束；程序是不是杀掉了自己的父进程？";
});
