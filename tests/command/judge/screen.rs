//! What a student is told: one screen, the bill, chosen tests, and the score without file trouble.

use super::*;

/// Commands for `sh -c`, in which `$0` is the solver and `$1` the program with switches.
const FREE_PRICES_AFTER_2: &str =
    r#"[ "$(head -n 1 robot.in)" -le 2 ] && exec "$0"; exec "$1" no-prices"#;
/// It charges each raise of p twice, which is no mistake with a name.
const RAISES_TWICE: &str =
    r#"awk 'NR == 3 { for (i = 1; i <= NF; i++) $i = $i > 5e8 ? $i : 2 * $i } 1' | "$0""#;

fn judge(options: &[&str], script: &str) -> Ran {
    let command = ["--", "sh", "-c", script, ROBOT, mistakes()];
    robot(&[&["judge", "--time-limit", "20"], options, &command].concat())
}

/// The 23 rows that stay on a screen of 80 by 24, above the prompt.
fn last_screen(text: &str) -> String {
    let mut rows = vec![String::new()];
    for c in text.trim_end().chars() {
        let width =
            |text: &str| text.chars().map(|c| if c < '\u{2e80}' { 1 } else { 2 }).sum::<usize>();
        if c == '\n' || width(rows.last().unwrap()) + width(&c.to_string()) > 80 {
            rows.push(String::new());
        }
        rows.last_mut().unwrap().extend((c != '\n').then_some(c));
    }
    rows[rows.len().saturating_sub(23)..].concat()
}

#[test]
fn the_last_screen_has_the_score_the_verdicts_and_the_thing_to_mend() {
    for (locale, mistake, wanted) in [
        (
            "en",
            "descent-free",
            ["Score: 40 of", "AC on 2-3; WA on 1, 4-5", "The mistake: it lowers"],
        ),
        ("zh", "descent-free", ["得分：40", "AC：2-3；WA：1, 4-5", "错因：p 大于"]),
        ("en", "price-sums-32", ["Score: ", "WA on ", "The mistake: it keeps a sum"]),
    ] {
        let only = if mistake == "descent-free" { "1-5" } else { "13" };
        let ran = judge(&["--only", only, "--locale", locale], &format!("exec \"$1\" {mistake}"));
        let screen = last_screen(&ran.stdout);
        assert!(wanted.iter().all(|words| screen.contains(words)), "{}", ran.stdout);
        assert!(ran.stderr.is_empty() && !ran.stdout.contains("First failure"), "{ran:?}");
    }
    let all = judge(&["--only", "1", "--verbose"], "exec \"$1\" descent-free").stdout;
    for part in ["First failure, on robot1", "cheapest route", "Missing: w_2 (100)", "--only 1 "] {
        assert!(all.contains(part), "{part} in {all}");
    }
}

#[test]
fn a_slip_without_a_name_gets_a_bill_and_an_input_that_can_be_pasted() {
    let results = json_of(&judge(&["--only", "1-3", "--json"], RAISES_TWICE));
    let small = &results["small_failure"];
    assert!(
        results["findings"] == serde_json::json!([]) && slips::bill_adds_up(small),
        "{results}"
    );
    assert!(small["bill"]["paid"]["v1"] == 2 && small["bill"]["due"]["v1"] == 1, "{small}");
    let input = small["input"].as_str().unwrap();
    let options = ["--only", "1-3", "--time-limit", "20", "--", "sh", "-c", RAISES_TWICE, ROBOT];
    let words = [
        ["= 2 × v_1 + road 2 from 1", "= 2 × v_1 + 路口 1 的第 2 条路"],
        ["Paid but not due: v_1", "多算了：v_1"],
    ];
    Folder::new().says_all(&[&["stress"], &options[..]].concat(), &words);
    let text = judge(&["--only", "1-3"], RAISES_TWICE).stdout;
    assert!(text.contains(&format!(":\n{input}(Its lines: c; n m k; v_1; w_2;")), "{text}");
    assert!(text.contains(words[1][0]), "{text}");
}

#[test]
fn a_small_input_keeps_the_test_number_and_properties_that_its_failure_needs() {
    let folder = Folder::new();
    folder.robot(&["gen", "--test", "11", "-o", "11.in"]).ok();
    let script =
        r#"[ "$(head -n 1 robot.in)" -le 8 ] && exec "$0"; exec "$1" zero-for-unreachable"#;
    let results = json_of(&judge(&["--json", "--tests", &folder.path("11.in")], script));
    let input = results["small_failure"]["input"].as_str().unwrap();
    assert!(input.starts_with("11\n"), "{results}");
    robot_on(input, &["validate", "-"]).ok();
}

#[test]
fn only_aims_both_commands_and_a_bad_list_is_refused() {
    let aimed = judge(&["--only", "2,1"], FREE_PRICES_AFTER_2).ok();
    assert!(aimed.contains("(2 of 2 passed)") && aimed.contains("earns 10 of"), "{aimed}");
    // Every input must be legal for a chosen test, and have its number.
    let script = format!(
        "\"$0\" validate robot.in >&2 && head -n 1 robot.in | grep -qxE '2|9' && {{ {FREE_PRICES_AFTER_2}; }}"
    );
    let stress = |only, script: &str| {
        let options = ["stress", "--budget", "1", "--time-limit", "20", "--only", only];
        Folder::new()
            .robot(&[&options[..], &["--", "sh", "-c", script, ROBOT, mistakes()]].concat())
    };
    assert!(stress("2,9", &script).ok().starts_with("Nothing found"));
    let found = stress("4", "exec \"$1\" no-prices").stdout;
    assert!(found.contains("Input:\n4\n"), "{found}");
    for command in ["judge", "stress"] {
        Folder::new().says(
            &[command, "--only", "1,21", "--", "true"],
            2,
            "\"21\" is not a test",
            "“21”不是",
        );
    }
    robot(&["judge", "--only", "1", "--tests", SAMPLE, "--", "true"]).refused(2, "--only");
}

#[test]
fn a_partial_solution_is_not_headed_as_a_mistake_but_keeps_its_finding() {
    let text = judge(&["--only", "1-4,9-10"], FREE_PRICES_AFTER_2).stdout;
    assert!(
        text.contains("A partial solution that earns all it aims at: tests 1-2, 9-10 (20"),
        "{text}"
    );
    assert!(text.contains("It needs the prices paid") && !text.contains("mistake"), "{text}");
    let results = json_of(&judge(&["--only", "1-4", "--json"], FREE_PRICES_AFTER_2));
    assert_eq!(results["findings"][0]["id"], "no-prices");
}

#[test]
fn a_program_that_pays_its_prices_is_recommended_no_method() {
    let script = format!("[ \"$(head -n 1 robot.in)\" -le 2 ] && exec \"$0\"; {RAISES_TWICE}");
    let subtasks = &json_of(&judge(&["--only", "1-5", "--json"], &script))["subtasks"];
    let message = subtasks["message"].as_str().unwrap();
    assert!(
        message.contains("tests 1-2 (10 points)") && !message.contains("It needs"),
        "{message}"
    );
}

#[test]
fn file_trouble_costs_the_score_but_does_not_hide_the_logic() {
    let noi = |options: &[&str]| {
        judge(&[&["--rules", "noi", "--only", "1-2"], options].concat(), "exec \"$1\" descent-free")
    };
    let results = json_of(&noi(&["--json"]));
    assert_eq!([&results["score"], &results["potential_score"]], [0, 50]);
    assert!(
        results["findings"][0]["kind"] == "noi" && results["findings"][1]["id"] == "descent-free"
    );
    let screen = last_screen(&noi(&[]).stdout);
    for words in ["Score: 0 of", "no file I/O", "it would score 50", "The mistake: it lowers"] {
        assert!(screen.contains(words), "{words} in {screen}");
    }
    if !is_installed("gcc") {
        return;
    }
    for opening in [
        r#"FILE *in = stdin, *out = stdout; freopen("robto.in", "r", in);"#,
        r#"FILE *in = fopen("in.txt", "r"), *out; if (!in) return 0; out = fopen("./out.txt", "w");"#,
    ] {
        let source = format!(
            "#include <stdio.h>\nint main() {{ int n = 0; {opening}\n\
             fscanf(in, \"%*d%d\", &n); fprintf(out, \"0 %d 3 4 -1\\n\", n); }}\n"
        );
        let results = super::results("a.c", &source, &[]);
        assert_eq!([&results["score"], &results["potential_score"]], [0, 100], "{results}");
    }
}
