//! The parsers on real reports. tests/data/reports has those of faults.cpp from each compiler.

use std::fs;

use super::parse;
use crate::base::Message;
use crate::files::Language;

/// For each fault of faults.cpp, the start of its English and some of its Chinese.
const FAULTS: [(&str, &str); 26] = [
    ("index 5 is past the end of an array of 5", "数组越界：只有 5 个元素，却访问了下标 5"),
    (
        "scanf writes past the end of the array b, which has room for 5",
        "数组 b 开小了：只能存 5 个数",
    ),
    ("scanf writes past the end of the local variable local", "局部变量 local 开小了"),
    ("it writes before the start of an allocated array", "动态数组开头之前"),
    ("it reads memory that was freed; a vector frees", "vector 扩容"),
    ("it reads an element of a set, map or list that was erased", "迭代器随即失效"),
    ("it reads past the end of a vector", "读取了 vector 末尾"),
    ("index 5 is past the end of a vector of 5", "vector 越界：只有 5 个元素"),
    ("index 5 is past the end of a vector of 5", "vector 越界：只有 5 个元素"),
    ("it takes an element from a container that is empty", "从空的容器"),
    ("an index is past the end of a string", "字符串的末尾"),
    ("5 * 1000000000 does not fit in the type int", "超出了 int 的范围"),
    ("it divides by zero", "除数为 0"),
    (
        "this function reaches its end without returning a value; called from line 31",
        "由第 31 行调用",
    ),
    ("it writes through a null pointer", "写入时用了空指针"),
    ("assert(five == 4) fails", "assert(five == 4) 不成立"),
    ("an exception is not caught: ", "异常没有被捕获"),
    ("it frees memory twice", "重复释放"),
    ("a range ends before it starts", "长度为负数"),
    ("memcpy copies between ranges that overlap", "有重叠"),
    ("it is stopped by a call of abort", "调用 abort"),
    ("it is stopped by a trap", "陷阱指令"),
    ("shift exponent 50 is too large", "未定义行为：shift exponent 50"),
    ("index 5 is past the end of a vector that is empty", "里面没有元素"),
    ("it reads past the end of a vector or other allocated array", "只能存 5 个数"),
    ("it reads an invalid address", "非法地址"),
];

#[test]
fn the_reports_of_each_compiler_give_the_line_and_the_cause() {
    for compiler in ["gcc-11", "gcc-12", "clang-14", "clang-19", "clang-19-libc++"] {
        let path = format!("{}/tests/data/reports/{compiler}.txt", env!("CARGO_MANIFEST_DIR"));
        let text = fs::read_to_string(path).unwrap();
        let reports = Vec::from_iter(text.split("#### ").skip(1));
        assert_eq!(reports.len(), FAULTS.len());
        for ((number, report), words) in (1..).zip(reports).zip(FAULTS) {
            // libc++ tells neither the index nor the size.
            let (english, chinese) = match number {
                8 | 24 if compiler.ends_with("++") => ("an index is out of range", "下标越界"),
                9 if compiler.ends_with("++") => {
                    ("an exception is not caught: std::out_of", "异常")
                }
                _ => words,
            };
            let fault = parse(report, Language::Cpp, "/home/faults.cpp").expect(report);
            let line = if number == 14 { 13 } else { 17 + number };
            let is_right = fault.en().starts_with(english) && fault.zh().contains(chinese);
            assert!(is_right && fault.line == Some(line), "{compiler}: {fault:?} from {report}");
        }
    }
}

#[test]
fn panics_and_tracebacks_give_the_line_and_the_cause() {
    let panic =
        |message| (Language::Rust, format!("thread 'main' panicked at /a:3:9:\n{message}\n"));
    let traceback =
        "Traceback (most recent call last):\n  File \"/a\", line 3, in f\nKeyError: 1\n";
    let undefined = |message| (Language::C, format!("/a:3:9: runtime error: {message}\n"));
    for ((language, report), english, chinese) in [
        (
            panic("index out of bounds: the len is 2 but the index is 2"),
            "or Vec of 2",
            "或 Vec 越界",
        ),
        (panic("attempt to add with overflow"), "does not fit in its type", "超出了类型的范围"),
        (panic("explicit panic"), "it panics: explicit panic", "发生 panic"),
        ((Language::Python, traceback.into()), "it stops with KeyError: 1", "因异常而终止"),
        (undefined("index -16843010 out of bounds for type 'int [5]'"), "comes from", "作下标"),
        (undefined("load of value 254, which is not a valid value"), "never given", "未初始化"),
    ] {
        let fault = parse(&report, language, "/a").expect(&report);
        let is_right = fault.en().contains(english) && fault.zh().contains(chinese);
        assert!(is_right && fault.line == Some(3), "{fault:?}");
    }
}
