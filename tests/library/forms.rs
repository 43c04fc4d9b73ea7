//! Files as people save them give the clean result.

use noi_robot::Network;

use crate::samples::{ANY_VALUE, Random, Sizes, SlowPipe, lines, text};

sampled!(every_form_on_a_few_lines_anywhere: 5);

fn full_width(text: &str) -> String {
    let widen = |c: char| match c {
        '0'..='9' => char::from_u32(c as u32 + 0xfee0).unwrap(),
        ' ' => '\u{3000}',
        _ => c,
    };
    text.chars().map(widen).collect()
}

fn padded(text: &str, zeros: usize) -> String {
    text.split_inclusive([' ', '\n'])
        .map(|word| if word == "\n" { word.into() } else { "0".repeat(zeros) + word })
        .collect()
}

/// Ways to save any run of whole lines.
const FORMS: [fn(&str) -> String; 17] = [
    |text| text.replace('\n', "\r\n"),
    |text| text.replace('\n', "\r"),
    |text| text.replace('\n', "\u{2028}"),
    |text| text.replace('\n', " \n\n \t\n"),
    |text| text.replace('\n', " "),
    |text| text.replace(' ', "\n"),
    |text| text.replace(' ', "\t"),
    |text| text.replace(' ', "                    "),
    |text| text.replace(' ', "\u{a0}"),
    |text| text.replace(' ', ", "),
    |text| text.replace(' ', ";").replace('\n', ";;\n"),
    |text| text.replace(' ', "，").replace('，', "， "),
    |text| format!("\u{feff}{text}\u{1a}"),
    |text| format!("```\n{text}```\n"),
    |text| padded(text, 3),
    |text| padded(text, 25),
    full_width,
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// Small ones, and one with many blocks and lines longer than a block.
fn networks() -> [Network; 3] {
    let mut random = Random::new(1);
    [
        random.network(Sizes { n: 5, busy: 3, m: 8, k: 4 }, 10),
        random.network(Sizes { n: 4, busy: 4, m: 3, k: 1 }, 2000),
        random.network(Sizes { n: 9000, busy: 2, m: 24_000, k: 9000 }, ANY_VALUE),
    ]
}

#[track_caller]
fn reads_as(bytes: &[u8], network: &Network) {
    for most_per_read in [usize::MAX, if bytes.len() < 10_000 { 1 } else { 4099 }] {
        let read = Network::read(SlowPipe { bytes, most_per_read })
            .unwrap_or_else(|error| panic!("{error}"));
        assert!(read == *network, "misread in pieces of {most_per_read}");
    }
}

#[test]
fn every_form_in_every_encoding() {
    for network in networks() {
        let clean = text(&lines(&network));
        let whole_files = [
            clean.replace(' ', ","),
            clean.replace([' ', '\n'], ","),
            format!("样例 😀 1\n~~~text\n{clean}~~~"),
            clean.trim_end().into(),
        ];
        for saved in FORMS.map(|form| form(&clean)).into_iter().chain(whole_files) {
            reads_as(saved.as_bytes(), &network);
            let marked = format!("\u{feff}{saved}");
            reads_as(&utf16(&marked, u16::to_le_bytes), &network);
            reads_as(&utf16(&marked, u16::to_be_bytes), &network);
        }
        reads_as(&utf16(&clean, u16::to_le_bytes), &network);
        reads_as(&utf16(&clean, u16::to_be_bytes), &network);
    }
}

fn every_form_on_a_few_lines_anywhere(one_in: usize) {
    let mut random = Random::new(2);
    let network = random.network(Sizes { n: 12_000, busy: 12_000, m: 20_000, k: 5000 }, ANY_VALUE);
    let lines = lines(&network);
    let bare_commas: fn(&str) -> String = |text| text.replace(' ', ",");
    for form in FORMS.into_iter().chain([bare_commas]) {
        let starts = [random.below(lines.len() - 3), 0, 1, 2, 3, lines.len() - 3];
        for start in starts.into_iter().step_by(one_in) {
            let before = text(&lines[..start]);
            let changed = form(&text(&lines[start..start + 3]));
            let after = text(&lines[start + 3..]);
            reads_as((before + &changed + &after).as_bytes(), &network);
        }
    }
}

#[test]
fn a_block_may_end_anywhere_in_a_line_or_a_character() {
    let network = Random::new(3).network(Sizes { n: 40, busy: 40, m: 90, k: 4 }, ANY_VALUE);
    let clean = text(&lines(&network));
    for saved in [
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        full_width(&clean.replace('\n', " ")),
    ] {
        for blanks in 65_380..65_480 {
            reads_as((" ".repeat(blanks) + &saved).as_bytes(), &network);
        }
    }
    reads_as(("0".repeat(300_000) + &clean).as_bytes(), &network);
}

#[test]
fn legacy_code_pages_have_their_blanks_and_digits_understood() {
    let network = Network::read(&b"0\n1 1 1\n1 1 27\n"[..]).unwrap();
    reads_as(b"\xd1\xf9\xc0\xfd 1\n0\n1\xa1\xa11\xa3\xac1\n1\xa01 \xa3\xb2\xa3\xb7\n", &network);
}

#[test]
fn what_was_skipped_or_doubtful_is_noted() {
    let notes = |text: &str| {
        let mut notes = Vec::new();
        Network::read_with_notes(text.as_bytes(), |note| notes.push(note.to_owned())).unwrap();
        notes
    };
    assert!(notes("0\n1 0 3\n1 2\n3 4\n0\n").is_empty());
    assert!(notes("0 1 0 3 1 2 3 4 0").is_empty());
    assert_eq!(
        notes("2025 NOI\x1b[2J\n0\n1 0 1\n0\n"),
        ["skipped a title on line 1: \"2025 NOI\u{fffd}[2J\""]
    );
    assert!(notes("0\n1 0 3\n1 2 3\n4\n0\n")[0].starts_with("from line 3 the line breaks"));
}
