//! `robot gen`.

use std::fs;

use noi_robot::{Network, Step};
use sha2::{Digest, Sha256};

use crate::support::*;

/// The values that the help lists for `option`.
fn values_of(option: &str) -> Vec<String> {
    let help = robot(&["gen", "--help"]).ok();
    let after_option = help.split_once(&format!("{option} <NAME>\n")).unwrap().1;
    let lines = after_option.lines().map(str::trim).take_while(|line| !line.starts_with("--"));
    let names = lines.filter_map(|line| line.strip_prefix("- ")?.split_once(':'));
    let names: Vec<String> = names.map(|(name, _)| name.into()).collect();
    assert!(names.len() >= 6);
    names
}

fn shapes() -> Vec<String> {
    values_of("--shape")
}

fn generate(arguments: &[&str]) -> Network {
    let text = robot(&[&["gen"], arguments].concat()).ok();
    Network::read(text.as_bytes()).unwrap()
}

/// The input and the answer of each extra test.
pub fn extra_tests() -> &'static [[String; 2]] {
    &all_tests()[20..]
}

#[test]
fn the_same_arguments_give_the_pinned_bytes() {
    let line = |name: String, text: &str| {
        let hash: String = Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect();
        format!("{hash}  {name}\n")
    };
    let mut hashes = String::new();
    for (test, [input, answer]) in (1..).zip(suite()) {
        hashes += &line(format!("robot{test}.in"), input);
        hashes += &line(format!("robot{test}.ans"), answer);
    }
    for (test, [input, answer]) in (1..).zip(extra_tests()) {
        hashes += &line(format!("extra{test}.in"), input);
        hashes += &line(format!("extra{test}.ans"), answer);
    }
    for shape in shapes() {
        hashes += &line(shape.clone(), &robot(&["gen", "--shape", &shape, "-m", "2000"]).ok());
    }
    for tariff in values_of("--tariff") {
        let text = robot(&["gen", "--shape", "contest", "--tariff", &tariff, "-m", "2000"]).ok();
        hashes += &line(format!("contest, {tariff}"), &text);
    }
    let pinned = fs::read_to_string(in_project("tests/data/generated.sha256")).unwrap();
    assert!(hashes == pinned, "the hashes are now:\n{hashes}");
}

#[test]
fn each_test_is_legal_for_its_row_and_carries_its_number() {
    for (test, [input, _]) in (1..).zip(suite()) {
        assert!(input.starts_with(&format!("{test}\n")));
        robot_on(input, &["validate", "--test", &test.to_string()]).ok();
    }
    assert_eq!(robot(&["gen", "--test", "4"]).ok(), suite()[3][0]);
}

#[test]
fn each_extra_test_is_legal_and_can_be_written_alone() {
    for [input, _] in extra_tests() {
        assert!(input.starts_with("20\n"));
        robot_on(input, &["validate", "--test", "20"]).ok();
    }
    assert!(robot(&["gen", "--test", "extra2"]).ok() == extra_tests()[1][0]);
    for unknown in ["0", "21", "extra", "extra0", "extra7"] {
        robot(&["gen", "--test", unknown]).refused(2, "from 1 to 20, or extra1 to extra6");
    }
    robot(&["gen", "--test", "1", "--extra"]).refused(2, "--extra");
}

#[test]
fn the_suite_reaches_the_extremes_on_routes_that_decide_answers() {
    let mut cost = 0;
    let mut depth = 0;
    let mut parameter = 0;
    let mut descent = 0;
    for [input, _] in &suite()[18..] {
        let network = Network::read(input.as_bytes()).unwrap();
        assert_eq!(
            (network.intersection_count(), network.road_count(), network.max_parameter()),
            (300_000, 300_000, 250_000)
        );
        let routes = network.routes().unwrap();
        let furthest = (1..=300_000).max_by_key(|&at| routes.costs().get(at)).unwrap();
        let route = routes.to(furthest).unwrap().unwrap();
        cost = cost.max(route.iter().map(Step::cost).sum());
        depth = depth.max(route.len());
        for step in route {
            if let Step::Lower { from, to, .. } = step {
                parameter = parameter.max(from);
                descent = descent.max(from - to);
            }
        }
    }
    assert!(cost > 595_000_000_000_000 && depth > 140_000, "{cost} {depth}");
    assert_eq!((parameter, descent), (250_000, 249_999));
}

#[test]
fn sizes_are_met_exactly_or_refused() {
    for shape in shapes() {
        let mut met = 0;
        for [n, m, k] in [
            [1, 1, 1],
            [2, 1, 1],
            [1, 5, 5],
            [2, 9, 9],
            [5, 20, 4],
            [9, 8, 2],
            [7, 7, 1],
            [40, 160, 7],
            [300, 299, 250],
            [500, 9, 3],
            [3, 10, 3],
        ] {
            let [n, m, k] = [n, m, k].map(|size: u32| size.to_string());
            let ran = robot(&["gen", "--shape", &shape, "-n", &n, "-m", &m, "-k", &k]);
            if ran.status == 0 {
                let report = robot_on(ran.stdout, &["validate"]).ok();
                assert!(
                    report.starts_with(&format!("legal: n = {n}, m = {m}, k = {k},")),
                    "{shape}: {report}"
                );
                met += 1;
            } else {
                ran.refused(
                    1,
                    &format!("the shape {shape} cannot have n = {n}, m = {m} and k = {k}: "),
                );
            }
        }
        assert!(met >= 3, "{shape} met only {met}");
        for size in ["1", "2", "3", "5", "17", "100"] {
            robot_on(robot(&["gen", "--shape", &shape, "-m", size]).ok(), &["validate"]).ok();
        }
        robot_on(robot(&["gen", "--shape", &shape, "-n", "50"]).ok(), &["validate"]).ok();
    }
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn each_shape_is_legal_at_its_default_size() {
    for shape in shapes() {
        robot_on(robot(&["gen", "--shape", &shape]).ok(), &["validate"]).ok();
    }
}

#[test]
fn each_tariff_draws_its_own_sizes_of_price_and_length() {
    // The expected percentages of values up to 10, up to 10^6, and within 10 of the limit.
    let expected = [
        ("even", [0, 0, 0], [0, 0, 0]),
        ("free", [100, 100, 0], [0, 0, 0]),
        ("cheap", [100, 100, 0], [0, 0, 0]),
        ("expensive", [0, 0, 0], [100, 100, 0]),
        ("scales", [12, 67, 0], [12, 67, 0]),
        ("extremes", [50, 50, 50], [50, 50, 50]),
    ];
    for (tariff, expected_prices, expected_lengths) in expected {
        let network = generate(&["--shape", "contest", "--tariff", tariff, "-m", "30000"]);
        let prices = [network.raise_prices(), network.lower_prices()].concat();
        let roads = (1..=network.intersection_count()).flat_map(|x| network.roads(x));
        let lengths: Vec<u32> = roads.map(|road| road.length).collect();
        assert_eq!(prices.iter().all(|&price| price == 0), tariff == "free");
        assert!(!lengths.contains(&0));
        for (values, percentages) in [(prices, expected_prices), (lengths, expected_lengths)] {
            let ranges = [0..=10, 0..=1_000_000, 999_999_990..=1_000_000_000];
            for (range, expected) in ranges.iter().zip(percentages) {
                let count = values.iter().filter(|&value| range.contains(value)).count();
                let found = 100.0 * count as f64 / values.len() as f64;
                assert!((found - f64::from(expected)).abs() < 1.5, "{tariff} {range:?}: {found}");
            }
        }
    }
    robot(&["gen", "--test", "1", "--tariff", "free"]).refused(2, "--tariff");
}

#[test]
fn the_ordinary_shapes_have_the_degrees_and_the_depth_that_they_promise() {
    // The range of the highest degree, and of the roads on the route to the furthest intersection.
    let expected = [
        ("degree-30", 30..=30, 2..=20),
        ("power-law", 100..=1000, 4..=40),
        ("ten-hubs", 1900..=2200, 4..=40),
        ("strip", 4..=6, 1000..=1500),
        ("deep", 4..=15, 900..=4000),
        ("street", 2..=4, 14_999..=14_999),
    ];
    for (shape, degrees, depths) in expected {
        let network = generate(&["--shape", shape, "--tariff", "free", "-m", "30000"]);
        let all = 1..=network.intersection_count();
        let routes = network.routes().unwrap();
        assert!(all.clone().all(|x| routes.costs().get(x).is_some()), "{shape}");
        let degree = all.clone().map(|x| network.roads(x).len()).max().unwrap();
        let furthest = all.max_by_key(|&x| routes.costs().get(x)).unwrap();
        let route = routes.to(furthest).unwrap().unwrap();
        let depth = route.iter().filter(|step| matches!(step, Step::Move { .. })).count();
        assert!(degrees.contains(&degree) && depths.contains(&depth), "{shape}: {degree} {depth}");
    }
}

#[test]
fn the_seed_matters_and_sizes_may_pass_the_contest() {
    let with_seed = |seed| robot(&["gen", "--shape", "contest", "-m", "400", "--seed", seed]).ok();
    assert!(with_seed("1") != with_seed("2"));
    assert_eq!(generate(&["--shape", "contest", "-m", "400000"]).road_count(), 400_000);
}

#[test]
fn the_suite_alone_is_the_twenty_tests() {
    let folder = Folder::new();
    folder.robot(&["gen", "--suite", "."]).ok();
    assert_eq!(folder.names().len(), 40);
    assert!(fs::read_to_string(folder.path("robot20.ans")).unwrap() == suite()[19][1]);
}

#[test]
fn nothing_is_overwritten_without_force() {
    let folder = Folder::new();
    let last = folder.write("robot20.ans", "precious");
    folder.robot(&["gen", "--suite", "."]).refused(1, "--force");
    folder.robot(&["gen", "--test", "1", "-o", "robot20.ans"]).refused(1, "--force");
    assert_eq!(
        (fs::read_to_string(&last).unwrap().as_str(), folder.names().len()),
        ("precious", 1)
    );
    folder.robot(&["gen", "--test", "1", "-o", "robot20.ans", "--force"]).ok();
    assert_eq!(fs::read_to_string(last).unwrap(), suite()[0][0]);
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_work() {
    let folder = Folder::new();
    // The sizes cannot be met either, but finding that out is part of the work.
    let impossible = ["gen", "--shape", "tree", "-n", "9", "-m", "1", "-o", "missing/a.in"];
    folder.robot(&impossible).refused(1, "cannot write missing/a.in");

    fs::create_dir(folder.path("robot20.ans")).unwrap();
    folder.robot(&["gen", "--suite", "."]).refused(1, "robot20.ans");
    assert_eq!(folder.names(), ["robot20.ans"]);
}
