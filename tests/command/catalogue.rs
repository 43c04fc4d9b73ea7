//! Our tests against the catalogue of wrong solutions. The tables in the docs are the expected result.

mod extra;
mod models;
mod tables;

use std::fs;

use crate::support::*;

const TOO_SLOW: i32 = 99;

/// A row of a table of mistakes.
struct Row {
    name: String,
    description: String,
    tests: String,
}

/// The rows of the table whose heading starts with `heading`.
fn table_in_docs(heading: &str) -> Vec<Row> {
    let docs = fs::read_to_string(in_project("docs/test-data.md")).unwrap();
    let from_heading = docs.split_once(heading).unwrap().1;
    let lines = from_heading.lines().skip(2).take_while(|line| !line.is_empty());
    let row = |line: &str| {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        Row {
            name: cells[1].trim_matches('`').into(),
            description: cells[2].into(),
            tests: cells[3].into(),
        }
    };
    lines.map(row).collect()
}

/// The numbers in a list such as "1, 4–8".
fn numbers_in(list: &str) -> Vec<usize> {
    let range = |span: &str| {
        let (first, last) = span.split_once('–').unwrap_or((span, span));
        first.parse().unwrap()..=last.parse().unwrap()
    };
    list.split(", ").flat_map(range).collect()
}

/// A switch of the wrong program, as the docs describe it.
pub struct Mistake {
    pub name: String,
    pub is_about_speed: bool,
    pub caught_by: Vec<usize>,
}

pub fn documented_mistakes() -> Vec<Mistake> {
    let rows = table_in_docs("| Switch |");
    assert!(rows.len() >= 20);
    let read = |row: Row| Mistake {
        name: row.name,
        is_about_speed: row.description.starts_with("Slow"),
        caught_by: numbers_in(&row.tests),
    };
    rows.into_iter().map(read).collect()
}

struct Failure {
    test: usize,
    is_too_slow: bool,
}

/// What `mistake` loses among the tests from 1 to `last`.
fn failures(mistake: &str, last: usize) -> Vec<Failure> {
    let mut failures = Vec::new();
    for (test, [input, answer]) in (1..=last).zip(suite()) {
        let ran = run(command(mistakes(), &[mistake]), input);
        if ran.status != 0 || ran.stdout != *answer {
            failures.push(Failure { test, is_too_slow: ran.status == TOO_SLOW });
        }
    }
    failures
}

/// Holds the docs' table against the tests from 1 to `last`.
fn check_the_table(last: usize) {
    assert!(failures("none", last).is_empty());
    for Mistake { name, is_about_speed, mut caught_by } in documented_mistakes() {
        let failures = failures(&name, last);
        caught_by.retain(|&test| test <= last);
        assert_eq!(Vec::from_iter(failures.iter().map(|it| it.test)), caught_by, "{name}");
        if !failures.is_empty() {
            assert_eq!(failures.iter().all(|it| it.is_too_slow), is_about_speed, "{name}");
        }
    }
}

#[test]
fn each_mistake_loses_the_small_tests_that_the_docs_say() {
    check_the_table(5);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_mistake_loses_the_tests_that_the_docs_say() {
    check_the_table(20);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn partial_solutions_earn_what_the_table_intends() {
    let earned = |solution| {
        let failures = failures(solution, 20);
        Vec::from_iter((1..=20).filter(|&test| failures.iter().all(|lost| lost.test != test)))
    };
    // A table of all n × k states is meant for the subtasks in which n or k is small.
    assert_eq!(earned("table"), [1, 2, 3, 4, 5, 6, 7, 8]);
    // Ignoring prices is meant for property A. In tests 2 and 3 the parameter cannot change.
    assert_eq!(earned("no-prices"), [2, 3, 9, 10, 11, 12]);
}
