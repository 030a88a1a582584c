//! When the solver restarts, and when it deletes clauses.

const SHORTEST_RUN: u64 = 8;
/// The solver restarts when recent clauses have this much more glue than usual.
const MARGIN: f64 = 1.3;
const RECENT: f64 = 32.0;
const USUAL: f64 = 10_000.0;
/// Times the root of the conflicts so far.
const BETWEEN_REDUCTIONS: u64 = 25;
const FIRST_REDUCTION: u64 = 1000;

#[derive(Default)]
pub struct Schedule {
    pub conflicts: u64,
    recent_glue: f64,
    usual_glue: f64,
    restarted: u64,
    reduced: u64,
}

impl Schedule {
    pub fn count(&mut self, glue: u32) {
        self.conflicts += 1;
        for (mean, span) in [(&mut self.recent_glue, RECENT), (&mut self.usual_glue, USUAL)] {
            *mean += (f64::from(glue) - *mean) / span.min(self.conflicts as f64);
        }
    }

    pub fn restarts(&mut self) -> bool {
        let is_due = self.conflicts >= self.restarted + SHORTEST_RUN
            && self.recent_glue > MARGIN * self.usual_glue;
        self.restarted = if is_due { self.conflicts } else { self.restarted };
        is_due
    }

    pub fn reduces(&mut self) -> bool {
        let is_due = self.conflicts
            >= self.reduced + FIRST_REDUCTION.max(BETWEEN_REDUCTIONS * self.reduced.isqrt());
        self.reduced = if is_due { self.conflicts } else { self.reduced };
        is_due
    }
}
