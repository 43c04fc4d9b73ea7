//! scores.xlsx, and sheets that cannot be written.

use std::io::Read;

use super::*;

/// The rows of the workbook. A cell of text is in quotes.
fn workbook(folder: &Folder) -> Vec<String> {
    let file = fs::File::open(folder.path("out/scores.xlsx")).unwrap();
    let mut archive = zip::ZipArchive::new(file).unwrap();
    let [strings, sheet] = ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"].map(|name| {
        let mut text = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    });
    let [strings, sheet] = [&strings, &sheet].map(|it| roxmltree::Document::parse(it).unwrap());
    let strings = Vec::from_iter(strings.descendants().filter(|node| node.has_tag_name("t")));
    let cell = |cell: roxmltree::Node| {
        let value = cell.first_child().and_then(|value| value.text()).unwrap_or_default();
        match cell.attribute("t") {
            Some("s") => format!("'{}'", strings[value.parse::<usize>().unwrap()].text().unwrap()),
            _ => value.into(),
        }
    };
    let rows = sheet.descendants().filter(|node| node.has_tag_name("row"));
    rows.map(|row| Vec::from_iter(row.children().map(cell)).join(",")).collect()
}

#[test]
fn the_workbook_has_subtask_totals_and_names_as_text() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[("class/007.py", "print(0)"), ("class/=1+1.py", "print(0, 4)")]);
    let (one, two) = ("1 1 1\n\n\n1 1 1\n", "2 1 1\n\n\n1 2 4\n0\n");
    for (name, number, network) in [("a", 1, one), ("b", 3, one), ("c", 5, two), ("d", 0, one)] {
        put(&folder, &format!("tests/{name}.in"), format!("{number}\n{network}"));
    }
    let mut judge = judge_command(&folder, &[&["--tests", "tests"], &REPORT[..]].concat());
    judge.env("LANG", "zh_CN.UTF-8");
    assert_eq!(run(judge, "").status, 1);

    let rows = workbook(&folder);
    let totals = "'测试点 1-2','测试点 3-5','其他测试点'";
    assert_eq!(rows[0], format!("'名次','选手','得分',{totals},'a','b','c','d','主要问题'"));
    assert!(rows[1].starts_with("1,'007',75,25,25,25,'AC','AC','PE','AC','c："), "{rows:?}");
    assert!(rows[2].starts_with("2,'=1+1',25,0,25,0,'PE','PE','AC','PE',"), "{rows:?}");
    assert!(read(&folder, "out/scores.csv").starts_with("\u{feff}rank,name,score,a,b,c,d,main"));
}

#[test]
fn a_sheet_that_cannot_be_written_costs_no_result() {
    if !is_installed("python3") {
        return;
    }
    // While the class is judged, the coach saves one sheet, and the other cannot be replaced.
    let folder = folder_with(&[("class/a.py", RIGHT), ("class/c.py", RIGHT)]);
    let (sheet, workbook) = (folder.path("out/scores.csv"), folder.path("out/scores.xlsx"));
    let meddling = format!(
        "import os\nos.remove({sheet:?})\nos.mkdir({sheet:?})\nopen({workbook:?}, 'w').write('mine')\n"
    );
    put(&folder, "class/b.py", meddling + RIGHT);
    let ran = judge(&folder, &REPORT);
    assert!(ran.status == 0 && ran.stdout.contains("   1  c       100"), "{ran:?}");
    assert!(ran.stderr.contains("out/scores.csv") && ran.stderr.contains("out/scores.xlsx"));

    fs::remove_dir(sheet).unwrap();
    assert!(judge(&folder, &REPORT).stderr.contains("kept 3 results"));
    assert!(read(&folder, "out/scores.csv").contains("1,c,100"));
    assert_eq!(read(&folder, "out/scores.xlsx"), "mine");
}
