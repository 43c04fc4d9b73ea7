//! A class as it is handed in: zips, what cannot be read, and the coach's roster.

use std::io::{Cursor, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::CommandExt;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;

/// Where the flags, the method and the unpacked size are in a zip's central header.
const FLAGS: usize = 8;
const METHOD: usize = 10;
const SIZE: usize = 24;

pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn right_zip() -> Vec<u8> {
    zipped(&[("robot/robot.py", RIGHT.as_bytes())])
}

/// Changes a field of every entry.
fn with_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    for header in Vec::from_iter(memchr::memmem::find_iter(&zip, b"PK\x01\x02")) {
        zip[header + offset..][..value.len()].copy_from_slice(value);
    }
    zip
}

fn error_of<'a>(programs: &'a [Value], name: &str) -> &'a str {
    let program = programs.iter().find(|program| program["name"] == name);
    program.and_then(|it| it["error"].as_str()).unwrap_or_else(|| panic!("{name}: {programs:?}"))
}

/// The name, the file and the note in each row that `--list` has printed.
#[track_caller]
pub fn rows_of(ran: &Ran) -> Vec<[String; 3]> {
    assert_eq!(ran.status, 0, "{ran:?}");
    let mut sheet = csv::Reader::from_reader(ran.stdout.as_bytes());
    assert_eq!(sheet.headers().unwrap(), &["name", "file", "note"][..]);
    let cells = |row: csv::StringRecord| {
        [0, 1, 2].map(|it| row[it].strip_prefix('\'').unwrap_or(&row[it]).into())
    };
    sheet.records().map(|row| cells(row.unwrap())).collect()
}

#[track_caller]
pub fn listed(folder: &Folder, arguments: &[&str]) -> Vec<[String; 3]> {
    rows_of(&folder.robot(&[&["judge", "--list"], arguments].concat()))
}

fn files_in(folder: &Folder, class: &str) -> Vec<String> {
    listed(folder, &[class]).into_iter().map(|[_, file, _]| file).collect()
}

fn replaced(mut bytes: Vec<u8>, old: &str, new: &[u8]) -> Vec<u8> {
    for place in Vec::from_iter(memchr::memmem::find_iter(&bytes, old)) {
        bytes[place..][..new.len()].copy_from_slice(new);
    }
    bytes
}

#[test]
fn doubts_are_said_before_the_class_is_judged() {
    if !is_installed("python3") {
        return;
    }
    let folder = folder_with(&[
        ("class/U2_P1_Ra1_S1@100.py.py3", RIGHT),
        ("class/b/robot.py", RIGHT),
        ("class/b/old/robot.py", WRONG),
        ("class/b/tree.py", WRONG),
    ]);
    let en = "judged class/b/robot.py, but there is also old/robot.py\n\
              note: not judged, as perhaps for another problem: tree.py\nnote: --list";
    let zh = "评测的是 class/b/robot.py，但另有 old/robot.py\n\
              注意：这些程序可能是别的题的，未评测：tree.py\n注意：用 --list";
    says(&folder, &["class"], 0, en, zh);
}

#[test]
fn a_roster_gives_names_absentees_and_any_file() {
    if !is_installed("python3") {
        return;
    }
    let roster = "name,file,note\n陈思远,1\\Main.py\nBo,2/robot.py.txt,\nCy,,ill\nDi,4\n";
    let folder = folder_with(&[("roster.csv", roster)]);
    let files = [
        ("1/main.py", RIGHT),
        ("1/robot.py", WRONG),
        ("2/robot.py.txt", RIGHT),
        ("4/robot.py", WRONG),
        ("5/robot.py", RIGHT),
    ];
    folder.write("all.zip", zipped(&files.map(|(path, text)| (path, text.as_bytes()))));
    assert_eq!(
        scores(&folder, &["--roster", "roster.csv", "all.zip"]),
        "陈思远 100, Bo 100, Cy 0, Di 0"
    );
    let list = ["--list", "--roster", "roster.csv", "all.zip"];
    says(&folder, &list, 0, "has all.zip/1/robot.py, all.zip/5/robot.py", "名单中没有 all.zip/1");
}

#[test]
fn a_roster_is_read_as_spreadsheets_save_it() {
    let folder = folder_with(&[("class/1/robot.c", ""), ("class/郑伟.c", "")]);
    let plain = "name,file,note\n007,1/robot.c,\n郑伟,郑伟.c,\nCy,,\n";
    let gbk = |text: &str| encoding_rs::GBK.encode(text).0.into_owned();
    let utf16 = format!("\u{feff}{}", plain.replace(',', "\t"));
    for saved in [
        plain.into(),
        gbk(plain),
        gbk(
            "高一（3）班,,\r\n,,\r\n序号,文件,姓名\r\n1,.\\1\\ROBOT.C,'007\r\n2, 郑伟.c , 郑伟 \r\n3,,Cy\r\n,,\r\n",
        ),
        format!("\u{feff}sep=;\r{}", plain.replace(',', ";").replace('\n', "\r")).into(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        plain.replace(',', "，").into(),
        "\"007\",\"class/1/robot.c\",\"two\nlines\"\n郑伟,郑伟.c\nCy".into(),
    ] {
        folder.write("roster.csv", &saved);
        let rows = listed(&folder, &["--roster", "roster.csv", "class"]);
        let rows = Vec::from_iter(rows.iter().map(|[name, file, _]| format!("{name}={file}")));
        assert_eq!(
            rows,
            ["007=1/robot.c", "郑伟=郑伟.c", "Cy="],
            "{}",
            String::from_utf8_lossy(&saved)
        );
    }
}

#[test]
fn a_bad_row_is_named_and_nobody_is_judged() {
    let folder = folder_with(&[("class/a.c", ""), ("outside.c", "")]);
    for (rows, en, zh) in [
        ("a,a.c\n\nb,b.c", "line 4: the class has no file b.c", "第 4 行：找不到 b 的文件 b.c"),
        ("a,../outside.c\n,a.c", "\nline 3: there is a file, but no name", "\n第 3 行：填了文件"),
        ("a,a.c\na,", "line 3: a is listed twice", "第 3 行：a 重复"),
        ("a,a.c,\"late\nb,", "line 2: a quotation mark", "第 2 行：引号"),
        ("a;a.c", "line 2: it is not separated", "第 2 行：分隔符"),
        ("", "it lists nobody", "名单是空的"),
    ] {
        folder.write("roster.csv", format!("name,file,note\n{rows}\n"));
        says(&folder, &["--roster", "roster.csv", "class"], 2, en, zh);
    }
    folder.write("roster.xlsx", right_zip());
    says(&folder, &["--roster", "roster.xlsx", "class"], 2, "save it as CSV", "另存为 CSV");
    folder.write("roster.csv", "ann\nbo\n");
    says(&folder, &["--roster", "roster.csv", "class"], 2, "no row of headings", "表头");
}

#[test]
fn the_list_read_back_gives_the_same_class() {
    let names = "007|'007|=1+1|a,\"b\"|x\x1b[2J|x\ny| a|a|a |a;b|name|张\u{3000}三";
    let paths = Vec::from_iter(names.split('|').map(|name| format!("{name}/robot.c")));
    let folder = Folder::new();
    folder.write("class.zip", zipped(&Vec::from_iter(paths.iter().map(|it| (&**it, &b""[..])))));
    let list = folder.robot(&["judge", "--list", "class.zip"]);
    assert_eq!(rows_of(&list).len(), paths.len());
    assert!(
        list.stdout.starts_with('\u{feff}') && list.stdout.contains("\n'=1+1,'=1+1/robot.c,"),
        "{list:?}"
    );
    assert!(!list.stdout.contains('\x1b'), "{list:?}");
    folder.write("roster.csv", &list.stdout);
    let again = folder.robot(&["judge", "--list", "--roster", "roster.csv", "class.zip"]);
    assert_eq!((again.stdout, again.stderr), (list.stdout, String::new()));
}

#[test]
fn odd_zips_of_windows_and_of_course_sites_are_read() {
    let folder = Folder::new();
    put(
        &folder,
        "class/郑伟.zip",
        replaced(zipped(&[("NAME.c", b"")]), "NAME", b"\xd6\xa3\xce\xb0"),
    );
    // Data without repeats is the same in Deflate and Deflate64.
    put(&folder, "class/big.zip", with_field(zipped(&[("robot.c", b"abc")]), METHOD, &[9]));
    assert_eq!(files_in(&folder, "class"), ["big.zip/robot.c", "郑伟.zip/郑伟.c"]);
    let files = [
        ("a/robot.c", &b"1"[..]),
        ("a/robot.X", b"1"),
        ("b/robot.c", b"1"),
        ("b/x.c", b"1"),
        ("b/x.X", b"2"),
    ];
    let twice = replaced(zipped(&files), "robot.X", b"robot.c");
    put(&folder, "twice.zip", replaced(twice, "b/x.X", b"b/x.c"));
    assert_eq!(files_in(&folder, "twice.zip"), ["a/robot.c", "b/robot.c"]);
}

#[test]
fn a_memory_stick_has_no_students_of_its_own() {
    let files = [
        ("stick/ANN/ROBOT/ROBOT.PY", RIGHT),
        ("stick/$RECYCLE.BIN/S-1-5-21/robot.py", WRONG),
        ("stick/System Volume Information/WPSettings.dat", ""),
        ("stick/README.TXT", "Put your folder here."),
        ("stick/RUN.SH", "#!/bin/sh\n"),
    ];
    let folder = folder_with(&files);
    for (name, _) in files {
        fs::set_permissions(folder.path(name), fs::Permissions::from_mode(0o777)).unwrap();
    }
    // These are 张三 and 郑伟, whose bytes are valid UTF-8 too.
    for name in [b"\xd5\xc5\xc8\xfd.PY", b"\xd6\xa3\xce\xb0.PY"] {
        fs::write(Path::new(&folder.path("stick")).join(OsStr::from_bytes(name)), RIGHT).unwrap();
    }
    symlink("..", folder.path("stick/ANN/up")).unwrap();
    assert_eq!(files_in(&folder, "stick"), ["ANN/ROBOT/ROBOT.PY", "张三.PY", "郑伟.PY"]);
}

#[test]
fn a_file_that_noi_would_not_collect_is_said_to_be_so() {
    if !is_installed("g++") {
        return;
    }
    let folder = folder_with(&[
        ("class/a/robot/robot.cpp", RIGHT_CPP),
        ("class/b/robot/robot.cc", RIGHT_CPP),
    ]);
    put(&folder, "class/c.zip", zipped(&[("c/robot/robot.cpp", RIGHT_CPP.as_bytes())]));
    let options = ["--rules", "noi", "--report", "out", "class"];
    let programs = programs(&folder, &[&["--quick"], &options[..]].concat());
    let counts = Vec::from_iter(programs.iter().map(|program| findings(program, "noi").len()));
    assert_eq!(counts, [0, 1, 0]);
    let build = programs[2]["build"].as_str().unwrap();
    assert!(build.ends_with(" class/c.zip/c/robot/robot.cpp"), "{build}");
    says(&folder, &options, 0, "the file would not be collected", "源程序不会被收取");
    says(&folder, &options, 0, "would not collect class/b/", "不会收取 class/b/");
}

#[test]
fn what_cannot_be_judged_is_one_students_reason() {
    let mut link = ZipWriter::new(Cursor::new(Vec::new()));
    link.add_symlink("robot.py", "../a/robot.py", SimpleFileOptions::default()).unwrap();
    let names = Vec::from_iter((0..6000).map(|number| format!("{number}.in")));
    let many = zipped(&Vec::from_iter(names.iter().map(|name| (&**name, &b""[..]))));
    let nested = (0..20).fold(right_zip(), |inner, _| zipped(&[("inner.zip", &inner)]));
    let stating = |size: u32| with_field(right_zip(), SIZE, &size.to_le_bytes());
    let twins = replaced(zipped(&[("robot.py", b"1"), ("robot.pz", b"2")]), ".pz", b".py");
    let versions = zipped(&[("1/robot.py", b""), ("2/robot.py", b"")]);
    let cases = [
        ("cut.zip", right_zip()[..40].into(), "damaged or incomplete", "已损坏或不完整"),
        ("locked.zip", with_field(right_zip(), FLAGS, &[1]), "has a password", "有密码"),
        ("bzip.zip", with_field(right_zip(), METHOD, &[12]), "other than Deflate", "不是 Deflate"),
        ("huge.zip", stating(200 << 20), "unpacks to 200 MiB", "解压后有 200 MiB"),
        ("junk.zip", with_field(zipped(&[("a.py", b"")]), SIZE + 3, &[9]), "144 MiB", "有 144 MiB"),
        ("deep.zip", zipped(&[(&"a/".repeat(30), b"")]), "folder cannot be read", "无法读取选手"),
        ("lying.zip", stating(3), "damaged", "已损坏"),
        ("twins.zip", twins, "the same name", "两个同名文件"),
        ("many.zip", many, "a limit of 10000 files", "上限是 10000 个文件"),
        ("nested.zip", nested, "too deep", "层数太深"),
        ("link.zip", link.finish().unwrap().into_inner(), "not an ordinary file", "不是普通文件"),
        ("versions.zip", versions, "are 1/robot.py, 2/robot.py", "却有 1/robot.py、2/robot.py"),
        ("rar.zip", b"Rar!\x1a\x07\x01\0".into(), "not a zip, but a RAR", "而是一个 RAR"),
        ("tgz.zip", b"\x1f\x8b\x08\0".into(), "not a zip, but a gzip", "而是一个 gzip"),
        ("packed.tar.gz", Vec::new(), "packed, but not as a zip", "不是 zip 格式"),
        ("notepad.txt", RIGHT_CPP.into(), "is not named as", "扩展名不对"),
    ];
    let escaping = zipped(&[("../../../../robot.py", RIGHT.as_bytes())]);
    let right = right_zip();
    let mut files = Vec::from_iter(cases.iter().map(|(name, bytes, ..)| (*name, &bytes[..])));
    files.extend([("a/robot.py", RIGHT.as_bytes()), ("up.zip", &escaping), ("z.zip", &right)]);
    let folder = Folder::new();
    folder.write("class.zip", zipped(&files));

    let [english, chinese] = ["en", "zh"].map(|it| listed(&folder, &["--locale", it, "class.zip"]));
    assert_eq!(english.len(), files.len());
    let judged = english.iter().filter(|[_, file, _]| !file.is_empty()).map(|[name, ..]| name);
    assert_eq!(Vec::from_iter(judged), ["a", "up", "z"]);
    for (file, _, en, zh) in &cases {
        for (rows, words) in [(&english, en), (&chinese, zh)] {
            let row = rows.iter().find(|[name, ..]| file.starts_with(&format!("{name}.")));
            assert!(row.unwrap()[2].contains(words), "{row:?}");
        }
    }
    assert_eq!(folder.names(), ["class.zip"]);

    folder.write("tests.zip", zipped(&[("1.in", b"")]));
    judge(&folder, &["class.zip", "tests.zip"]).refused(2, "a test goes after --tests");
    folder.write("cut.zip", &cases[0].1);
    says(&folder, &["cut.zip"], 2, "cut.zip cannot be unpacked", "无法解压 cut.zip");
    says(&folder, &["class.zip/a.py", "gone.py"], 2, "found no program", "没有找到可评测的程序");
}

#[test]
fn what_cannot_be_read_is_one_students_reason() {
    let script = "#!/bin/sh\necho 0 5 3 4 -1\n";
    let folder = folder_with(&[("a", script), ("b/robot.py", RIGHT), ("c/robot.py", RIGHT)]);
    symlink("d.py", folder.path("d.py")).unwrap();
    // Permissions do not bind root, so root's tests run a copy of the judge as another user.
    run(command("cp", &[ROBOT, SAMPLE, &folder.path("")]), "").ok();
    let allow =
        |name, mode| fs::set_permissions(folder.path(name), fs::Permissions::from_mode(mode));
    for (name, mode) in [("", 0o755), ("a", 0o755), ("b", 0), ("c/robot.py", 0)] {
        allow(name, mode).unwrap();
    }
    for (locale, reasons) in [
        ("en", ["folder cannot be read (permission", "program cannot be read (permission", "loop"]),
        ("zh", ["选手文件夹（没有权限）", "源程序（没有权限）", "系统报错"]),
    ] {
        let mut judge = command("./robot", &["judge", "--quick", "--json", "--locale", locale]);
        judge.args(["--time-limit", "10", "--tests", "robot1.in", "a", "b", "c", "d.py"]);
        judge.current_dir(folder.path("")).env_remove("TMPDIR");
        if rustix::process::geteuid().is_root() {
            judge.uid(65534).gid(65534);
        }
        let results = json_of(&run(judge, ""));
        let programs = results["programs"].as_array().unwrap();
        assert_eq!(programs[0]["score"], 100);
        for (name, reason) in ["b", "c", "d"].into_iter().zip(reasons) {
            assert!(error_of(programs, name).contains(reason), "{results}");
        }
    }
    allow("b", 0o755).unwrap();
}
