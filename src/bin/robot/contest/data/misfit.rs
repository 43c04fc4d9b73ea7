//! Why a shape cannot have the sizes that were asked for.

use crate::base::message::message;

pub enum Misfit {
    DegreeAboveK,
    NeedsKOfOne,
    NeedsK(u32),
    NeedsSecondIntersection,
    NeedsSpanningTree,
    NeedsFourRoadsEach,
    NeedsRoads { roads: u32, n: u32 },
    RoomForRoads { roads: u32, n: u32, k: u32 },
}

message!(Misfit {
    Self::DegreeAboveK =>
        "no intersection may have more than k roads", "每个路口的道路数不能超过 k";
    Self::NeedsKOfOne => "it needs k = 1", "它要求 k = 1";
    Self::NeedsK(k) => "it needs k of at least {k}", "它要求 k 至少为 {k}";
    Self::NeedsSecondIntersection => "it needs a second intersection", "它至少需要两个路口";
    Self::NeedsSpanningTree => "it needs at least n - 1 roads", "它至少需要 n - 1 条道路";
    Self::NeedsFourRoadsEach =>
        "it needs at least 4 * (n - 1) roads", "它至少需要 4 * (n - 1) 条道路";
    Self::NeedsRoads { roads, n } =>
        "it needs at least {roads} roads for n = {n}", "n = {n} 时它至少需要 {roads} 条道路";
    Self::RoomForRoads { roads, n, k } =>
        "it has room for only {roads} roads with n = {n} and k = {k}",
        "n = {n}、k = {k} 时它最多只能有 {roads} 条道路";
});
