//! `robot lesson`.

#[cfg(target_os = "linux")]
mod in_browser;

use std::fs;

use noi_robot::Network;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::support::*;

fn lesson(locale: &str) -> String {
    robot(&["lesson", "--locale", locale]).ok()
}

fn lesson_on(input: &str, locale: &str) -> String {
    robot_on(input, &["lesson", "-", "--locale", locale]).ok()
}

/// Each stretch of `text` from a `start` to the next `end`, without those.
fn between<'a>(text: &'a str, start: &str, end: &str) -> Vec<&'a str> {
    text.split(start).skip(1).map(|rest| rest.split_once(end).unwrap().0).collect()
}

fn steps(page: &str) -> Vec<&str> {
    between(page, "<section class=\"step\">", "</section>")
}

/// The numbers in a step's `heap` or `answers`.
fn entries<'a>(step: &'a str, class: &str) -> Vec<&'a str> {
    between(between(step, &format!("entries {class}\">"), "</div>")[0], "<b>", "</b>")
}

fn program(page: &str, points: u32) -> String {
    let html = between(page, &format!("<code data-points=\"{points}\">"), "</code>")[0];
    let entities =
        [("&#60;", "<"), ("&#62;", ">"), ("&#34;", "\""), ("&#39;", "'"), ("&#38;", "&")];
    entities.iter().fold(html.into(), |text: String, (entity, plain)| text.replace(entity, plain))
}

/// Values are from `lowest` to `highest`. Loops, parallel roads and dead ends come by chance, and so do
/// more than `k` roads at one intersection.
fn random_input(seed: u64, [n, m, k]: [u32; 3], [lowest, highest]: [u32; 2]) -> String {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let mut draw = |low: u32, high: u32| low + rng.next_u32() % (high - low + 1);
    let mut text = format!("0\n{n} {m} {k}\n");
    for _ in ["v", "w"] {
        text += &Vec::from_iter((1..k).map(|_| draw(lowest, highest).to_string())).join(" ");
        text += "\n";
    }
    // Low numbers get more roads, so that most of the network can be reached.
    let starts = Vec::from_iter((0..m).map(|_| draw(1, n).min(draw(1, n))));
    for x in 1..=n {
        let degree = starts.iter().filter(|&&start| start == x).count();
        text += &degree.to_string();
        text.extend((0..degree).map(|_| format!(" {} {}", draw(1, n), draw(lowest, highest))));
        text += "\n";
    }
    text
}

fn answer(input: &str) -> String {
    let mut line = Vec::new();
    Network::read(input.as_bytes()).unwrap().costs().unwrap().write(&mut line).unwrap();
    String::from_utf8(line).unwrap()
}

#[test]
fn the_search_pops_in_order_and_ends_with_the_answers_of_the_solver() {
    for seed in 0..150 {
        let sizes = [1 + seed % 10, seed % 25, 1 + seed % 8];
        let highest = [2, 30, 1_000_000_000][seed as usize % 3];
        let input = random_input(seed.into(), sizes, [0, highest]);
        let page = lesson_on(&input, "en");
        let steps = steps(&page);
        let answers = entries(steps.last().unwrap(), "answers");
        assert_eq!(answers.join(" ") + "\n", answer(&input), "{input}");
        let tops = steps.iter().filter_map(|step| entries(step, "heap").first().copied());
        let popped = Vec::from_iter(tops.map(|cost| cost.parse::<u64>().unwrap()));
        assert!(popped.is_sorted() && popped.len() + 2 == steps.len(), "{input}");
    }
}

#[test]
fn the_example_has_a_descent_a_dearer_arrival_that_wins_and_a_stale_entry() {
    let page = lesson("en").replace('\u{a0}', " ");
    let steps = steps(&page);
    for (step, sentence) in [
        (3, "Take road 3 to intersection 2: 3 + 1 = 4. The answer for 2 is now 4."),
        (3, "To go on, descend from p = 3 to 2: 4 + 2 = 6. Push (2, 2) with 6."),
        (4, "Take road 2 to intersection 3: 6 + 1 = 7. The answer for 3 is now 7."),
        (4, "To go on, descend from p = 2 to 1: 7 + 4 = 11. (3, 1) keeps its label 9."),
        (5, "Take road 1 to intersection 5: 9 + 3 = 12. The answer for 5 is now 12."),
        (6, "That beats 17, so push (4, 1) again, with 11."),
        (8, "Pop (4, 1) with 17. Its label is already 11, so skip this stale entry."),
    ] {
        assert!(steps[step].contains(sentence), "{sentence}");
    }
    assert_eq!(entries(steps[3], "heap"), ["6", "9", "17"]);
    assert_eq!(entries(steps[3], "answers"), ["0", "4", "9", "13", "∞"]);
    assert_eq!(between(steps[3], "class=\"changed\"><small>", "<"), ["x=2"]);
    assert_eq!(between(steps[3], "class=\"label\"", "</text>").len(), 7);

    let states = |figure: &str| figure.matches("<g class=\"state ").count();
    let pictures = between(&page, "class=\"states\"", "</svg>");
    assert_eq!(states(pictures[0]), 5 * 3);
    // The dead end has a mark too.
    assert_eq!(states(pictures[1]), 7 + 1);

    assert!(page.contains("expensive arrival wins"));
    assert!(!robot(&["lesson", SAMPLE]).ok().contains("expensive arrival wins"));
}

#[test]
fn both_languages_have_every_part_and_set_every_formula() {
    for (locale, words) in [("en", ["layered graph", "// Stopping"]), ("zh", ["拆点", "// 停下"])]
    {
        let page = lesson(locale);
        let body = between(&page, "<main>", "</main>")[0];
        assert!(words.iter().all(|word| body.contains(word)));
        assert_eq!(body.matches("<details>").count(), 6);
        assert_eq!(body.matches("<section class=\"mistake\">").count(), 12);
        for formula in ["<i>w</i><sub><i>d</i><sub><i>y</i></sub> + 1</sub>", "w<sub>d+1</sub>"] {
            assert!(body.contains(formula), "{formula}");
        }
        for unwanted in ["$", "^", "v_", "w_", "**", "zh:", "src=", "href=\"h"] {
            assert!(!body.contains(unwanted), "{unwanted}");
        }
        for points in [40, 60, 100] {
            // Each program follows its own section of the editorial.
            let section = between(body, &format!("id=\"points-{points}\">"), "</h3>")[0];
            assert!(section.contains(&format!("<h3>{points} ")), "{section}");
            let program = program(body, points);
            assert!(program.lines().count() <= 60 && program.is_ascii() == (locale == "en"));
        }
    }
}

#[test]
fn an_input_that_is_too_large_or_bad_is_refused_and_no_file_is_touched() {
    let folder = Folder::new();
    let old = folder.write("lesson.html", "old");
    for sizes in [[11, 24, 8], [10, 25, 8], [10, 24, 9]] {
        folder.write("large.in", random_input(1, sizes, [1, 9]));
        let limits = ["limit is n ≤ 10, m ≤ 24 and k ≤ 8", "上限是 n ≤ 10，m ≤ 24，k ≤ 8"];
        folder.says(&["lesson", "large.in", "-o", "lesson.html"], 1, limits[0], limits[1]);
    }
    folder.write("bad.in", "0\n2 1 1\n\n\n1 2 x\n0\n");
    folder.robot(&["lesson", "bad.in", "-o", "lesson.html"]).refused(1, "bad.in, line 5");
    folder.robot(&["lesson", "bad.in", "-o", "bad.in"]).refused(1, "is also the input");
    folder.robot(&["lesson", "-o", "missing/lesson.html"]).refused(1, "cannot write");
    assert_eq!(fs::read_to_string(&old).unwrap(), "old");

    assert_eq!(folder.robot(&["lesson", "-o", "lesson.html"]).ok(), "");
    assert_eq!(fs::read_to_string(&old).unwrap(), lesson("en"));
    assert_eq!(folder.names(), ["bad.in", "large.in", "lesson.html"]);
}

/// The page's picture of the `m` states as a file of its own, with its style and its legend.
fn picture_for_docs(page: &str) -> String {
    let figure = between(page, "id=\"states\">", "</figure>")[0];
    let view_box = between(figure, "viewBox=\"", "\"")[0].split(' ');
    let [_, top, width, height] = Vec::from_iter(view_box.map(|it| it.parse::<i32>().unwrap()))[..]
    else {
        panic!("{figure}")
    };
    let mut legend = String::new();
    let mut y = top + height + 4;
    for key in between(figure, "<i class=\"", "</span>") {
        let (class, words) = key.split_once("\"></i>").unwrap();
        y += 20;
        legend += &format!(
            "<g class=\"{class}\"><path d=\"M38 {y}m0-5h30\"/>\
             <text class=\"right\" x=\"78\" y=\"{y}\">{words}</text></g>\n"
        );
    }
    let (width, height) = (width + 16, y - top + 14);
    let style = fs::read_to_string(in_project("templates/lesson/states.css")).unwrap();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"states\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"-8 {top} {width} {height}\">\n<style>\n{style}</style>\n\
         <title>{}{legend}</svg>\n",
        between(figure, "<title>", "</svg>")[0]
    )
}

#[test]
fn the_docs_show_the_picture_of_the_states() {
    for (locale, name) in [("en", "states.svg"), ("zh", "states.zh-CN.svg")] {
        let picture = picture_for_docs(&lesson(locale));
        roxmltree::Document::parse(&picture).unwrap();
        let new = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
        fs::write(&new, &picture).unwrap();
        let old = fs::read_to_string(in_project("docs").join(name)).unwrap_or_default();
        assert!(old == picture, "the picture has changed: copy {new} to docs/");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow: run by .ci/run"]
fn each_program_scores_exactly_its_points_under_the_rules_of_noi() {
    if !is_installed("g++") {
        return;
    }
    let (english, chinese) = (lesson("en"), lesson("zh"));
    let without_comments = |program: &str| {
        String::from_iter(program.lines().filter(|line| !line.trim_start().starts_with("//")))
    };
    for points in [40, 60, 100] {
        let source = program(&chinese, points);
        assert_eq!(without_comments(&source), without_comments(&program(&english, points)));
        let folder = Folder::new();
        folder.write("robot.cpp", source);
        let ran = folder.robot(&["judge", "robot.cpp", "--rules", "noi", "--json"]);
        let report: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
        assert_eq!(report["score"], points);
        for (index, test) in report["tests"].as_array().unwrap().iter().enumerate() {
            assert_eq!(test["verdict"] == "AC", index < points as usize / 5, "{test}");
            // A faster machine could pass a test that fails only by time.
            assert_ne!(test["verdict"], "TLE", "{test}");
        }
        assert!(points < 100 || report["findings"] == serde_json::json!([]), "{report}");
    }
}
