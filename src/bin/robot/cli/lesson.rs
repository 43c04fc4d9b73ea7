//! `robot lesson`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::files;
use super::terminal::say;
use crate::base::{Locale, Result, tr};
use crate::views::lesson;

/// Write a web page that teaches the solution
/// zh: 生成讲解本题的网页：提示、图解、逐步演示和代码
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot lesson -o lesson.html             on an example of its own
  robot lesson small.in -o lesson.html    on your input

Exit status: 0 written, 1 bad or too large input, or a file error, 2 wrong arguments.
zh: 示例：
  robot lesson -o lesson.html             用自带的例子讲解
  robot lesson small.in -o lesson.html    用你的数据讲解

退出码：0 已写入，1 输入有误、数据太大或文件有误，2 参数有误。")]
pub struct Args {
    /// A small input for the pictures and the steps; standard input if -
    /// zh: 用来画图和逐步演示的小数据；写 - 则读标准输入
    input: Option<PathBuf>,
    /// Write to FILE, not standard output
    /// zh: 写入 FILE，而不是标准输出
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (path, output) = (self.input.as_deref(), self.output.as_deref());
        files::check_writable(output)?;
        let mut input = None;
        if path.is_some() {
            files::check_output(path, output)?;
            input = Some(files::read(path, say)?);
        }
        let page = lesson::page(input, Locale::for_people())?;
        files::write(output, |output| output.write_all(page.as_bytes()))?;
        if output.is_none() && io::stdout().is_terminal() {
            say(tr!(
                "tip: this is a web page; add -o lesson.html, and open that file in a browser",
                "提示：这是一个网页；请加上 -o lesson.html，再用浏览器打开该文件"
            ));
        }
        Ok(())
    }
}
