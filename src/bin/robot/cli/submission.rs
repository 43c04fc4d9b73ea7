//! `robot submission`.

use super::terminal::{print_data, say};
use crate::base::{Result, tr};
use crate::contest::submission::Submission;

/// Print a solution in one C++ or Rust file, to submit to a judge
/// zh: 输出一份可以直接提交的 C++ 或 Rust 单文件题解
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot submission --lang cpp > robot.cpp              for an online judge
  robot submission --lang cpp --file-io > robot.cpp    for NOI
  robot submission > robot.rs
zh: 示例：
  robot submission --lang cpp > robot.cpp              用于在线评测
  robot submission --lang cpp --file-io > robot.cpp    用于 NOI 赛场
  robot submission > robot.rs")]
pub struct Args {
    /// The language
    /// zh: 编程语言
    #[arg(long, value_enum, default_value = "rust", ignore_case = true)]
    lang: Submission,
    /// Use robot.in and robot.out, not the standard streams; without this, it scores 0 at NOI
    /// zh: 像赛场上那样读写 robot.in 和 robot.out；在 NOI 不加就是 0 分
    #[arg(long)]
    file_io: bool,
}

impl Args {
    pub fn run(self) -> Result<()> {
        print_data(self.lang.source(self.file_io))?;
        // Only C++ may be handed in at NOI.
        if matches!(self.lang, Submission::Cpp) && !self.file_io {
            say(tr!(
                "note: this is for an online judge, and would score 0 at NOI; \
                 add --file-io to use robot.in and robot.out",
                "注意：这份代码用于在线评测，在 NOI 赛场上会得 0 分；\
                 加上 --file-io 才会读写 robot.in 和 robot.out"
            ));
        }
        Ok(())
    }
}
