//! The order in which variables are decided: those of recent conflicts first.

mod heap;
mod interface;
mod queue;

pub use interface::Order;

/// With more variables, most of the heap's time goes to variables that are only decided again.
const MOST_IN_A_HEAP: usize = 4000;

pub fn for_variables(count: usize) -> Box<dyn Order> {
    match count {
        ..=MOST_IN_A_HEAP => Box::new(heap::Heap::new(count)),
        _ => Box::new(queue::Queue::new(count)),
    }
}
