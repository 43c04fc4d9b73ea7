//! Our own sentence about a beginner's usual compile errors, in the words of GCC or Clang.

use super::diagnostics::{Diagnostics, contains_any};
use super::source::Source;
use crate::base::{Text, tr};
use crate::files::{Language, tokens};

const WINDOWS_HEADERS: &str = "windows.h conio.h io.h direct.h process.h tchar.h stdafx.h pch.h";
const WINDOWS_NAMES: &str = "__int64 _int64 scanf_s printf_s freopen_s fopen_s gets_s itoa _itoa \
    strrev strlwr strupr stricmp getch _getch Sleep __max __min _getchar_nolock _putchar_nolock";
const LINUX_NAMES: &str = "getchar_unlocked putchar_unlocked fread_unlocked sys/mman.h";
const LIBRARY_NAMES: &str = "cin cout endl ios string vector queue priority_queue deque stack set \
    map pair make_pair tuple greater sort min max swap fill lower_bound memset freopen scanf printf \
    getchar puts stdin stdout INT_MAX LLONG_MAX LONG_LONG_MAX";
const UNDECLARED: [&str; 6] = [
    "not declared",
    "undeclared",
    "not name a type",
    "unknown type name",
    "no template named",
    "undefined reference",
];
const CLASHES: [&str; 4] = ["ambiguous", "redeclared", "redefinition", "conflicting decl"];
const UNCLOSED: [&str; 3] =
    ["expected '}'", "function-definition is not allowed", "function definition is not allowed"];
/// What an input method types, and what was meant. Other full-width signs lie at a fixed distance.
const PUNCTUATION: [&str; 2] = ["。“”‘’《》【】—", ".\"\"''<>[]-"];

pub fn hint(source: &Source, diagnostics: &Diagnostics) -> Option<Text> {
    let (error, lines) = (diagnostics.first_error()?, diagnostics.about_first_error());
    let message = lines.first().filter(|_| source.is_c_family())?;
    let message = message.split_once("error: ").map_or(*message, |(_, message)| message);
    let says = |phrases: &[&str]| contains_any(message, phrases);
    let lacks_header = says(&["No such file", "file not found"]);
    let name = message.split(['\'', '`']).nth(1).or(message.split(':').next())?;
    // Windows ignores the case of a header's name.
    let key = if lacks_header { name.to_lowercase() } else { name.into() };
    let is_among = |names: &str| names.split_whitespace().any(|it| it == key);
    let is_missing = lacks_header || says(&UNDECLARED);
    let tokens = tokens(source.text(), source.language);
    let code = String::from_iter(tokens.iter().map(|&(_, token)| token));
    let mut on_line = tokens.iter().filter(|(line, _)| Some(*line) == error.line).map(|it| it.1);
    let foreign = on_line.find(|token| !token.is_ascii() && !token.starts_with(['"', '\'']));
    let is_library_note = |line: &&str| {
        line.contains(": note: ")
            && line.contains("include")
            && !line.starts_with(diagnostics.source_path)
    };
    let redefines_int_first =
        code.split_once("#defineintlong").is_some_and(|(_, after)| after.contains("#include"));
    // Clang names no operator, but the library's comparison that uses it.
    let compared =
        [("<", "std::less<"), (">", "std::greater<")].into_iter().find(|(sign, user)| {
            let names = [&format!("'operator{sign}'"), &format!("::operator{sign}("), *user];
            says(&["no match for", "invalid operands", "discards qualifiers"])
                && lines.iter().any(|line| contains_any(line, &names))
                && code.contains(&format!("operator{sign}("))
        });
    let is_stray =
        |token: &&str| says(&["stray '", "\\U0000", token]) && code.matches(token).count() == 1;
    let is_like_bits = name.contains("++") || name.starts_with("bit");
    let is_clash = says(&CLASHES) && !says(&["call ", "operator"]);
    let is_in_header = !lines[0].starts_with(diagnostics.source_path);
    let has_reversed_arrows = contains_any(&code, &["cin<<", "cout>>"]);
    let opens_file =
        error.line.and_then(|it| source.line(it)).is_some_and(|it| it.contains("open"));
    let is_cpp = source.language == Language::Cpp;
    let has_library = code.contains("bits/stdc++.h") && code.contains("usingnamespacestd;");

    Some(if let Some(hint) = foreign.and_then(punctuation) {
        hint
    } else if let Some(token) = foreign.filter(is_stray) {
        tr!(
            "\"{token}\" stands outside a comment; put // before it",
            "“{token}”写在了注释之外；请在它前面加上 //"
        )
    } else if is_missing && (is_among(WINDOWS_HEADERS) || is_among(WINDOWS_NAMES)) {
        tr!(
            "{name} is not standard: only some compilers on Windows have it, and NOI's has not; do without it",
            "{name} 不是标准写法，只有 Windows 上的部分编译器才有，NOI 的评测环境没有；请不要用它"
        )
    } else if is_missing && cfg!(windows) && is_among(LINUX_NAMES) {
        tr!(
            "{name} exists on Linux, as at NOI, but not on Windows; do without it to be judged here",
            "{name} 在 Linux（包括 NOI 的评测环境）上有，Windows 上没有；要在本机评测，请换一种写法"
        )
    } else if lacks_header && name != "bits/stdc++.h" && is_like_bits {
        tr!(
            "the header is spelled <bits/stdc++.h>, in lower case and with / between its parts",
            "万能头文件应写作 <bits/stdc++.h>：全部小写，中间是 / 而不是 \\"
        )
    } else if is_missing && name == "gets" {
        tr!("C++14 has removed gets; use fgets or cin", "C++14 起没有 gets 了；请改用 fgets 或 cin")
    } else if is_clash && lines.iter().any(is_library_note) {
        let name = name.split(['[', '(']).next()?.split_whitespace().last()?;
        tr!(
            "the library has a name {name} too; give yours another name",
            "{name} 与标准库里的名字冲突了；请给自己的 {name} 换个名字"
        )
    } else if says(&["main' must return"]) && code.contains("#defineint") {
        tr!(
            "after #define int long long, write signed main() for int main()",
            "写了 #define int long long 之后，int main() 要改成 signed main()"
        )
    } else if says(&["main' must return"]) {
        tr!("main must be written int main()", "主函数必须写成 int main()")
    } else if is_missing && ["main", "WinMain", "WinMain@16"].contains(&name) {
        tr!(
            "there is no function main; is it misspelled?",
            "找不到主函数 main；是不是拼错了，比如写成了 mian？"
        )
    } else if let Some((sign, _)) = compared.filter(|_| says(&["'const "])) {
        tr!(
            "a heap or a set compares const objects, so write bool operator{sign}(const Node& other) const",
            "优先队列和 set 比较的是常量，重载运算符时两个 const 都不能少：bool operator{sign}(const Node& other) const"
        )
    } else if says(&["to 'min", "to 'max"])
        && lines.iter().any(|it| it.contains("conflicting types"))
    {
        tr!(
            "min and max need two values of one type; write 0LL for 0, or max<long long>(a, b)",
            "min 和 max 的两个参数类型必须相同；请把 0 写成 0LL，或者写 max<long long>(a, b)"
        )
    } else if redefines_int_first && (says(&["too long"]) || is_in_header) {
        tr!(
            "#define int long long must come after every #include",
            "#define int long long 必须写在所有 #include 之后"
        )
    } else if says(&["'operator<<'", "'operator>>'", "invalid operands"]) && has_reversed_arrows {
        tr!(
            "the arrows are reversed: write cin >> x and cout << x",
            "箭头写反了：读入是 cin >> x，输出是 cout << x"
        )
    } else if says(&["fopen", "freopen", "from 'char'"]) && !is_missing && opens_file {
        tr!(
            "write freopen(\"robot.in\", \"r\", stdin) and freopen(\"robot.out\", \"w\", stdout)",
            "文件读写应写成 freopen(\"robot.in\", \"r\", stdin) 和 freopen(\"robot.out\", \"w\", stdout)"
        )
    } else if says(&UNDECLARED) && is_among(LIBRARY_NAMES) && is_cpp && !has_library {
        tr!(
            "{name} is the library's; start the source with #include <bits/stdc++.h> and using namespace std;",
            "{name} 来自标准库；请在开头写上 #include <bits/stdc++.h> 和 using namespace std;"
        )
    } else if says(&["expected ';'", "expected ',' or ';'", "expected initializer before"]) {
        tr!(
            "a semicolon seems to be missing, on this line or the one before",
            "这一行或上一行很可能漏了分号"
        )
    } else if says(&UNCLOSED) && code.matches('{').count() > code.matches('}').count() {
        tr!(
            "a {{ before this place has no }} to close it",
            "大括号没有配对：前面有一个 {{ 缺少对应的 }}"
        )
    } else {
        return None;
    })
}

fn punctuation(token: &str) -> Option<Text> {
    let sign = token.chars().find(|sign| !sign.is_ascii())?;
    let listed = PUNCTUATION[0].chars().zip(PUNCTUATION[1].chars()).find(|pair| pair.0 == sign);
    let shifted = || char::from_u32(sign as u32 - 0xfee0).filter(char::is_ascii_graphic);
    if sign.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&sign) {
        return Some(tr!(
            "this line has a blank that is not ASCII, from a Chinese input method or a web page; type its spaces again",
            "这一行里有全角空格或从网页复制来的特殊空白；请切换到英文输入法，重新输入这些空格"
        ));
    }
    let meant = listed.map(|pair| pair.1).or_else(|| (sign > '\u{ff00}').then(shifted)?)?;
    Some(tr!(
        "{sign} is Chinese (full-width) punctuation; type the ASCII {meant} in its place",
        "用了中文（全角）标点“{sign}”；请切换到英文输入法，改成半角的 {meant}"
    ))
}
