//! The few warnings of a C or C++ compiler that mean a real bug.

use super::diagnostics::{contains_any, line_in};
use crate::base::{Text, tr};

pub const FLAGS: [&str; 3] = ["-Wreturn-type", "-Wformat", "-Wuninitialized"];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Warning {
    pub line: u32,
    pub topic: Topic,
    pub words: Text,
}

/// Those that best explain a variable without a value come first. A wrong format for `scanf` leaves
/// half of one unset.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Unset,
    Format,
    MaybeUnset,
    MissingReturn,
}

/// The warnings about the source, at most one of a topic for each line.
pub fn parse(messages: &str, source_path: &str, source: &str) -> Vec<Warning> {
    let lines = Vec::from_iter(messages.lines());
    let mut warnings: Vec<Warning> = Vec::new();
    for (index, text) in lines.iter().enumerate() {
        let Some((place, text)) = text.split_once(": warning: ") else { continue };
        let rest = &lines[index + 1..];
        let details = &rest[..rest.iter().take_while(|it| !it.contains(": warning: ")).count()];
        let Some((topic, words)) = suspicion(text, details.first().unwrap_or(&"")) else {
            continue;
        };
        // A variable that is used inside a library's header is shown where it is declared.
        let declaration =
            || line_in(details.iter().find(|it| it.ends_with("declared here"))?, source_path);
        let Some(line) = line_in(place, source_path).or_else(declaration) else { continue };
        let line_before = source.lines().take(line as usize - 1).last().unwrap_or_default();
        let is_harmless = topic == Topic::Format && prints_to_stderr(line_before, details);
        if !is_harmless && !warnings.iter().any(|known| (known.line, known.topic) == (line, topic))
        {
            warnings.push(Warning { line, topic, words });
        }
    }
    warnings.sort_by_key(|warning| warning.line);
    warnings
}

/// Whether the code that a warning marks, or a macro that it comes from, is part of `fprintf(stderr`.
fn prints_to_stderr(line_before: &str, details: &[&str]) -> bool {
    details.array_windows().any(|[code, marks]| {
        let Some(column) = marks.find('^') else { return false };
        let start = String::from_iter(line_before.chars().chain(code.chars().take(column)));
        let arguments = start.rsplit_once("fprintf").unwrap_or_default().1.replace(' ', "");
        arguments.starts_with("(stderr") && !contains_any(&arguments, &["printf", "scanf"])
    })
}

/// `text` is a warning of GCC or Clang about `code`, such as "'x' is used uninitialized [-Wuninitialized]".
fn suspicion(text: &str, code: &str) -> Option<(Topic, Text)> {
    let (text, option) = text.strip_suffix(']')?.rsplit_once(" [-W")?;
    // Copying a struct with a member that is never used does no harm.
    let variable =
        quoted(text).next().filter(|it| it.chars().all(|c| c.is_alphanumeric() || c == '_'));
    Some(match (option, variable) {
        ("return-type", _) if text.contains("non-void") => (
            Topic::MissingReturn,
            tr!("this function can end without returning a value", "这个函数可能没有返回值就结束"),
        ),
        ("format" | "format=" | "format-invalid-specifier" | "format-insufficient-args", _) => {
            let mut wrong = wrong_format(text)?;
            if code.contains("%I64") && !cfg!(windows) {
                wrong = tr!(
                    "%I64d works only on Windows; use %lld",
                    "%I64d 只能在 Windows 上用，请改用 %lld"
                );
            } else if code.contains("%ll") && cfg!(windows) {
                // An old MinGW does not know %lld, though Windows does.
                return None;
            }
            (Topic::Format, tr!("wrong format: {}", "格式符有误：{}", wrong))
        }
        ("uninitialized", Some(name)) => (
            Topic::Unset,
            tr!(
                "{name} is used before it is given a value (uninitialised)",
                "变量 {name} 未初始化就被使用"
            ),
        ),
        ("uninitialized" | "maybe-uninitialized" | "sometimes-uninitialized", name) => {
            let what = name.map_or(tr!("a member or an element", "某个成员或元素"), |name| {
                tr!("{name}", "变量 {name} ")
            });
            (
                Topic::MaybeUnset,
                tr!(
                    "{} may be used before it is given a value (uninitialised)",
                    "{}可能未初始化就被使用",
                    what
                ),
            )
        }
        _ => return None,
    })
}

/// None if the format works all the same.
fn wrong_format(text: &str) -> Option<Text> {
    let Some((start, given)) = text.split_once(" has type ") else {
        let is_harmless =
            contains_any(text, &[" flag ", "assignment suppression", "does not support"]);
        return (!is_harmless).then(|| Text::of(text));
    };
    let expected = quoted(start).last()?;
    // The size of a container fits in an `int`, and is passed in the same register.
    let is_printed_size = expected == "int"
        && quoted(given)
            .next()?
            .rsplit("::")
            .next()
            .is_some_and(|it| ["size_t", "size_type"].contains(&it));
    // After an alias comes "{aka 'long int'}".
    let given = quoted(given).last()?;
    // The address of an array of char is the address of its first element.
    if is_printed_size
        || machine_type(expected) == machine_type(given)
        || given.starts_with("char (*)[")
    {
        return None;
    }
    let format = quoted(start).find(|word| word.starts_with('%'));
    let format = format.map_or(tr!("it", "这里"), |format| tr!("{format}", "{format} "));
    Some(tr!(
        "{} expects {expected}, but gets {given}",
        "{}需要 {expected}，传入的却是 {given}",
        format
    ))
}

/// A type's name without what makes no difference on this machine.
fn machine_type(name: &str) -> String {
    let mut name = name.replace("unsigned", "").replace("volatile", "").replace(' ', "");
    if size_of::<std::ffi::c_long>() == size_of::<std::ffi::c_longlong>() {
        name = name.replace("longlong", "long");
    }
    name.replace("longint", "long")
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('\'').skip(1).step_by(2)
}

#[test]
fn only_the_warnings_that_mean_a_bug_are_kept() {
    use crate::base::Message;

    let warnings = |text: &str| {
        let found = parse(&format!("/a:2:3: warning: {text}\n"), "/a", "fprintf(stderr,\n");
        String::from_iter(
            found.iter().map(|warning| warning.words.en() + "\n" + &warning.words.zh()),
        )
    };
    let format = |expected, given| {
        format!(
            "format '%d' expects argument of type '{expected}', but argument 2 has type {given} [-Wformat=]"
        )
    };
    let wide = format("int", "'long long int'");
    for (text, words) in [
        (&*wide, "%d expects int, but gets long long int\n格式符有误：%d 需要 int，"),
        (&format!("{wide}\n 2 | x); printf(\"%d\", x);\n   |              ^"), "gets long long"),
        #[cfg(not(windows))]
        (&format!("{wide}\n 2 | printf(\"%I64d\", x);"), "use %lld\n格式符有误：%I64d 只能"),
        (
            "format specifies type 'int *' but the argument has type 'long *' [-Wformat]",
            "it expects int *, but gets long *\n格式符有误：这里需要",
        ),
        ("more '%' conversions than data arguments [-Wformat]", "arguments\n格式符有误：more"),
        ("variable 'sum' is uninitialized when used here [-Wuninitialized]", "\n变量 sum 未初始化"),
        ("'x' may be used uninitialized [-Wmaybe-uninitialized]", "\n变量 x 可能未初始化"),
        ("'s.x' is used uninitialized [-Wuninitialized]", "\n某个成员或元素"),
        ("control reaches end of non-void function [-Wreturn-type]", "value\n这个函数可能没有"),
    ] {
        assert!(warnings(text).contains(words), "{text}: {}", warnings(text));
    }
    for harmless in [
        &format("char*", "'char (*)[20]'"),
        #[cfg(all(target_pointer_width = "64", not(windows)))]
        &format("long long int", "'size_t' {aka 'long unsigned int'}"),
        &format("int", "'std::vector<int>::size_type' {aka 'long unsigned int'}"),
        &format!("{wide}\n 2 | \"%d\", x);\n   |  ~^"),
        "use of assignment suppression and length modifier together in gnu_scanf format [-Wformat=]",
        "ignoring return value of 'scanf' [-Wunused-result]",
        "ISO C++ forbids declaration of 'main' with no type [-Wreturn-type]",
    ] {
        assert_eq!(warnings(harmless), "", "{harmless}");
    }
}
