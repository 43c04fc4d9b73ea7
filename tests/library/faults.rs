//! Bad text is refused, at the right place.

use std::io::{self, Read};

use noi_robot::{Error, Network, TextError};

use crate::samples::{ANY_VALUE, Random, Sizes, SlowPipe, lines, text};

sampled! {
    a_bad_number_is_found_at_its_line_and_column_anywhere: 4,
    random_damage_is_never_misread: 4,
    endless_junk_is_refused: 5
}

#[track_caller]
fn fault(input: impl Read + Send) -> TextError {
    match Network::read(input) {
        Err(Error::Text(fault)) => {
            let shown = fault.to_string();
            assert!(
                shown.len() < 600 && !shown.contains(|c: char| c.is_control() && c != '\n'),
                "{shown:?}"
            );
            fault
        }
        other => panic!("expected a fault, got {:?}", other.map(|network| network.road_count())),
    }
}

fn words(network: &Network) -> Vec<Vec<String>> {
    lines(network).iter().map(|line| line.iter().map(u32::to_string).collect()).collect()
}

fn a_bad_number_is_found_at_its_line_and_column_anywhere(one_in: usize) {
    let mut random = Random::new(1);
    let mut words =
        words(&random.network(Sizes { n: 9000, busy: 9000, m: 15_000, k: 12_000 }, ANY_VALUE));
    let bad_words = [
        "1000000001",
        "4294967297",
        "18446744073709551617",
        "-1",
        "1.5",
        "1e3",
        "x",
        "7\u{0}",
        "2,000",
        "1'000",
    ];
    for round in 0..200 / one_in {
        let line = if round % 4 == 0 { 2 + random.below(2) } else { 4 + random.below(9000) };
        let place = random.below(words[line].len());
        let is_target = line >= 4 && place % 2 == 1;
        let bad = if is_target && round % 2 == 1 {
            ["0", "9001"][random.below(2)]
        } else {
            bad_words[random.below(bad_words.len())]
        };
        let good = std::mem::replace(&mut words[line][place], bad.into());
        let line_end = ["\n", "\r\n", "\r"][round % 3];
        let fault = fault(text(&words).replace('\n', line_end).as_bytes());
        let column = 1 + words[line][..place].iter().map(|word| word.len() + 1).sum::<usize>();
        assert_eq!((fault.line(), fault.column()), (line as u64 + 1, column as u64), "{fault}");
        let expected = match (line, place) {
            (2, _) => format!("v_{} ", place + 1),
            (3, _) => format!("w_{} ", place + 2),
            (_, 0) => format!("number of roads of intersection {} ", line - 3),
            _ => format!(
                "{} of road {} of intersection {} ",
                if is_target { "target" } else { "length" },
                place.div_ceil(2),
                line - 3
            ),
        };
        assert!(fault.message().contains(&expected), "{fault}");
        words[line][place] = good;
    }
}

#[test]
fn the_line_with_the_wrong_count_is_named() {
    let mut random = Random::new(2);
    for round in 0..3000 {
        let (sizes, limit) = match round % 100 {
            0 => (Sizes { n: 9000, busy: 9000, m: 15_000, k: 9000 }, ANY_VALUE),
            1 => (Sizes { n: 9000, busy: 2, m: 30_000, k: 50 }, 9000),
            _ => (Sizes { n: 8, busy: 8, m: 14, k: 3 + random.below(3) }, [3, 9, 1000][round % 3]),
        };
        let mut lines = lines(&random.network(sizes, limit));
        let line =
            1 + if round % 200 < 2 { random.below(5) } else { random.below(lines.len() - 1) };
        let place = random.below(lines[line].len());
        if random.below(2) == 0 || lines[line].len() == 1 {
            lines[line].push(random.below(4) as u32);
        } else {
            lines[line].remove(place.max(usize::from(line >= 4)));
        }
        let text = text(&lines);
        let most_per_read = if round % 2 == 0 { usize::MAX } else { 7 };
        let fault = fault(SlowPipe { bytes: text.as_bytes(), most_per_read });
        assert_eq!(fault.line(), line as u64 + 1, "{fault}\n{}", &text[..text.len().min(500)]);
    }
}

#[test]
fn a_file_with_a_layout_of_its_own_is_not_blamed_for_it() {
    let network = Random::new(3).network(Sizes { n: 30, busy: 30, m: 60, k: 40 }, 1000);
    let mut numbers = lines(&network).concat();
    numbers.pop();
    for width in [1, 5, 12, usize::MAX] {
        let lines = Vec::from_iter(numbers.chunks(width).map(<[u32]>::to_vec));
        assert!(fault(text(&lines).as_bytes()).message().starts_with("the input ends before"));
    }
}

/// Whatever is accepted must be what the plainest reading of the bytes gives.
fn random_damage_is_never_misread(one_in: usize) {
    let mut random = Random::new(4);
    let originals =
        [Sizes { n: 6, busy: 6, m: 9, k: 3 }, Sizes { n: 3000, busy: 3000, m: 9000, k: 4000 }]
            .map(|sizes| text(&lines(&random.network(sizes, ANY_VALUE))));
    let mut accepted = 0;
    for round in 0..20_000 / one_in {
        let mut bytes = originals[usize::from(round % 40 == 0)].clone().into_bytes();
        for _ in 0..=random.below(3) {
            let place = 2 + random.below(bytes.len() - 2);
            let byte = [random.below(256) as u8, b' ', b'\n', b'0' + random.below(10) as u8]
                [random.below(4)];
            match random.below(3) {
                0 => bytes[place] = byte,
                1 => bytes.insert(place, byte),
                _ => drop(bytes.remove(place)),
            }
        }
        let Ok(network) = Network::read(&bytes[..]) else {
            assert!(fault(&bytes[..]).line() >= 1);
            continue;
        };
        assert!(bytes.iter().all(|byte| b"0123456789 \t\n\r\x0b\x0c\x1a\xa0,;".contains(byte)));
        let plain = bytes
            .split(|byte| !byte.is_ascii_digit())
            .filter_map(|word| str::from_utf8(word).unwrap().parse::<u128>().ok());
        assert!(plain.skip(1).eq(lines(&network).concat().into_iter().skip(1).map(u128::from)));
        accepted += 1;
    }
    assert!(accepted > 1000 / one_in, "only {accepted} damaged files were still legal");
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("the cable was cut"))
    }
}

#[test]
fn a_header_past_a_limit_is_refused_without_reading_on() {
    for header in [
        "0\n100000001 1 1\n",
        "0\n1 100000001 1\n",
        "0\n1 1 100000001\n",
        "0\n0 1 1\n",
        "0\n1 1 0\n",
    ] {
        assert!(fault(header.as_bytes().chain(Broken)).message().contains(" to 100000000)"));
    }
}

fn endless_junk_is_refused(one_in: usize) {
    for byte in [b'7', 0, b'y', b'0', 0xff].into_iter().step_by(one_in) {
        assert_eq!(fault(io::repeat(byte)).line(), 1);
    }
}

#[test]
fn a_failure_to_read_is_not_taken_for_the_end() {
    let text = text(&lines(
        &Random::new(5).network(Sizes { n: 9000, busy: 9000, m: 30_000, k: 5 }, ANY_VALUE),
    ));
    for len in [0, 1, 100, text.len() / 2, text.len()] {
        assert!(matches!(Network::read(text.as_bytes()[..len].chain(Broken)), Err(Error::Io(_))));
    }
}
