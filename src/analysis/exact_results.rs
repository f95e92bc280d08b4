//! What can be computed about one setup without running it. Each result is computed on first use.

use super::diagnostic::Diagnostic;
use super::spectrum::{MAX_ORDER, Spectrum};
use crate::error::Result;
use crate::process::{Model, World};
use crate::sample::{Permutations, Preference, Sampler};
use std::cell::OnceCell;

pub struct ExactResults {
    pub model: Model,
    pub world: World,
    diagnostic: OnceCell<Option<Diagnostic>>,
    spectrum: OnceCell<Answer<(Spectrum, Option<usize>)>>,
}

/// A result, or the reason why it is not available.
type Answer<T> = std::result::Result<T, &'static str>;

/// The outcome of testing whether the worm chain forgets its previous draw.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Verdict {
    Passed,
    Failed,
    /// The chain is too slow to be tested.
    Unchecked,
}

impl ExactResults {
    pub fn new(model: Model) -> Result<Self> {
        Ok(Self {
            world: model.world(0)?,
            model,
            diagnostic: OnceCell::new(),
            spectrum: OnceCell::new(),
        })
    }

    /// `None` unless σ comes from a chain.
    pub fn verdict(&self) -> Option<Verdict> {
        let chain = self.own_sampler().filter(|sampler| !sampler.method().is_exact())?;
        Some(match self.diagnostic(chain) {
            None => Verdict::Unchecked,
            Some(diagnostic) if diagnostic.is_autocorrelated() => Verdict::Failed,
            Some(_) => Verdict::Passed,
        })
    }

    /// The spectrum of P, and how many draws it is estimated from if it is not exact.
    pub fn spectrum(&self) -> Answer<(&Spectrum, Option<usize>)> {
        let (spectrum, draws) =
            self.spectrum.get_or_init(|| self.find_spectrum()).as_ref().map_err(|why| *why)?;
        Ok((spectrum, *draws))
    }

    /// Like [`Self::spectrum`], but fails if the formula for the mean of χ² does not hold.
    pub fn theory(&self) -> Answer<(&Spectrum, Option<usize>)> {
        Spectrum::check(&self.model).and_then(|()| self.spectrum())
    }

    fn find_spectrum(&self) -> Answer<(Spectrum, Option<usize>)> {
        let model = &self.model;
        let graph = &self.world.graph;
        let unknown = match Spectrum::exact(model, graph, &self.world.sampler) {
            Ok(spectrum) => return Ok((spectrum, None)),
            Err(why) if self.own_sampler().is_none() || model.n > MAX_ORDER => return Err(why),
            Err(why) => why,
        };
        // The run's own sampler does not give P. The quick sampler may have a diagram after all, or
        // else give draws fast enough for an estimate.
        let Ok(sampler @ Sampler::Permutations(quick)) = &model.sampler(graph, Preference::Quick)
        else {
            return Err(unknown);
        };
        if let Ok(spectrum) = Spectrum::exact(model, graph, sampler) {
            return Ok((spectrum, None));
        }
        let source = self.own_sampler().filter(|own| !own.method().is_exact()).unwrap_or(quick);
        let diagnostic = self.diagnostic(source).ok_or(
            "steps on this graph are too slow even \
                                                        for an estimate",
        )?;
        if !source.method().is_exact() && diagnostic.is_autocorrelated() {
            return Err("approximate steps on this graph are too unreliable even for an estimate");
        }
        Ok((Spectrum::estimated(model.n, diagnostic)?, Some(diagnostic.draws())))
    }

    fn own_sampler(&self) -> Option<&Permutations> {
        if let Sampler::Permutations(own) = &self.world.sampler { Some(own) } else { None }
    }

    /// Computed once for a setup. If the setup draws from a chain, that chain is the `sampler`.
    fn diagnostic(&self, sampler: &Permutations) -> Option<&Diagnostic> {
        self.diagnostic
            .get_or_init(|| Diagnostic::new(sampler, &self.world.graph, self.model.seed))
            .as_ref()
    }
}
