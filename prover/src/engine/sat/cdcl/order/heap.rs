//! Variables by a score, to which each conflict adds.

use super::Order;

/// Each conflict counts this much more than the one before.
const GROWTH: f64 = 1.0 / 0.95;
const HIGHEST_SCORE: f64 = 1e150;
const ABSENT: u32 = u32::MAX;

pub struct Heap {
    scores: Vec<f64>,
    increment: f64,
    /// A binary heap.
    heap: Vec<u32>,
    positions: Vec<u32>,
}

impl Heap {
    pub fn new(variables: usize) -> Self {
        let all = Vec::from_iter(0..variables as u32);
        Self { scores: vec![0.0; variables], increment: 1.0, heap: all.clone(), positions: all }
    }

    fn raise(&mut self, variable: usize, mut position: usize) {
        while position > 0 && self.precedes(variable, self.heap[(position - 1) / 2] as usize) {
            self.put(self.heap[(position - 1) / 2], position);
            position = (position - 1) / 2;
        }
        self.put(variable as u32, position);
    }

    fn put(&mut self, variable: u32, position: usize) {
        (self.heap[position], self.positions[variable as usize]) = (variable, position as u32);
    }
}

impl Order for Heap {
    fn precedes(&self, a: usize, b: usize) -> bool {
        self.scores[a] > self.scores[b] || self.scores[a] == self.scores[b] && a < b
    }

    fn first(&self) -> Option<usize> {
        self.heap.first().map(|&variable| variable as usize)
    }

    fn drop_first(&mut self) {
        self.positions[self.heap.swap_remove(0) as usize] = ABSENT;
        let Some(&moved) = self.heap.first() else { return };
        let mut position = 0;
        while let Some(&left) = self.heap.get(2 * position + 1) {
            let right = self
                .heap
                .get(2 * position + 2)
                .filter(|&&right| self.precedes(right as usize, left as usize));
            let child = 2 * position + 1 + usize::from(right.is_some());
            if !self.precedes(self.heap[child] as usize, moved as usize) {
                break;
            }
            self.put(self.heap[child], position);
            position = child;
        }
        self.put(moved, position);
    }

    fn restore(&mut self, variable: usize) {
        if self.positions[variable] == ABSENT {
            self.heap.push(variable as u32);
            self.raise(variable, self.heap.len() - 1);
        }
    }

    fn bump(&mut self, variable: usize) {
        self.scores[variable] += self.increment;
        if self.positions[variable] != ABSENT {
            self.raise(variable, self.positions[variable] as usize);
        }
    }

    fn end_conflict(&mut self) {
        self.increment *= GROWTH;
        if self.increment > HIGHEST_SCORE {
            self.scores.iter_mut().for_each(|score| *score /= HIGHEST_SCORE);
            self.increment /= HIGHEST_SCORE;
        }
    }
}
