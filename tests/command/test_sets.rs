//! `robot judge --tests`: tests as people bring them.

use std::fs;
use std::io::{Cursor, Write};
use std::os::unix::fs::symlink;
use std::path::Path;

use serde_json::Value;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::support::*;

const INPUT: &str = "0\n3 1 1\n\n\n1 2 4\n0\n0\n";
const ANSWER: &str = "0 4 -1\n";
const WRONG: &str = "0 5 -1\n";

type Files<'a> = &'a [(&'a str, &'a str)];

/// A folder that holds `files` under `tests`, and also in `tests.zip`.
fn with_tests(files: Files) -> Folder {
    let folder = Folder::new();
    fs::create_dir(folder.path("tests")).unwrap();
    for (name, contents) in files {
        let path = folder.path(&format!("tests/{name}"));
        fs::create_dir_all(Path::new(&path).parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    folder.write("tests.zip", zip(files, CompressionMethod::Deflated));
    folder
}

fn zip(files: Files, method: CompressionMethod) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        zip.start_file(*name, SimpleFileOptions::default().compression_method(method)).unwrap();
        zip.write_all(contents.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn replace_bytes(bytes: &mut [u8], old: &[u8], new: &[u8]) {
    for start in 0..=bytes.len() - old.len() {
        if bytes[start..].starts_with(old) {
            bytes[start..][..old.len()].copy_from_slice(new);
        }
    }
}

/// Judges a shell script, in which `$0` is the right solution.
fn judge_script(folder: &Folder, tests: &str, script: &str) -> Ran {
    let options = ["judge", "--json", "--time-limit", "20", "--tests", tests, "--"];
    folder.robot(&[&options[..], &["sh", "-c", script, ROBOT]].concat())
}

fn judge(folder: &Folder, tests: &str) -> Ran {
    folder.robot(&[
        "judge",
        "--quick",
        "--json",
        "--time-limit",
        "20",
        "--tests",
        tests,
        "--",
        ROBOT,
    ])
}

/// Judges the right solution in both languages.
#[track_caller]
fn says(folder: &Folder, tests: &str, status: i32, english: &str, chinese: &str) {
    let arguments = ["judge", "--quick", "--time-limit", "20", "--tests", tests, "--", ROBOT];
    folder.says(&arguments, status, english, chinese);
}

#[track_caller]
fn results(ran: &Ran) -> Value {
    serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("{ran:?}"))
}

/// The names of the tests, all of which must have been passed.
#[track_caller]
fn passed(ran: &Ran) -> Vec<String> {
    assert_eq!(ran.status, 0, "{ran:?}");
    let name = |row: &Value| row["name"].as_str().unwrap().to_owned();
    results(ran)["tests"].as_array().unwrap().iter().map(name).collect()
}

#[test]
fn the_usual_names_are_found_with_their_answers() {
    let cases = [
        ("1.in", "1.ans", "1"),
        ("1.IN", "1.OUT", "1"),
        ("a.in", "a.out", "a"),
        ("input1.txt", "output1.txt", "input1"),
        ("in_1.txt", "ans_1.txt", "in_1"),
        ("1.in.txt", "1.out.txt", "1.in"),
        ("robot.in1", "robot.out1", "robot.in1"),
        ("robot.in.1", "robot.ok.1", "robot.in.1"),
        ("01/X.INP", "01/x.out", "X"),
        ("test01/robot.in", "test01/robot.out", "robot"),
        ("input/input00.txt", "output/output00.txt", "input00"),
        ("in/1.txt", "out/1.txt", "1"),
        ("01", "01.a", "01"),
        ("big.txt", "big.ans", "big"),
        ("sample_input_1.txt", "sample_output_1.txt", "sample_input_1"),
        ("输入1.txt", "输出1.txt", "输入1"),
    ];
    // Each pair has a folder of its own, so that one run finds them all.
    let paths = Vec::from_iter((0..).zip(cases).map(|(number, (input, answer, _))| {
        [input, answer].map(|name| format!("{number}/{name}"))
    }));
    let with_answer = |text| {
        let pairs = paths.iter().flat_map(|[input, answer]| [(&**input, INPUT), (&**answer, text)]);
        with_tests(&Vec::from_iter(pairs))
    };
    let (right, wrong) = (with_answer(ANSWER), with_answer(WRONG));
    for tests in ["tests", "tests.zip"] {
        let ran = judge(&right, tests);
        assert!(!ran.stderr.contains("note"), "{ran:?}");
        let names = passed(&ran);
        let own_names = names.iter().map(|name| name.rsplit('/').next().unwrap());
        assert_eq!(Vec::from_iter(own_names), cases.map(|(.., name)| name));
        let ran = judge(&wrong, tests);
        ran.refused(2, &format!("{} tests cannot be used", cases.len()));
        ran.refused(2, &format!("{tests}/0/1.ans is wrong"));
    }
}

#[test]
fn nested_tests_all_run_in_natural_order_under_names_that_differ() {
    let names = ["d/10/x.in", "d/2/x.in", "d/1.in", "d/1.inp", "d/secret/deep/1.in"];
    let folder = with_tests(&names.map(|name| (name, INPUT)));
    for tests in ["tests", "tests.zip"] {
        let expected = ["1.in", "1.inp", "2/x", "10/x", "secret/deep/1"];
        assert_eq!(passed(&judge(&folder, tests)), expected);
    }
}

#[test]
fn each_input_keeps_its_own_answer() {
    let other = "0\n2 1 1\n\n\n1 2 9\n0\n";
    let folder = with_tests(&[
        ("1.in", INPUT),
        ("1.txt", other),
        ("1.ans", ANSWER),
        ("1.out", WRONG),
        ("in.in", INPUT),
        ("in.ans", ANSWER),
        ("out.in", other),
        ("out.ans", "0 9\n"),
    ]);
    assert_eq!(passed(&judge(&folder, "tests")), ["1.in", "1.txt", "in", "out"]);
    assert_eq!(passed(&judge(&folder, "tests/1.txt")), ["1"]);
}

#[test]
fn one_file_is_one_test_whatever_its_name() {
    let folder = with_tests(&[("x.cpp", INPUT), ("2.in", INPUT), ("2.ans", WRONG), ("3.in", "")]);
    assert_eq!(passed(&judge(&folder, "tests/x.cpp")), ["x"]);
    judge(&folder, "tests/2.in").refused(2, "tests/2.ans is wrong");
    judge(&folder, "missing").refused(2, "cannot open missing");
    folder.write("tests.tar.gz", b"\x1f\x8b\x08\0");
    judge(&folder, "tests.tar.gz").refused(2, "is a gzip file");
    let from_pipe = robot_on(INPUT, &["judge", "--json", "--tests", "/dev/stdin", "--", ROBOT]);
    assert_eq!(results(&from_pipe)["tests"][0]["purpose"], "n = 3, m = 1, k = 1");
}

#[test]
fn whatever_might_be_a_test_and_is_not_run_gets_a_note() {
    let folder = with_tests(&[
        ("1.in", INPUT),
        ("2.txt", "0\n3 1 1\n\n\n1 2\n"),
        ("3.ans", ANSWER),
        ("4.in.bak", INPUT),
        (".5.in", INPUT),
        (".secret/6.in", INPUT),
        ("more.zip", "PK\x03\x04"),
    ]);
    for tests in ["tests", "tests.zip"] {
        let ran = judge(&folder, tests);
        assert_eq!(passed(&ran), ["1"]);
        for words in [
            "2.txt (not a valid",
            "3.ans (an answer",
            "4.in.bak (a backup",
            ".5.in",
            ".secret",
            "more.zip (packed",
        ] {
            assert!(ran.stderr.contains(words), "{words}: {ran:?}");
        }
    }
    fs::remove_file(folder.path("tests/1.in")).unwrap();
    let ran = judge(&folder, "tests");
    ran.refused(2, "no .in files or other tests");
    ran.refused(2, "more.zip");
    for (english, chinese) in [
        ("no .in files", "没有 .in 文件"),
        ("not a valid input", "不是合法的输入"),
        ("an answer without", "只有答案"),
        ("a backup copy", "备份文件"),
        ("(hidden)", "隐藏文件"),
        ("unpack it", "解压后"),
    ] {
        says(&folder, "tests", 2, english, chinese);
    }
}

#[test]
fn litter_code_and_settings_are_no_tests_and_need_no_note() {
    let folder = with_tests(&[
        ("a.in", INPUT),
        ("a.out", "\x7fELF"),
        ("._a.in", "\0\x05\x16\x07"),
        ("__MACOSX/._a.in", "\0\x05\x16\x07"),
        (".git/x.in", ""),
        (".DS_Store", ""),
        ("config.yaml", "type: default\n"),
        ("input_maker.py", "print(1)\n"),
        ("source/std.cpp", "int main() {}\n"),
    ]);
    for tests in ["tests", "tests.zip"] {
        let ran = judge(&folder, tests);
        assert_eq!(passed(&ran), ["a"]);
        assert!(!ran.stderr.contains("note"), "{ran:?}");
    }
}

#[test]
fn links_are_followed_but_never_in_a_circle() {
    let folder = with_tests(&[("1.in", INPUT)]);
    let elsewhere = with_tests(&[("2.in", INPUT)]);
    symlink(elsewhere.path("tests"), folder.path("tests/linked")).unwrap();
    symlink("..", folder.path("tests/up")).unwrap();
    symlink("nothing", folder.path("tests/3.in")).unwrap();
    let ran = judge(&folder, "tests");
    assert_eq!(passed(&ran), ["1", "linked/2"]);
    says(&folder, "tests", 0, "skipped 3.in (a broken link", "跳过了 3.in（失效的链接");
    says(&folder, "tests", 0, "skipped up (a link", "跳过了 up（指向");
}

#[test]
fn a_program_gets_every_saved_form_as_the_clean_input() {
    let saved = in_project("tests/data/saved");
    let mut compare = command(ROBOT, &["judge", "--json", "--time-limit", "20", "--tests"]);
    let script = "cmp -s - \"$1\" && cmp -s robot.in \"$1\" && \"$0\" \"$1\"";
    compare.arg(&saved).args(["--", "sh", "-c", script, ROBOT, SAMPLE]);
    let ran = run(compare, "");
    assert_eq!(passed(&ran).len(), files(&saved).len());
    assert!(ran.stderr.contains("a clean copy of bom.in"), "{ran:?}");
    assert!(!ran.stdout.contains("breaks the"), "{ran:?}");
}

#[test]
fn the_clean_input_keeps_its_test_number() {
    let folder = with_tests(&[("1.in", "\u{feff}Test 7\r\n019 3 1 1 1 2 4 0 0")]);
    let script = "read c && [ \"$c\" = 19 ] && echo 0 4 -1";
    assert_eq!(passed(&judge_script(&folder, "tests", script)), ["1"]);
    says(&folder, "tests", 0, "a clean copy of 1.in", "整理后的副本：1.in");
}

#[test]
fn a_test_that_breaks_the_rules_is_marked_beside_its_verdict() {
    let high_k = format!("0\n1 1 250001\n{}1 1 1\n", "0 ".repeat(500_000));
    for (input, how, chinese) in [
        ("0\n2 1 1\n\n\n1 2 0\n0\n", "a road has length 0", "有道路的长度为 0"),
        (
            "0\n2 2 1\n\n\n2 2 1 2 1\n0\n",
            "intersection 1 has more than k roads",
            "路口 1 的道路多于 k 条",
        ),
        ("0\n1 0 1\n\n\n0\n", "there are no roads", "没有道路"),
        ("21\n1 1 1\n\n\n1 1 1\n", "the test number is above 20", "测试点编号超过 20"),
        ("9\n1 1 1\n\n\n1 1 2\n", "it says it is test 9", "编号写的是测试点 9"),
        (&high_k, "k is above 250000", "k 超过 250000"),
    ] {
        let folder = with_tests(&[("bad.in", input), ("good.in", INPUT)]);
        let table = folder
            .robot(&["judge", "--quick", "--time-limit", "20", "--tests", "tests", "--", ROBOT])
            .ok();
        let row = |name| table.lines().find(|line| line.starts_with(name)).unwrap();
        assert!(row("bad").contains(&format!("breaks the contest's rules: {how}")), "{table}");
        assert!(!row("good").contains("rules"), "{table}");
        says(&folder, "tests", 0, how, chinese);
    }
}

#[test]
fn a_right_answer_is_fine_in_any_encoding() {
    let folder = with_tests(&[("1.in", INPUT)]);
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for answer in [
        "\u{feff}0 4 -1\r\n".into(),
        utf16("\u{feff}0 4 -1\r\n", u16::to_le_bytes),
        utf16(ANSWER, u16::to_be_bytes),
        "\u{feff}0 4 -1".chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        Vec::from("０　４　－１\r\x1a"),
    ] {
        folder.write("tests/1.ans", answer);
        assert_eq!(passed(&judge(&folder, "tests")), ["1"]);
    }
    folder.write("tests/1.ans", utf16(WRONG, u16::to_le_bytes));
    judge(&folder, "tests").refused(2, "the output says 5, but the answer is 4");
}

#[test]
fn a_students_old_output_is_not_the_jurys_answer() {
    for place in ["", "day1/", "GD-0001/robot/"] {
        let [input, output] = ["in", "out"].map(|extension| format!("{place}robot.{extension}"));
        let folder = with_tests(&[(&input, INPUT), (&output, WRONG)]);
        for tests in ["tests", &format!("tests/{input}")] {
            let ran = judge(&folder, tests);
            assert_eq!(passed(&ran), ["robot"]);
            assert!(ran.stderr.contains("old output") && !ran.stderr.contains("jury"), "{ran:?}");
            says(&folder, tests, 0, "old output", "以前的输出");
        }
    }
}

#[test]
fn every_bad_test_is_named_before_the_first_run() {
    let folder =
        with_tests(&[("1.in", INPUT), ("2.in", "0\n3 1"), ("3.in", INPUT), ("3.ans", WRONG)]);
    let trace = folder.path("ran");
    let ran = folder.robot(&["judge", "--tests", "tests", "--", "touch", &trace]);
    for words in ["2 tests cannot be used: 2, 3", "tests/2.in, line 2", "tests/3.ans is wrong"] {
        ran.refused(2, words);
    }
    assert!(!Path::new(&trace).exists());
    says(&folder, "tests", 2, "2 tests cannot be used", "有 2 个测试点无法使用：2、3");
}

#[test]
fn names_in_a_zip_lead_nowhere_and_stay_text() {
    let folder = Folder::new();
    let outside = Folder::new();
    let absolute = outside.path("1.in");
    let climbing = format!("{}{}", "../".repeat(20), outside.path("2.in"));
    let names = [absolute.as_str(), &climbing, "..\\windows\\3.in", "\x1b[2J$(x).in", "GBK_.in"];
    let mut bytes = zip(&names.map(|name| (name, INPUT)), CompressionMethod::Stored);
    replace_bytes(&mut bytes, b"GBK_", b"\xd1\xf9\xc0\xfd");
    folder.write("tests.zip", bytes);

    let found = passed(&judge(&folder, "tests.zip"));
    assert_eq!(found.len(), names.len());
    assert!(found.contains(&"windows/3".into()) && found.contains(&"样例".into()), "{found:?}");
    let table = folder.robot(&["judge", "--tests", "tests.zip", "--", "true"]);
    assert!(table.status == 1 && table.stdout.contains("\\u{1b}[2J$(x)"), "{table:?}");
    assert!(!table.stdout.contains('\x1b') && !table.stderr.contains('\x1b'), "{table:?}");
    assert!(outside.names().is_empty());
    assert_eq!(folder.names(), ["tests.zip"]);
}

#[test]
fn a_zip_that_is_damaged_or_past_a_limit_is_refused() {
    let stored = |count: usize| {
        let names = Vec::from_iter((0..count).map(|number| format!("t{number}.in")));
        let files = Vec::from_iter(names.iter().map(|name| (name.as_str(), INPUT)));
        zip(&files, CompressionMethod::Stored)
    };
    let edited = |mut bytes: Vec<u8>, old: &[u8], new: &[u8]| {
        replace_bytes(&mut bytes, old, new);
        bytes
    };
    // A header holds the packed size, and then the unpacked size.
    let sizes = |unpacked: u32| [INPUT.len() as u32, unpacked].map(u32::to_le_bytes).concat();
    let claiming = |count, size| edited(stored(count), &sizes(INPUT.len() as u32), &sizes(size));
    // In the zip's directory, the flags and the method follow a signature and two versions.
    let with_directory_byte = |offset: usize, value: u8| {
        let mut bytes = stored(1);
        let directory = bytes.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
        bytes[directory + offset] = value;
        bytes
    };
    let folder = Folder::new();
    for (bytes, english, chinese) in [
        (with_directory_byte(8, 1), "has a password; unzip it", "有密码"),
        (with_directory_byte(10, 12), "other than Deflate; unzip it", "不是 Deflate"),
        (stored(10_001), "a limit of 10000 files", "上限是 10000 个"),
        (claiming(1, 129 << 20), "the limit for one file is 128 MiB", "上限是 128 MiB"),
        (claiming(9, 128 << 20), "and 1024 MiB", "和 1024 MiB"),
        (claiming(1, 5), "cannot read tests.zip/t0.in", "无法读取 tests.zip/t0.in"),
        (stored(1)[..60].to_vec(), "damaged or incomplete", "已损坏"),
        (
            edited(stored(1), b"1 2 4", b"1 2 5"),
            "cannot read tests.zip/t0.in",
            "无法读取 tests.zip/t0.in",
        ),
        (
            edited(
                zip(&[("t0.in", INPUT), ("t1.in", "")], CompressionMethod::Stored),
                b"t1.in",
                b"t0.in",
            ),
            "the same name",
            "同名文件",
        ),
        (stored(0), "no .in files", "没有 .in 文件"),
    ] {
        folder.write("tests.zip", bytes);
        says(&folder, "tests.zip", 2, english, chinese);
    }
}

#[test]
fn the_command_for_a_failed_test_gives_its_input() {
    for (name, tool) in [("deep/my test.in", "unzip"), ("样例 [1]'s.in", "python3")] {
        let folder = with_tests(&[(name, INPUT)]);
        let failure = &results(&judge_script(&folder, "tests.zip", "true"))["first_failure"];
        let reproduce = failure["reproduce"].as_str().unwrap();
        assert!(reproduce.starts_with(tool), "{reproduce}");
        if command(tool, &["-h"]).output().is_err() && std::env::var_os("CI").is_none() {
            skip(&format!("{tool} is not installed"));
            continue;
        }
        let mut shell = command("sh", &["-c", &format!("{reproduce} && cat unzipped-*.in")]);
        shell.current_dir(folder.path("."));
        assert_eq!(run(shell, "").ok(), INPUT);
    }
}

#[test]
fn only_our_own_extra_tests_are_worth_no_points() {
    let extra = robot(&["gen", "--test", "extra6"]).ok();
    let namesake = INPUT.replacen('0', "20", 1);
    let only_small_tests = "echo 0 4 -1";
    for name in ["extra6.in", "robot26.in"] {
        let folder = with_tests(&[("extra1.in", &namesake)]);
        folder.write(&format!("tests/{name}"), &extra);
        let ran = judge_script(&folder, "tests", only_small_tests);
        assert_eq!(passed(&ran), ["extra1"]);
        assert_eq!(results(&ran)["findings"][0]["kind"], "extra");
        says(&folder, "tests", 0, "extra tests are worth no points", "附加测试点不计分");

        let alone = judge_script(&folder, &format!("tests/{name}"), only_small_tests);
        assert_eq!(results(&alone)["score"], 0);
    }
}
