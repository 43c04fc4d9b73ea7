//! How large the prices and the lengths of a generated network are.

use clap::ValueEnum;

use super::rng::Distribution;

/// How to draw the prices of raising and of lowering, and the lengths.
#[derive(Debug, Clone, Copy)]
pub struct Tariff {
    pub raise: Distribution,
    pub lower: Distribution,
    pub lengths: Distribution,
}

impl Tariff {
    /// Free changes and roads of length 1: the contest's properties A and B.
    pub const UNIT: Self = Self { lengths: Distribution::ONE, ..Self::all(Distribution::ZERO) };
    /// Free changes: the contest's property A.
    pub const FREE: Self = Self::with_prices(Distribution::ZERO);

    /// Prices and lengths that are all drawn in one way.
    pub const fn all(distribution: Distribution) -> Self {
        Self { raise: distribution, lower: distribution, lengths: distribution }
    }

    /// Prices of one digit, 0 or 1, and lengths up to `longest`.
    pub const fn short(longest: u32) -> Self {
        Self {
            lengths: Distribution::Between(1, longest),
            ..Self::all(Distribution::Between(0, 1))
        }
    }

    /// These prices, and any lengths.
    pub const fn with_prices(prices: Distribution) -> Self {
        Self { lengths: Distribution::ANY, ..Self::all(prices) }
    }
}

/// The tariffs that `gen` offers for any shape.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum NamedTariff {
    /// Prices and lengths up to 10^9
    /// zh: 费用和长度都不超过 10^9
    Even,
    /// Every price is 0 (property A), and lengths are up to 10^9
    /// zh: 费用全为 0（特殊性质 A），长度不超过 10^9
    Free,
    /// Prices up to 10, and lengths up to 10^9
    /// zh: 费用不超过 10，长度不超过 10^9
    Cheap,
    /// Prices up to 10^9, and lengths up to 10
    /// zh: 费用不超过 10^9，长度不超过 10
    Expensive,
    /// Prices and lengths of every order of magnitude, each as likely as another
    /// zh: 费用和长度的各个数量级等概率出现
    Scales,
    /// Each price and length is within 10 of 0 or of 10^9
    /// zh: 每个费用和长度与 0 或 10^9 相差不超过 10
    Extremes,
}

impl From<NamedTariff> for Tariff {
    fn from(name: NamedTariff) -> Self {
        const TINY: Distribution = Distribution::Between(0, 10);
        match name {
            NamedTariff::Even => Self::all(Distribution::ANY),
            NamedTariff::Free => Self::FREE,
            NamedTariff::Cheap => Self::with_prices(TINY),
            NamedTariff::Expensive => Self { lengths: TINY, ..Self::all(Distribution::ANY) },
            NamedTariff::Scales => Self::all(Distribution::LogUniform),
            NamedTariff::Extremes => Self::all(Distribution::Extremes),
        }
    }
}
