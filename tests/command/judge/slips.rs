//! The figures of docs/mistakes.md: what `judge` says of slips put into four right programs.

use std::fs;

use serde_json::Value;

use crate::support::*;

/// A line of tests/programs/styles/slips.txt.
#[derive(Clone, Copy)]
struct Slip<'a> {
    text: &'a str,
    becomes: &'a str,
    true_names: &'a str,
}

/// Whether both sides of the bill add up on the small input, to the program's number and the answer.
pub fn bill_adds_up(small: &Value) -> bool {
    let numbers =
        |line: &str| Vec::from_iter(line.split_whitespace().map(|it| it.parse::<i64>().unwrap()));
    let lines = Vec::from_iter(small["input"].as_str().unwrap().lines().map(numbers));
    let value = |key: &str| {
        let places = Vec::from_iter(key[1..].split('.').map(|it| it.parse::<usize>().unwrap()));
        match &key[..1] {
            "v" => lines[2][places[0] - 1],
            "w" => lines[3][places[0] - 2],
            _ => lines[3 + places[0]][2 * places[1]],
        }
    };
    let bill = &small["bill"];
    [["paid", "output"], ["due", "answer"]].iter().all(|[side, line]| {
        let terms = bill[side].as_object().unwrap().iter();
        let sum: i64 = terms.map(|(key, times)| value(key) * times.as_i64().unwrap()).sum();
        sum == numbers(small[line].as_str().unwrap())
            [bill["intersection"].as_u64().unwrap() as usize - 1]
    })
}

/// The column of the table in which the program with `slips` counts. Nothing said of it may be false.
fn column(name: &str, slips: &[Slip]) -> usize {
    let mut source = fs::read_to_string(in_project("tests/programs/styles").join(name)).unwrap();
    for Slip { text, becomes, .. } in slips {
        assert!(source.contains(text), "{text}");
        source = source.replacen(text, becomes, 1);
    }
    let folder = Folder::new();
    folder.write(name, source);
    let only = if name.ends_with(".py") { "1-5" } else { "1-6" };
    let ran = folder.robot(&["judge", "--json", "--only", only, "--memory-limit", "256", name]);
    let results: Value = serde_json::from_str(&ran.stdout).unwrap();
    let (findings, small) = (results["findings"].as_array().unwrap(), &results["small_failure"]);
    let names = Vec::from_iter(findings.iter().filter_map(|finding| finding["id"].as_str()));
    let is_true = |name: &&str| slips.iter().any(|slip| slip.true_names.contains(name));
    let has_line = findings.iter().any(|it| it["kind"] == "undefined" && it["line"].is_u64());
    let has_bill = small["bill"].is_object();
    let said = [!names.is_empty(), has_line, has_bill, small["right_when"].is_string(), true];
    let column = said.iter().position(|&is_said| is_said).unwrap();
    let edits = Vec::from_iter(slips.iter().map(|slip| slip.becomes));
    println!("{name} {edits:?}: score {}, column {column}, {names:?}", results["score"]);
    let advises = results["subtasks"]["message"].as_str().is_some_and(|it| it.contains("It needs"));
    assert!(
        names.iter().all(is_true) && !advises && (!has_bill || bill_adds_up(small)),
        "{results}"
    );
    assert_eq!(ran.status, 1, "it passes");
    column
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn four_slips_in_five_get_a_name_a_line_or_a_bill_and_nothing_false() {
    if !["gcc", "g++", "python3"].into_iter().all(is_installed) {
        return;
    }
    let list = fs::read_to_string(in_project("tests/programs/styles/slips.txt")).unwrap();
    let mut programs: Vec<(&str, Vec<Slip>)> = Vec::new();
    for line in list.lines().skip(1) {
        match Vec::from_iter(line.split("=>").map(str::trim))[..] {
            [text, becomes, true_names] => {
                programs.last_mut().unwrap().1.push(Slip { text, becomes, true_names })
            }
            _ => programs.push((line, Vec::new())),
        }
    }
    println!("Programs with a name, a line, a bill, a family, and none of these:");
    let (mut explained, mut all) = (0, 0);
    for (name, slips) in programs {
        let mut row = [0; 5];
        let (first, second) = slips.split_at(slips.len() / 2);
        slips.iter().for_each(|&slip| row[column(name, &[slip])] += 1);
        first.iter().zip(second).for_each(|(&a, &b)| row[column(name, &[a, b])] += 1);
        println!("In all, {name}: {row:?}");
        explained += row[..3].iter().sum::<usize>();
        all += row.iter().sum::<usize>();
    }
    assert!(5 * explained >= 4 * all, "{explained} of {all}");
}
