//! `robot route`.

use std::fs;

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use crate::support::*;

#[test]
fn the_table_spells_out_the_plan() {
    let table = "\
A cheapest route to intersection 4 costs 4:
  step                      p  cost  total
  start at intersection 1   1            0
  raise p to 2              2     2      2
  road 2 to intersection 3  2     1      3
  road 2 to intersection 4  2     1      4
";
    assert_eq!(robot(&["route", SAMPLE, "4"]).ok(), table);
    assert!(robot(&["route", SAMPLE, "5"]).ok().contains("cannot be reached"));
    for target in ["0", "6", "-1", "4294967297"] {
        robot(&["route", SAMPLE, target]).refused(1, "from 1 to 5");
    }
}

#[test]
fn the_table_lines_up_in_chinese() {
    let table = "\
到路口 4 的最小费用为 4，一条最优路线是：
  操作                   p  费用  累计
  从路口 1 出发          1           0
  把 p 增大到 2          2     2     2
  走第 2 条道路到路口 3  2     1     3
  走第 2 条道路到路口 4  2     1     4
";
    assert_eq!(robot(&["route", SAMPLE, "4", "--locale", "zh"]).ok(), table);
}

#[test]
fn json_has_the_promised_form() {
    let route = |target| {
        serde_json::from_str::<Value>(&robot(&["route", SAMPLE, target, "--format", "json"]).ok())
            .unwrap()
    };
    let steps = json!([
        {"action": "raise", "from": 1, "to": 2, "cost": 2},
        {"action": "move", "from": 1, "to": 3, "road": 2, "cost": 1},
    ]);
    assert_eq!(route("3"), json!({"target": 3, "cost": 3, "steps": steps}));
    assert_eq!(route("1"), json!({"target": 1, "cost": 0, "steps": []}));
    assert_eq!(route("5"), json!({"target": 5, "cost": null, "steps": []}));
}

struct Rectangle {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

impl Rectangle {
    fn contains(&self, other: &Self) -> bool {
        let across = self.left < other.left && other.right < self.right;
        across && self.top < other.top && other.bottom < self.bottom
    }

    fn is_apart_from(&self, other: &Self) -> bool {
        let is_beside = other.right < self.left || self.right < other.left;
        is_beside || other.bottom < self.top || self.bottom < other.top
    }
}

/// Checks that the boxes lie on the page, apart, and that their texts fit. Returns the texts.
fn legible(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let number = |node: roxmltree::Node, name: &str| -> f64 {
        node.attribute(name).unwrap().parse().unwrap()
    };
    let root = document.root_element();
    let page = Rectangle {
        left: 0.0,
        top: 0.0,
        right: number(root, "width"),
        bottom: number(root, "height"),
    };
    assert!(page.right <= 1000.0);
    let mut boxes: Vec<Rectangle> = Vec::new();
    let mut texts = Vec::new();
    for node in root.children().filter(|node| node.has_attribute("x")) {
        let x = number(node, "x");
        let y = number(node, "y");
        if node.has_tag_name("rect") {
            let right = x + number(node, "width");
            let bottom = y + number(node, "height");
            let new = Rectangle { left: x, top: y, right, bottom };
            assert!(page.contains(&new));
            assert!(boxes.iter().all(|other| other.is_apart_from(&new)));
            boxes.push(new);
        } else {
            let text = node.text().unwrap();
            let half_width = 0.3 * 13.0 * text.width() as f64;
            let is_centred = node.attribute("text-anchor") == Some("middle");
            let left = if is_centred { x - half_width } else { x };
            let ink = Rectangle { left, top: y - 10.0, right: left + 2.0 * half_width, bottom: y };
            // The caption comes before the first box.
            assert!(boxes.last().unwrap_or(&page).contains(&ink), "{text}");
            texts.push(text.into());
        }
    }
    texts
}

#[test]
fn a_small_network_is_drawn_whole_and_the_readme_shows_it() {
    let svg = robot(&["route", SAMPLE, "4", "--format", "svg"]).ok();
    let texts = legible(&svg);
    let dot = robot(&["route", SAMPLE, "4", "--format", "dot"]).ok();
    for wanted in [
        "1 warehouse",
        "4 target",
        "cost 5",
        "unreachable",
        "road 3: 2",
        "raise p to 2 for 2",
        "total 4",
    ] {
        assert!(texts.iter().any(|text| text == wanted) && dot.contains(wanted), "{wanted}");
    }
    assert_eq!(dot.matches(" -> ").count(), 6);
    assert_eq!(svg, fs::read_to_string(in_project("docs/sample.svg")).unwrap());
    let chinese = robot(&["route", SAMPLE, "4", "--format", "svg", "--locale", "zh"]).ok();
    assert_eq!(chinese, fs::read_to_string(in_project("docs/sample.zh-CN.svg")).unwrap());
}

#[test]
fn labels_never_collide() {
    for shape in ["contest", "tangle", "dense", "hub", "chain", "dead-start", "fan"] {
        for roads in [1, 7, 29] {
            let input = robot(&["gen", "--shape", shape, "-m", &roads.to_string()]).ok();
            let target = input.lines().nth(1).unwrap().split(' ').next().unwrap();
            for (locale, road) in [("en", "road "), ("zh", "道路 ")] {
                let arguments = ["route", "-", target, "--format", "svg", "--locale", locale];
                let texts = legible(&robot_on(&input, &arguments).ok());
                assert_eq!(texts.iter().filter(|text| text.starts_with(road)).count(), roads);
            }
        }
    }
}

#[test]
fn a_long_route_is_folded_and_says_so() {
    let chain = String::from_iter((2..=1000).map(|to| format!("1 {to} 2\n")));
    let input = format!("0\n1001 999 1\n\n\n{chain}0\n0\n");
    let picture =
        |target| legible(&robot_on(&input, &["route", "-", target, "--format", "svg"]).ok());
    for wanted in ["989 roads folded: 1978", "total 1998", "1000 target"] {
        assert!(picture("1000").iter().any(|text| text == wanted), "{wanted}");
    }
    assert!(picture("1001").iter().any(|text| text == "unreachable"));
}
