//! A small process that starts programs, watches them and clears up after them.
//!
//! It is a process of its own for two reasons. A child's peak memory starts from its parent's, and the
//! judge holds whole tests. And it can still end a program when the judge has been killed outright.
//!
//! It reads one [`Request`] a line from standard input and answers each with a line, until input ends.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, ErrorKind, Write};
use std::net::Shutdown;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::base::{Context, Result, tr};
use crate::process::protocol::{Report, Request};
use crate::process::{HostError, LauncherEnded, Scratch, interrupt, monitor, scratch};

/// The hidden first argument that makes `robot` the launcher.
const LAUNCHER: &str = "--internal-launcher";

/// The system's number for an error, if the program did not start.
type Reply = std::result::Result<Report, i32>;

/// Acts as the launcher if `words` ask for that.
pub fn serve_if_asked(words: &[OsString]) -> Option<io::Result<()>> {
    let [first, root] = words else { return None };
    (first == LAUNCHER).then(|| serve(root.into()))
}

/// Runs requests until the judge hangs up, and then removes its folder.
fn serve(root: PathBuf) -> io::Result<()> {
    let _removed_on_drop = scratch::is_root(&root).then(|| Scratch(root));
    // A line cannot be read if the judge hung up with a reply unread.
    for line in io::stdin().lines().map_while(Result::ok) {
        let reply: Reply = monitor::run(&serde_json::from_str(&line)?)
            .map_err(|error| error.raw_os_error().unwrap_or(libc::EINVAL));
        if writeln!(io::stdout(), "{}", serde_json::to_string(&reply)?).is_err() {
            break;
        }
    }
    Ok(())
}

/// The judge's end of the line.
pub struct Launcher {
    root: PathBuf,
    process: Child,
    connection: BufReader<UnixStream>,
}

impl Launcher {
    pub fn start(root: &Path) -> Result<Self> {
        let (ours, theirs) = UnixStream::pair()?;
        ours.set_read_timeout(Some(Duration::from_millis(25)))?;
        let mut command = Command::new(std::env::current_exe()?);
        // In a group of its own, it outlives Ctrl-C for long enough to clear up.
        command.arg(LAUNCHER).arg(root).process_group(0);
        command.stdin(OwnedFd::from(theirs.try_clone()?)).stdout(OwnedFd::from(theirs));
        let process = match command.spawn() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                Err(HostError::low_process_limit())?
            }
            spawned => spawned.context(|| tr!("cannot start the launcher", "无法启动评测进程"))?,
        };
        Ok(Self { root: root.into(), process, connection: BufReader::new(ours) })
    }

    /// The inner error says why the program did not start. A launcher that has ended is replaced.
    pub fn run(&mut self, request: &Request) -> Result<io::Result<Report>> {
        let line = serde_json::to_string(request).map_err(io::Error::from)? + "\n";
        let _there_will_be_no_reply = self.connection.get_mut().write_all(line.as_bytes());
        let mut reply = Vec::new();
        while let Err(error) = self.connection.read_until(b'\n', &mut reply)
            && error.kind() == ErrorKind::WouldBlock
        {
            interrupt::check()?;
            self.wake();
        }
        let Ok(reply) = serde_json::from_slice::<Reply>(&reply) else {
            *self = Self::start(&self.root)?;
            return Err(LauncherEnded.into());
        };
        Ok(reply.map_err(io::Error::from_raw_os_error))
    }

    /// A program may have stopped its parent.
    fn wake(&self) {
        let _may_have_ended = kill_process(Pid::from_child(&self.process), Signal::CONT);
    }
}

impl Drop for Launcher {
    fn drop(&mut self) {
        let _may_have_ended = self.connection.get_ref().shutdown(Shutdown::Both);
        self.wake();
        let _nothing_to_report = self.process.wait();
    }
}
