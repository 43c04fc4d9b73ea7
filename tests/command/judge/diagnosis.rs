//! What `judge` makes of its runs: mistakes, small inputs, subtasks, near misses and false alarms.

use serde_json::json;

use super::*;

fn judge_only(tests: &str, command: &[&str]) -> Value {
    let options = ["judge", "--json", "--time-limit", "20", "--only", tests, "--"];
    json_of(&robot(&[&options, command].concat()))
}

/// It answers sample 1 after `body`, which is line 4. `globals` is line 2.
fn program(globals: &str, body: &str) -> String {
    format!(
        "#include <cstdio>\n{globals}\n\
         int main() {{ freopen(\"robot.in\", \"r\", stdin); freopen(\"robot.out\", \"w\", stdout);\n\
         int n = 0; scanf(\"%*d%d\", &n); {body}\n\
         printf(\"0 %d 3 4 -1\\n\", n); }}\n"
    )
}

#[test]
fn a_mistake_comes_first_and_explains_the_failure() {
    let results = judge_only("1,9-10", &[mistakes(), "descent-free"]);
    let first = &results["findings"][0];
    assert_eq!(
        [&first["kind"], &first["id"], &first["line"], &first["test"]],
        [&json!("mistake"), &json!("descent-free"), &Value::Null, &json!("robot1")]
    );
    let explanation = results["first_failure"]["explanation"].as_str().unwrap();
    for part in [first["message"].as_str().unwrap(), "w_(d+1)", "0 11 112", "0 11 12"] {
        assert!(explanation.contains(part), "{part} in {explanation}");
    }
    let small = &results["small_failure"];
    assert_eq!([&small["answer"], &small["output"]], ["0 11 112", "0 11 12"]);
    // It earns some subtasks, but needs no better method.
    assert_eq!((&results["score"], &results["subtasks"]), (&json!(66), &Value::Null));
}

#[test]
fn an_overrun_after_a_misread_input_is_shown_after_its_cause() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    let source = format!(
        "#include <stdio.h>\n#include <stdlib.h>\nvolatile int a[9];\n\
         int main() {{ int n, m, k; scanf(\"%d%d%d\", &n, &m, &k);\n\
         a[n ? 0 : n - 1] = 1;\n\
         return system(\"(echo 0; cat robot.in) | '{ROBOT}'\") != 0; }}\n"
    );
    folder.write("a.c", source);
    let report = judge_sample(&folder, &["--time-limit", "10", "a.c"]).stdout;
    let place = |words| report.find(words).unwrap_or_else(|| panic!("{words} in {report}"));
    assert!(place("The mistake: it takes the test number") < place("line 5: index -1"));
    assert!(!report.contains("likely cause"), "{report}");
}

#[test]
fn a_program_that_fits_no_model_gets_no_name_but_a_small_input() {
    // The last number is one too large, where there are at least three.
    let script = "\"$0\" | awk 'NF > 2 { $NF = sprintf(\"%.0f\", $NF + 1) } 1'";
    let arguments = ["--time-limit", "20", "--", "sh", "-c", script, ROBOT];
    let results = json_of(&judge_sample(&Folder::new(), &[&["--json"], &arguments[..]].concat()));
    assert_eq!(results["findings"], json!([]));
    let small = &results["small_failure"];
    let input = small["input"].as_str().unwrap();
    assert!(input.lines().nth(1).unwrap().starts_with("3 "), "{small}");
    robot_on(input, &["validate", "-"]).ok();
    let theirs = run(command("sh", &["-c", script, ROBOT]), input).ok();
    assert_eq!(small["output"], theirs.trim_end());
    assert_eq!(small["answer"], robot_on(input, &[]).ok().trim_end());
    says(
        &Folder::new(),
        &arguments[2..],
        1,
        "also gets WA on this small input",
        "这组小数据也能让它 WA",
    );
}

#[test]
fn a_partial_solution_is_told_its_subtasks_and_the_next_one() {
    let up_to = |test| format!("[ \"$(head -n 1 robot.in)\" -le {test} ] && exec \"$0\"");
    let judge = |test, locale| {
        let arguments = [
            "judge",
            "--quick",
            "--json",
            "--only",
            "1-13",
            "--time-limit",
            "20",
            "--locale",
            locale,
        ];
        let ran = robot(&[&arguments[..], &["--", "sh", "-c", &up_to(test), ROBOT]].concat());
        json_of(&ran)["subtasks"].clone()
    };
    let table = judge(9, "en");
    assert_eq!(table["earned"], json!([[1, 2], [3, 4, 5], [6, 7, 8]]));
    assert_eq!(table["next"], json!([9, 10]));
    for (subtasks, words) in [
        (table, ["tests 1-8 (40 points)", "p is free to change"]),
        (judge(12, "zh"), ["测试点 1-12（60 分）", "给每条道路建一个状态"]),
        (
            judge_only("1,9-12", &[mistakes(), "no-prices"])["subtasks"].clone(),
            ["tests 9-12 (20 points)", "n × k"],
        ),
    ] {
        let message = subtasks["message"].as_str().unwrap();
        assert!(words.iter().all(|words| message.contains(words)), "{message}");
    }
}

#[test]
fn only_a_right_answer_that_just_misses_the_limit_is_tried_again() {
    // The first run ends at its first look at the clock after $1 hundredths of a second of CPU time.
    let script = "ticks=$1 answer=$2; [ -s \"$0\" ] && ticks=0; echo run >> \"$0\"; \
                  while read -r line < /proc/$$/stat; set -- $line; \
                  [ $((${14} + ${15})) -lt $ticks ]; do :; done; echo 0 5 3 $answer -1";
    for (ticks, answer, verdict, runs) in
        [("51", "4", "AC", 2), ("51", "9", "TLE", 1), ("70", "4", "TLE", 1)]
    {
        let folder = Folder::new();
        let log = folder.path("runs");
        let options = ["--quick", "--json", "--time-limit", "0.5", "--", "sh", "-c", script];
        let results =
            json_of(&judge_sample(&folder, &[&options[..], &[&log, ticks, answer]].concat()));
        assert_eq!(results["tests"][0]["verdict"], verdict, "{results}");
        assert_eq!(fs::read_to_string(log).unwrap().lines().count(), runs);
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn harmless_habits_are_no_finding() {
    if !is_installed("g++") {
        return;
    }
    let globals = "int larger(int a, int b) { if (a > b) return a; else if (b >= a) return b; }";
    let body = "n = larger(n, 0); fprintf(stderr, \"%d\\n\", sizeof n); sscanf(\"1\", \"%*lld\");";
    let unused = "int unused(long long x) { int y; printf(\"%d %d\", x, y); }\n";
    let in_comment = "/* system(\"pause\"); */\n";
    let source = program(globals, body) + unused + in_comment;
    assert_eq!(results("a.cpp", &source, &[])["findings"], json!([]));
    // The runs clear the function of a program that is wrong for another reason, too.
    let wrong = results("a.cpp", &program(globals, "n = larger(n, 9);"), &[]);
    assert_eq!((&wrong["score"], &wrong["findings"]), (&json!(0), &json!([])));
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn a_pause_is_mentioned_under_either_rules() {
    if !is_installed("g++") {
        return;
    }
    let source = program("#include <cstdlib>", "system(\"pause\");");
    for (options, words) in [
        (["--rules", "online"], "calls system(\"pause\")"),
        (["--rules=noi", "--locale=zh"], "调用了 system(\"pause\")"),
    ] {
        let results = results("a.cpp", &source, &options);
        let [finding] = findings(&results, "noi")[..] else { panic!("{results}") };
        assert!(
            finding["line"] == 4 && finding["message"].as_str().unwrap().contains(words),
            "{results}"
        );
    }
}

#[test]
fn a_check_that_is_left_out_gets_a_note() {
    let folder = Folder::new();
    if !is_installed("gcc") {
        return;
    }
    // A name that is made of pieces cannot be put right.
    folder.write(
        "a.c",
        "#include <stdio.h>\nint main() { return !fopen(\"in\" \".txt\", \"r\"); }\n",
    );
    says(&folder, &["a.c"], 1, "does not get its input", "程序没有读到输入");
    folder.write("b.c", "#include <stdio.h>\nint main() { puts(\"0\"); }\n");
    folder.write("no-roads.in", "0\n1 0 1\n\n\n0\n");
    let arguments = ["judge", "--time-limit", "10", "--tests", "no-roads.in", "b.c"];
    folder.says(&arguments, 0, "no test keeps the contest's rules", "没有一个测试点符合");
}

#[test]
fn a_refused_ptrace_gets_a_note() {
    if !is_installed("strace") {
        return;
    }
    // A process has only one tracer.
    for (locale, words) in [("en", "could not be watched"), ("zh", "无法查看程序打开了哪些文件")]
    {
        let judge = [ROBOT, "judge", "--locale", locale, "--tests", SAMPLE, "--", "cat", "in.txt"];
        let ran = run(
            command(
                "strace",
                &[&["-f", "-e", "trace=none", "-o", "/dev/null"], &judge[..]].concat(),
            ),
            "",
        );
        assert!(ran.status == 1 && ran.stderr.contains(words), "{ran:?}");
    }
}
