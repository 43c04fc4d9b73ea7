//! Who is judged on which file, as `--list` shows it. Nothing is built or run here.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::handing_in::{listed, rows_of, zipped as zip_of};
use super::*;

/// Paths and contents.
type Files = Vec<(String, Vec<u8>)>;
/// Each student's name, and whether they have a program.
type Class = BTreeMap<String, bool>;

const NAMES: [&str; 14] = [
    "ann",
    "ann2",
    "bo lee",
    "GD-001",
    "GD-0010",
    "007",
    "old",
    "li.lei",
    "张三",
    "李四",
    "郑伟",
    "王小明",
    "<b>",
    "-x",
];
const CLUTTER: [&str; 9] = [
    "last week/results.json",
    "System Volume Information/IndexerVolumeGuid",
    "$RECYCLE.BIN/S-1-5/robot.cpp",
    "__MACOSX/ann/robot/._robot.cpp",
    ".Trash-1000/files/cy/robot.cpp",
    "Thumbs.db",
    "名单.xlsx",
    "README.md",
    "run.sh",
];

/// A seeded generator of numbers.
struct Rng(rand_chacha::ChaCha8Rng);

impl Rng {
    fn below(&mut self, count: usize) -> usize {
        rand_chacha::rand_core::Rng::next_u32(&mut self.0) as usize % count
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }
}

fn file(path: &str, text: &str) -> Files {
    vec![(path.into(), text.into())]
}

fn inside(folder: &str, files: Files) -> Files {
    files.into_iter().map(|(path, bytes)| (format!("{folder}/{path}"), bytes)).collect()
}

fn zipped(name: &str, files: &Files) -> Files {
    let files = Vec::from_iter(files.iter().map(|(path, bytes)| (&**path, &**bytes)));
    vec![(name.into(), zip_of(&files))]
}

/// What a student's folder holds, with `text` as the program.
fn own_files(rng: &mut Rng, text: &str) -> Files {
    let places = ["robot/robot.cpp", "robot.cpp", "ROBOT/ROBOT.CPP", "robot/robot.cc", "robot.py"];
    let mut files = file(rng.pick(&places), text);
    let extras = [
        "backup/robot.cpp",
        "备份/robot/robot.cpp",
        "robot/robot - 副本.cpp",
        "robot/robot.cpp.bak",
        "robot/old/robot.cpp",
        "second try/robot.cpp",
        "tree/tree.cpp",
        "brute.cpp",
        "robot/robot.exe",
    ];
    for extra in extras.into_iter().filter(|_| rng.one_in(4)) {
        files.extend(file(extra, "not this one"));
    }
    files
}

/// What one student hands in, and whether there is a program in it.
fn handed_in(rng: &mut Rng, name: &str, is_ordinary: bool) -> (Files, bool) {
    let own = own_files(rng, name);
    let zip = format!("{name}.zip");
    let style = if is_ordinary { 0 } else { rng.below(16) };
    let mut files = match style {
        0 => inside(name, own),
        1 => file(&format!("{name}.cpp"), name),
        2 => zipped(&zip, &own),
        3 => zipped(&zip, &inside(name, own)),
        4 => zipped(&format!("{name}.ZIP"), &inside("新建文件夹", own)),
        5 => zipped(&zip, &zipped("final.zip", &own)),
        6 => zipped(&zip, &file(&format!("{name}.cpp"), name)),
        7 => inside(name, zipped("robot.zip", &file("robot/robot.cpp", name))),
        8 => inside(name, inside("day1", own)),
        9 => [inside(name, own.clone()), zipped(&zip, &own)].concat(),
        10 => inside(name, [file("tree/tree.cpp", "no"), file("main.cpp", "no")].concat()),
        11 => file(&zip, "PK\x03\x04 cut short"),
        12 => file(&format!("{name}.rar"), "Rar!"),
        13 => file(&format!("{name}.cpp.txt"), "no"),
        14 => (1..20).flat_map(|it| file(&format!("{name}/v{it}/robot.cpp"), "no")).collect(),
        _ => file(&format!("{name}.pas"), "no"),
    };
    let has_program = style < 10;
    if has_program && rng.one_in(5) {
        let copy = rng.pick(&[" - 副本/robot/robot.cpp", " - Copy.cpp", "_bak/robot.cpp"]);
        files.extend(file(&format!("{name}{copy}"), "not this one"));
    }
    (files, has_program)
}

fn generate(rng: &mut Rng) -> (Files, Class) {
    let (mut files, mut class) = (Files::new(), Class::new());
    let mut names = Vec::from(NAMES);
    names.sort_by_cached_key(|_| rng.below(1000));
    names.truncate(1 + rng.below(10));
    // The one that shows GBK for what it is.
    names.retain(|name| *name != "张三");
    names.splice(0..0, ["张三", "cy"]);
    for (index, name) in names.into_iter().enumerate() {
        let (theirs, has_program) = handed_in(rng, name, index < 2);
        files.extend(theirs);
        class.insert(name.into(), has_program);
    }
    if rng.one_in(3) {
        files.extend(file(rng.pick(&["robot.cpp", "robot/robot.cpp"]), "robot"));
        class.insert("robot".into(), true);
    }
    if rng.one_in(4) {
        files.extend(file("backup/张三/robot.cpp", "not this one"));
        files.extend(file("backup/cy/robot.cpp", "not this one"));
    }
    files = match rng.below(4) {
        0 => {
            [inside("source", files), file("data/robot/robot.cpp", ""), file("a.cdf", "")].concat()
        }
        1 => inside("高一（3）班", files),
        _ => files,
    };
    for clutter in CLUTTER.into_iter().filter(|_| rng.one_in(3)) {
        files.extend(file(clutter, "#!/bin/sh"));
    }
    (files, class)
}

fn write(folder: &Folder, files: &Files, is_gbk: bool) {
    for (name, bytes) in files {
        let path = Path::new(&folder.path("")).join(saved_name(name, is_gbk));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
}

/// Only Linux takes a name in GBK.
fn saved_name(name: &str, is_gbk: bool) -> std::ffi::OsString {
    #[cfg(target_os = "linux")]
    if is_gbk {
        return std::os::unix::ffi::OsStringExt::from_vec(encoding_rs::GBK.encode(name).0.into());
    }
    let _elsewhere_it_stays_utf8 = is_gbk;
    name.into()
}

/// The contents of the file at `way` among `files`, which may lead through zips.
fn contents(files: &Files, way: &str) -> Option<Vec<u8>> {
    files.iter().find_map(|(path, bytes)| match way.strip_prefix(&**path)? {
        "" => Some(bytes.clone()),
        rest => {
            let mut zip = zip::ZipArchive::new(std::io::Cursor::new(bytes)).ok()?;
            let count = zip.len();
            let member = |index| {
                let (mut member, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
                std::io::Read::read_to_end(&mut member, &mut bytes).unwrap();
                (format!("/{}", member.name().unwrap()), bytes)
            };
            contents(&(0..count).map(member).collect(), rest)
        }
    })
}

fn check_generated_classes(seeds: std::ops::Range<u64>) {
    for seed in seeds {
        let (files, class) =
            generate(&mut Rng(rand_chacha::rand_core::SeedableRng::seed_from_u64(seed)));
        let folder = Folder::new();
        write(&folder, &inside("class", files.clone()), seed % 2 == 0);
        write(&folder, &zipped("flat.zip", &files), false);
        write(&folder, &zipped("class.zip", &inside("class", files.clone())), false);

        let listing = fs::read_dir(folder.path("class")).unwrap().map(|it| it.unwrap().path());
        let is_hidden = |path: &PathBuf| path.file_name().unwrap().as_encoded_bytes()[0] == b'.';
        let star = Vec::from_iter(listing.filter(|path| !is_hidden(path)));
        let wholes = ["class", "flat.zip", "class.zip"].map(|name| vec![folder.path(name).into()]);
        for paths in wholes.into_iter().chain([star]) {
            let mut list = command(ROBOT, &["judge", "--list"]);
            list.args(&paths);
            let rows = rows_of(&run(list, ""));
            let found = Class::from_iter(
                rows.iter().map(|[name, file, _]| (name.clone(), !file.is_empty())),
            );
            assert!(
                found == class && rows.len() == class.len(),
                "seed {seed}, {paths:?}: {rows:#?}"
            );
            for [name, file, _] in rows.iter().filter(|[_, file, _]| !file.is_empty()) {
                // A lone entry that the shell names is the class itself.
                let mut ways = files.iter().filter_map(|(path, _)| path.split('/').next());
                let text = contents(&files, file.trim_start_matches("class/")).or_else(|| {
                    ways.find_map(|first| contents(&files, &format!("{first}/{file}")))
                });
                assert_eq!(text.as_deref(), Some(name.as_bytes()), "seed {seed}, {file}");
            }
        }
    }
}

#[test]
fn everyone_appears_once_however_the_class_is_named() {
    check_generated_classes(0..6);
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn everyone_appears_once_in_many_more_classes() {
    check_generated_classes(6..120);
}

/// A folder with these files, each holding its own path.
fn class_of(paths: &str) -> Folder {
    folder_with(&Vec::from_iter(paths.split('|').map(|path| (path, path))))
}

/// Such as "ann=ann/robot.cpp|bo=".
fn choices(folder: &Folder, arguments: &[&str]) -> String {
    let rows = listed(folder, arguments);
    Vec::from_iter(rows.iter().map(|[name, file, _]| format!("{name}={file}"))).join("|")
}

/// Each row has a class's files and its students. Those with a program have it after `=`.
#[track_caller]
fn check(layouts: &[(&str, &str)]) {
    for (paths, expected) in layouts {
        assert_eq!(choices(&class_of(paths), &["."]), *expected, "{paths}");
    }
}

#[test]
fn the_same_students_are_found_however_they_are_named() {
    let folder = class_of(
        "noi/ann/robot/robot.py|noi/ann/tree/tree.py|noi/bo/robot/robot.py|noi/cy/tree/tree.py|\
         lemon/robot.cdf|lemon/data/robot/robot.py|lemon/source/ann/robot.py|\
         lemon/source/bo/robot.py|lemon/source/cy/tree.py|loose/s10.py|loose/s2.py|loose/robot.py|\
         loose/._s2.py|other/ann/main.py|other/bo/main.py",
    );
    let noi = "ann=ann/robot/robot.py|bo=bo/robot/robot.py";
    let lemon = "ann=ann/robot.py|bo=bo/robot.py|cy=";
    for (words, expected) in [
        ("noi", &*format!("{noi}|cy=")),
        ("noi/ann noi/bo/ noi/cy", &format!("{noi}|cy=")),
        ("noi/ann/robot/robot.py noi/bo/robot/robot.py", noi),
        ("noi/bo", "bo=robot/robot.py"),
        ("lemon", "ann=source/ann/robot.py|bo=source/bo/robot.py|cy="),
        ("lemon/source", lemon),
        ("lemon/source/ann lemon/source/bo lemon/source/cy", lemon),
        ("loose", "robot=robot.py|s2=s2.py|s10=s10.py"),
        ("loose/s2.py loose/robot.py loose/s2.py loose/gone.py", "s2=s2.py|robot=robot.py|gone="),
        ("loose/s2.py", "s2=s2.py"),
        ("other", "ann=|bo="),
        ("other/ann/main.py other/bo/main.py", "ann=ann/main.py|bo=bo/main.py"),
        (
            "noi/bo lemon/source/bo",
            "noi/bo=noi/bo/robot/robot.py|lemon/source/bo=lemon/source/bo/robot.py",
        ),
    ] {
        assert_eq!(choices(&folder, &Vec::from_iter(words.split(' '))), expected, "{words}");
    }
    says(&folder, &["other"], 2, "the closest is main.py", "最接近的是 main.py");
    says(&folder, &["other"], 2, "--list shows", "用 --list");
    says(&folder, &["--list", "gone.zip"], 2, "found no program", "没有找到可评测的程序");
}

#[test]
fn rooms_of_any_size_are_no_students() {
    check(&[
        (
            "r1/ann/robot.c|r1/bo/robot.c|r2/cy/robot.c|r3/di/robot.c",
            "ann=r1/ann/robot.c|bo=r1/bo/robot.c|cy=r2/cy/robot.c|di=r3/di/robot.c",
        ),
        (
            "1/ann/robot.c|1/bo/robot.c|2/ann/robot.c|2/cy/robot.c",
            "1/ann=1/ann/robot.c|bo=1/bo/robot.c|2/ann=2/ann/robot.c|cy=2/cy/robot.c",
        ),
        ("3/3_robot.c|3/ann.c|3/bo.c", "3_robot=3/3_robot.c|ann=3/ann.c|bo=3/bo.c"),
        ("1/ann.c|1/bo.c|2/cy.c", "ann=1/ann.c|bo=1/bo.c|cy=2/cy.c"),
        ("1/a_robot.c|1/b_robot.c|1/b_tree.c", "a_robot=1/a_robot.c|b_robot=1/b_robot.c"),
        (
            "ann/hw/robot.c|bo/hw/robot.c|cy/a/robot.c|cy/b/robot.c",
            "ann=ann/hw/robot.c|bo=bo/hw/robot.c|cy=",
        ),
    ]);
    let rooms = class_of("r1/ann/robot.c|r1/bo/robot.c|r2/cy/robot.c");
    says(&rooms, &["--list", "."], 0, "read ./r1, ./r2 as a group", "已把 ./r1、./r2 当作一组");
}

#[test]
fn a_file_may_bear_the_students_name_and_the_problems() {
    check(&[
        (
            "01_张三/01_张三_robot.c|01_张三/01_张三_tree.c|02_李四/李四Robot.c|02_李四/李四tree.c|03_王五/王五.c",
            "01_张三=01_张三/01_张三_robot.c|02_李四=02_李四/李四Robot.c|03_王五=03_王五/王五.c",
        ),
        (
            "ann_robot.c|ann_tree.c|ann_T1.c|robot-bo.c|tree-bo.c|cy.c",
            "ann_robot=ann_robot.c|cy=cy.c|robot-bo=robot-bo.c",
        ),
        (
            "ann/robot (1).c|bo/my_robot.c|bo/robot_2.c|cy/robot.c",
            "ann=ann/robot (1).c|bo=|cy=cy/robot.c",
        ),
        ("robot.c|robot_ann.c|robot2.c", "robot=robot.c|robot2=robot2.c|robot_ann=robot_ann.c"),
        ("ann/robot_v1.c|ann/robot_v2.c|bo/my_robot.c", "ann=|bo=bo/my_robot.c"),
    ]);
}

#[test]
fn the_exports_of_judges_and_course_sites_have_one_row_for_each_student() {
    check(&[
        (
            "U2_P1_Ra1_S2@40.cc.cc14o2|U2_P1_Rb2_S1@100.cc.cc17|U3_P1_Ra3.py.py3|U4_P1_Ra4.cc|U5_P1_Ra5.pas",
            "U2_P1=U2_P1_Rb2_S1@100.cc.cc17|U3_P1=U3_P1_Ra3.py.py3|U4_P1=U4_P1_Ra4.cc|U5_P1=",
        ),
        (
            "Ann Lee_101_assignsubmission_file/main.c|Bo_102_assignsubmission_file_/robot.c|\
             Bo_102_assignsubmission_onlinetext/onlinetext.html|Cy_103_assignsubmission_onlinetext/onlinetext.html",
            "Ann Lee_101=Ann Lee_101_assignsubmission_file/main.c|Bo_102=Bo_102_assignsubmission_file_/robot.c|Cy_103=",
        ),
        (
            "Homework 3_anna_attempt_2025-10-01-12-00-00_robot.c|Homework 3_anna_attempt_2025-10-01-12-00-00.txt|\
             Homework 3_anna_attempt_2025-10-02-09-00-00_robot.c|Homework 3_anna_attempt_2025-10-02-09-00-00_tree.c",
            "anna=Homework 3_anna_attempt_2025-10-02-09-00-00_robot.c",
        ),
        (
            "leeann_123_4001_robot.c|leeann_123_4002_tree.c|libo_LATE_124_4003_robot.c",
            "leeann_123_4001_robot=leeann_123_4001_robot.c|libo_LATE_124_4003_robot=libo_LATE_124_4003_robot.c",
        ),
    ]);
}

#[test]
fn what_windows_leaves_beside_files_is_ignored() {
    let folder = class_of(
        "ann.c|ann.c\u{f03a}Zone.Identifier|ann.exe|Desktop.ini|~$名单.xlsx|Thumbs.db|\
         $RECYCLE.BIN/S-1/robot.c|System Volume Information/WPSettings.dat|bo/robot.c|bo/robot.exe",
    );
    let ran = folder.robot(&["judge", "--list", "."]);
    assert_eq!(
        (&*ran.stdout, &*ran.stderr),
        ("name,file,note\r\nann,ann.c,\r\nbo,bo/robot.c,\r\n", "")
    );
}

#[test]
fn no_program_is_passed_over_in_silence() {
    for (others, student, en, zh) in [
        ("b/robot (1).c", "b", "robot (1).c is newer", "robot (1).c 的修改时间更晚"),
        ("b/robot-1.c", "b", "robot-1.c is newer", "robot-1.c 的修改时间更晚"),
        ("b/backup/robot.c", "b", "there is also backup/robot.c", "另有 backup/robot.c"),
        ("b - Copy/robot.c", "b", "there is also b - Copy/robot.c", "另有 b - Copy/robot.c"),
        ("b.rar", "b", "there is also b.rar", "另有 b.rar"),
        ("b/final.c", "b", "not judged: final.c", "未评测：final.c"),
        ("b (1)/robot.c", "b (1)", "a second upload by b", "可能是 b 再次提交的"),
        ("c/day1/robot.c", "c", "there is no robot/robot.cpp", "没有 robot/robot.cpp"),
        ("robot.c", "robot", "does not say whose", "看不出是谁的"),
        ("U1_P1_R1.c|U1_P2_R2.c", "U1_P2", "several problems", "多道题"),
    ] {
        let folder = class_of(&format!("a/robot.c|b/robot.c|{others}"));
        let first = fs::File::options().write(true).open(folder.path("b/robot.c")).unwrap();
        first
            .set_modified(std::time::UNIX_EPOCH + std::time::Duration::from_secs(1 << 30))
            .unwrap();
        for (locale, words) in [("en", en), ("zh", zh)] {
            let rows = listed(&folder, &["--locale", locale, "."]);
            assert!(
                rows.iter().any(|[name, _, note]| name == student && note.contains(words)),
                "{rows:?}"
            );
            assert!(
                rows.iter().any(|[name, file, _]| name == "b" && file == "b/robot.c"),
                "{rows:?}"
            );
        }
    }
    let folder = class_of("a/robot.c|b/robot.c|backup/a/robot.c|名单.xlsx");
    says(&folder, &["--list", "."], 0, "./backup (a spare copy)", "./backup（是副本）");
    says(&folder, &["--list", "."], 0, "skipped ./名单.xlsx", "已跳过 ./名单.xlsx");
}

#[test]
fn a_longer_name_is_another_student_and_no_spare_copy() {
    let copies = "ann.c|ann - Copy.c|ann - 副本 (2).c|ann_bak.c|ann.old.c|ann备份.c";
    check(&[(copies, "ann=ann.c")]);
    let others = class_of("ann.c|annold.c|ann2_old.c|ann bakker.c|ann lee - Copy.c|ann (1).c");
    assert_eq!(listed(&others, &["."]).len(), 6);
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_that_is_valid_in_both_encodings_follows_its_neighbours() {
    let names =
        |names: &str| names.split('|').flat_map(|it| file(&format!("{it}.c"), it)).collect();
    let folder = Folder::new();
    write(&folder, &inside("mixed", names("郑伟|GD-01 郑伟|毛茅|张三")), true);
    write(&folder, &inside("mixed", names("José|Müller|Иван")), false);
    write(&folder, &file("mixed/张三.c", "another"), false);
    write(&folder, &inside("greek", names("λα")), false);
    let found = Vec::from_iter(listed(&folder, &["mixed"]).into_iter().map(|[name, ..]| name));
    assert_eq!(found.join("|"), "GD-01 郑伟|José|Müller|Иван|张三 (2)|张三|毛茅|郑伟");
    assert_eq!(choices(&folder, &["greek"]), "λα=λα.c");
}
