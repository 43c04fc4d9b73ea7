//! A beginner's usual compile errors each get a sentence of ours.

use super::*;

const NODE: &str = "#include <bits/stl_function.h>\nstruct Node { int c; bool operator<(Node b) { return c > b.c; } };";

/// What stands before `main`, what stands in it, and some of the English and the Chinese sentence.
const SLIPS: [[&str; 4]; 23] = [
    ["", "int z = 0；", "； is Chinese (full-width) punctuation; type the ASCII ;", "改成半角的 ;"],
    ["", "puts(“0”);", "type the ASCII \" in its place", "中文（全角）标点"],
    ["", "int a【5】;", "type the ASCII [ in its place", "改成半角的 ["],
    ["", "int\u{3000}z;", "a blank that is not ASCII", "全角空格"],
    ["", "int z; 最短路", "\"最短路\" stands outside a comment", "写在了注释之外"],
    ["#include <Windows.h>", "", "Windows.h is not standard", "NOI 的评测环境没有"],
    ["#include <conio.h>", "", "conio.h is not standard", "conio.h 不是标准写法"],
    ["", "__int64 z;", "__int64 is not standard", "__int64 不是标准写法"],
    ["", "scanf_s(\"\");", "scanf_s is not standard", "scanf_s 不是标准写法"],
    ["#include <bits\\stdc++.h>", "", "is spelled <bits/stdc++.h>", "万能头文件"],
    ["", "char s[9]; gets(s);", "C++14", "C++14"],
    [
        "#include <math.h>\nint y1[9];",
        "",
        "the library has a name y1 too",
        "y1 与标准库里的名字冲突",
    ],
    [
        "#include <ctime>\nint time;",
        "",
        "the library has a name time too",
        "给自己的 time 换个名字",
    ],
    [
        "#include <utility>\nusing namespace std; int move;",
        "move = 1;",
        "a name move too",
        "move 与",
    ],
    ["#define int long long", "", "write signed main()", "改成 signed main()"],
    ["#define main mian", "", "there is no function main", "找不到主函数"],
    [
        NODE,
        "std::less<Node>()({}, {});",
        "operator<(const Node& other) const",
        "两个 const 都不能少",
    ],
    [
        "#include <bits/stl_algobase.h>",
        "std::max(0, 1LL);",
        "two values of one type",
        "类型必须相同",
    ],
    ["struct {} cin;", "cin << 1;", "the arrows are reversed", "箭头写反了"],
    ["", "fopen(\"robot.in\", \"r\", stdin);", "write freopen(", "文件读写应写成"],
    ["", "vector<int> v;", "vector is the library's; start", "vector 来自标准库"],
    ["", "int z = 0\nputs(\"\");", "a semicolon seems to be missing", "漏了分号"],
    ["", "if (1) {", "has no } to close it", "大括号没有配对"],
];

/// Errors that look like those, but have another cause.
const OTHERS: [[&str; 2]; 5] = [
    ["int y1; long y1;", ""],
    ["", "puts(\"；\", lost); // 最短路；"],
    ["#include <bits/stl_function.h>\nstruct Node {};", "std::less<Node>()({}, {});"],
    ["void f(long); void f(char);", "f(1);"],
    ["#include \"mine.h\"", ""],
];

fn source(before: &str, body: &str) -> String {
    format!("#include <cstdio>\n{before}\nint main() {{\n{body}\n}}\n")
}

/// What a class's table says of each source.
fn errors(sources: &[Vec<u8>], compiler: &str, locale: &str) -> Vec<String> {
    let folder = Folder::new();
    for (index, source) in sources.iter().enumerate() {
        folder.write(&format!("s{index:02}.cpp"), source);
    }
    let options = ["--json", "--locale", locale, "--compiler", compiler, "."];
    let class = json_of(&quickly(&folder, &options));
    let programs = class["programs"].as_array().unwrap();
    assert_eq!(programs.len(), sources.len());
    programs.iter().map(|it| it["error"].as_str().unwrap_or_default().into()).collect()
}

fn assert_slips(slips: &[[&str; 4]], compiler: &str, locale: &str) {
    let sources = Vec::from_iter(slips.iter().map(|it| source(it[0], it[1]).into_bytes()));
    for (slip, error) in slips.iter().zip(errors(&sources, compiler, locale)) {
        let words = slip[if locale == "en" { 2 } else { 3 }];
        assert!(error.contains(words), "{compiler}: {words:?} in {error:?}");
    }
}

fn assert_no_hints(compiler: &str) {
    let sources = OTHERS.map(|[before, body]| source(before, body).into_bytes());
    for error in errors(&sources, compiler, "zh") {
        // A hint is followed by the compiler's own words in brackets.
        assert!(error.contains("编译失败") && !error.ends_with('）'), "{compiler}: {error}");
    }
}

#[test]
fn each_slip_gets_its_sentence_in_a_class_and_no_other_error_does() {
    if is_installed("g++") {
        assert_slips(&SLIPS, "g++", "en");
        assert_no_hints("g++");
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_compiler_gives_the_same_sentences() {
    for compiler in
        ["g++", "g++-11", "clang++", "clang++-19"].into_iter().filter(|it| is_installed(it))
    {
        // Clang takes a full-width space for an ordinary one.
        let is_error =
            |slip: &[&str; 4]| compiler.starts_with('g') || !slip[1].contains('\u{3000}');
        assert_slips(&Vec::from_iter(SLIPS.into_iter().filter(is_error)), compiler, "zh");
        assert_no_hints(compiler);
    }
}

#[test]
fn alone_the_sentence_follows_the_compilers_text() {
    if is_installed("g++") {
        let folder = Folder::new();
        folder.write("gbk.cpp", encoding_rs::GBK.encode(&source("", "int z = 0；")).0);
        says(&folder, &["gbk.cpp"], 2, "\nhint: ； is Chinese", "\n提示：用了中文（全角）标点“；”");
        folder.write("a.cpp", "#define int long long\n#include <new>\n#include <limits>\n");
        says(&folder, &["a.cpp"], 2, "must come after every #include", "所有 #include 之后");
    }
}

#[test]
fn a_miswritten_freopen_is_named_with_the_right_one() {
    if !is_installed("gcc") {
        return;
    }
    let [input, output] = [r#"("robot.in", "r", stdin)"#, r#"("robot.out", "w", stdout)"#];
    for (first, second, right) in [
        (input, r#"("robot.out", "w", stdin)"#, output),
        (input, r#"("robot.out", "r", stdout)"#, output),
        (input, r#"("robot.in", "w", stdout)"#, output),
        (output, r#"("r", "robot.in", stdin)"#, input),
    ] {
        let source = format!(
            "#include <stdio.h>\nint main() {{ freopen{first};\nfreopen{second};\n\
             int c; if (scanf(\"%d\", &c) == 1) puts(\"0 5 3 4 -1\"); }}\n"
        );
        let results = results("a.c", &source, &[]);
        let finding = findings(&results, "files")[0];
        assert_eq!(finding["message"], format!("freopen{second} should be freopen{right}"));
        assert_eq!((&finding["line"], &finding["test"]), (&3.into(), &"robot1".into()));
    }
}

#[test]
fn a_freopen_that_is_not_compiled_is_not_blamed() {
    if is_installed("gcc") {
        let source = "#include <stdio.h>\nint main() {\n#ifdef LOCAL\n\
                      freopen(\"robot.out\", \"r\", stdout);\n#endif\nputs(\"0 5 3 9 -1\"); }\n";
        assert!(findings(&results("a.c", source, &[]), "files").is_empty());
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn an_early_fclose_and_a_freopen_in_a_comment_have_their_line() {
    if !is_installed("g++") {
        return;
    }
    let closes = "std::ios::sync_with_stdio(false); std::cout << \"0 5 3 4 -1\"; fclose(stdout);";
    let hidden = "// freopen(\"robot.out\", \"w\", stdout);\nputs(\"0 5 3 4 -1\");";
    for (body, kind, words) in
        [(closes, "files", "delete the fclose"), (hidden, "noi", "no file I/O")]
    {
        let results = results("a.cpp", &source("#include <iostream>", body), &[]);
        let finding = findings(&results, kind)[0];
        assert!(
            finding["line"] == 4 && finding["message"].as_str().unwrap().contains(words),
            "{results}"
        );
    }
}
