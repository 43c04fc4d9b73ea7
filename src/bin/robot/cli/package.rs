//! `robot package`.

use std::path::PathBuf;

use super::files;
use super::terminal::{progress, say};
use crate::base::{Result, tr};
use crate::contest::data::TestId;
use crate::contest::package::{Format, build};

/// Write a zip file that a judge can import, with our twenty tests
/// zh: 把 20 个测试点打包成评测系统能导入的 zip 文件
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot package --format hydro -o robot.zip
  robot package --format lemon --extra -o robot.zip

The same command gives the same bytes.

Exit status: 0 written, 1 a failure to write, 2 wrong arguments.
zh: 命令相同时，生成的文件逐字节相同。

退出码：0 已写入，1 写入失败，2 参数有误。")]
pub struct Args {
    /// The judge
    /// zh: 评测系统
    #[arg(long, value_enum)]
    format: Format,
    /// Add the extra tests, which are worth no points
    /// zh: 加入不计分的附加测试点
    #[arg(long)]
    extra: bool,
    /// The zip file to write
    /// zh: 要写入的 zip 文件
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Args {
    pub fn run(self) -> Result<()> {
        files::check_writable(Some(&self.output))?;
        let tests = TestId::all(self.extra);
        let bar = progress(tests.len() as u32, tr!("packing tests", "正在打包测试点"));
        let zip = build(self.format, &tests, || bar.inc(1))?;
        drop(bar);
        files::write(Some(&self.output), |output| output.write_all(&zip))?;
        let (path, mb) = (self.output.display(), zip.len() as f64 / 1e6);
        say(tr!("Wrote {path} ({mb:.1} MB)", "已写入 {path}（{mb:.1} MB）"));
        Ok(())
    }
}
