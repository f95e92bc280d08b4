#[cfg(feature = "readers")]
pub mod read;

/// The most vertices a graph may have.
pub const MAX_VERTICES: usize = 4096;
/// The most edges a graph may list. The complete graph is exempt: nothing lists its edges.
pub const MAX_EDGES: usize = 500_000;
/// The longest vertex name, in characters.
pub const MAX_NAME: usize = 1000;

/// A vertex, counted from 0. Users see it counted from 1.
pub type Vertex = u16;
