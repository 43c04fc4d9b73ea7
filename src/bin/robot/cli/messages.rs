//! What several commands say.

use crate::base::error::Error;
use crate::base::message::message;

/// An error that ends a command.
pub struct Fatal(pub Error);

pub enum Refused {
    NoSuchTarget { target: i128, n: u32 },
}

message!(Fatal {
    Self(error) => "error: {}", "错误：{}", error;
});

message!(Refused {
    Self::NoSuchTarget { target, n } =>
        "there is no intersection {target}: the target must be from 1 to {n}",
        "没有路口 {target}：目标应在 1 到 {n} 之间";
});
