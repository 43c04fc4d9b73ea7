//! Counting what a search does. It steers by these counts, and the tests hold it to their bounds.

#[derive(Debug, Default)]
pub(super) struct Work {
    /// Rounds of the ordered search.
    pub rounds: u64,
    /// Scans by the ordered search, and those of a state that it had scanned before.
    pub scans: u64,
    pub repeats: u64,
    pub heap_pushes: u64,
    /// States that got their first label from the bulk search.
    pub bulk_labels: u64,
    /// The effort of the bulk search, in looks at one offer.
    pub bulk_effort: u64,
    /// Roads that were walked ahead of the search in corridors.
    pub leg_steps: u64,
    /// Intersections and states that were renumbered.
    pub survey_steps: u64,
    /// Intersections, roads and states that were visited to set the ceiling.
    pub ceiling_steps: u64,
}

impl Work {
    /// About how many states have a label.
    pub fn labelled(&self) -> usize {
        (self.scans - self.repeats + self.bulk_labels) as usize
    }
}
