//! Making signals wait while a file is being changed.
//!
//! No handler is installed, so afterwards each signal does what it would have done: one that the
//! user ignores (`nohup`) stays ignored.

/// Runs `change`. A signal that arrives meanwhile takes effect when it returns.
#[cfg(unix)]
pub fn postpone_during<T>(change: impl FnOnce() -> std::io::Result<T>) -> std::io::Result<T> {
    use nix::sys::signal::{SigSet, SigmaskHow};

    let blocked_before = SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK)?;
    let result = change();
    blocked_before.thread_set_mask()?;
    result
}

#[cfg(not(unix))]
pub fn postpone_during<T>(change: impl FnOnce() -> std::io::Result<T>) -> std::io::Result<T> {
    change()
}
