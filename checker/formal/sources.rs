// The files that an export needs, in the order of _CoqProject.
[
    include_str!("Six.v"),
    include_str!("Maps.v"),
    include_str!("Rules.v"),
    include_str!("Certificate.v"),
    include_str!("Checker.v"),
    include_str!("Statement.v"),
    include_str!("TableSoundness.v"),
    include_str!("ReplaySoundness.v"),
    include_str!("Soundness.v"),
]
