//! Dropping a file on the program. `scripts/dist` tests a class, whose report opens in a browser.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::*;

fn drop_on_copy(folder: &Folder, dropped: &[&str]) -> Command {
    fs::copy(ROBOT, folder.path("drop-here.exe")).unwrap();
    command(folder.path("drop-here.exe"), dropped)
}

#[test]
fn a_double_click_explains_and_waits() {
    let folder = Folder::new();
    let mut click = drop_on_copy(&folder, &[]);
    let log = fs::File::create(folder.path("log")).unwrap();
    let mut window = click.stdin(Stdio::piped()).stderr(log).spawn().unwrap();
    let shown = || fs::read_to_string(folder.path("log")).unwrap();
    eventually(|| shown().contains("Press Enter"));
    std::thread::sleep(Duration::from_millis(300));
    assert!(shown().contains("drop it on") && window.try_wait().unwrap().is_none());
    window.stdin.as_ref().unwrap().write_all(b"\r\n").unwrap();
    assert!(window.wait().unwrap().success());
}

#[test]
fn a_dropped_name_stays_text() {
    if is_installed("g++") {
        let folder = Folder::new();
        let source = folder.write("a&md x&%OS%^!,(张三).cpp", "int main() { lost; }");
        let ran = run(drop_on_copy(&folder, &[&source]), "\n");
        ran.refused(2, "a&md x&%OS%^!,(张三).cpp does not compile");
        assert!(ran.stderr.contains("lost") && ran.stderr.contains("Press Enter"), "{ran:?}");
    }
}

#[test]
fn robot_itself_judges_nothing_unasked() {
    let folder = Folder::new();
    let ran = robot(&[&folder.write("a.cpp", MINE)]);
    assert!(ran.status == 1 && !ran.stderr.contains("Press Enter"), "{ran:?}");
}
