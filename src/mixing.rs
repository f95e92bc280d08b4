//! The law of the configuration at step t: its density, and its distance from equilibrium.
//! docs/mixing.md has the mathematics.

mod bound;
mod density;
mod distance;
mod large_n;

#[cfg(target_arch = "wasm32")]
pub use bound::Histograms;
pub use bound::LowerBound;
pub use distance::ExactDistance;

use crate::copies::Copies;
use crate::error::Result;
use crate::process::{Model, World};
use bound::Equilibrium;
use density::ExactDensity;
use std::cell::OnceCell;

/// The mixing time is the first step at which the distance is at most this.
pub const MIXED: f64 = 0.25;

/// The density of each vertex at one step.
pub struct Profile {
    /// The share of the copies in which the vertex is occupied.
    pub mean: Vec<f64>,
    /// `None` for a single copy.
    pub stderr: Option<Vec<f64>>,
    pub exact: Option<Vec<f64>>,
    pub large_n: Option<Vec<f64>>,
}

/// Copies, with what theory says about them.
pub struct Observer {
    pub copies: Copies,
    exact_density: OnceCell<Option<ExactDensity>>,
    equilibrium: OnceCell<Equilibrium>,
}

impl Observer {
    pub fn new(copies: Copies) -> Self {
        Self { copies, exact_density: OnceCell::new(), equilibrium: OnceCell::new() }
    }

    pub fn profile(&mut self) -> Result<Profile> {
        let mean = self.copies.density()?;
        let count = self.copies.count() as f64;
        let stderr_of = |share: &f64| (share * (1.0 - share) / (count - 1.0)).sqrt();
        Ok(Profile {
            stderr: (count > 1.0).then(|| mean.iter().map(stderr_of).collect()),
            mean,
            exact: self.exact_density(),
            large_n: large_n::density(self.copies.model(), self.copies.world(), self.copies.t()),
        })
    }

    /// Why there is no lower bound, if there is none.
    pub fn why_no_bound(&self) -> Option<&'static str> {
        why_no_distance(self.copies.model(), self.copies.world())
            .or((self.copies.count() < 2).then_some("a lower bound needs at least two copies"))
    }

    /// The lower bound at the present step. Ask [`Self::why_no_bound`] first.
    pub fn lower_bound(&mut self) -> LowerBound {
        let exact_density = self.exact_density();
        let copies = &self.copies;
        let equilibrium =
            self.equilibrium.get_or_init(|| Equilibrium::new(copies.model(), copies.count()));
        LowerBound::new(copies, exact_density, equilibrium)
    }

    fn exact_density(&mut self) -> Option<Vec<f64>> {
        self.exact_density
            .get_or_init(|| ExactDensity::new(self.copies.model(), self.copies.world()));
        Some(self.exact_density.get_mut()?.as_mut()?.at(self.copies.t()).to_vec())
    }
}

/// Why the equilibrium is not known to be uniform on the sets of k vertices, if it is not.
pub fn why_no_distance(model: &Model, world: &World) -> Option<&'static str> {
    if !model.dynamics.draws_sigma() {
        Some(
            "the distance is not computed under this dynamics, only under Uniform, Algorithm S and Swap",
        )
    } else if !world.graph.is_strongly_connected() {
        Some("a particle cannot get from every vertex to every other")
    } else {
        None
    }
}
