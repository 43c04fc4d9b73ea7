//! Quick and full forms of one test.

/// Each function tries one in so many of its cases. As a rule a sample runs, and with `--ignored` all.
macro_rules! sampled {
    ($($test:ident: $one_in:literal),*) => {
        mod sample {
            $(#[test] fn $test() { super::$test($one_in) })*
        }
        mod in_full {
            $(#[test] #[ignore = "slow: run by .ci/run"] fn $test() { super::$test(1) })*
        }
    };
}
