//! Ctrl-C and similar signals. They become an error, so that everything is cleared up on the way out.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use super::os;
use crate::base::{Text, tr};

/// The number of the signal, or 0.
pub static CAUGHT: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

pub fn catch() -> io::Result<()> {
    static IS_CATCHING: AtomicBool = AtomicBool::new(false);
    if IS_CATCHING.swap(true, Ordering::SeqCst) { Ok(()) } else { os::catch_interrupts() }
}

pub fn check() -> Result<(), Text> {
    if CAUGHT.load(Ordering::SeqCst) == 0 { Ok(()) } else { Err(tr!("interrupted", "已中断")) }
}

/// Dies of the signal that was caught, if one was, as the shell expects.
pub fn pass_on_interrupt() {
    if check().is_err() {
        os::die_of(CAUGHT.load(Ordering::SeqCst));
    }
}
