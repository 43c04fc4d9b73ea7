//! What the views of a class say around the facts.

use crate::base::message::{Locale, Message, counted, message, some_of};
use crate::base::text::printable_name;

/// A heading, or another fixed text.
#[derive(Clone, Copy)]
pub enum Label {
    Rank,
    Name,
    Score,
    Tests,
    MainFinding,
    Legend,
    ForDetails,

    Problem,
    ClassResults,
    Students,
    FullMarks,
    Mean,
    Median,
    Deviation,
    Range,
    Spread,
    Ranking,
    Mistakes,
    NoMistakes,
    Passes,

    Findings,
    AllPassed,
    FailingInput,
    Input,
    YourOutput,
    RightOutput,
    RightRoute,
    ScoredTests,
    ExtraTests,
    Source,
    SourceCut,
}

pub enum ClassSentence<'a> {
    LetterForEach {
        first: &'a str,
        last: &'a str,
    },
    LetterForOne(&'a str),
    /// In place of the letters, when there is no room for one for each test.
    CountsOfLetters,
    IllegalTests(&'a [String]),
    IllegalTestHeading(&'a str),
    /// A main finding that the table had to cut, and whose it is.
    InFull {
        names: &'a [String],
        finding: &'a str,
    },
    Unfinished {
        judged: usize,
        total: usize,
    },
    Students(usize),
}

/// Words a page, for its template.
#[derive(Clone, Copy)]
pub struct Speaker(pub Locale);

impl Speaker {
    /// English starts in lower case on a terminal, but not on a page. Chinese may start with `p`.
    pub fn heading(self, message: impl Message) -> String {
        let mut text = printable_name(&message.text(self.0));
        if let Some(first) = text.get_mut(..1).filter(|_| self.0 == Locale::En) {
            first.make_ascii_uppercase();
        }
        text
    }

    pub fn language_tag(self) -> &'static str {
        match self.0 {
            Locale::En => "en",
            Locale::Zh => "zh-CN",
        }
    }
}

message!(Label {
    Self::Rank => "rank", "名次";
    Self::Name => "name", "选手";
    Self::Score => "score", "得分";
    Self::Tests => "tests", "测试点";
    Self::MainFinding => "main finding", "主要问题";
    Self::Legend =>
        "A accepted, W wrong answer, P wrong format, T time limit, M memory limit,\n\
         O output limit, R runtime error, - not run.",
        "A 通过，W 答案错误，P 格式错误，T 超时，M 超内存，O 输出超限，\nR 运行时错误，- 未运行。";
    Self::ForDetails =>
        "For the details of one program, give robot judge that file alone.",
        "要看某个程序的详情，请用 robot judge 单独评测它。";
    Self::Problem => "NOI 2025 Robot", "NOI 2025 机器人";
    Self::ClassResults => "Results of the class", "全班成绩";
    Self::Students => "Students", "选手人数";
    Self::FullMarks => "Full marks", "满分人数";
    Self::Mean => "Mean", "平均分";
    Self::Median => "Median", "中位数";
    Self::Deviation => "Standard deviation", "标准差";
    Self::Range => "Range", "分数范围";
    Self::Spread => "How many students have each score, in tens", "各分数段的人数，每 10 分一段";
    Self::Ranking => "Ranking", "排名";
    Self::Mistakes => "Mistakes, commonest first", "常见错误（按人数排序）";
    Self::NoMistakes => "None was found.", "没有发现错误。";
    Self::Passes => "Passes for each test", "各测试点通过人数";
    Self::Findings => "Findings", "发现的问题";
    Self::AllPassed => "Every test is passed.", "所有测试点都通过了。";
    Self::FailingInput => "A small input on which it fails", "一组会出错的小数据";
    Self::Input => "Input", "输入";
    Self::YourOutput => "Your output", "你的输出";
    Self::RightOutput => "Right output", "正确输出";
    Self::RightRoute => "The right route", "正确的路线";
    Self::ScoredTests => "Tests", "测试点";
    Self::ExtraTests => "Extra tests, worth no points", "附加测试点（不计分）";
    Self::Source => "Source", "源程序";
    Self::SourceCut =>
        "The rest of the source is too long to show.", "源程序太长，其余部分不再显示。";
});

message!(ClassSentence<'_> {
    Self::LetterForEach { first, last } =>
        "One letter for each test, from {first} to {last}:",
        "每个字母是一个测试点，从 {first} 到 {last}：";
    Self::LetterForOne(test) => "One letter for the test {test}:", "字母是测试点 {test} 的结果：";
    Self::CountsOfLetters => "How many tests have each verdict:", "数字是每种结果的测试点个数：";
    Self::IllegalTests(tests) =>
        "Tests that break the contest's rules: {}.", "不符合数据范围的测试点：{}。", some_of(tests);
    Self::IllegalTestHeading(test) =>
        "{test} (breaks the contest's rules)", "{test}（不符合数据范围）";
    Self::InFull { names, finding } => "{}: {finding}", "{}：{finding}", some_of(names);
    Self::Unfinished { judged, total } =>
        "Only {judged} of {total} students are judged so far. The same command goes on from here.",
        "{total} 名选手只评测了 {judged} 名。再运行一次同样的命令，就会接着评测。";
    Self::Students(count) => { counted(count, "student") }, "{count} 人";
});
