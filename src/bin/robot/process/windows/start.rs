//! Starting a program inside a job. The standard library can neither do that in one step, nor give
//! the first thread, whose time is the only one that Wine tells.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::os::windows::ffi::OsStrExt;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::path::absolute;
use std::ptr::{null, null_mut};

use windows_sys::Win32::Foundation::{HANDLE, HANDLE_FLAG_INHERIT, SetHandleInformation, TRUE};
use windows_sys::Win32::System::Threading::*;

use super::{check, wide};
use crate::process::find_program;
use crate::process::protocol::Request;

/// Gives the process and its first thread.
pub fn start(request: &Request, streams: [File; 3], job: HANDLE) -> io::Result<[OwnedHandle; 2]> {
    let program = absolute(find_program(&request.command[0]).ok_or(io::ErrorKind::NotFound)?)?;
    let mut line = command_line(program.clone().into(), &request.command[1..]);
    let (program, folder) = (wide(program), wide(absolute(&request.folder)?));
    let environment = environment(&request.environment);
    let handles = streams.each_ref().map(File::as_raw_handle);
    let attributes = [
        (PROC_THREAD_ATTRIBUTE_HANDLE_LIST, &handles[..]),
        (PROC_THREAD_ATTRIBUTE_JOB_LIST, &[job]),
    ];
    // Two attributes take 72 bytes.
    let mut list_room = [0u64; 64];
    let (mut list_bytes, list) = (size_of_val(&list_room), list_room.as_mut_ptr().cast());
    let mut startup = STARTUPINFOEXW { lpAttributeList: list, ..Default::default() };
    let basics = &mut startup.StartupInfo;
    (basics.cb, basics.dwFlags) = (size_of::<STARTUPINFOEXW>() as u32, STARTF_USESTDHANDLES);
    [basics.hStdInput, basics.hStdOutput, basics.hStdError] = handles;
    // In a group of its own, it does not get the user's Ctrl-C.
    let flags =
        CREATE_NEW_PROCESS_GROUP | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT;
    let mut started = PROCESS_INFORMATION::default();
    // SAFETY: the handles are open, the strings end in zeros, and sizes are those of their buffers.
    // All are locals that outlive the list. The two handles that come back are ours to close.
    unsafe {
        for handle in handles {
            check(SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT))?;
        }
        check(InitializeProcThreadAttributeList(list, 2, 0, &mut list_bytes))?;
        let updated = attributes.iter().try_for_each(|&(key, value)| {
            let (bytes, value) = (size_of_val(value), value.as_ptr().cast());
            check(UpdateProcThreadAttribute(
                list,
                0,
                key as usize,
                value,
                bytes,
                null_mut(),
                null(),
            ))
        });
        let created = updated.and_then(|()| {
            check(CreateProcessW(
                program.as_ptr(),
                line.as_mut_ptr(),
                null(),
                null(),
                TRUE,
                flags,
                environment.as_ptr().cast(),
                folder.as_ptr(),
                (&raw const startup).cast(),
                &mut started,
            ))
        });
        DeleteProcThreadAttributeList(list);
        created?;
        Ok([started.hProcess, started.hThread].map(|handle| OwnedHandle::from_raw_handle(handle)))
    }
}

/// The line that the C runtime splits into these words. Within quotes, backslashes are doubled only
/// before a quote. No word is quoted without need, since cmd has rules of its own.
fn command_line(program: OsString, arguments: &[OsString]) -> Vec<u16> {
    let [quote, backslash, space] = [b'"', b'\\', b' '].map(u16::from);
    let mut line = Vec::new();
    for word in [&program].into_iter().chain(arguments) {
        let is_special = |byte: &u8| b" \t\"*?'".contains(byte);
        if !word.is_empty() && !word.as_encoded_bytes().iter().any(is_special) {
            line.extend(word.encode_wide().chain([space]));
            continue;
        }
        line.push(quote);
        let mut backslashes = 0;
        for unit in word.encode_wide() {
            if unit == quote {
                line.extend(vec![backslash; backslashes + 1]);
            }
            backslashes = if unit == backslash { backslashes + 1 } else { 0 };
            line.push(unit);
        }
        line.extend(vec![backslash; backslashes].into_iter().chain([quote, space]));
    }
    line.pop();
    line.push(0);
    line
}

/// Ours with `changes`. Windows wants the names in order, and ignores their case.
fn environment(changes: &[(String, OsString)]) -> Vec<u16> {
    let changes = changes.iter().map(|(name, value)| (name.into(), value.clone()));
    let all = std::env::vars_os().chain(changes);
    let sorted = BTreeMap::from_iter(all.map(|pair| (pair.0.to_ascii_uppercase(), pair)));
    let kept = sorted.into_values().filter(|(_, value)| !value.is_empty());
    kept.flat_map(|(name, value)| wide([name, value].join("=".as_ref()))).chain([0]).collect()
}
