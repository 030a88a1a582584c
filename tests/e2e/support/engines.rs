//! The engines of this build. One that was made with MSVC has no CaDiCaL.

use gsix::Engine;

/// For a test that needs a proof with cut, from any solver.
pub const SOLVER: Engine = if cfg!(cadical) { Engine::Sat } else { Engine::Cdcl };
pub const SOLVER_NAME: &str = if cfg!(cadical) { "sat" } else { "cdcl" };

pub const SOLVERS: &[Engine] =
    if cfg!(cadical) { &[Engine::Sat, Engine::Cdcl] } else { &[Engine::Cdcl] };

pub fn is_built(name: &str) -> bool {
    cfg!(cadical) || name != "sat"
}

/// Leaves out `sat` where the build lacks it.
pub fn built<const N: usize>(names: [&str; N]) -> impl Iterator<Item = &str> {
    names.into_iter().filter(|name| is_built(name))
}
