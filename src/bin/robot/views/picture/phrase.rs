//! Every line of text in a picture.

use crate::base::message::{counted, message};

pub enum Phrase {
    Cheapest { target: u32, cost: u64 },
    NoRoute { target: u32 },
    TooLarge { n: u32, m: u32 },
    MiddleFolded { roads: usize },
    Legend,
    Intersection(u32),
    Warehouse,
    Target(u32),
    WarehouseAndTarget,
    Cost(u64),
    Unreachable,
    Road { number: u32, length: u64 },
    Raise { to: u32, cost: u64 },
    Lower { to: u32, cost: u64 },
    Folded { roads: usize, cost: u64 },
    Total(u64),
}

message!(Phrase {
    Self::Cheapest { target, cost } =>
        "A cheapest route to intersection {target} costs {cost}",
        "到路口 {target} 的最小费用为 {cost}";
    Self::NoRoute { target } => "Intersection {target} cannot be reached", "路口 {target} 无法到达";
    Self::TooLarge { n, m } =>
        ("The network has {} and {}, too many to draw.",
         counted(n, "intersection"), counted(m, "road")),
        "图中共有 {n} 个路口、{m} 条道路，无法全部画出。";
    Self::MiddleFolded { roads } =>
        "The middle of the route is folded: {roads} roads are not shown.",
        "路线中段已折叠，省略了 {roads} 条道路。";
    Self::Legend =>
        "Roads read \"road number: length\". Blue is the route; p changes at yellow.",
        "道路上标的是“道路编号：长度”。蓝色是最优路线，黄色处修改了 p。";
    Self::Intersection(number) => { number.to_string() }, { number.to_string() };
    Self::Warehouse => "1 warehouse", "1 仓库";
    Self::Target(number) => "{number} target", "{number} 目标";
    Self::WarehouseAndTarget => "1 warehouse, target", "1 仓库、目标";
    Self::Cost(cost) => "cost {cost}", "费用 {cost}";
    Self::Unreachable => "unreachable", "无法到达";
    Self::Road { number, length } => "road {number}: {length}", "道路 {number}：{length}";
    Self::Raise { to, cost } => "raise p to {to} for {cost}", "p 增大到 {to}，费用 {cost}";
    Self::Lower { to, cost } => "lower p to {to} for {cost}", "p 减小到 {to}，费用 {cost}";
    Self::Folded { roads, cost } => "{roads} roads folded: {cost}", "折叠 {roads} 条道路：{cost}";
    Self::Total(total) => "total {total}", "累计 {total}";
});
