//! `--report`: taking results from the store, and putting new ones in it with their views.

use std::path::Path;

use crate::base::{Context, Error, Locale, Result, Text, counted, listed, some_of, tr};
use crate::class::roster::Student;
use crate::class::{
    ClassFiles, Conditions, Fingerprints, Grader, Record, Setting, Store, StudentResult, kept,
    submission_of,
};
use crate::cli::program::JudgeArgs;
use crate::files::{Cannot, Language};
use crate::judge::{Judge, NotJudged, Rules, Status};
use crate::views::class::standings::{Standings, TestColumn};
use crate::views::class::{csv, index, student, workbook};
use crate::views::lesson;

/// The files about the whole class are written again when one result in this many is not in them.
/// So all that is written stays in proportion to the class.
const STALE_SHARE: usize = 16;

pub struct Reporter<'a> {
    store: Store,
    fingerprints: Fingerprints,
    judge: Judge<'a>,
    columns: Vec<TestColumn>,
    /// Those of this run, but for the compiler.
    conditions: Conditions,
    is_own_class: bool,
    /// With `--again`, no earlier result is used.
    is_again: bool,
    pub has_earlier_run: bool,
    /// The scores that have changed, for the end of the run.
    changes: Vec<Text>,
    unlisted_count: usize,
}

impl<'a> Reporter<'a> {
    pub fn open(
        folder: &Path,
        students: &mut [Student],
        args: &JudgeArgs,
        judge: Judge<'a>,
    ) -> Result<Self> {
        let mut store = Store::open(folder)?;
        let is_own_class = store.rows.is_own_class(&args.programs);
        // A mistyped path must not give its student a 0.
        for path in args.programs.iter().filter(|_| !is_own_class && !store.rows.listed.is_empty())
        {
            path.symlink_metadata().context(|| Cannot::Open(path.clone()))?;
        }
        if !is_own_class && args.class.roster.is_none() {
            store.rows.match_names(students);
        }
        store.check_files(students)?;
        store.rows.begin(students, &args.programs);
        store.recover();

        let fingerprints = Fingerprints::new(&judge)?;
        let setting = Setting {
            is_noi: judge.toolchain.rules == Rules::Noi,
            time_limit_ms: judge.limits.cpu.as_millis() as u64,
            memory_limit_mib: judge.limits.memory_kib / 1024,
            test_count: judge.tests.scored.len(),
            inputs_digest: Some(fingerprints.tests().into()),
        };
        let conditions = Conditions {
            setting,
            tests_path: args.tests.as_ref().map(|path| path.display().to_string()),
            compiler: None,
            is_quick: judge.is_quick,
            date: chrono::Local::now().date_naive().to_string(),
        };
        Ok(Self {
            has_earlier_run: !store.rows.earlier.is_empty() || !store.rows.listed.is_empty(),
            store,
            fingerprints,
            judge,
            columns: TestColumn::all(judge.tests),
            conditions,
            is_own_class,
            is_again: args.class.again,
            changes: Vec::new(),
            unlisted_count: 0,
        })
    }

    /// The student's earlier result, if it still holds.
    pub fn kept<'s>(
        &mut self,
        student: &'s Student,
        grader: &Grader,
    ) -> Result<Option<StudentResult<'s>>> {
        if self.is_again || !self.store.rows.earlier.contains_key(&student.name) {
            return Ok(None);
        }
        let Some(fingerprint) = self.fingerprint(student, grader)? else { return Ok(None) };
        let json = &self.store.rows.earlier[&student.name];
        let mut result = kept::result(json, student, fingerprint, self.judge.tests);
        if let Some(conditions) = result.as_mut().and_then(|it| it.conditions.as_mut()) {
            conditions.tests_path.clone_from(&self.conditions.tests_path);
        }
        Ok(result)
    }

    /// A result is not kept if its source changed meanwhile, or the machine cut the diagnosis short.
    pub fn grade<'s>(
        &mut self,
        student: &'s Student,
        grader: &Grader,
        status: Status,
    ) -> Result<StudentResult<'s>> {
        let before = self.fingerprint(student, grader)?;
        let result = grader.grade(student, status)?;
        let is_absent = matches!(result.report.not_judged, Some(NotJudged::Absent(_)));
        let was_run = !is_absent || result.report.potential.is_some();
        let Some(program) = submission_of(student).filter(|_| was_run) else { return Ok(result) };
        let holds = !result.report.skipped_checks().iter().any(|it| it.is_hosts)
            && self.fingerprint(student, grader)? == before;
        let toolchain = grader.toolchain_for(program);
        let flags = Language::of(&program.path).map(|it| toolchain.flags_for(it).join(" "));
        let compiler = self.fingerprints.compiler(program, toolchain).zip(flags);
        let compiler = compiler.map(|(version, flags)| format!("{version} {flags}").trim().into());
        let conditions = Some(Conditions { compiler, ..self.conditions.clone() });
        Ok(StudentResult { fingerprint: before.filter(|_| holds), conditions, ..result })
    }

    /// Gives a result its row and its page.
    pub fn list(&mut self, result: &StudentResult, record: &Record) -> Result<()> {
        let before = self.store.rows.earlier.get(&record.name).and_then(|it| it["score"].as_u64());
        if let Some(before) = before.filter(|&before| before != record.score as u64) {
            let Record { name, score, .. } = record;
            self.changes.push(tr!(
                "note: the score of {name} has changed from {before} to {score}",
                "注意：{name} 的得分从 {before} 变为 {score}"
            ));
        }
        self.store.rows.insert(record.clone());
        self.store.write_page(&record.name, &student::page(result, Locale::for_people()))
    }

    /// Lists a new result, and saves it in case the run is killed.
    pub fn save(&mut self, result: &StudentResult, record: &Record) -> Result<()> {
        self.store.save(record)?;
        self.list(result, record)?;
        self.unlisted_count += 1;
        if self.unlisted_count * STALE_SHARE >= self.store.rows.listed.len() {
            let _the_last_attempt_reports_them = self.write_class()?;
        }
        Ok(())
    }

    /// Brings the report up to date, and adds what has changed in it to `notes`.
    pub fn finish(mut self, is_complete: bool, notes: &mut Vec<Text>) -> Result<()> {
        notes.append(&mut self.changes);
        let may_drop = self.is_own_class && is_complete;
        let dropped = if may_drop { self.store.rows.drop_leavers() } else { Vec::new() };
        let mut errors = self.write_class()?;
        errors.extend(self.store.write_lesson(&lesson::page(None, Locale::for_people())?).err());
        notes.extend(self.notes_on_others(&dropped).into_iter().flatten());
        for error in errors {
            notes.push(tr!(
                "note: {}. The results are kept: close the file if it is open, and run the same \
                 command to bring it up to date",
                "注意：{}。评测结果已保存：如果这个文件正开着，请先关闭，再运行同样的命令即可更新它",
                error
            ));
        }
        dropped.iter().try_for_each(|name| self.store.remove_page(name))
    }

    fn notes_on_others(&self, dropped: &[String]) -> [Option<Text>; 3] {
        let others = self.store.rows.others().len();
        let differs = |it: &Conditions| it.setting != self.conditions.setting;
        let rows = self.store.rows.listed.iter();
        let unlike = rows.filter(|record| record.summary.conditions.as_ref().is_some_and(differs));
        let unlike = Vec::from_iter(unlike.map(|record| record.name.clone()));
        [
            (others > 0).then_some(tr!(
                ("note: the report keeps the rows of {}", counted(others, "other student")),
                "注意：报告里其他 {others} 名选手的成绩保持不变"
            )),
            (!unlike.is_empty()).then_some(tr!(
                "note: this run's tests, rules or limits are not those that judged {}; give the \
                 same options to get scores that can be compared",
                "注意：这次的测试点、规则或时空限制与评测 {} 时不同；选项相同，成绩才能比较",
                some_of(&unlike)
            )),
            (!dropped.is_empty()).then_some(tr!(
                "note: dropped from the report, since they are no longer in the class: {}",
                "注意：这些选手已不在班里，已从报告中移除：{}",
                listed(dropped)
            )),
        ]
    }

    fn fingerprint(&mut self, student: &Student, grader: &Grader) -> Result<Option<String>> {
        let Some(program) = submission_of(student) else { return Ok(None) };
        self.fingerprints.of(program, grader.toolchain_for(program))
    }

    /// Gives the errors of the sheets that could not be written.
    fn write_class(&mut self) -> Result<Vec<Error>> {
        self.unlisted_count = 0;
        let rows = &self.store.rows;
        let standings = Standings::new(rows.ranking(), &rows.pending, &self.columns);
        let files = ClassFiles {
            index: index::page(&standings, Locale::for_people()),
            sheet: csv::sheet(&standings, Locale::for_programs())?,
            workbook: workbook::bytes(&standings, Locale::for_people())?,
        };
        self.store.write_class(&files)
    }
}
