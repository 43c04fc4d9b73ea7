//! The choice of language.

use unicode_width::UnicodeWidthStr;

use crate::support::*;

#[test]
fn the_flag_may_stand_anywhere() {
    for arguments in [
        &["--locale", "zh", SAMPLE][..],
        &[SAMPLE, "--locale=zh"],
        &["--locale", "zh", "solve", SAMPLE],
        &["solve", "--locale", "zh", SAMPLE],
    ] {
        assert_eq!(robot(arguments).ok(), SAMPLE_ANSWER);
    }
    assert_eq!(robot_on(std::fs::read(SAMPLE).unwrap(), &["--locale", "zh"]).ok(), SAMPLE_ANSWER);
    robot(&["--locale", "fr", "solve", SAMPLE]).refused(2, "[possible values: en, zh]");
}

#[test]
fn the_first_variable_that_is_set_decides_and_the_flag_wins() {
    let zh = "zh_CN.UTF-8";
    for (values, flag, is_chinese) in [
        (["", "", ""], None, false),
        (["", "", zh], None, true),
        (["", "zh_TW", "en_US.UTF-8"], None, true),
        (["C", zh, zh], None, false),
        ([zh, zh, zh], Some("--locale=en"), false),
        (["C", "", ""], Some("--locale=zh"), true),
    ] {
        let mut robot = command(ROBOT, flag.as_slice());
        robot.envs(["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().zip(values));
        run(robot, "").refused(1, if is_chinese { "输入为空" } else { "the input is empty" });
    }
}

#[test]
fn language_comes_first_unless_the_locale_is_c() {
    for (lang, language, is_chinese) in [
        ("en_US.UTF-8", "zh_CN:en", true),
        ("en_US.UTF-8", "fr:zh_CN", true),
        ("zh_CN.UTF-8", "en_US:zh", false),
        ("zh_CN.UTF-8", "", true),
        ("C", "zh_CN", false),
    ] {
        let mut robot = command(ROBOT, &[]);
        robot.env("LANG", lang).env("LANGUAGE", language);
        run(robot, "").refused(1, if is_chinese { "输入为空" } else { "the input is empty" });
    }
}

#[test]
#[cfg(unix)]
fn people_get_the_terminals_encoding_and_programs_get_utf8() {
    let printed = |variables: &[(&str, &str)], arguments: &[&str]| {
        let output = command(ROBOT, arguments).envs(variables.iter().copied()).output().unwrap();
        [output.stdout, output.stderr].concat()
    };
    let judge = ["judge", "--quick", "--tests", SAMPLE, "--", "true"];
    let gbk = [("LANG", "zh_CN.GBK")];
    for (variables, arguments, words) in [
        (&gbk[..], &["张三.in"][..], "错误：无法打开 张三.in"),
        (&[("LANG", "zh_CN.gb18030")], &["-h"], "用法"),
        (&[("LANG", "zh_CN.UTF-8"), ("LC_CTYPE", "zh_CN.GB2312")], &["--no-such-flag"], "错误"),
        (&gbk, &["route", SAMPLE, "4"], "路口"),
        (&gbk, &judge, "得分"),
    ] {
        let bytes = printed(variables, arguments);
        let (text, has_errors) = encoding_rs::GBK.decode_without_bom_handling(&bytes);
        assert!(text.contains(words) && !has_errors, "{text}");
    }
    let json = [&["--locale=zh", "judge", "--json"], &judge[1..]].concat();
    let class = ["--locale=zh", "judge", "--quick", "--tests", SAMPLE, "/usr/bin/true"];
    let [class_json, csv] =
        ["--json", "--csv"].map(|flag| [&class[..], &[flag, "/usr/bin/false"]].concat());
    for arguments in [&json[..], &class_json, &csv, &["route", SAMPLE, "4", "--format", "svg"]] {
        let mut robot = command(ROBOT, arguments);
        let stdout = robot.envs(gbk).output().unwrap().stdout;
        assert!(String::from_utf8(stdout).is_ok_and(|text| !text.is_ascii()), "{arguments:?}");
    }
    assert!(printed(&[("LANG", "zh_TW.Big5")], &["lost.in"]).starts_with(b"error"));
}

#[test]
fn what_programs_read_does_not_follow_the_environment() {
    let in_china = |arguments: &[&str]| {
        let mut robot = command(ROBOT, arguments);
        robot.env("LANG", "zh_CN.UTF-8");
        run(robot, "").ok()
    };
    let route = |format| ["route", SAMPLE, "4", "--format", format];
    for arguments in [&route("json")[..], &route("dot"), &[SAMPLE], &["completions", "zsh"]] {
        assert_eq!(in_china(arguments), robot(arguments).ok());
    }
    assert!(in_china(&route("svg")).contains("1 仓库"));
    assert!(in_china(&[&route("dot")[..], &["--locale", "zh"]].concat()).contains("1 仓库"));
}

/// Two words in a row that are neither a command's nor a flag's are an English sentence.
fn is_english(line: &str) -> bool {
    let is_word =
        |word: &&str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphabetic());
    let words = Vec::from_iter(line.split(' '));
    let is_example = line.starts_with("  robot ") || line.contains("robot check robot.in");
    !is_example && words.windows(2).any(|pair| pair[0] != "robot" && pair.iter().all(is_word))
}

#[test]
fn all_help_is_in_chinese_and_fits_a_narrow_terminal() {
    let overview = robot(&["-h"]).ok();
    let lines = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = Vec::from_iter(lines.map_while(|line| line.split_whitespace().next()));
    assert!(commands.contains(&"judge") && commands.contains(&"help"), "{overview}");

    let mut requests = vec![vec!["-h"], vec!["--help"], vec!["help", "judge"]];
    for name in commands.into_iter().filter(|name| *name != "help") {
        requests.extend([vec![name, "-h"], vec![name, "--help"]]);
    }
    for request in requests {
        let mut robot = command(ROBOT, &request);
        robot.arg("--locale=zh").env("COLUMNS", "80");
        for line in run(robot, "").ok().lines() {
            assert!(
                !is_english(line) && !line.contains(": ") && !line.ends_with(':'),
                "add `zh:` and the Chinese to the help of {request:?}: {line}"
            );
            assert!(line.width() <= 80, "{request:?} is too wide: {line}");
        }
    }
}
