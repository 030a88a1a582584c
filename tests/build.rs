//! Sets `cfg(cadical)` where the prover under test has CaDiCaL, which MSVC cannot build.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(cadical)");
    let is_msvc = std::env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc");
    if cfg!(feature = "prover") && !is_msvc {
        println!("cargo::rustc-cfg=cadical");
    }
}
