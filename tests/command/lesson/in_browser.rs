//! The lesson, as Chromium shows it.

use serde_json::json;

use super::*;
use crate::browser::view;

/// Notes which steps are visible after each action.
const STEPPING: &str = r#"(() => {
  const visible = selector => all(selector).map(element => element.checkVisibility());
  const shown = () => visible(".step").flatMap((isVisible, index) => isVisible ? [index] : []);
  const press = (key, altKey) => () =>
    page.body.dispatchEvent(new KeyboardEvent("keydown", { key, altKey, bubbles: true }));
  const [left, right] = [press("ArrowLeft"), press("ArrowRight")];
  const [back, next] = all("button").map(button => () => button.click());
  const slide = () => all("input").forEach(slider => {
    slider.value = slider.max;
    slider.dispatchEvent(new Event("input"));
  });
  const actions = [left, right, next, press("ArrowLeft", true), back, left, slide, next, right, left];
  const hints = visible("details > p");
  all("summary")[0].click();
  return {
    hints, hintsAfterClick: visible("details > p"), hasButtons: visible("button")[0],
    steps: [shown(), ...actions.map(action => (action(), shown()))],
    program: all("[data-points='100']")[0].textContent, comments: all("code .comment").length,
  };
})()"#;

/// Looks at the texts in the pictures. A line of text is higher than its ink, so a little may overlap.
const LEGIBILITY: &str = r#"(() => {
  const pictures = all("svg").filter(picture => picture.checkVisibility());
  const meet = (a, b) => Math.min(a.right, b.right) > Math.max(a.left, b.left) &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.45 * Math.min(a.height, b.height);
  const collisions = pictures.flatMap(picture => {
    const texts = [...picture.querySelectorAll("text")];
    const boxes = texts.map(text => text.getBoundingClientRect());
    return texts.filter((_, index) => boxes.slice(0, index).some(box => meet(box, boxes[index])));
  });
  const sizes = pictures.flatMap(picture => [...picture.querySelectorAll("text:not(.name)")].map(text =>
    parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a));
  return { collisions: collisions.map(text => text.outerHTML), smallest: Math.min(...sizes) };
})()"#;

#[test]
fn buttons_and_keys_step_but_paper_and_a_browser_without_script_show_all() {
    if !is_installed("chromium") {
        return;
    }
    let folder = Folder::new();
    let page = lesson("en");
    folder.write("lesson.html", &page);
    folder.write("plain.html", page.replace("; script-src 'unsafe-inline'", ""));
    let views = view(&folder, &["lesson.html", "plain.html"], STEPPING);
    let (scripted, plain) = (&views[0], &views[1]);
    for screen in [&scripted.phone, &scripted.desktop] {
        assert_eq!(screen["steps"], json!([[0], [0], [1], [2], [2], [1], [0], [9], [9], [9], [8]]));
        assert_eq!(screen["hasButtons"], true);
        assert_eq!(screen["hints"], json!(vec![false; 6]));
        assert_eq!(screen["hintsAfterClick"], json!([true, false, false, false, false, false]));
        assert!(screen["program"] == program(&page, 100) && screen["comments"] != 0);
    }
    for whole in [&scripted.paper, &plain.phone, &plain.desktop, &plain.paper] {
        assert_eq!(whole["steps"][0], json!(Vec::from_iter(0..10)));
        assert_eq!(whole["hasButtons"], false);
    }
    assert_eq!(plain.paper["hints"], json!(vec![true; 6]));
    views.iter().for_each(|views| views.assert_nothing_overflows());
}

fn assert_legible(pages: &[String]) {
    if !is_installed("chromium") {
        return;
    }
    let folder = Folder::new();
    let names = Vec::from_iter((0..pages.len()).map(|index| format!("{index}.html")));
    for (name, page) in names.iter().zip(pages) {
        // Without script every step is shown, and so is checked.
        folder.write(name, page.replace("; script-src 'unsafe-inline'", ""));
    }
    for views in view(&folder, &names, LEGIBILITY) {
        views.assert_nothing_overflows();
        for view in views.all() {
            let place = format!("{} on {}", view["src"], view["medium"]);
            assert_eq!(view["collisions"], json!([]), "{place}");
            assert!(view["smallest"].as_f64().unwrap() >= 7.5, "{place}: {}", view["smallest"]);
        }
    }
}

#[test]
fn the_example_is_legible_in_chinese() {
    assert_legible(&[lesson("zh")]);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn odd_inputs_and_the_largest_are_legible() {
    let inputs = [
        "0\n1 3 3\n1 2\n3 4\n3 1 1 1 2 1 3\n".into(),
        "0\n3 5 4\n1 2 3\n4 5 6\n4 2 9 2 1 2 5 3 7\n1 2 1\n0\n".into(),
        "0\n3 2 1\n\n\n0\n1 3 1\n1 2 1\n".into(),
        random_input(1, [10, 9, 1], [1, 99]),
        random_input(2, [10, 24, 8], [1, 99]),
        random_input(3, [10, 24, 8], [900_000_000, 1_000_000_000]),
        random_input(4, [3, 24, 8], [10_000, 99_999]),
    ];
    for locale in ["en", "zh"] {
        assert_legible(&inputs.each_ref().map(|input| lesson_on(input, locale)));
    }
}
