//! Edge lists and matrices.

pub mod edges;
mod ends;
pub mod matrix;
pub mod sheet;
