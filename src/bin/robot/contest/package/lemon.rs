//! LemonLime's package: a contest's folder, with its contest file, tests and one contestant.

use serde_json::{Value, json};

use crate::contest::data::TestId;
use crate::contest::limits::{MEMORY_MIB, SECONDS};
use crate::contest::submission::Submission;

/// The `taskType` of a program that reads an input and writes an output.
const TRADITIONAL_TASK: u32 = 0;
/// The `comparisonMode` that accepts a trailing space, as NOI does.
const IGNORE_SPACES: u32 = 1;

pub fn files(tests: &[TestId]) -> Vec<(&'static str, String)> {
    vec![
        ("robot.cdf", format!("{:#}\n", contest(tests))),
        ("source/reference/robot.cpp", Submission::Cpp.source(true)),
    ]
}

fn contest(tests: &[TestId]) -> Value {
    let cases: Vec<Value> = tests.iter().copied().map(case).collect();
    let task = json!({
        "problemTitle": "robot",
        "taskType": TRADITIONAL_TASK,
        "sourceFileName": "robot",
        "subFolderCheck": false,
        "inputFileName": "robot.in",
        "outputFileName": "robot.out",
        "standardInputCheck": false,
        "standardOutputCheck": false,
        "comparisonMode": IGNORE_SPACES,
        "diffArguments": "",
        "realPrecision": 3,
        "specialJudge": "",
        "answerFileExtension": "out",
        // LemonLime crashes on a contestant whose compiler is not listed here.
        "compilerConfiguration": {
            "g++": "C++14 O2",
            "gcc": "default",
            "fpc": "default",
            "fbc": "default",
            "jdk": "default",
            "python": "default",
        },
        "testCases": cases,
    });
    let mut contest = json!({
        "version": "1.0",
        "contestTitle": "NOI 2025 Robot 机器人",
        "contestants": [],
        "tasks": [task],
    });
    // The file stays the same, byte for byte, from one release to the next.
    contest.sort_all_objects();
    contest
}

fn case(test: TestId) -> Value {
    let stem = test.file_stem();
    json!({
        "fullScore": test.points(),
        "timeLimit": 1000 * SECONDS,
        "memoryLimit": MEMORY_MIB,
        "inputFiles": [format!("robot/{stem}.in")],
        "outputFiles": [format!("robot/{stem}.ans")],
    })
}
