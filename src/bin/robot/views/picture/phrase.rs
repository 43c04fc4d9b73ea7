//! Every line of text in a picture.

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
