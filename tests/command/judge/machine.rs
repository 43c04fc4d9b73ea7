//! The machine's trouble is named, and is never a verdict. Nor is a program's own fault blamed on the machine.

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use super::building::write_executable;
use super::compilers::program;
use super::*;

/// Judges on the sample in a shell that has run `setup`, and was itself started by `wrapper`.
fn judge_after(wrapper: &[&str], setup: &str, folder: &Folder, arguments: &[&str]) -> Ran {
    let script = format!("{setup} && exec \"$@\"");
    let judge = [ROBOT, "judge", "--quick", "--time-limit", "10", "--tests", SAMPLE];
    let mut shell =
        command("env", &[wrapper, &["sh", "-c", &script, "sh"], &judge, arguments].concat());
    shell.current_dir(folder.path(""));
    run(shell, "")
}

/// `judge` must end with status 2 in each language, which it is given as its first arguments.
#[track_caller]
fn assert_refused(
    judge: impl Fn(&[&str]) -> Ran,
    arguments: &[&str],
    english: &str,
    chinese: &str,
) {
    for (locale, words) in [("en", english), ("zh", chinese)] {
        judge(&[&["--locale", locale], arguments].concat()).refused(2, words);
    }
}

#[test]
fn a_low_hard_limit_is_named() {
    let folder = Folder::new();
    for (limit, behaviour, english, chinese) in [
        ("ulimit -s 8192", "recurse", "limits the stack to 8 MiB", "栈空间限制为 8 MiB"),
        ("ulimit -v 300000", "hog", "to 292 MiB (ulimit -v)", "为 292 MiB（ulimit -v）"),
        ("ulimit -d 300000", "hog", "to 292 MiB (ulimit -d)", "为 292 MiB（ulimit -d）"),
        ("ulimit -f 100", "flood-stdout", "limits the size of a file", "文件大小限制为"),
        ("export TMPDIR=lost", "spin", "lost cannot be written to", "临时目录 lost 无法写入"),
    ] {
        let judge = |arguments: &[&str]| judge_after(&[], limit, &folder, arguments);
        assert_refused(judge, &["--", unruly(), behaviour], english, chinese);
    }

    // Other failures keep their verdicts, and a soft limit is lifted.
    let judge = |limit, behaviour| judge_after(&[], limit, &folder, &["--", unruly(), behaviour]);
    assert!(judge("ulimit -s 8192", "abort").stdout.contains("SIGABRT"));
    judge("ulimit -S -v 300000", "hog").ok();
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_low_limit_on_cpu_time_is_named() {
    let folder = Folder::new();
    let judge = |arguments: &[&str]| judge_after(&[], "ulimit -t 1", &folder, arguments);
    assert_refused(
        judge,
        &["--", unruly(), "spin"],
        "limits CPU time to 1 s",
        "CPU 时间限制为 1 秒",
    );
}

/// Judges on the sample in `folder`, through `wrapper`. Root is bound by neither modes nor limits, so
/// root's tests run a copy of the judge as another user.
fn judge_without_privileges(folder: &Folder, wrapper: &[&str], arguments: &[&str]) -> Ran {
    if !Path::new(&folder.path("robot")).exists() {
        fs::set_permissions(folder.path(""), fs::Permissions::from_mode(0o755)).unwrap();
        // A copy made here could still be open in another test's child, and so refuse to run.
        run(command("cp", &[ROBOT, SAMPLE, &folder.path("")]), "").ok();
    }
    let judge = ["./robot", "judge", "--quick", "--time-limit", "10", "--tests", "robot1.in"];
    let mut judge = command("env", &[wrapper, &judge, arguments].concat());
    judge.current_dir(folder.path("")).env_remove("TMPDIR");
    if rustix::process::getuid().is_root() {
        judge.uid(65534).gid(65534);
    }
    run(judge, "")
}

#[test]
fn what_a_program_does_to_its_own_files_is_its_verdict() {
    let folder = Folder::new();
    for (script, verdict) in [
        ("echo 0 5 3 4 -1 > robot.out; chmod 0 robot.out .. .", "AC"),
        ("echo 0 5 3 9 -1 > robot.out; chmod 204 robot.out; chmod 500 .", "WA"),
        ("echo 0 5 3 9 -1; chmod 0 ../stdout ../stderr", "WA"),
        ("echo 0 5 3 9 -1; mkdir robot.out", "WA"),
        ("echo 0 5 3 9 -1; mkfifo robot.out; rm ../stderr; mkfifo ../stderr", "WA"),
        ("rm -r \"$TMPDIR\"; exit 3", "RE"),
    ] {
        let ran = judge_without_privileges(&folder, &[], &["--json", "--", "sh", "-c", script]);
        assert_eq!(json_of(&ran)["tests"][0]["verdict"], verdict, "{script}");
    }
}

#[test]
fn a_program_that_removes_itself_fails_the_later_tests() {
    if is_installed("gcc") {
        let folder = Folder::new();
        let body = "puts(\"0 5 3 4 -1\"); return remove(words[0]);";
        folder.write(
            "a.c",
            format!("#include <stdio.h>\nint main(int n, char **words) {{ {body} }}"),
        );
        fs::create_dir(folder.path("tests")).unwrap();
        for name in ["tests/1.in", "tests/2.in"] {
            fs::copy(SAMPLE, folder.path(name)).unwrap();
        }
        let ran = folder.robot(&["judge", "--json", "--quick", "--tests", "tests", "a.c"]);
        assert_eq!(json_of(&ran)["tests"][1]["verdict"], "RE");
    }
}

#[test]
fn a_lack_of_processes_is_named() {
    let folder = Folder::new();
    let judge = |arguments: &[&str]| {
        judge_without_privileges(&folder, &["prlimit", "--nproc=1"], arguments)
    };
    assert_refused(judge, &["--", "true"], "the number of processes", "进程数太少");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_full_or_no_exec_temporary_folder_is_named() {
    let folder = Folder::new();
    fs::create_dir(folder.path("small")).unwrap();
    let private = ["unshare", "--map-root-user", "--mount"];
    let mount = ["mount", "-t", "tmpfs", "none", &folder.path("small")];
    // Not even .ci/run can grant this, in a container that forbids it.
    if run(command("env", &[&private[..], &mount].concat()), "").status != 0 {
        return skip("this system allows no private mounts");
    }
    let on_disk = |options: &'static str| {
        let setup =
            format!("mount -t tmpfs -o {options} none small && export TMPDIR=\"$PWD/small\"");
        let folder = &folder;
        move |arguments: &[&str]| judge_after(&private, &setup, folder, arguments)
    };
    on_disk("size=1m")(&["--", ROBOT]).ok();
    let script = "head -c 2000000 /dev/zero > notes; cat robot.in > robot.out 2> /dev/null";
    assert_refused(on_disk("size=1m"), &["--", "sh", "-c", script], "is full", "已满");

    // Where there is room for a fair run, filling it is the program's fault.
    let script = "for name in a b c; do head -c 40000000 /dev/zero > $name; done";
    let ran = on_disk("size=100m")(&["--", "sh", "-c", script]);
    assert!(ran.status == 1 && ran.stdout.contains("OLE"), "{ran:?}");
    if is_installed("gcc") {
        folder.write("a.c", "int main() {}");
        on_disk("size=16k")(&["a.c"]).refused(2, "is full");
        assert_refused(on_disk("noexec"), &["a.c"], "does not allow programs", "不允许运行程序");
        folder.write("a.c", "char a[200 << 20] = {1}; int main() {}");
        assert_refused(
            on_disk("size=100m"),
            &["a.c"],
            "the compiler wrote too much",
            "生成的文件太大",
        );
    }
}

#[test]
fn a_compiler_that_is_killed_is_not_the_programs_fault() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("a.cpp", program("", ""));
        write_executable(&folder, "cc1plus", "#!/bin/sh\nkill -KILL $$\n");
        let arguments = ["--compiler", "g++ -B.", "a.cpp"];
        says(&folder, &arguments, 2, "fails on this machine", "本机的编译器无法正常工作");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_broken_step_of_a_build_is_not_the_programs_fault() {
    if !is_installed("g++") {
        return;
    }
    let failed = ("fails on this machine", "本机的编译器无法正常工作");
    for (tool, script, (english, chinese)) in [
        ("cc1plus", "echo 'cc1plus: out of memory allocating 9 bytes' >&2; exit 1", failed),
        ("cc1plus", "exec /no/such/cc1plus", failed),
        (
            "as",
            "echo \"a.s: Fatal error: can't write: 'No space left on device'\" >&2; exit 1",
            ("is full", "已满"),
        ),
        ("ld", "echo 'ld: fork: Resource temporarily unavailable' >&2; exit 1", failed),
        ("ld", "echo 'ld: cannot find crt1.o' >&2; exit 1", failed),
    ] {
        let folder = Folder::new();
        folder.write("a.cpp", program("", ""));
        write_executable(&folder, tool, &format!("#!/bin/sh\n{script}\n"));
        says(&folder, &["--compiler", "g++ -B.", "a.cpp"], 2, english, chinese);
    }
    let folder = Folder::new();
    folder.write("a.cpp", program("", ""));
    says(&folder, &["--compiler", "g++ -nostdinc++", "a.cpp"], 2, failed.0, failed.1);
    judge_after(&[], "ulimit -v 60000", &folder, &["--flags=-include regex", "a.cpp"])
        .refused(2, "limits memory");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_source_cannot_pass_for_the_machines_trouble() {
    let full = "No space left on device";
    for compiler in ["g++", "clang++"].into_iter().filter(|compiler| is_installed(compiler)) {
        for body in [
            format!("lost++; // {full}, array is too large"),
            format!("#error {full}, array is too large"),
            format!("#include \"{full}\""),
            format!("asm(\".error \\\"{full}\\\"\");"),
            format!("#pragma message \"\\ng++: fatal error: {full}\"\nvoid Killed(); Killed();"),
        ] {
            let folder = Folder::new();
            folder.write("a.cpp", program("", &body));
            judge_sample(&folder, &["--compiler", compiler, "a.cpp"])
                .refused(2, "a.cpp does not compile:\n");
        }
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_source_that_includes_an_endless_file_is_refused() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    run(command("mkfifo", &[&folder.path("pipe")]), "").ok();
    folder.write("waits.cpp", "#include \"pipe\"\n");
    says(&folder, &["waits.cpp"], 2, "the compiler kept waiting", "编译器一直在等待");
    folder.write("grows.cpp", "#include \"/dev/zero\"\n");
    // The cap spares this machine, and shows that a small one is not blamed either.
    let judge = |arguments: &[&str]| judge_after(&[], "ulimit -v 1500000", &folder, arguments);
    assert_refused(judge, &["grows.cpp"], "too much time or memory", "占用内存过多");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn without_static_libraries_it_says_so_and_goes_on() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("a.cpp", program("", ""));
        let refuses = "case \"$*\" in *-static*) echo 'ld: cannot find -lc' >&2; exit 1;; esac";
        folder.write("cc.sh", format!("{refuses}\nexec g++ \"$@\"\n"));
        let options = ["--quick", "--rules", "noi", "--compiler", "sh cc.sh", "a.cpp"];
        says(&folder, &options, 0, "-static is left out", "省略了 -static");
    }
}

#[test]
fn a_program_that_stops_or_kills_its_parent_holds_nothing_up() {
    let folder = Folder::new();
    let script = "kill -STOP $PPID; echo 0 5 3 4 -1";
    judge_sample(&folder, &["--quick", "--time-limit", "10", "--", "sh", "-c", script]).ok();
    let script = "echo $$ > \"$0\"; kill -KILL $PPID; exec sleep 20";
    let pids = folder.path("pids");
    says(&folder, &["--", "sh", "-c", script, &pids], 2, "kill its parent", "自己的父进程");
    let stat = format!("/proc/{}/stat", fs::read_to_string(pids).unwrap().trim());
    eventually(|| !fs::read_to_string(&stat).is_ok_and(|stat| !stat.contains(") Z ")));
}

#[test]
fn a_signal_has_the_same_effect_under_both_rules() {
    for rules in ["online", "noi"] {
        for (signal, limit, verdict) in [("TRAP", "10", "RE"), ("STOP", "0.2", "TLE")] {
            let script = format!("kill -{signal} $$; echo 0 5 3 4 -1 > robot.out");
            let options = ["--json", "--quick", "--rules", rules, "--time-limit", limit];
            let ran = judge_sample(
                &Folder::new(),
                &[&options[..], &["--", "sh", "-c", &script]].concat(),
            );
            assert_eq!(json_of(&ran)["tests"][0]["verdict"], verdict, "{rules}: {ran:?}");
        }
    }
}

#[test]
fn a_crash_starts_no_crash_reporter() {
    let script = "grep -Eq 'core file size +(1 |0 +0 )' /proc/self/limits && echo 0 5 3 4 -1";
    judge_sample(&Folder::new(), &["--quick", "--time-limit", "10", "--", "sh", "-c", script]).ok();
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn waiting_for_a_core_is_not_sleeping() {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let cores = status.lines().find_map(|line| line.strip_prefix("Cpus_allowed_list:")).unwrap();
    let core = cores.trim().split(['-', ',']).next().unwrap();
    let mut rival = Command::new("taskset").args(["-c", core, unruly(), "spin"]).spawn().unwrap();
    // Beside the rival it gets about a seventieth of the core.
    let work = "i=0; while [ $i -lt 15000 ]; do i=$((i + 1)); done; echo 0 5 3 4 -1";
    let program = ["nice", "-n", "19", "taskset", "-c", core, "sh", "-c", work];
    let started = std::time::Instant::now();
    let options = ["--quick", "--time-limit", "0.3", "--"];
    let ran = judge_sample(&Folder::new(), &[&options[..], &program].concat());
    let waited = started.elapsed();
    rival.kill().unwrap();
    rival.wait().unwrap();
    ran.ok();
    // A program that sleeps would have been stopped after 0.625 s.
    if waited.as_secs_f64() < 0.7 {
        skip("the scheduler did not keep the program waiting");
    }
}

#[test]
fn pages_shared_after_a_fork_count_once() {
    if !is_installed("gcc") {
        return;
    }
    let source = r#"#include <stdio.h>
        #include <string.h>
        #include <unistd.h>
        char shared[60 << 20];
        int main() {
            memset(shared, 1, sizeof shared);
            for (int i = 0; i < 3; i++) if (fork() == 0) return sleep(1);
            usleep(200000);
            printf("0 5 3 4 -%d\n", shared[getpid() % 9]);
        }"#;
    let results = results("a.c", source, &["--quick", "--memory-limit", "100"]);
    assert_eq!(results["score"], 100, "{results}");
}

#[test]
fn a_signal_that_the_user_ignores_stays_ignored() {
    let folder = Folder::new();
    // The shell becomes the judge, so its id is the judge's.
    let script = "kill -HUP \"$JUDGE\"; sleep 0.1; echo 0 5 3 4 -1";
    judge_after(&[], "trap '' HUP && export JUDGE=$$", &folder, &["--", "sh", "-c", script]).ok();
}
