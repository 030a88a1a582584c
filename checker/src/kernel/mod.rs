//! Everything that decides whether a certificate is accepted, in reading order.

pub mod formula;

pub mod sequent;

pub mod matrix;

pub mod rules;

pub mod replay;

mod cbor;

pub mod certificate;
