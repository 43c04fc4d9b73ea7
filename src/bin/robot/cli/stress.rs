//! `robot stress`.

use std::path::{Path, PathBuf};

use super::files;
use super::program::StressArgs;
use super::terminal::{print, say, shown, spinner};
use crate::base::{Result, tr};
use crate::contest::data::Draft;
use crate::contest::validate::validate;
use crate::judge::stress::Stress;
use crate::views;

impl StressArgs {
    pub fn run(self) -> Result<u8> {
        self.check_save()?;
        let start = self.from.as_deref().map(read_start).transpose()?;
        let spinner = spinner("");
        let stress = Stress {
            toolchain: &self.run.toolchain()?,
            limits: self.run.limits(),
            budget: self.budget,
            seed: self.seed,
            start: start.as_ref(),
            only: self.run.only.as_deref(),
            status: &|activity| spinner.set_message(shown(activity)),
        };
        let report = stress.report(self.run.subject(self.program.as_deref())?)?;
        drop(spinner);

        report.build_notes.iter().cloned().for_each(say);
        report.diagnosis.skipped_checks.iter().cloned().for_each(say);
        if let Some(path) = self.from.as_deref().filter(|_| report.tried.has_passed_start) {
            say(tr!(
                "note: the program passes {}, so other inputs were tried",
                "注意：程序通过了 {}，所以又试了别的输入",
                path
            ));
        }
        print(shown(views::stress::text(&report)) + "\n")?;
        let Some(found) = &report.found else { return Ok(0) };
        if self.save.is_some() || !views::stress::is_shown(found) {
            let path = self.save.clone().map_or_else(unused_name, Ok)?;
            files::write(Some(&path), |output| output.write_all(found.failing.input.as_bytes()))?;
            print(shown(tr!("\nThe input is saved in {}\n", "\n输入已保存到 {}\n", path)))?;
        }
        Ok(1)
    }

    fn check_save(&self) -> Result<()> {
        let command = self.run.command.iter().map(Path::new);
        let precious = command.chain(self.program.as_deref()).chain(self.from.as_deref());
        for path in precious.filter(|path| path.is_file()) {
            files::check_output(Some(path), self.save.as_deref())?;
        }
        files::check_writable(self.save.as_deref())
    }
}

fn read_start(path: &Path) -> Result<Draft> {
    let name = files::input_name(Some(path));
    let input = files::read(Some(path), say)?;
    if let Err(violation) = validate(&input.text()?, None) {
        say(tr!(
            "note: {} breaks the contest's rules, so a right program may fail it: {}",
            "注意：{} 不符合数据范围，正确的程序也可能出错：{}",
            name,
            violation
        ));
    }
    Ok(Draft::of(input.test, &input.network))
}

fn unused_name() -> Result<PathBuf> {
    let mut names = (1..10_000).map(|number| PathBuf::from(format!("robot-failure-{number}.in")));
    let none = || {
        tr!(
            "no free name to save the input under; use --save",
            "找不到可用的文件名来保存输入；请用 --save 指定"
        )
    };
    Ok(names.find(|name| name.symlink_metadata().is_err()).ok_or_else(none)?)
}
