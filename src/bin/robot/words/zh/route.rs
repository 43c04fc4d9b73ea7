//! Routes, in tables and in pictures.

use crate::base::message::{Chinese, Locale};
use crate::contest::route_table::{Action, Heading, RouteTable};
use crate::views::picture::Phrase;

impl Chinese for RouteTable {
    fn zh(&self) -> String {
        self.lay_out(Locale::Zh)
    }
}

impl Chinese for Heading {
    fn zh(&self) -> String {
        match self {
            Self::Cheapest { target, cost } => {
                format!("到路口 {target} 的最小费用为 {cost}，一条最优路线是：")
            }
            Self::NoRoute { target } => {
                format!("路口 {target} 无法到达：从路口 1 出发没有通往它的路线。")
            }
            Self::Action => "操作".into(),
            Self::Cost => "费用".into(),
            Self::Total => "累计".into(),
        }
    }
}

impl Chinese for Action {
    fn zh(&self) -> String {
        match self {
            Self::Start => "从路口 1 出发".into(),
            Self::Raise { to } => format!("把 p 增大到 {to}"),
            Self::Lower { to } => format!("把 p 减小到 {to}"),
            Self::Move { road, to } => format!("走第 {road} 条道路到路口 {to}"),
            Self::LeftOut { steps } => format!("（省略 {steps} 步）"),
        }
    }
}

impl Chinese for Phrase {
    fn zh(&self) -> String {
        match self {
            Self::Cheapest { target, cost } => format!("到路口 {target} 的最小费用为 {cost}"),
            Self::NoRoute { target } => format!("路口 {target} 无法到达"),
            Self::TooLarge { n, m } => format!("图中共有 {n} 个路口、{m} 条道路，无法全部画出。"),
            Self::MiddleFolded { roads } => format!("路线中段已折叠，省略了 {roads} 条道路。"),
            Self::Legend => "道路上标的是“道路编号：长度”。蓝色是最优路线，黄色处修改了 p。".into(),
            Self::Intersection(number) => number.to_string(),
            Self::Warehouse => "1 仓库".into(),
            Self::Target(number) => format!("{number} 目标"),
            Self::WarehouseAndTarget => "1 仓库、目标".into(),
            Self::Cost(cost) => format!("费用 {cost}"),
            Self::Unreachable => "无法到达".into(),
            Self::Road { number, length } => format!("道路 {number}：{length}"),
            Self::Raise { to, cost } => format!("p 增大到 {to}，费用 {cost}"),
            Self::Lower { to, cost } => format!("p 减小到 {to}，费用 {cost}"),
            Self::Folded { roads, cost } => format!("折叠 {roads} 条道路：{cost}"),
            Self::Total(total) => format!("累计 {total}"),
        }
    }
}
