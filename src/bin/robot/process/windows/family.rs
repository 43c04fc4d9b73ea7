//! A program with all its descendants, as a job object: measuring them and ending them.
//!
//! Wine keeps no accounts for a job, and forgets a process's memory when it ends. So each figure is
//! the largest that the job, the first thread and the samples tell.

use std::fs::File;
use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::ptr::{null, null_mut};
use std::time::Duration;

use windows_sys::Win32::Foundation::{FALSE, FILETIME, WAIT_OBJECT_0};
use windows_sys::Win32::System::JobObjects::*;
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::Threading::*;

use super::check;
use crate::process::interrupt;
use crate::process::monitor::Sample;
use crate::process::protocol::{Ending, MemoryCount, Report, Request};

/// CPU time moves in steps of 16 ms, and a program on a busy machine waits for several turns.
const LONGEST_WAIT_FOR_A_CORE: Duration = Duration::from_millis(250);

pub struct Family {
    job: OwnedHandle,
    leader: OwnedHandle,
    first_thread: OwnedHandle,
    memory_count: MemoryCount,
    cpu: Duration,
    worked_at: Duration,
    peak_kib: u64,
}

impl Family {
    pub fn start(request: &Request, streams: [File; 3]) -> io::Result<Self> {
        // SAFETY: both arguments may be null. The handle is new, or null.
        let job = unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(null(), null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let (class, bytes) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
        // SAFETY: the job is open, and `limits` has the type of that class.
        check(unsafe {
            SetInformationJobObject(job.as_raw_handle(), class, (&raw const limits).cast(), bytes)
        })?;
        let [leader, first_thread] = super::start::start(request, streams, job.as_raw_handle())?;
        let (memory_count, cpu) = (request.limits.memory_count, Duration::ZERO);
        Ok(Self { job, leader, first_thread, memory_count, cpu, worked_at: cpu, peak_kib: 0 })
    }

    /// Waits for at most `tick`. There is an ending if the leader has ended, or the user interrupts.
    pub fn wait(&mut self, tick: Duration) -> io::Result<Option<Ending>> {
        if !has_ended(&self.leader, tick) {
            return Ok(interrupt::check().err().map(|_| Ending::Stopped));
        }
        let mut code = 0;
        // SAFETY: the process is open, and `code` is a live local.
        check(unsafe { GetExitCodeProcess(self.leader.as_raw_handle(), &mut code) })?;
        let is_exception = matches!(code >> 16, 0x8000 | 0xC000);
        let code = code.cast_signed();
        Ok(Some(if is_exception { Ending::Signalled(code) } else { Ending::Exited(code) }))
    }

    /// Measures the family at `age` since its start.
    pub fn sample(&mut self, age: Duration) -> Sample {
        let job = self.accounts().BasicInfo;
        let ticks = self.first_thread_ticks().max((job.TotalUserTime + job.TotalKernelTime) as u64);
        let cpu = Duration::from_nanos(100 * ticks);
        if cpu > self.cpu {
            (self.cpu, self.worked_at) = (cpu, age);
        }
        let members = Vec::from_iter(self.members().iter().map(memory_of));
        let all = members.iter().copied().chain([memory_of(&self.leader)]);
        let bytes = match self.memory_count {
            MemoryCount::Declared => all.map(|it| it.PeakPagefileUsage).max(),
            MemoryCount::Touched => {
                let together = members.iter().map(|it| it.WorkingSetSize).sum();
                all.map(|it| it.PeakWorkingSetSize).chain([together]).max()
            }
        };
        self.peak_kib = self.peak_kib.max(bytes.unwrap_or(0) as u64 / 1024);
        let is_awake = age.saturating_sub(self.worked_at) < LONGEST_WAIT_FOR_A_CORE;
        Sample { cpu: self.cpu, peak_kib: self.peak_kib, is_awake }
    }

    /// Ends whatever still runs, waits for it, and adds what was measured to `report`.
    pub fn end(mut self, report: &mut Report) {
        let last = self.sample(report.wall);
        (report.cpu, report.memory_kib) = (last.cpu, last.peak_kib);
        report.written_bytes = self.accounts().IoInfo.WriteTransferCount;
        let members = self.members();
        // SAFETY: the job is open. If this fails, closing the job ends them.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), 1) };
        // Until they have gone, their files cannot be removed.
        let _has_all_ended = members.iter().all(|it| has_ended(it, Duration::from_secs(10)));
    }

    fn first_thread_ticks(&self) -> u64 {
        let mut times = [FILETIME::default(); 4];
        let [created, ended, kernel, user] = &mut times;
        // SAFETY: the thread is open, and the times are live locals. They stay 0 if this fails.
        unsafe { GetThreadTimes(self.first_thread.as_raw_handle(), created, ended, kernel, user) };
        let ticks =
            |time: &FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
        ticks(kernel) + ticks(user)
    }

    fn accounts(&self) -> JOBOBJECT_BASIC_AND_IO_ACCOUNTING_INFORMATION {
        self.query(JobObjectBasicAndIoAccountingInformation, Default::default())
    }

    /// Those that still run, or the first of them.
    fn members(&self) -> Vec<OwnedHandle> {
        // The ids follow two counts of four bytes each.
        let list = self.query(JobObjectBasicProcessIdList, [0usize; 256]);
        let ids = list[8 / size_of::<usize>()..].iter().take_while(|&&id| id != 0);
        let rights = PROCESS_QUERY_INFORMATION | PROCESS_VM_READ | PROCESS_SYNCHRONIZE;
        // SAFETY: the call takes only numbers. The handle is new, or null if the process has gone.
        let open =
            |&id| unsafe { HandleOrNull::from_raw_handle(OpenProcess(rights, FALSE, id as u32)) };
        ids.filter_map(|id| open(id).try_into().ok()).collect()
    }

    /// `answer` holds only numbers, and stays as it is if the system does not tell.
    fn query<T: Copy>(&self, class: JOBOBJECTINFOCLASS, mut answer: T) -> T {
        let (job, bytes) = (self.job.as_raw_handle(), size_of::<T>() as u32);
        // SAFETY: the job is open, the call keeps within `answer`, and any bytes are valid numbers.
        unsafe {
            QueryInformationJobObject(job, class, (&raw mut answer).cast(), bytes, null_mut())
        };
        answer
    }
}

fn has_ended(process: &OwnedHandle, within: Duration) -> bool {
    // SAFETY: the process is open.
    unsafe {
        WaitForSingleObject(process.as_raw_handle(), within.as_millis() as u32) == WAIT_OBJECT_0
    }
}

fn memory_of(process: &OwnedHandle) -> PROCESS_MEMORY_COUNTERS {
    let bytes = size_of::<PROCESS_MEMORY_COUNTERS>() as u32;
    let mut counters = PROCESS_MEMORY_COUNTERS { cb: bytes, ..Default::default() };
    // SAFETY: the process is open, and the size is that of `counters`. They stay 0 if this fails.
    unsafe { K32GetProcessMemoryInfo(process.as_raw_handle(), &mut counters, bytes) };
    counters
}
