//! What each event of a search counts. A race is decided by counted work, and so the count must follow
//! the time: a search that counts too little keeps the winner waiting.
//!
//! The weights are nanoseconds. They were fitted to random, crafted and industrial problems, and gave the
//! time of each within a tenth.

pub const A_PROPAGATION: u64 = 58;
pub const A_WATCH: u64 = 1;
/// A clause is read, since its blocker is not true.
pub const A_CLAUSE: u64 = 23;
pub const A_DECISION: u64 = 240;
pub const A_CONFLICT: u64 = 4000;
pub const A_HINT: u64 = 87;
pub const A_LEARNED_LITERAL: u64 = 74;

/// A unit of work then takes about as long as one of CaDiCaL's.
pub const A_UNIT_OF_WORK: u64 = 66;
