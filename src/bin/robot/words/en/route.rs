//! Routes, in tables and in pictures.

use super::counted;
use crate::base::message::{English, Locale};
use crate::contest::route_table::{Action, Heading, RouteTable};
use crate::views::picture::Phrase;

impl English for RouteTable {
    fn en(&self) -> String {
        self.lay_out(Locale::En)
    }
}

impl English for Heading {
    fn en(&self) -> String {
        match self {
            Self::Cheapest { target, cost } => {
                format!("A cheapest route to intersection {target} costs {cost}:")
            }
            Self::NoRoute { target } => format!(
                "Intersection {target} cannot be reached: no route leads there from intersection 1."
            ),
            Self::Action => "step".into(),
            Self::Cost => "cost".into(),
            Self::Total => "total".into(),
        }
    }
}

impl English for Action {
    fn en(&self) -> String {
        match self {
            Self::Start => "start at intersection 1".into(),
            Self::Raise { to } => format!("raise p to {to}"),
            Self::Lower { to } => format!("lower p to {to}"),
            Self::Move { road, to } => format!("road {road} to intersection {to}"),
            Self::LeftOut { steps } => format!("... {steps} more steps ..."),
        }
    }
}

impl English for Phrase {
    fn en(&self) -> String {
        match self {
            Self::Cheapest { target, cost } => {
                format!("A cheapest route to intersection {target} costs {cost}")
            }
            Self::NoRoute { target } => format!("Intersection {target} cannot be reached"),
            Self::TooLarge { n, m } => format!(
                "The network has {} and {}, too many to draw.",
                counted(n, "intersection"),
                counted(m, "road")
            ),
            Self::MiddleFolded { roads } => {
                format!("The middle of the route is folded: {roads} roads are not shown.")
            }
            Self::Legend => {
                "Roads read \"road number: length\". Blue is the route; p changes at yellow.".into()
            }
            Self::Intersection(number) => number.to_string(),
            Self::Warehouse => "1 warehouse".into(),
            Self::Target(number) => format!("{number} target"),
            Self::WarehouseAndTarget => "1 warehouse, target".into(),
            Self::Cost(cost) => format!("cost {cost}"),
            Self::Unreachable => "unreachable".into(),
            Self::Road { number, length } => format!("road {number}: {length}"),
            Self::Raise { to, cost } => format!("raise p to {to} for {cost}"),
            Self::Lower { to, cost } => format!("lower p to {to} for {cost}"),
            Self::Folded { roads, cost } => format!("{roads} roads folded: {cost}"),
            Self::Total(total) => format!("total {total}"),
        }
    }
}
