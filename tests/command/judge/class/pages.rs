//! The pages of `--report`, as a browser shows them.

use super::*;
use crate::browser::view;

/// It would be an element on any page that did not escape it.
const MARKUP: &str = "<i id=injected>\"'&amp;";

const PROBE: &str = r#"{
    foreign: all("script, link, img, iframe, [src], [id=injected]").length,
    links: all("a").map(link => link.getAttribute("href")),
    cells: texts(".ranking .verdict"), figures: texts(".figures b"), topics: texts(".who"),
    conditions: texts("dd"), passes: texts(".passes .number:not(.faint)"),
    marked: texts(".marked code"), route: texts(".route tr"),
    pictures: all("svg").filter(picture => picture.getBoundingClientRect().height > 30).length,
    broken: all(".whole").filter(name => name.innerText.length < 20 && name.offsetHeight > 30)
        .map(name => name.innerText),
}"#;

/// The class page, and then the students' in the order of their names.
fn pages_in(folder: &Folder, report: &str) -> Vec<String> {
    let students = files(folder.path(&format!("{report}/students")).as_ref());
    let names =
        students.iter().map(|page| format!("students/{}", page.file_name().unwrap().display()));
    ["index.html".into()].into_iter().chain(names).map(|name| format!("{report}/{name}")).collect()
}

fn has(page: &Value, words: &str) -> bool {
    page["text"].as_str().unwrap().contains(words)
}

/// A Python program that hands over to `words`.
fn running(words: &[&str]) -> String {
    format!("import os\nos.execv({0:?}, {words:?})\n", words[0])
}

#[test]
fn the_pages_tell_all_and_fit_a_phone_and_paper_in_both_languages() {
    if !is_installed("python3") || !is_installed("chromium") {
        return;
    }
    let (marked_up, long) = (format!("d{MARKUP}"), format!("e-{}", "gone".repeat(20)));
    let names = ["a-Featherstonehaugh", "b-mistaken", "c-crashing", &marked_up, &long];
    let mistaken = running(&[mistakes(), "descent-free"]);
    let crashing = format!("\nprint([][1]) # {MARKUP} {}\n", "x".repeat(300));
    let printing = format!("print({MARKUP:?})\n");
    let folder = folder_with(&[(&format!("class/{long}/notes.txt"), "")]);
    for (name, source) in names.iter().zip([running(&[ROBOT]), mistaken, crashing, printing]) {
        put(&folder, &format!("class/{name}/robot.py"), source);
    }
    let test = "descent-prices-start-at-w2.in";
    put(&folder, "tests/1.in", fs::read(in_project(&format!("tests/data/edge/{test}"))).unwrap());
    put(&folder, &format!("tests/2{MARKUP}.in"), "0\n1 1 1\n\n\n1 1 1\n");
    let judge = |locale: &str| {
        judge(&folder, &["--locale", locale, "--tests", "tests", "--report", "out", "class"])
    };
    assert_eq!(judge("en").status, 1);
    run(command("cp", &["-r", &folder.path("out"), &folder.path("english")]), "").ok();
    assert!(judge("zh").stderr.contains("沿用了之前的 4 份结果，还有 0 份"));

    let views =
        view(&folder, &[pages_in(&folder, "english"), pages_in(&folder, "out")].concat(), PROBE);
    for views in &views {
        views.assert_nothing_overflows();
        for view in views.all() {
            assert_eq!(
                (&view["foreign"], &view["broken"]),
                (&json!(0), &json!([])),
                "{}",
                view["src"]
            );
        }
    }
    let phone = Vec::from_iter(views.iter().map(|views| &views.phone));
    let (english, chinese) = phone.split_at(1 + names.len());
    for (pages, language, words) in [
        (
            english,
            "en",
            ["lowers p for free", "wrong format", "Your output", "the closest is notes.txt"],
        ),
        (chinese, "zh-CN", ["常见错误", "格式错误", "你的输出", "最接近的是 notes.txt"]),
    ] {
        let [index, right, mistaken, crashing, printing, gone] = pages else { unreachable!() };
        assert!(pages.iter().all(|page| page["language"] == language));
        for (page, words) in [index, index, mistaken, gone].into_iter().zip(words) {
            assert!(has(page, words), "{page}");
        }
        assert_eq!(
            index["cells"],
            json!(["AC", "AC", "WA", "AC", "RE", "RE", "PE", "PE", "-", "-"])
        );
        assert_eq!(index["figures"], json!(["5", "1", "30.0", "0", "40.0", "0–100"]));
        assert_eq!(index["passes"], json!(["1 / 5", "2 / 5"]));
        assert_eq!(index["topics"][0], "b-mistaken");
        let conditions = index["conditions"].as_array().unwrap();
        assert_eq!(conditions.len(), 5);
        for (fact, words) in conditions[1..].iter().zip(["10 s", "tests", "Python 3.", "20"]) {
            assert!(fact.as_str().unwrap().contains(words), "{fact}");
        }
        for link in index["links"].as_array().unwrap() {
            assert!(
                Path::new(&folder.path("out")).join(link.as_str().unwrap()).is_file(),
                "{link}"
            );
        }

        assert!(right["marked"] == json!([]) && has(right, "MiB"), "{right}");
        assert!(mistaken["pictures"] == 1 && mistaken["route"][2].is_string(), "{mistaken}");
        assert!(crashing["marked"][0].as_str().unwrap().starts_with("print([][1]) # <i id="));
        assert!(has(index, names[3]) && has(printing, names[3]), "{printing}");
    }
}

#[test]
fn a_class_page_with_twenty_tests_fits() {
    if !is_installed("chromium") {
        return;
    }
    let folder = Folder::new();
    let long = "高一年级（3）班信息学竞赛小组的王小明-GD-0001";
    std::os::unix::fs::symlink("/bin/false", folder.path(long)).unwrap();
    (1..=20).for_each(|it| put(&folder, &format!("tests/robot{it}.in"), "0\n1 1 1\n\n\n1 1 1\n"));
    let ran = judge(&folder, &["--quick", "--tests", "tests", "--report", "out", long]);
    assert_eq!(ran.status, 1);
    view(&folder, &pages_in(&folder, "out"), "{}")
        .iter()
        .for_each(|it| it.assert_nothing_overflows());
}

#[test]
fn a_target_that_cannot_be_reached_has_no_right_route() {
    if !is_installed("python3") {
        return;
    }
    let program = running(&["/bin/sh", "-c", "\"$0\" | sed s/-1/7/g", ROBOT]);
    let folder = folder_with(&[("class/a.py", &program)]);
    judge(&folder, &["--report", "out", "class"]);
    let page = read(&folder, &pages_in(&folder, "out")[1]);
    assert!(page.contains("<h2>There is no route</h2>") && !page.contains("right route"), "{page}");
}

#[test]
fn sources_that_are_alike_are_listed_for_the_coach_alone() {
    if !is_installed("python3") {
        return;
    }
    let long = "total = 0\n".to_owned() + &"total = max(total, 1) + 2\n".repeat(20) + RIGHT;
    let renamed = format!("# Mine\n{}", long.replace("total", "best").replace(" = ", "="));
    let folder = folder_with(&[
        ("class/anna.py", &long),
        ("class/boris.py", &long.replace("max", "min")),
        ("class/short-1.py", RIGHT),
        ("class/short-2.py", RIGHT),
        ("late/clara.py", &renamed),
    ]);
    let same = |programs: &[Value]| {
        Value::from_iter(programs.iter().map(|it| it["same_source_as"].clone()))
    };
    assert_eq!(same(&programs(&folder, &REPORT)), json!([[], [], [], []]));
    assert!(!read(&folder, "out/index.html").contains("card alike"));
    let pair = programs(&folder, &["--quick", "--report", "out", "class/anna.py", "late/clara.py"]);
    assert_eq!(same(&pair), json!([["clara"], ["anna"]]));
    assert_eq!(
        same(stored(&folder)["programs"].as_array().unwrap()),
        json!([["clara"], [], ["anna"], [], []])
    );

    let index = read(&folder, "out/index.html");
    let groups = Vec::from_iter(index.lines().filter(|line| line.contains("card alike")));
    assert!(groups.len() == 1 && groups[0].contains(">anna<") && groups[0].contains(">clara<"));
    let names = ["anna", "boris", "clara", "short-1", "short-2"];
    for (page, own) in pages_in(&folder, "out")[1..].iter().zip(names) {
        let html = read(&folder, page);
        let others = names.iter().filter(|name| **name != own);
        assert!(others.chain(&["index.html"]).all(|other| !html.contains(other)), "{html}");
    }
}

#[test]
fn a_file_that_noi_would_not_collect_is_marked() {
    if !is_installed("g++") {
        return;
    }
    let folder = folder_with(&[("class/ann/robot/robot.cpp", "x"), ("class/bo/robot.cpp", "x")]);
    judge(&folder, &REPORT);
    let index = read(&folder, "out/index.html");
    let marked =
        Vec::from_iter(index.split("<tr>").filter(|row| row.contains("would not collect")));
    assert!(marked.len() == 1 && marked[0].contains(">bo<"), "{index}");
}

#[test]
fn a_misnamed_file_scores_0_and_is_told_what_it_would_have_scored() {
    if !is_installed("python3") {
        return;
    }
    let mistaken = running(&[mistakes(), "descent-free"]);
    let folder =
        folder_with(&[("class/ann/robot.py.txt", &mistaken), ("class/bo/robot.py", RIGHT)]);
    put(&folder, "tests/1.in", fs::read(SAMPLE).unwrap());
    let test = "tests/data/edge/descent-prices-start-at-w2.in";
    put(&folder, "tests/2.in", fs::read(in_project(test)).unwrap());
    let options = ["--tests", "tests", "--report", "out", "class"];
    let ann = &programs(&folder, &options)[1];
    assert_eq!((&ann["score"], &ann["potential_score"]), (&json!(0), &json!(50)), "{ann}");

    let ran = judge(&folder, &options);
    assert!(
        ran.stderr.contains("kept 2 results") && ran.stdout.contains("would score 50"),
        "{ran:?}"
    );
    let [index, page, _] = &pages_in(&folder, "out")[..] else { panic!() };
    let (index, page) = (read(&folder, index), read(&folder, page));
    // Both the file's name and the logic are counted.
    let topics = index.lines().filter(|line| line.contains(r#""who""#) && line.contains(">ann<"));
    assert!(topics.count() == 2 && index.contains(">(50)<"), "{index}");
    assert!(page.contains("it would score 50</h2>") && page.contains("It lowers p for free"));
    assert!(page.contains(r#"data-label="n m k""#), "{page}");
}

#[test]
fn a_name_never_chooses_a_path() {
    if !is_installed("python3") {
        return;
    }
    let long = "长".repeat(80);
    let names = ["Ann", "ann", "ann?", "index", "CON", "a\\..\\..\\b", "%2e%2e", "#", &long];
    let folder = folder_with(&[("one/bo/robot.py", RIGHT), ("two/bo/robot.py", RIGHT)]);
    names.iter().for_each(|name| put(&folder, &format!("one/{name}/a.txt"), ""));
    assert_eq!(judge(&folder, &["--quick", "--report", "out", "one", "two"]).status, 1);
    let pages = files(folder.path("out/students").as_ref());
    let stems = pages.iter().map(|page| page.file_stem().unwrap().to_str().unwrap().to_lowercase());
    let stems = std::collections::HashSet::<_>::from_iter(stems);
    assert_eq!(stems.len(), names.len() + 2);
    assert!(stems.iter().flat_map(|it| it.chars()).all(|c| c.is_alphanumeric() || c == '-'));
    assert_eq!(folder.names(), ["one", "out", "two"]);
}
