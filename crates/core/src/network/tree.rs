//! A strongly feasible spanning tree, threaded in preorder.
//!
//! The nodes are the rows, the columns and a root. Goods only go from a row to a column or the root, and from the root
//! to a column. So a row's edge to its parent always points up and a column's always points down, and no direction
//! needs storing.
//!
//! Strongly feasible means that every edge holding 0 points up. Letting the last blocking edge of a cycle leave keeps it
//! so, and then no run of pivots that move nothing can repeat (Cunningham, 1976). A column with no demand breaks the
//! rule harmlessly: it is always a leaf.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable;

use super::matrix::Potential;

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    /// The nodes in its subtree, itself included.
    size: u32,
}

/// The nodes in preorder, as a ring. A subtree is a stretch of it.
struct Thread {
    next: Vec<u32>,
    previous: Vec<u32>,
    /// The end of each node's stretch.
    last: Vec<u32>,
}

impl Thread {
    fn link(&mut self, first: u32, second: u32) {
        self.next[first as usize] = second;
        self.previous[second as usize] = first;
    }

    /// Gives `node` and its ancestors the end `new`, for as long as they have the end `old`.
    fn move_end(&mut self, nodes: &[Node], mut node: u32, old: u32, new: u32) {
        // The root's parent is past the list.
        while let Some(last) = self.last.get_mut(node as usize).filter(|last| **last == old) {
            *last = new;
            node = nodes[node as usize].parent;
        }
    }

    /// Takes out the subtree of the last node of `stem`, and reorders it with the first as its top. Returns its end.
    fn cut_and_turn(&mut self, nodes: &[Node], stem: &[u32]) -> u32 {
        let bounds = |thread: &Self, node: u32| (thread.previous[node as usize], thread.last[node as usize]);
        let top = stem[stem.len() - 1];
        let (outside, old_end) = bounds(self, top);
        self.move_end(nodes, nodes[top as usize].parent, old_end, outside);

        // Each node of the stem follows its old child, with what lay before and after that child's stretch.
        let (mut before, mut end) = bounds(self, stem[0]);
        let (mut tail, mut after) = (end, self.next[end as usize]);
        for &node in &stem[1..] {
            let (own_before, own_end) = bounds(self, node);
            self.link(tail, node);
            tail = before;
            if own_end != end {
                self.link(tail, after);
                (tail, after) = (own_end, self.next[own_end as usize]);
            }
            (before, end) = (own_before, own_end);
        }
        self.link(outside, after);
        tail
    }
}

pub(super) struct Tree<P> {
    rows: u32,
    nodes: Vec<Node>,
    /// The amount on each node's edge to its parent.
    flow: Vec<i64>,
    thread: Thread,
    /// u for a row and −v for a column, so that moving a subtree adds the same to all of it.
    pub potentials: Vec<P>,
    /// Room for a cycle's two climbs.
    climbs: [Vec<u32>; 2],
}

/// Adds `change` to a stretch of `count` nodes. Walking in from both ends halves the wait for each next node.
fn shift<P: Potential>(potentials: &mut [P], thread: &Thread, (first, last): (u32, u32), count: u32, change: P) {
    let (next, previous) = (&thread.next[..potentials.len()], &thread.previous[..potentials.len()]);
    let (mut first, mut last) = (first as usize, last as usize);
    for _ in 0..count / 2 {
        potentials[first] = potentials[first].plus(change);
        potentials[last] = potentials[last].plus(change);
        (first, last) = (next[first] as usize, previous[last] as usize);
    }
    if count % 2 == 1 {
        potentials[first] = potentials[first].plus(change);
    }
}

impl<P: Potential> Tree<P> {
    /// Every line hung from the root, with its whole amount. `potentials` lists the rows' and then the columns'.
    pub fn star(supply: &[i64], demand: &[i64], mut potentials: Vec<P>) -> Self {
        let root = potentials.len() as u32;
        potentials.push(P::default());
        let mut nodes = vec![Node { parent: root, size: 1 }; root as usize];
        nodes.push(Node { parent: u32::MAX, size: root + 1 });
        let thread = Thread {
            next: (1..=root).chain([0]).collect(),
            previous: [root].into_iter().chain(0..root).collect(),
            last: (0..root).chain([root - 1]).collect(),
        };
        // A path alternates between the sides, so it is at most twice as long as the shorter one.
        let climb = vec![0; 2 * supply.len().min(demand.len()) + 2];
        let flow = [supply, demand].concat();
        Self { rows: supply.len() as u32, nodes, flow, thread, potentials, climbs: [climb.clone(), climb] }
    }

    fn root(&self) -> u32 {
        self.nodes.len() as u32 - 1
    }

    /// Each line with its parent, if that is not the root, and the amount between them.
    pub fn edges(&self) -> impl Iterator<Item = (usize, Option<usize>, i64)> {
        let edge = |(line, (node, &flow)): (usize, (&Node, &i64))| {
            (line, (node.parent != self.root()).then_some(node.parent as usize), flow)
        };
        self.nodes.iter().zip(&self.flow).enumerate().map(edge)
    }

    /// Whether `line` still ships to or from the root.
    pub fn has_rest(&self, line: u32) -> bool {
        self.nodes[line as usize].parent == self.root() && self.flow[line as usize] > 0
    }

    /// Makes every edge at the root dearer by `change`.
    pub fn raise_root_edges(&mut self, change: P) {
        let mut top = self.thread.next[self.root() as usize];
        while top != self.root() {
            let (last, change) =
                (self.thread.last[top as usize], if top < self.rows { change } else { P::default().minus(change) });
            shift(&mut self.potentials, &self.thread, (top, last), self.nodes[top as usize].size, change);
            top = self.thread.next[last as usize];
        }
    }

    /// Climbs from both nodes until they meet, and returns how many nodes each climb left behind.
    fn climb(&mut self, mut row: u32, mut column: u32) -> [usize; 2] {
        let ([from_row, from_column], mut lengths) = (&mut self.climbs, [0, 0]);
        // A node with the smaller subtree is not the other's ancestor. Which one that is cannot be predicted.
        while row != column {
            let (left, right) = (self.nodes[row as usize], self.nodes[column as usize]);
            (from_row[lengths[0]], from_column[lengths[1]]) = (row, column);
            let moves = [left.size <= right.size, right.size <= left.size];
            lengths = [lengths[0] + usize::from(moves[0]), lengths[1] + usize::from(moves[1])];
            (row, column) = (
                select_unpredictable(moves[0], left.parent, row),
                select_unpredictable(moves[1], right.parent, column),
            );
        }
        lengths
    }

    /// Brings the edge from `row` to `column`, whose reduced cost `delta` is negative, into the tree.
    pub fn pivot(&mut self, row: u32, column: u32, delta: P) {
        let lengths = self.climb(row, column);
        let Self { nodes, flow, thread, potentials, climbs, .. } = self;
        let climbs = [&climbs[0][..lengths[0]], &climbs[1][..lengths[1]]];

        // On both climbs the edges at even places lose. Goods go down the row's climb and then up the column's.
        let (mut theta, mut branch, mut place) = (i64::MAX, 0, 0);
        for (at, &node) in climbs[0].iter().enumerate().step_by(2) {
            if flow[node as usize] < theta {
                (theta, place) = (flow[node as usize], at);
            }
        }
        for (at, &node) in climbs[1].iter().enumerate().step_by(2) {
            if flow[node as usize] <= theta {
                (theta, branch, place) = (flow[node as usize], 1, at);
            }
        }

        let (stem, above) = climbs[branch].split_at(place + 1);
        let (top, anchor) = (stem[place] as usize, [column, row][branch]);
        let size = nodes[top].size;
        if theta > 0 {
            for climb in climbs {
                for (at, &node) in climb.iter().enumerate() {
                    flow[node as usize] += if at % 2 == 0 { -theta } else { theta };
                }
            }
        }
        for &node in above {
            nodes[node as usize].size -= size;
        }
        for &node in climbs[1 - branch] {
            nodes[node as usize].size += size;
        }

        // Only differences count, so the smaller side of the cut takes the change.
        let (inside, rest) = ((top as u32, thread.last[top]), nodes.len() as u32 - size);
        let outside = (thread.next[inside.1 as usize], thread.previous[top]);
        let change = if (branch == 0) == (size < rest) { delta } else { P::default().minus(delta) };
        shift(potentials, thread, if size < rest { inside } else { outside }, size.min(rest), change);

        let end = thread.cut_and_turn(nodes, stem);
        let (mut parent, mut amount, mut given_up) = (anchor, theta, 0);
        for &node in stem {
            given_up = core::mem::replace(&mut nodes[node as usize], Node { parent, size: size - given_up }).size;
            amount = core::mem::replace(&mut flow[node as usize], amount);
            (parent, thread.last[node as usize]) = (node, end);
        }
        thread.link(end, thread.next[anchor as usize]);
        thread.link(anchor, stem[0]);
        thread.move_end(nodes, anchor, anchor, end);
    }
}
