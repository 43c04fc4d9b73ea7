//! Sources, commands and command lines as people bring them.

mod beginners;
mod dependencies;
mod header_cache;

use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;

use super::*;

const RIGHT_C: &str = "#include <stdio.h>\nint main() { puts(\"0 5 3 4 -1\"); }\n";

fn quickly(folder: &Folder, arguments: &[&str]) -> Ran {
    judge_sample(folder, &[&["--quick", "--time-limit", "10"], arguments].concat())
}

pub fn write_executable(folder: &Folder, name: &str, contents: &str) {
    fs::set_permissions(folder.write(name, contents), Permissions::from_mode(0o755)).unwrap();
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn sources_are_built_away_from_the_users_files() {
    let with_file = RIGHT_C.replace("puts", "freopen(\"robot.out\", \"w\", stdout); puts");
    let sources = [
        ("rustc", "我的 解.v2.rs", "fn main() { println!(\"0 5 3 4 -1\"); }"),
        ("gcc", "-a b.c", &with_file),
        ("g++", "$(x);y.cpp", "#include <iostream>\nint main() { std::cout << \"0 5 3 4 -1\"; }"),
        ("python3", "解.py", "print('0 5 3 4 -1')"),
    ];
    for (_, name, source) in sources.into_iter().filter(|(tool, ..)| is_installed(tool)) {
        let folder = Folder::new();
        let path = folder.write(name, source);
        assert!(judge_sample(&folder, &["--time-limit", "10", &path]).ok().contains("Score: 100"));
        quickly(&folder, &["--compiler", "no-such-compiler", &path])
            .refused(2, "is no-such-compiler installed?");
        folder.write(name, "int main( {");
        quickly(&folder, &[&path]).refused(2, "does not compile:\n");
        assert_eq!(folder.names(), [name]);
    }
}

#[test]
fn a_name_that_a_shell_would_misread_is_built() {
    if is_installed("g++") {
        let folder = Folder::new();
        quickly(&folder, &[&folder.write("-a $(x);y.cpp", RIGHT_C)]).ok();
        assert_eq!(folder.names().len(), 1);
    }
}

#[test]
fn flags_and_relative_commands_reach_the_program() {
    let folder = Folder::new();
    folder.write("a.rs", "fn main() { if cfg!(right = \"a b\") { println!(\"0 5 3 4 -1\"); } }");
    quickly(&folder, &["--flags", "--cfg 'right=\"a b\"'", "a.rs"]).ok();
    folder.write("a.sh", "echo 0 5 3 4 -1");
    quickly(&folder, &["--", "sh", "a.sh"]).ok();
    quickly(&folder, &["a.sh"]).refused(2, "a command goes after --");
    quickly(&folder, &["--", "./missing"]).refused(2, "cannot run ./missing");
}

#[test]
fn relative_paths_mean_the_users_folder() {
    let folder = Folder::new();
    fs::create_dir(folder.path("lib")).unwrap();
    folder.write("lib/answer", SAMPLE_ANSWER);
    quickly(&folder, &["--", "sh", "-c", "cat < lib/answer"]).ok();
    quickly(&folder, &["--", "sh", "-c", "cat \"$0/answer\"", "lib"]).ok();
    quickly(&folder, &["--", "sh", "-c", "cat \"${0#*=}/lib/answer\"", "--home=."]).ok();
    if is_installed("gcc") {
        folder.write("lib/mine.h", RIGHT_C);
        folder.write("a.c", "#include <mine.h>\n");
        quickly(&folder, &["--flags", "-I lib", "a.c"]).ok();
    }
    assert_eq!(fs::read_to_string(folder.path("lib/answer")).unwrap(), SAMPLE_ANSWER);
}

#[test]
fn utf16_and_a_capital_c_are_built() {
    let folder = Folder::new();
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    if is_installed("g++") {
        folder.write("right.h", RIGHT_C);
        folder.write("a.C", utf16("\u{feff}// 机器人\r\nnamespace {}\r\n#include \"right.h\"\r\n"));
        quickly(&folder, &["a.C"]).ok();
    }
    if is_installed("python3") {
        folder.write("a.py", utf16("#!/usr/bin/python3\r\nprint('0 5 3 4 -1')\r\n"));
        quickly(&folder, &["a.py"]).ok();
    }
}

#[test]
fn an_execute_bit_does_not_make_a_file_a_program() {
    let folder = Folder::new();
    for (name, contents, english, chinese) in [
        ("Main.java", "public class Main {}", "as in: -- java", "例如：-- java"),
        ("mine.cpp.txt", RIGHT_C, "rename it to mine.cpp", "改名为 mine.cpp"),
        ("mine.txt", RIGHT_C, "its usual extension", "通常的扩展名"),
        ("mine", RIGHT_C, "is neither an executable", "既不是可执行文件"),
        ("mine.exe", "MZ\0\0", "is a Windows program; give its source", "是 Windows 程序；请改用"),
        ("mine.pdf", "%PDF-", "not a program; a command goes after", "不是程序；命令要写在"),
        ("dos.sh", "#!/bin/sh\r\necho\r\n", "save it with LF", "请改用 LF"),
        ("lost.sh", "#!/no/shell\necho\n", "interpreter /no/shell", "需要解释器 /no/shell"),
        ("word.cpp", "{\\rtf1 int main() {}}", "is an RTF document", "请把代码保存为纯文本"),
    ] {
        write_executable(&folder, name, contents);
        says(&folder, &[name], 2, english, chinese);
    }
    quickly(&folder, &["--", "./dos.sh"]).refused(2, "CR LF");
    write_executable(&folder, "plain", "echo 0 5 3 4 -1\n");
    quickly(&folder, &["plain"]).ok();
}

#[test]
fn what_cannot_be_judged_is_refused_with_its_reason() {
    let folder = Folder::new();
    folder.write("a.c", RIGHT_C);
    folder.write("a.sh", "#!/bin/sh\n");
    folder.write("a.in", "0\n");
    folder.write("long.cpp", "\n".repeat(200 << 10));
    let huge = folder.write("huge.c", RIGHT_C.repeat(99));
    fs::File::options().write(true).open(huge).unwrap().set_len(1 << 30).unwrap();
    folder.write("wide.cpp", b"\xff\xfe;\0");
    for (words, english, chinese) in [
        ("/dev/null", "is no ordinary file; give a source", "不是普通文件；请给出源文件"),
        ("huge.c", "has over 64 MiB", "超过 64 MiB"),
        ("a.sh", "no permission to run; allow it", "没有执行权限；请先执行 chmod +x a.sh"),
        ("-- ./a.c", "is a source file, not a command", "是源文件，不是命令；请去掉"),
        ("-- ./a.in", "a test goes after --tests", "测试点要写在 --tests"),
        ("-- ./missing", "cannot run ./missing", "无法运行 ./missing"),
        ("--compiler lost a.c", "is lost installed?", "lost 装好了吗"),
        ("--rules noi a.c", "is C, but NOI takes only C++", "而 NOI 只接受 C++"),
        ("--rules noi long.cpp", "has 200 KB of source", "有 200 KB"),
        ("--rules noi wide.cpp", "is not saved as UTF-8", "不是 UTF-8 编码"),
    ] {
        says(&folder, &Vec::from_iter(words.split(' ')), 2, english, chinese);
    }
    folder.says(&["stress", "."], 2, "is a folder", "是一个文件夹");
}

#[test]
fn a_long_diagnostic_is_cut_to_the_line_that_matters() {
    if !is_installed("gcc") {
        return;
    }
    let folder = Folder::new();
    let warnings = "scanf(\"%lld\", a);\n".repeat(60);
    folder.write(
        "a.c",
        format!("#include <stdio.h>\nint a[9]; int main() {{\n{warnings}return b; }}"),
    );
    let ran = quickly(&folder, &["--flags", "-O2 -Wall", "a.c"]);
    ran.refused(2, "compile:\na.c:63:8: error: 'b' undeclared");
    assert!(ran.stderr.lines().count() < 8, "{ran:?}");

    folder.write("a.c", "int a[5]; int main(int n) { return a[4 + n]; }");
    let ran = quickly(&folder, &["--flags", "-fsanitize=address", "a.c"]);
    assert!(ran.stdout.contains("global-buffer-overflow"), "{ran:?}");
}

#[cfg(target_arch = "x86_64")]
#[test]
fn an_array_too_large_to_link_is_called_that() {
    if is_installed("gcc") {
        let folder = Folder::new();
        folder
            .write("a.c", "int a[1L << 32], b[1L << 32]; int main(int n) { return a[n] + b[n]; }");
        says(&folder, &["a.c"], 2, "an array is too large", "数组开得太大");
    }
}

#[test]
fn a_huge_executable_is_the_students_own_failure() {
    if is_installed("gcc") {
        let folder = Folder::new();
        folder.write("a.c", RIGHT_C);
        folder.write("b.c", format!("long long far[150000000] = {{1}};\n{RIGHT_C}"));
        let class = json_of(&quickly(&folder, &["--json", "."]));
        let [a, b] = [0, 1].map(|index| &class["programs"][index]);
        let is_told = b["error"].as_str().is_some_and(|it| it.contains("a large global array"));
        assert!(a["score"] == 100 && (is_told || b["score"] == 100), "{class}");
    }
}

#[test]
fn an_old_compiler_gets_cpp14_and_a_missing_one_is_explained() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("old.sh", "exec g++ -std=gnu++98 \"$@\"");
    folder.write("a.cpp", format!("auto f() {{ return 1; }}\n{RIGHT_C}"));
    let results = json_of(&quickly(&folder, &["--json", "--compiler", "sh old.sh", "a.cpp"]));
    assert_eq!(results["build"], "sh old.sh -std=c++14 -O2 -DONLINE_JUDGE a.cpp");
    let mut judge = command(ROBOT, &["judge", "--tests", SAMPLE, &folder.path("a.cpp")]);
    judge.env("PATH", "");
    run(judge, "").refused(2, "apt install g++");
}

#[test]
fn the_standard_and_dropped_flags_are_mentioned() {
    if !is_installed("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("a.cpp", RIGHT_C);
    folder.write("b.cpp", format!("void f() throw(int);\n{RIGHT_C}"));
    says(&folder, &["--flags", "-std=c++17", "b.cpp"], 2, "it compiles as C++14", "按 C++14 可以");
    folder.write("c.cpp", format!("namespace concept {{ template <auto> int x; }}\n{RIGHT_C}"));
    says(
        &folder,
        &["--rules", "noi", "c.cpp"],
        2,
        "as C++17, but NOI",
        "按 C++17 可以通过编译，但 NOI",
    );
    folder.write("d.cpp", format!("consteval void f() {{}}\n{RIGHT_C}"));
    quickly(&folder, &["--flags", "-std=c++11", "d.cpp"]).refused(2, "it compiles as C++20");

    let options = ["--quick", "--flags", "-std=c++14", "a.cpp"];
    says(&folder, &options, 0, "has no -O2 and no -DONLINE_JUDGE", "没有 -O2、-DONLINE_JUDGE");
    assert!(judge_sample(&folder, &options).ok().starts_with("Build: g++ -std=c++14 a.cpp\n"));
}

#[test]
fn slips_on_the_command_line_get_the_right_tip() {
    let folder = Folder::new();
    folder.write("a.c", RIGHT_C);
    folder.write("1.in", fs::read(SAMPLE).unwrap());
    for (words, tip) in [
        ("judge a.c -std=c11", "--flags '-O2 -DONLINE_JUDGE -std=c11'"),
        ("judge --flags -std=c11 -static a.c", "--flags '-O2 -DONLINE_JUDGE -static'"),
        ("stress python3 -u a.py", "robot stress -- python3 -u a.py"),
        ("judge python3 a.py", "robot judge -- python3 a.py"),
        ("judge a.c tests", "after --tests"),
        ("stress a.c b.c", "one program at a time"),
        ("judge g++ a.c", "robot builds the source itself"),
        ("judge a.c 1.in", "after --tests"),
        ("stress a.c 1.in", "after --from"),
        ("judge 1.in", "after --tests"),
        ("judge a", "did you mean a.c?"),
        ("judge -- a.c", "without --"),
    ] {
        folder.robot(&Vec::from_iter(words.split(' '))).refused(2, tip);
    }
    let hog = row("hog", &["--time-limit", "10000ms", "--memory-limit", "256MB"]);
    assert_eq!(hog["verdict"], "MLE");
}
