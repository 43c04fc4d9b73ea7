//! The mistakes, the right rules, and their examples.

use crate::base::message::English;
use crate::judge::mistakes::Mistake::{self, *};
use crate::judge::mistakes::evidence::Fit;
use crate::judge::mistakes::{Example, Rule};

impl English for Mistake {
    fn en(&self) -> String {
        let sentence = match self {
            NoPrices => "it changes p for free, and ignores the prices v and w",
            RaisingFree => "it raises p for free",
            LoweringFree => "it lowers p for free",
            VWSwapped => "it swaps the prices v and w",
            VForLowering => "it pays v, not w, to lower p",
            VOffByOne => "it takes the prices v one place off",
            WOffByOne => "it takes the prices w one place off",
            DescentFree => "it lowers p for free when p is above an intersection's number of roads",
            DescentOffByOne => {
                "it pays for one step too many or too few when it lowers p to the number of roads"
            }
            DescentOnStopping => {
                "it counts an intersection as reached only once p is lowered to its number of roads"
            }
            NoDescent => {
                "it cannot go on from an intersection that it enters with p above the number of roads"
            }
            LowersOnlyWhenForced => {
                "it lowers p only when p is above an intersection's number of roads"
            }
            NeverLowers => "it never lowers p",
            NeverRaises => "it never raises p, and so takes only road 1 of each intersection",
            PReset => "it sets p back to 1 at each intersection",
            StartsWithAnyP => "it lets the robot start with any p for free",
            StopsOnlyAtPOne => "it counts an intersection as reached only once p is lowered to 1",
            LoopsDropped => "it drops loops, which changes the numbers of the other roads",
            ParallelsDropped => "it keeps only the first of several roads to the same intersection",
            RoadsTwoWay => "it takes the roads to be two-way",
            RoadsNumberedBackwards => "it numbers each intersection's roads from last to first",
            CheapestArrivalOnly => {
                "it goes on only from the cheapest arrival at each intersection, whatever its p"
            }
            VisitedOnPush => "it marks a state as visited when it is pushed, not when it is popped",
            MaxHeap => "it takes the most expensive state from its heap first",
            DeadWarehouse => "it goes wrong when intersection 1 has no roads",
            DeadEnds => "it goes wrong at an intersection that has no roads",
            TestNumberNotRead => "it takes the test number on the first line for n",
            KOneByLines => "it misreads the input when k = 1, where both lines of prices are empty",
            WarehouseNotZero => "it does not print 0 for intersection 1",
            ZeroForUnreachable => "it prints 0, not -1, for an intersection that cannot be reached",
            InfinityPrinted => {
                "it prints its infinity, not -1, for an intersection that cannot be reached"
            }
            ExtraOutput => "it prints the right numbers, and something else too",
            OutputNotFlushed => "it ends with its output still in a buffer, so that is lost",
            Costs32 => "it cannot handle a cost that needs more than 32 bits",
            PriceSums32 => "it keeps a sum of prices in 32 bits",
            Infinity1e9 => "it uses an infinity that fits in 32 bits, and real costs are higher",
            Infinity5e14 => "it uses an infinity that is large, but below the highest real costs",
            Parameter16 => "it keeps p, or a number of roads, in 16 bits",
            SizedForK => "it has room for about k states, but needs one for each road",
            SizedForMaxK => "it has room for only about 250,000 roads",
            SmallHeap => "it has too little room in its heap or queue",
            Table => "it works on all n × k pairs of an intersection and p, which are too many",
            EveryParameter => "it tries every value of p on each arrival, which is too slow",
            DescentByLoop => "it lowers p one step at a time on each arrival, which is too slow",
            Spfa => "it visits states again and again, as SPFA does, which is too slow",
        };
        sentence.into()
    }
}

impl English for Fit {
    fn en(&self) -> String {
        format!(
            "This is exactly the output of a program with this mistake: {}. One output cannot prove \
             that; robot judge can test the program.",
            self.0.en()
        )
    }
}

impl English for Rule {
    fn en(&self) -> String {
        let rule = match self.0 {
            NoPrices | RaisingFree | LoweringFree | VWSwapped | VForLowering => {
                "Raising p by one costs v_p, and lowering it by one costs w_p. The input gives v \
                 first, and then w."
            }
            VOffByOne => "Raising p to p + 1 costs v_p. The input gives v_1 to v_(k-1).",
            WOffByOne => {
                "Lowering p to p - 1 costs w_p. The input gives w_2 to w_k, so the first of them is \
                 w_2, not w_1."
            }
            DescentFree | DescentOffByOne | NoDescent => {
                "If the robot arrives with p above the number of roads d, it can go on by lowering p \
                 to d. That costs w_(d+1) + ... + w_p."
            }
            DescentOnStopping | StopsOnlyAtPOne => {
                "The robot may stop with any p, even where there are no roads. Record the answer as \
                 it arrives, and lower p only to go on."
            }
            LowersOnlyWhenForced | NeverLowers => {
                "Whenever p > 1, the robot may pay w_p to lower it, and so take a road with a lower \
                 number."
            }
            NeverRaises => {
                "Whenever p < k, the robot may pay v_p to raise it, and so take a road with a higher \
                 number."
            }
            PReset => "A road does not change p: after road p, the robot arrives with that same p.",
            StartsWithAnyP => {
                "The robot starts with p = 1, and pays to raise it at intersection 1 as anywhere else."
            }
            LoopsDropped | ParallelsDropped => {
                "Loops and parallel roads are legal, and each has its own number. Keep every road, in \
                 the order of the input."
            }
            RoadsTwoWay => "Roads are one-way: add each only to the intersection that it leaves.",
            RoadsNumberedBackwards => {
                "An intersection's roads are numbered from 1 in the order of the input. A linked list \
                 (forward star) gives them in reverse, so store each road's number."
            }
            CheapestArrivalOnly => {
                "A more expensive arrival with another p may be cheaper later on. Keep a cost for \
                 each pair of an intersection and p."
            }
            VisitedOnPush => {
                "A state's cost is final only when it is popped from the heap. Push it again each \
                 time its cost falls, and mark it when it is popped."
            }
            MaxHeap => {
                "Dijkstra's algorithm takes the cheapest state first. C++'s priority_queue gives the \
                 largest, so use greater<>, or reverse operator<."
            }
            DeadWarehouse => {
                "Intersection 1 may have no roads, and so no state to start from. Its answer is then \
                 0, and all the others are -1."
            }
            DeadEnds => {
                "An intersection with no roads has an answer, but no state. Record the answer as the \
                 robot arrives, and go no further."
            }
            TestNumberNotRead => {
                "The first line holds the test number c. Read it first, and then n, m and k."
            }
            KOneByLines => {
                "When k = 1, lines 3 and 4 are there, but empty. Read exactly k - 1 numbers for each, \
                 and ignore the line breaks."
            }
            WarehouseNotZero => "The robot starts at intersection 1, so its answer is always 0.",
            ZeroForUnreachable => "An intersection that cannot be reached gets -1.",
            InfinityPrinted => {
                "An intersection that cannot be reached gets -1. Compare each cost with the very \
                 value that it was given at the start."
            }
            ExtraOutput => {
                "The output is one line of n numbers, and nothing else. Remove the rest, or print it \
                 to standard error."
            }
            OutputNotFlushed => {
                "After sync_with_stdio(false), fclose(stdout) loses what cout still holds: remove it, \
                 or write cout.flush() first. A buffer of your own must be written out at the end."
            }
            Costs32 => {
                "Costs reach 6 × 10^14. Use long long for them everywhere: in arrays, in the heap, in \
                 the infinity and in the output (%lld)."
            }
            PriceSums32 => {
                "A sum of prices reaches 2.5 × 10^14. Use long long for the prefix sums, and for any \
                 length that includes one."
            }
            Infinity1e9 | Infinity5e14 => {
                "Costs reach 6 × 10^14. Keep them in long long, with an infinity such as 10^18."
            }
            Parameter16 => {
                "Both p and an intersection's number of roads reach 250,000, so use int."
            }
            SizedForK | SizedForMaxK => {
                "The limit k is on the roads of one intersection. There is a state for each of all m \
                 roads, and m reaches 300,000."
            }
            SmallHeap => {
                "A state is pushed each time its cost falls, so the heap needs room for an entry for \
                 each arc. A priority_queue grows by itself."
            }
            Table => {
                "At an intersection with d roads, only p ≤ d needs a state, which makes m states in \
                 all. An arrival with a higher p pays to lower it to d."
            }
            EveryParameter => {
                "Join each state only to p - 1 and p + 1 at its intersection, and let an arrival enter \
                 one state. That leaves at most 3m arcs."
            }
            DescentByLoop => {
                "With prefix sums of w, lowering p to the number of roads is one subtraction."
            }
            Spfa => {
                "No cost is negative, so use Dijkstra's algorithm with a heap. It leaves each state \
                 only once."
            }
        };
        rule.into()
    }
}

impl English for Example {
    fn en(&self) -> String {
        let Self { right, mistaken, .. } = self;
        format!(
            "For example, on the input\n{}the answer is          {right}\nbut this mistake gives {mistaken}",
            self.indented_input()
        )
    }
}
