//! Each symptom, finding and note of the judge fires, in English and in Chinese.

use unicode_width::UnicodeWidthStr;

use super::*;

const FILE_IO: &str = r#"freopen("robot.in", "r", stdin); freopen("robot.out", "w", stdout);"#;

/// It answers sample 1 after `body`, which is line 5.
fn program(globals: &str, files: &str, body: &str) -> String {
    format!(
        "#include <cstdio>\n{globals}\nint main() {{ {files}\nint n = 0; scanf(\"%*d%d\", &n);\n\
         {body}\nprintf(\"0 %d 3 4 -1\\n\", n); }}\n"
    )
}

/// Judges on sample 1 once in each language.
#[track_caller]
fn says_all(folder: &Folder, arguments: &[&str], pairs: &[[&str; 2]]) {
    folder.says_all(&[&["judge", "--tests", SAMPLE], arguments].concat(), pairs);
}

#[test]
fn a_faulty_program_is_judged_wholly_in_chinese_but_its_json_stays() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("1.in", fs::read(SAMPLE).unwrap());
    folder.write("a.cpp", program("volatile int a[5];", FILE_IO, "n += 1 + (a[n] & 0);"));
    let judge = |options: &[&str]| {
        let mut judge =
            command(ROBOT, &["judge", "--time-limit", "10", "--tests", "1.in", "a.cpp"]);
        judge.args(options).env("LANG", "zh_CN.UTF-8").current_dir(folder.path(""));
        run(judge, "")
    };
    let Ran { stdout, stderr, .. } = judge(&[]);
    for words in ["得分：0 / 100", "可能的原因：第 5 行：数组越界"] {
        assert!(stdout.contains(words), "{words} in {stdout}");
    }
    // Only commands, units and verdicts have words in Latin letters.
    let is_command = |line: &&str| {
        ["g++", "robot stress", "cat ", "--verbose"].iter().any(|it| line.contains(it))
    };
    for line in stdout.lines().chain(stderr.lines()).filter(|line| !is_command(line)) {
        let mut words = line.split(|c: char| !c.is_ascii_alphabetic());
        assert!(
            words.all(|word| word.len() < 2 || ["WA", "CPU", "ms", "MiB"].contains(&word)),
            "{line}"
        );
    }
    let width_before = |words: &str| {
        stdout.lines().find_map(|line| Some(line.split_once(words)?.0.width())).unwrap()
    };
    assert_eq!(width_before("说明"), width_before("n = 5"));

    let message = |options| json_of(&judge(options))["findings"][0]["message"].clone();
    assert_eq!(message(&["--json"]), "index 5 is past the end of an array of 5");
    assert!(message(&["--json", "--locale", "zh"]).as_str().unwrap().starts_with("数组越界"));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_symptom_is_told() {
    let folder = Folder::new();
    let script = |options: &[&str], script: &str, pairs: &[[&str; 2]]| {
        says_all(&folder, &[&["--quick"], options, &["--", "sh", "-c", script]].concat(), pairs);
    };
    let patient = &["--time-limit", "10"][..];
    script(
        patient,
        "echo oops >&2; exit 7",
        &[["with exit status 7", "返回值是 7"], ["error ends:", "最后几行"]],
    );
    script(
        patient,
        "echo 'x panicked at y' >&2; kill -ABRT $$",
        &[["stopped on an error", "主动终止"], ["error says:", "中的报告"]],
    );
    script(patient, "kill -SEGV $$", &[["an invalid use of memory", "非法访问内存"]]);
    script(patient, "kill -FPE $$", &[["a division by zero", "除数为 0"]]);
    script(patient, "kill -40 $$", &[["signal 40", "40 号信号"]]);
    script(patient, "echo 0 > a.out", &[["wrote to the file a.out", "写的文件是 a.out"]]);
    script(&["--rules", "noi"], "echo 0", &[["NOI reads only robot.out", "NOI 只读取 robot.out"]]);
    script(
        &["--time-limit", "0.1"],
        "sleep 20",
        &[["seems to sleep", "像是在休眠"], ["(ours takes", "（标程在本机"]],
    );

    // This ends at its first look at the clock after 0.15 s of CPU time.
    let work = "while read -r line < /proc/$$/stat; set -- $line; [ $((${14} + ${15})) -lt 15 ]; do :; done";
    for (end, pair) in [
        ("echo 0 5 3 4 -1", ["with the right answer", "结束，答案正确"]),
        ("echo 0", ["with a wrong output", "结束，输出有误"]),
        ("exit 1", ["it crashed", "后崩溃"]),
        ("while :; do :; done", ["still not done when", "被强制终止"]),
    ] {
        script(&["--time-limit", "0.1"], &format!("{work}; {end}"), &[pair]);
    }
    for (options, behaviour, pair) in [
        (["--memory-limit", "200"], "hog", ["needs more than 200 MiB", "所需内存超过 200 MiB"]),
        (["--rules", "noi"], "reserve", ["never used too", "没用到的内存也算"]),
        (["--rules", "online"], "flood-stdout", ["wrote more than 64 MiB", "写了超过 64 MiB"]),
    ] {
        says_all(
            &folder,
            &[patient, &options, &["--quick", "--", unruly(), behaviour]].concat(),
            &[pair],
        );
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_kind_of_finding_is_told() {
    if !is_installed("g++") {
        return;
    }
    let only_input = r#"freopen("robot.in", "r", stdin);"#;
    let only_output = r#"freopen("robot.out", "w", stdout);"#;
    let at_noi = |code: &str| format!("\n#ifndef ONLINE_JUDGE\n{code}\n#endif");
    let long_comment = format!("template <auto N> int x; // {}", "x".repeat(110 << 10));
    let cases: [(String, &[[&str; 2]]); 8] = [
        (
            program("char pool[1500 << 20];", "", ""),
            &[
                ["no file I/O", "没有写文件输入输出"],
                ["it declares 15", "开了 15"],
                ["found no fault on 1 test", "没有发现错误"],
            ],
        ),
        (
            program("volatile int a[5];", only_input, "a[n] = 1;"),
            &[
                ["writes to standard output", "写到了标准输出"],
                ["Fault on robot1, line 5", "程序错误（robot1），第 5 行"],
                ["has a real fault", "确实有错"],
            ],
        ),
        (
            program("long long wide;", only_output, "sscanf(\"1\", \"%d\", &wide);"),
            &[
                ["reads standard input", "从标准输入读入"],
                ["Warning, line 5", "警告，第 5 行"],
                ["may have a fault", "可能有错"],
            ],
        ),
        (
            program("", FILE_IO, "fopen(\"my.log\", \"w\");"),
            &[[
                "Wrong file, line 5: it writes the file my.log",
                "文件名错误，第 5 行：写的文件是 my.log",
            ]],
        ),
        (
            program("", &at_noi("freopen(\"in.txt\", \"r\", stdin);"), ""),
            &[["reads the file in.txt", "读的文件是 in.txt"]],
        ),
        (
            program("", FILE_IO, &at_noi("n++;")),
            &[["it gets WA when it is built with NOI's", "编译后结果是 WA"]],
        ),
        (
            program(&long_comment, FILE_IO, ""),
            &[["as one C++14 file", "作为单个文件"], ["it has 111 KB", "源文件有 111 KB"]],
        ),
        (
            program(&at_noi("char a[1LL << 31], b[1LL << 31];"), FILE_IO, &at_noi("a[n] = b[n];")),
            &[["NOI (--rules noi) it would lose marks", "NOI 赛场上（--rules noi）会丢分"]],
        ),
    ];
    for (source, pairs) in cases {
        let folder = Folder::new();
        folder.write("a.cpp", source);
        says_all(
            &folder,
            &["--time-limit", "10", "--flags=-std=c++17 -DONLINE_JUDGE", "a.cpp"],
            pairs,
        );
    }
}

#[test]
fn a_failed_extra_test_is_told() {
    let folder = Folder::new();
    folder.write("1.in", fs::read(SAMPLE).unwrap());
    folder.robot(&["gen", "--test", "extra2", "-o", "extra2.in"]).ok();
    let arguments = ["judge", "--time-limit", "10", "--tests", ".", "--", "echo", "0 5 3 4 -1"];
    folder.says(
        &arguments,
        0,
        "Failure on extra2: it fails an extra test",
        "未通过（extra2）：没有通过附加测试点",
    );
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_sanitizer_build_that_fails_is_told() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    for (when_checked, pair) in [
        ("#error no", ["cannot be built (#error no)", "无法编译（#error no）"]),
        ("return 9;", ["cannot run here (exit status 9)", "在本机无法运行（返回值 9）"]),
        ("down(0);", ["finished only 0 of 1 tests", "只跑完了 0 个"]),
    ] {
        let source = format!(
            "#include <stdio.h>\n\
             int down(int n) {{ volatile char pad[1 << 20]; pad[0] = n; return down(n + 1) + pad[0]; }}\n\
             int main() {{\n#ifdef __SANITIZE_ADDRESS__\n{when_checked}\n#endif\nputs(\"0 5 3 4 -1\"); }}\n"
        );
        folder.write("a.c", source);
        says_all(&folder, &["--time-limit", "10", "--memory-limit", "64", "a.c"], &[pair]);
    }
}

#[test]
fn slips_in_the_arguments_are_told() {
    let folder = Folder::new();
    folder.write("mine.cpp", "");
    says(&folder, &["--flags", "'-O2", "mine.cpp"], 2, "unclosed quote", "引号没有配对");
    says(&folder, &["mine"], 2, "there is no such file; did you mean", "文件不存在");
    says(&folder, &["--", "no-such-command"], 2, "robot1 has no verdict", "robot1 无法评测");
}
