//! The arguments of `robot judge` that concern a class.

use std::path::PathBuf;

#[derive(clap::Args)]
pub struct ClassArgs {
    /// Print who would be judged on which file, as CSV with each doubt, and judge nobody
    /// zh: 只以 CSV 格式列出每名选手要评测的文件和疑点，不评测
    #[arg(long, conflicts_with_all = ["json", "command"])]
    pub list: bool,
    /// Take the students and their files from FILE: what --list printed, with your corrections
    /// zh: 按名单 FILE 确定选手和文件；把 --list 的输出改好即可作为名单
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    pub roster: Option<PathBuf>,
    /// Print the ranked table of a class as CSV, for Excel
    /// zh: 以 CSV 格式输出全班排名，可用 Excel 打开
    #[arg(long, conflicts_with_all = ["json", "command"])]
    pub csv: bool,
    /// Keep the results in DIR, with a web page for the class and for each student; a later run judges only what has changed
    /// zh: 把结果存入 DIR，并生成全班和每名选手的网页；
    /// 再次运行时只评测有变化的程序
    #[arg(long, value_name = "DIR", conflicts_with = "command")]
    pub report: Option<PathBuf>,
    /// Judge everyone again, even those whose results could be kept
    /// zh: 全部重测，不沿用之前的结果
    #[arg(long, requires = "report")]
    pub again: bool,
}

impl ClassArgs {
    /// Whether even one program is to be shown as a class.
    pub fn asks_for_class(&self) -> bool {
        self.csv || self.list || self.roster.is_some()
    }
}
