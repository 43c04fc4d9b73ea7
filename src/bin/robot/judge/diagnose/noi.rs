//! What would lose marks at NOI, and does not show in the score.

use std::time::Duration;

use super::files::{FileUse, miscased_input};
use crate::base::{Result, tr};
use crate::judge::build::{BuildFailure, Built, Program, Reason};
use crate::judge::finding::{Fact, Finding, NoiViolation};
use crate::judge::report::SkippedCheck;
use crate::judge::rules::Rules;
use crate::judge::score::Tested;
use crate::judge::tester::{Activity, Tester};
use crate::judge::trial::{Trial, Verdict};
use crate::process::{Limits, MemoryCount};

/// A program that waits for input which never comes is not waited for much longer than this.
const WAITING_TIME: Duration = Duration::from_millis(300);

/// A C++ source has a `noi_build`, which is tried. Of any other program only the size is looked at.
pub fn risks(
    tester: &mut Tester,
    noi_build: Option<Result<Built<Program>>>,
    scored: &[Tested],
    skipped_checks: &mut Vec<SkippedCheck>,
) -> Result<Vec<Finding>> {
    let program = tester.program;
    if program.rules == Rules::Noi {
        let has_paused = scored.iter().any(|tested| tested.has_paused);
        return Ok(Vec::from_iter(has_paused.then(|| pause(program))));
    }
    (tester.status)(Activity::TryingNoi);
    let passed = || scored.iter().filter(|tested| tested.has_passed());
    let mut findings = Vec::new();
    let mut declared_kib = program.static_kib;
    if let Some(noi_build) = noi_build {
        let breach = program.source().and_then(|source| source.breach_of_noi());
        findings.extend(breach.map(|breach| risk(NoiViolation::Source(breach))));
        findings.extend(windows_header(program).filter(|_| cfg!(windows)));
        match noi_build? {
            Ok(build) => findings.extend(try_build(
                tester,
                &build,
                passed().next().unwrap_or(&scored[0]),
                skipped_checks,
            )?),
            Err(failure) => findings.push(not_built(*failure, program)),
        }
        let legal = passed().filter(|tested| tested.test.is_legal());
        if let Some(heaviest) = legal.max_by_key(|tested| tested.row.memory_kib) {
            let declared = Limits { memory_count: MemoryCount::Declared, ..tester.limits };
            declared_kib = tester.run(&*heaviest.test.load()?, declared)?.report.memory_kib;
        }
    }
    if declared_kib > tester.limits.memory_kib {
        let (mib, limit_mib) = (declared_kib.div_ceil(1024), tester.limits.memory_kib / 1024);
        findings.push(risk(NoiViolation::Declares { mib, limit_mib }));
    }
    Ok(findings)
}

fn risk(risk: NoiViolation) -> Finding {
    Finding::new(Fact::Noi(risk))
}

fn pause(program: &Program) -> Finding {
    let spellings = ["\"pause", "\"PAUSE", "\"Pause"];
    risk(NoiViolation::Pause)
        .at_line(spellings.iter().find_map(|it| program.source()?.find(it)), program)
}

/// A header that is found here, but would not be on NOI Linux.
fn windows_header(program: &Program) -> Option<Finding> {
    let source = program.source().filter(|source| !source.text().contains("WIN32"))?;
    let names = ["windows.h", "Windows.h", "conio.h", "bits\\stdc++.h"];
    let (name, line) = names.iter().find_map(|it| Some((it, source.find(&format!("<{it}>"))?)))?;
    let reason = Reason::Other(tr!(
        "does not compile on Linux, which has no <{name}>",
        "在 Linux 上编译失败：那里没有 <{name}>"
    ));
    Some(risk(NoiViolation::NotBuilt(reason)).at_line(Some(line), program))
}

fn not_built(failure: BuildFailure, program: &Program) -> Finding {
    match failure.first_error {
        Some(error) => risk(NoiViolation::NotCpp14(error.message)).at_line(error.line, program),
        None => risk(NoiViolation::NotBuilt(failure.reason)),
    }
}

fn try_build(
    tester: &mut Tester,
    build: &Program,
    small: &Tested,
    skipped_checks: &mut Vec<SkippedCheck>,
) -> Result<Vec<Finding>> {
    let limits = tester.limits;
    let cpu = limits.cpu.min(3 * small.cpu()) + WAITING_TIME;
    let brief = Limits { cpu, ..limits.without_overtime() };
    let trial = Trial::run(tester.runner, build, &*small.test.load()?, brief)?;
    let (verdict, paused) = (trial.verdict, trial.has_paused().then(|| pause(build)));
    let as_risk = |finding: Finding| match finding.fact {
        Fact::WrongFile(file) => {
            Finding { fact: Fact::Noi(NoiViolation::WrongFile(file)), ..finding }
        }
        _ => finding,
    };
    if verdict == Verdict::Accepted {
        return Ok(miscased_input(build)
            .filter(|_| cfg!(windows))
            .map(as_risk)
            .into_iter()
            .chain(paused)
            .collect());
    }
    let file_use = FileUse::watch(tester.runner, build, &small.test, limits, skipped_checks)?;
    let mut findings = Vec::from_iter(file_use.findings.into_iter().map(as_risk));
    if findings.is_empty() && small.has_passed() && verdict != Verdict::TimeLimit {
        findings.push(risk(NoiViolation::Fails(verdict)));
    }
    // Without its input it may not have come so far.
    findings.extend(paused.or_else(|| small.has_paused.then(|| pause(build))));
    Ok(findings)
}
