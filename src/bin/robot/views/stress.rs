//! What `robot stress` prints.

use super::findings::{build_line, entry, in_full, paragraphs};
use crate::base::{Text, counted, joined, lines, tr};
use crate::judge::stress::{Failure, Found, StressReport, Tried};
use crate::judge::{Conclusion, Kind, Verdict};

/// A longer input is of no use on a screen.
const MOST_BYTES_SHOWN: usize = 1500;

pub fn is_shown(found: &Found) -> bool {
    found.failure.is_readable() && found.failing.input.len() <= MOST_BYTES_SHOWN
}

pub fn text(report: &StressReport) -> Text {
    let (mut heading, mut rest) = match &report.found {
        Some(found) => (how_it_was_found(report, found), failure(&report.conclusion, found)),
        None => (nothing_found(report), paragraphs(report.conclusion.findings())),
    };
    heading.extend(report.build.as_deref().map(build_line));
    rest.insert(0, lines(heading));
    joined(rest, "\n\n", "\n\n")
}

fn failure(conclusion: &Conclusion, found: &Found) -> Vec<Text> {
    let (failing, draft) = (&found.failing, &found.failure.draft);
    let (n, m, k, degree) = (draft.n, draft.roads.len(), draft.k(), draft.highest_degree());
    let mut text = vec![match is_shown(found) {
        true => tr!("Input:\n{}", "输入：\n{}", failing.with_outputs("\n")),
        false => tr!(
            "The input is too large to print: n = {n}, m = {m}, k = {k}, highest degree {degree}.",
            "输入太大，不在这里显示：n = {n}，m = {m}，k = {k}，最大出度 {degree}。"
        ),
    }];
    // NOI's rules can wait until the program is right.
    text.extend(paragraphs(conclusion.others.iter().filter(|it| it.kind() != Kind::Noi)));
    if failing.verdict == Verdict::Accepted {
        let luck = tr!(
            "The output is right only by luck. The sanitizer build fails:",
            "输出只是碰巧正确。检查越界和溢出时发现了错误："
        );
        let findings = conclusion.cause.iter().chain(&conclusion.effect);
        text.push(lines([luck].into_iter().chain(findings.map(entry))));
    } else {
        text.push(in_full(&failing.explanation, conclusion));
    }
    text.extend(Some(failing.evidence()).filter(|it| !it.is_empty()).map(lines));
    text
}

fn nothing_found(report: &StressReport) -> Vec<Text> {
    let Tried { corners, random, large, most_roads, .. } = report.tried;
    let (seconds, checked) = (report.time.as_secs_f64(), report.diagnosis.checked_tests);
    let mut text = vec![tr!(
        (
            "Nothing found in {seconds:.1} s: tried {}, {} and {}, with up to {}.",
            counted(corners, "corner case"),
            counted(random, "random network"),
            counted(large, "large one"),
            counted(most_roads, "road")
        ),
        "对拍 {seconds:.1} 秒，没有发现错误：试了 {corners} 组边界数据、{random} 组随机数据和 \
         {large} 组大数据，最多 {most_roads} 条道路。"
    )];
    if checked > 0 {
        text.push(tr!(
            "The sanitizer build found no fault on {checked} of them.",
            "其中 {checked} 组还检查了越界和溢出，也没有发现错误。"
        ));
    }
    text.push(tr!(
        "A longer --budget or another --seed tries more.",
        "加大 --budget 或换一个 --seed 可以多试一些。"
    ));
    text
}

fn how_it_was_found(report: &StressReport, found: &Found) -> Vec<Text> {
    let Failure { draft, fault, is_out_of_time, runs, failures, .. } = &found.failure;
    let (tries, code) = (report.tried.total, found.failing.verdict.code());
    let (first_roads, roads) = (found.first_roads, draft.roads.len());
    let what =
        if fault.is_some() { tr!("a fault", "隐藏的错误") } else { tr!("{code}", " {code}") };
    let size = match first_roads > roads {
        true => tr!(
            "shrunk from {first_roads} roads to {roads}",
            "已从 {first_roads} 条道路缩小到 {roads} 条"
        ),
        false => tr!(("with {}", counted(roads, "road")), "共 {roads} 条道路"),
    };
    let mut text =
        vec![tr!("Found {} on try {tries}, {}.", "第 {tries} 组数据拍出了{}，{}。", what, size)];
    if *is_out_of_time {
        text.push(tr!(
            "The budget ended while shrinking; a longer --budget may get further.",
            "还没缩到最小，时间就用完了；加大 --budget 也许能缩得更小。"
        ));
    }
    if failures < runs {
        text.push(tr!(
            "The program fails only sometimes: {failures} of {runs} runs on this input failed.",
            "程序时对时错：这组输入运行了 {runs} 次，错了 {failures} 次。"
        ));
        match found.failing.verdict {
            _ if report.conclusion.cause.is_some() => {}
            Verdict::TimeLimit => text.push(tr!(
                "Its time is close to the limit, or varies from run to run.",
                "它的用时接近时间限制，或者每次运行的用时不同。"
            )),
            _ => text.push(tr!(
                "Look for uninitialised memory, an index out of range, or randomness.",
                "请检查未初始化的内存、下标越界和随机数。"
            )),
        }
    }
    text
}
