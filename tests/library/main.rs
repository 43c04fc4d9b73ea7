//! The library through its public interface.

#[macro_use]
mod sampled;

mod building;
mod exact;
mod faults;
mod forms;
mod large;
mod oracle;
mod samples;
