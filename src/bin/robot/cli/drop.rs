//! Judging what is dropped on the program in Windows Explorer.
//!
//! No batch file does this, because cmd would take a `&` or a `%` in a dropped name for a command.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf, absolute};
use std::process::Command;

use super::terminal::say;
use crate::base::tr;
use crate::class::report_files::INDEX;
use crate::class::roster::is_folder_or_zip;
use crate::files::Language;

/// Whether `words` are what a drop or a double click gives. The zip has a copy of `robot` for this,
/// whose name starts with "drop". `robot` itself must also have been given a window of its own.
pub fn is_meant(words: &[OsString]) -> bool {
    let program = std::env::current_exe().unwrap_or_default();
    if program.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"drop")) {
        return words.iter().all(|word| Path::new(word).exists());
    }
    let is_for_judging = |path: &Path| is_folder_or_zip(path) || Language::of(path).is_some();
    words.iter().map(Path::new).all(|path| path.is_absolute() && is_for_judging(path))
        && io::stdin().is_terminal()
        && io::stdout().is_terminal()
        && is_alone_in_console()
}

#[allow(unsafe_code)]
fn is_alone_in_console() -> bool {
    // SAFETY: the list has room for the one id that the call may store.
    unsafe { windows_sys::Win32::System::Console::GetConsoleProcessList(&mut 0, 1) == 1 }
}

/// Has `robot` judge what was dropped, and keeps the window open.
pub fn run(dropped: &[OsString], robot: fn(&[OsString]) -> u8) -> u8 {
    let paths = Vec::from_iter(dropped.iter().filter_map(|path| absolute(path).ok()));
    let mut status = 0;
    if paths.is_empty() {
        say(tr!(
            "This program judges solutions of \"Robot\" (NOI 2025). Drag a file with the mouse, and \
             drop it on the program's icon:\n\n\
             - a source, such as samples\\mine.cpp, to see its score and where it goes wrong;\n\
             - a class's folder or zip, to score everyone and open a report.\n\n\
             For more, type robot --help in a terminal, or read README.md.",
            "本程序评测“机器人”（NOI 2025）的代码。用鼠标把文件拖到本程序的图标上：\n\n\
             - 拖入源文件（如 samples\\mine.cpp），查看得分和错因；\n\
             - 拖入全班的文件夹或 zip，给所有人评分并打开报告。\n\n\
             更多用法：在终端中输入 robot --help，或阅读 README.zh-CN.md。"
        ));
    } else {
        let report = report_folder(&paths);
        let mut words = vec![OsString::from("judge")];
        words.extend(report.iter().flat_map(|folder| ["--report".into(), folder.into()]));
        words.extend(paths.into_iter().map(OsString::from));
        status = robot(&words);
        if let Some(report) = report.filter(|_| status != super::COULD_NOT_JUDGE) {
            open(&report);
        }
    }
    say(tr!("\nPress Enter to close this window.", "\n按回车键关闭窗口。"));
    let _whatever_is_typed = io::stdin().read_line(&mut String::new());
    status
}

/// Beside the class. One source gets no report.
fn report_folder(paths: &[PathBuf]) -> Option<PathBuf> {
    let mut name = match paths {
        [class] if is_folder_or_zip(class) => class.file_name().unwrap_or("class".as_ref()).into(),
        [_] => return None,
        _ => OsString::from("class"),
    };
    name.push("-report");
    Some(paths[0].with_file_name(name))
}

/// Explorer opens the page as a double click would. It would misread a comma or a `%` in a path, so it
/// starts in the folder and is given only the page's name.
fn open(report: &Path) {
    let windows = PathBuf::from(std::env::var_os("SystemRoot").unwrap_or_default());
    let mut explorer = Command::new(windows.join("explorer.exe"));
    let _its_path_has_been_shown = explorer.arg(INDEX).current_dir(report).spawn();
}
