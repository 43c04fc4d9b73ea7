//! Starting a program in a process group of its own, under the system's limits.

use std::fs::File;
use std::io;
use std::os::unix::process::CommandExt;
use std::process::Command;

use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use super::tracer::Tracer;
use crate::process::host_error;
use crate::process::protocol::{Limits, MemoryCount, Request};

#[allow(unsafe_code)]
pub fn start(request: &Request, [stdin, stdout, stderr]: [File; 3]) -> io::Result<i32> {
    let (program, arguments) = request.command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(program);
    for (name, value) in &request.environment {
        if value.is_empty() {
            command.env_remove(name)
        } else {
            command.env(name, value)
        };
    }
    command.args(arguments).current_dir(&request.folder).process_group(0);
    command.stdin(stdin).stdout(stdout).stderr(stderr);

    let resource_limits = resource_limits(request.limits);
    // Only where it is needed, since a program that is traced cannot use a debugger or leak checker.
    let is_traced = request.limits.watches_files
        || request.limits.memory_count == MemoryCount::Declared
        || host_error::low_stack_kib(request.limits).is_some();
    let prepare = move || {
        for (resource, limit) in resource_limits {
            setrlimit(resource, limit)?;
        }
        #[cfg(target_os = "linux")]
        rustix::process::set_parent_process_death_signal(Some(rustix::process::Signal::KILL))?;
        if is_traced {
            Tracer::trace_this_process();
        }
        Ok(())
    };
    // SAFETY: between fork and exec, `prepare` only makes system calls; it takes no lock and no
    // memory. There is no safe way to limit a child alone.
    unsafe { command.pre_exec(prepare) };
    Ok(command.spawn()?.id() as i32)
}

/// The limits that we want, as far as the machine's hard limits allow.
fn resource_limits(limits: Limits) -> [(Resource, Rlimit); 7] {
    let wanted = [
        (Resource::Stack, Some(1024 * limits.stack_kib)),
        (Resource::Fsize, Some(limits.output_bytes + 1)),
        (Resource::Cpu, Some((limits.cpu + limits.overtime).as_secs() + 2)),
        // Where cores are piped to a crash reporter, Linux ignores every limit but exactly 1.
        (Resource::Core, Some(1)),
        // A sanitizer closes every possible file, one by one, before it starts its symbolizer.
        (Resource::Nofile, Some(4096)),
        // Memory is watched, not capped: a program that is refused memory crashes for no clear reason.
        (Resource::As, None),
        (Resource::Data, None),
    ];
    wanted.map(|(resource, limit)| {
        let maximum = getrlimit(resource).maximum;
        let current = limit.into_iter().chain(maximum).min();
        (resource, Rlimit { current, maximum })
    })
}
