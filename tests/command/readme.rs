//! The READMEs' commands, run in order as a new user would paste them.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::support::*;

struct Step<'a> {
    line: &'a str,
    /// The lines that the README shows as its output.
    shown: Vec<&'a str>,
}

fn steps(readme: &str) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    for block in readme.split("```").skip(1).step_by(2) {
        let mut lines = block.lines();
        match lines.next() {
            Some("sh") => steps.extend(lines.map(|line| Step { line, shown: Vec::new() })),
            Some("console") => {
                let line = lines.next().unwrap().strip_prefix("$ ").unwrap();
                steps.push(Step { line, shown: lines.filter(|line| *line != "...").collect() });
            }
            kind => assert_eq!(kind, Some("rust"), "a block that nothing runs: {block}"),
        }
    }
    // Building and installing are steps of .ci/run.
    steps.retain(|step| !step.line.contains("cargo "));
    steps
}

fn follow(pages: &[&str], lang: &str) {
    let clone = Folder::new();
    fs::create_dir(clone.path("samples")).unwrap();
    let samples = files(&in_project("samples"));
    for sample in &samples {
        fs::copy(sample, Path::new(&clone.path("samples")).join(sample.file_name().unwrap()))
            .unwrap();
    }
    let installed = Path::new(ROBOT).parent().unwrap();
    let path = format!("{}:{}", installed.display(), env::var("PATH").unwrap());

    let mut folder = PathBuf::from(clone.path("."));
    let text =
        String::from_iter(pages.iter().map(|it| fs::read_to_string(in_project(it)).unwrap()));
    for Step { line, shown } in steps(&text) {
        if let Some(inner) = line.strip_prefix("cd ") {
            folder.push(inner);
            continue;
        }
        let mut shell = command("sh", &["-c", &format!("exec 2>&1; {line}")]);
        shell.current_dir(&folder).env("PATH", &path).env("LANG", lang);
        let Ran { status, stdout, .. } = run(shell, "");
        // Output is shown only for the faulty program.
        assert_eq!(status, if shown.is_empty() { 0 } else { 1 }, "{line}\n{stdout}");
        let mut printed = stdout.lines();
        for wanted in shown {
            assert!(printed.any(|it| it == wanted), "{line} lacks {wanted:?}:\n{stdout}");
        }
    }
    assert!(Path::new(&clone.path("demo/results/index.html")).exists());
    // Git ignores the first.
    assert_eq!(clone.names(), ["demo", "samples"]);
    assert_eq!(files(clone.path("samples").as_ref()).len(), samples.len());
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn in_english() {
    follow(&["README.md"], "C");
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn in_chinese() {
    follow(&["README.zh-CN.md", "docs/guide.zh-CN.md"], "zh_CN.UTF-8");
}
