//! `robot submission`, built as the judges build it.

use std::fs;
use std::path::Path;

use crate::support::*;

fn built(folder: &Folder, arguments: &[&str], edition: &str) -> String {
    let source = robot(arguments).ok();
    assert!(
        source.lines().count() <= 150 && !source.contains("unsafe") && !source.contains("thread")
    );
    let binary = folder.path("solution");
    rustc(Path::new(&folder.write("solution.rs", source)), edition, Path::new(&binary));
    binary
}

#[test]
fn it_builds_without_warnings_in_every_edition_and_in_both_forms() {
    for edition in ["2015", "2018", "2021", "2024"] {
        let folder = Folder::new();
        let streams = built(&folder, &["submission"], edition);
        assert_eq!(run(command(streams, &[]), fs::read(SAMPLE).unwrap()).ok(), SAMPLE_ANSWER);

        let mut with_files = command(built(&folder, &["submission", "--file-io"], edition), &[]);
        folder.write("robot.in", fs::read(in_project("tests/data/saved/crlf.in")).unwrap());
        with_files.current_dir(folder.path(""));
        assert_eq!(run(with_files, "").ok(), "");
        assert_eq!(fs::read_to_string(folder.path("robot.out")).unwrap(), SAMPLE_ANSWER);
    }
}

#[test]
fn it_agrees_with_the_library() {
    let folder = Folder::new();
    let binary = built(&folder, &["submission"], "2015");
    let small = (0..60).map(|seed| {
        let shape = ["contest", "tangle", "dense", "hub", "ties", "dead-start"][seed % 6];
        robot(&["gen", "--shape", shape, "-m", "40", "--seed", &seed.to_string()]).ok()
    });
    for input in small.chain(suite().iter().map(|[input, _]| input.clone())) {
        let mut answer = Vec::new();
        noi_robot::Network::read(input.as_bytes())
            .unwrap()
            .costs()
            .unwrap()
            .write(&mut answer)
            .unwrap();
        assert!(run(command(&binary, &[]), &input).ok().as_bytes() == answer, "{}", &input[..20]);
    }
}
