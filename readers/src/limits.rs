//! The largest input that the readers accept.

/// The largest file, in bytes.
pub const MAX_BYTES: usize = 32 << 20;
/// The most vertices that a graph may have.
pub const MAX_VERTICES: usize = 4096;
/// The most edges that a graph may list.
pub const MAX_EDGES: usize = 500_000;
/// The longest vertex name, in characters.
pub const MAX_NAME: usize = 1000;
/// How deep graphs may nest. The readers recurse once per level, on a 1 MB stack in wasm.
pub(crate) const MAX_DEPTH: usize = 64;
