//! What the solver asks of an order of variables.

/// An order holds every unassigned variable, and perhaps others.
pub trait Order {
    fn precedes(&self, a: usize, b: usize) -> bool;
    fn first(&self) -> Option<usize>;
    fn drop_first(&mut self);
    /// Takes back a variable that has lost its value.
    fn restore(&mut self, variable: usize);
    /// Notes that a variable takes part in the conflict.
    fn bump(&mut self, variable: usize);
    /// The solver calls this before the conflict's variables lose their values.
    fn end_conflict(&mut self);
}
