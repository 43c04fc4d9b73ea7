//! Dijkstra's algorithm on the `m` states, as the 100-point program runs it, with words for each step.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::{Graph, State};
use crate::base::{Text, tr};

/// What one step does, and all that the search knows after it.
#[derive(Clone, Default)]
pub struct Step {
    /// The first says which entry left the heap, and each of the others follows one arc.
    pub sentences: Vec<Text>,
    /// The state whose arcs are followed.
    pub current: Option<State>,
    pub labels: BTreeMap<State, u64>,
    /// Sorted, so that it can be shown. An entry stays when its state gets a better label.
    pub heap: BTreeSet<(u64, State)>,
    pub answers: BTreeMap<u32, u64>,
    /// The intersection whose answer has just improved.
    pub answered: Option<u32>,
}

pub fn steps(graph: Graph) -> Vec<Step> {
    let mut step = Step::default();
    step.sentences.push(tr!(
        "The robot starts at intersection 1 with p = 1, and has paid nothing.",
        "机器人从路口 1 出发，p = 1，费用为 0。"
    ));
    step.arrive(graph, State { x: 1, p: 1 }, 0, Text::default());
    let mut steps = vec![step.clone()];
    while let Some((cost, state)) = step.heap.pop_first() {
        (step.current, step.answered) = (None, None);
        step.pop(graph, state, cost);
        steps.push(step.clone());
    }
    let end = tr!(
        "The heap is empty, so the answers are final. An intersection that has none gets -1.",
        "堆空了，算法结束。还没有答案的路口无法到达，输出 -1。"
    );
    steps.push(Step { sentences: vec![end], current: None, answered: None, ..step });
    steps
}

impl Step {
    pub fn is_stale(&self, (cost, state): &(u64, State)) -> bool {
        *cost > self.labels[state]
    }

    fn pop(&mut self, graph: Graph, state: State, cost: u64) {
        let (State { x, p }, label) = (state, self.labels[&state]);
        if cost > label {
            self.sentences = vec![tr!(
                "Pop {state} with {cost}. Its label is already {label}, so skip this stale entry.",
                "弹出 {state}，费用为 {cost}。但它的距离已经是 {label}，这条记录过期了，直接跳过。"
            )];
            return;
        }
        self.current = Some(state);
        self.sentences = vec![tr!(
            "Pop {state}. Nothing in the heap is cheaper, so its label {cost} is final.",
            "弹出堆顶 {state}，它的距离确定为 {cost}。"
        )];
        if p < graph.degree(x) {
            let (v, total) = (graph.v(p), cost + graph.v(p));
            let how = tr!("Raise p: {cost} + {v} = {total}. ", "增大 p：{cost} + {v} = {total}。");
            self.relax(State { x, p: p + 1 }, total, how);
        }
        if p > 1 {
            let (w, total) = (graph.w(p), cost + graph.w(p));
            let how = tr!("Lower p: {cost} + {w} = {total}. ", "减小 p：{cost} + {w} = {total}。");
            self.relax(State { x, p: p - 1 }, total, how);
        }
        let road = graph.road(state).expect("each of the m states has a road");
        let (y, z, total) = (road.to, road.length, cost + u64::from(road.length));
        let how = tr!(
            "Take road {p} to intersection {y}: {cost} + {z} = {total}. ",
            "走第 {p} 条道路到路口 {y}：{cost} + {z} = {total}。"
        );
        self.arrive(graph, State { x: y, p }, total, how);
    }

    fn arrive(&mut self, graph: Graph, arrival: State, cost: u64, how: Text) {
        let State { x, p } = arrival;
        let outcome = improve(&mut self.answers, x, cost);
        self.answered = outcome.is_ok().then_some(x);
        self.sentences.push(match outcome {
            Err(old) => {
                tr!("{}The answer for {x} stays {old}.", "{}路口 {x} 的答案仍是 {old}。", how)
            }
            Ok(_) => {
                tr!("{}The answer for {x} is now {cost}.", "{}路口 {x} 的答案更新为 {cost}。", how)
            }
        });
        match graph.entry(arrival) {
            None => self.sentences.push(tr!(
                "No road leaves intersection {x}, so there is no state to enter.",
                "路口 {x} 没有出边，也就没有状态可以进入。"
            )),
            Some((state, _)) if state == arrival => {
                self.relax(state, cost, tr!("Go on with p = {p}. ", "保持 p = {p} 就能继续走。"));
            }
            Some((state, price)) => {
                let (d, total) = (state.p, cost + price);
                let how = tr!(
                    "To go on, descend from p = {p} to {d}: {cost} + {price} = {total}. ",
                    "要继续走，须把 p 从 {p} 下调到 {d}：{cost} + {price} = {total}。"
                );
                self.relax(state, total, how);
            }
        }
    }

    fn relax(&mut self, state: State, cost: u64, how: Text) {
        let outcome = improve(&mut self.labels, state, cost);
        self.heap.extend(outcome.is_ok().then_some((cost, state)));
        self.sentences.push(match outcome {
            Err(old) => {
                tr!("{}{state} keeps its label {old}.", "{}{state} 的距离仍是 {old}。", how)
            }
            Ok(None) => {
                tr!("{}Push {state} with {cost}.", "{}{state} 的距离记为 {cost}，入堆。", how)
            }
            Ok(Some(old)) => tr!(
                "{}That beats {old}, so push {state} again, with {cost}.",
                "{}{state} 的距离从 {old} 降为 {cost}，再次入堆。",
                how
            ),
        });
    }
}

/// Stores `cost` if it is the least yet. Either way, it gives what was there.
fn improve<K: Ord>(costs: &mut BTreeMap<K, u64>, key: K, cost: u64) -> Result<Option<u64>, u64> {
    match costs.get(&key) {
        Some(&old) if old <= cost => Err(old),
        _ => Ok(costs.insert(key, cost)),
    }
}
