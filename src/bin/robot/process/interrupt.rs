//! Ctrl-C and similar signals. They become an error, so that everything is cleared up on the way out.

use std::io;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

use crate::base::message::message;

pub struct Interrupted;

static CAUGHT: OnceLock<Arc<AtomicUsize>> = OnceLock::new();

/// A signal that the user chose to ignore, as `nohup` does, stays ignored.
pub fn catch() -> io::Result<()> {
    let caught = Arc::default();
    if CAUGHT.set(Arc::clone(&caught)).is_err() {
        return Ok(());
    }
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        if !is_ignored(signal) {
            signal_hook::flag::register_usize(signal, caught.clone(), signal as usize)?;
        }
    }
    // Writing a test past the machine's limit on file sizes is then an ordinary error.
    signal_hook::flag::register(SIGXFSZ, Arc::default())?;
    Ok(())
}

#[allow(unsafe_code)]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills in the
    // local. No safe call reads how a signal is handled.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        let status = libc::sigaction(signal, std::ptr::null(), &mut action);
        status == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

fn caught() -> Option<i32> {
    let signal = CAUGHT.get()?.load(Ordering::SeqCst);
    (signal != 0).then_some(signal as i32)
}

pub fn check() -> Result<(), Interrupted> {
    caught().map_or(Ok(()), |_| Err(Interrupted))
}

/// Dies of the signal that was caught, if one was, as the shell expects.
pub fn pass_on_interrupt() {
    if let Some(signal) = caught() {
        let _or_report_the_error = signal_hook::low_level::emulate_default_handler(signal);
    }
}

message!(Interrupted {
    _ => "interrupted", "已中断";
});
