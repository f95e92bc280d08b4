//! The census: draws σ by rejection, by Algorithm S and uniformly, and compares each sampler's
//! frequencies with its exact law.

use super::facts::success_of;
use crate::graph::{Graph, Vertex, identity};
use crate::process::Model;
use crate::random::{Purpose, Random};
use crate::sample::{
    Attempt, Diagram, Draw, Law, Pass, Permutations, Preference, permute_if_allowed,
};
use rustc_hash::FxHashMap;
use serde::Serialize;

/// Draws are tallied for each permutation only if the graph allows at most this many.
const MAX_LISTED: usize = 720;

/// A number for each kind of move of a vertex i: to i, to i + 1, to i − 1 (both modulo n), and to
/// anywhere else.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
type MoveShares = [f64; 4];

fn kind_of_move(from: Vertex, to: Vertex, n: usize) -> usize {
    match (to as usize + n - from as usize) % n {
        0 => 0,
        1 => 1,
        back if back == n - 1 => 2,
        _ => 3,
    }
}

/// One sampler's observed counts, beside their exact values. Unknown values are `None`.
#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct SamplerRecord {
    pub attempts: f64,
    pub draws: f64,
    /// log₁₀ of the exact chance that an attempt gives a permutation.
    pub log_acceptance: Option<f64>,
    /// How often each listed permutation was drawn. `law` has the exact probabilities.
    pub counts: Vec<f64>,
    pub law: Vec<f64>,
    /// Total variation distances from the uniform law.
    pub observed_distance: Option<f64>,
    pub exact_distance: Option<f64>,
    /// How often each kind of move occurred, over all draws. `move_law` has the exact shares.
    pub move_counts: MoveShares,
    pub move_law: Option<MoveShares>,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct CensusReport {
    /// The allowed permutations in dictionary order, counted from 1; none if there are too many.
    pub permutations: Vec<Vec<Vertex>>,
    pub rejection: SamplerRecord,
    pub sis: SamplerRecord,
    pub uniform: SamplerRecord,
    /// False where `uniform` is the worm chain.
    pub uniform_is_exact: bool,
    pub permanent: Option<String>,
    pub log_permanent: Option<f64>,
    /// log₁₀ of the mean of Π Rᵢ over all passes, once a pass has succeeded. This estimate of per A
    /// has no error bar: rare passes carry most of the mean, so the sample variance would mislead.
    pub log_estimate: Option<f64>,
}

pub struct Census {
    graph: Graph,
    rows: Vec<Vertex>,
    uniform: Permutations,
    draw: Draw,
    pass: Pass,
    permuted: Vec<Vertex>,
    picked: Vec<Vertex>,
    random: Random,
    indices: FxHashMap<Vec<Vertex>, usize>,
    estimate: LogSum,
    report: CensusReport,
}

impl Census {
    pub fn new(model: &Model, graph: Graph) -> Self {
        let n = graph.n();
        let order = model.dynamics.order();
        let rows = order.rows(&graph);
        // The census compares two laws, so it ignores a `sampler` that was chosen for only one of
        // them.
        let preference = if model.dynamics.preference() == Preference::Default {
            Preference::Default
        } else {
            Preference::Quick
        };
        let mut sis = {
            let sampler = Permutations::sis_as(&graph, order, preference);
            let log_acceptance = success_of(&sampler).map(|chance| chance.log10());
            SamplerRecord {
                log_acceptance,
                move_law: move_law(&sampler, &graph),
                ..SamplerRecord::default()
            }
        };
        let sampler =
            Permutations::uniform_as(&graph, preference).expect("both preferences allow the chain");
        let permanent = sampler.count(n).as_ref().map(ToString::to_string);
        let log_permanent = permanent.as_deref().map(log10_of_digits);
        let is_short = permanent
            .as_ref()
            .and_then(|digits| digits.parse().ok())
            .is_some_and(|count: usize| count <= MAX_LISTED);
        let listed = if is_short { list_permutations(&sampler, n) } else { Vec::new() };

        let uniform = SamplerRecord {
            log_acceptance: Some(0.0),
            counts: vec![0.0; listed.len()],
            law: vec![1.0 / listed.len() as f64; listed.len()],
            exact_distance: Some(0.0),
            move_law: move_law(&sampler, &graph),
            ..SamplerRecord::default()
        };
        let log_factorial: f64 = (1..=n).map(|factor| (factor as f64).log10()).sum();
        let log_acceptance = log_permanent.map(|log| (log - log_factorial).min(0.0));
        let rejection = SamplerRecord { log_acceptance, ..uniform.clone() };
        sis.counts = uniform.counts.clone();
        sis.law = sis_law(&graph, &rows, &listed);
        sis.exact_distance = distance_from_uniform(&sis.law);

        let report = CensusReport {
            permutations: listed
                .iter()
                .map(|sigma| sigma.iter().map(|image| image + 1).collect())
                .collect(),
            rejection,
            sis,
            uniform,
            uniform_is_exact: sampler.method().is_exact(),
            permanent,
            log_permanent,
            log_estimate: None,
        };
        Self {
            draw: sampler.begin(n),
            uniform: sampler,
            pass: Pass::new(n),
            permuted: identity(n),
            picked: identity(n),
            random: Random::new(model.seed, Purpose::Census, 0),
            indices: listed.into_iter().zip(0..).collect(),
            estimate: LogSum::default(),
            graph,
            rows,
            report,
        }
    }

    /// Gives each sampler one attempt.
    pub fn attempt(&mut self) {
        let Self { graph, random, report, indices, permuted, .. } = self;
        let accepted = permute_if_allowed(graph, permuted, random).is_ok();
        report.rejection.count(accepted.then_some(permuted), indices);

        let mut log_product = 0.0;
        let on_row = |free: &[Vertex], _| log_product += (free.len() as f64).log10();
        let succeeded = self.pass.run(graph, &self.rows, random, &mut self.picked, on_row);
        report.sis.count(succeeded.then_some(&self.picked), indices);
        if succeeded {
            self.estimate.add(log_product);
        }

        if self.uniform.attempt(graph, &mut self.draw, random) == Attempt::Done {
            report.uniform.count(Some(&self.draw.sigma), indices);
        }
    }

    pub fn report(&mut self) -> &CensusReport {
        let report = &mut self.report;
        for record in [&mut report.rejection, &mut report.sis, &mut report.uniform] {
            record.observed_distance = distance_from_uniform(&record.counts);
        }
        report.log_estimate = self.estimate.log_mean(report.sis.attempts);
        report
    }
}

impl SamplerRecord {
    fn count(&mut self, sigma: Option<&[Vertex]>, indices: &FxHashMap<Vec<Vertex>, usize>) {
        self.attempts += 1.0;
        let Some(sigma) = sigma else { return };
        self.draws += 1.0;
        if let Some(&index) = indices.get(sigma) {
            self.counts[index] += 1.0;
        }
        (0..)
            .zip(sigma)
            .for_each(|(from, &to)| self.move_counts[kind_of_move(from, to, sigma.len())] += 1.0);
    }
}

/// A sum of numbers that are given by their logarithms. It is kept in units of the largest term, so
/// that it cannot overflow.
#[derive(Default)]
struct LogSum {
    log_unit: f64,
    sum: f64,
}

impl LogSum {
    fn add(&mut self, log_value: f64) {
        if log_value > self.log_unit {
            self.sum *= 10f64.powf(self.log_unit - log_value);
            self.log_unit = log_value;
        }
        self.sum += 10f64.powf(log_value - self.log_unit);
    }

    /// log₁₀ of the sum divided by `count`. `None` if the sum is 0.
    fn log_mean(&self, count: f64) -> Option<f64> {
        (self.sum > 0.0).then(|| self.log_unit + (self.sum / count).log10())
    }
}

fn move_law(sampler: &Permutations, graph: &Graph) -> Option<MoveShares> {
    let mut law = MoveShares::default();
    let n = graph.n();
    sampler
        .marginals(graph, |from, to, chance| law[kind_of_move(from, to, n)] += chance / n as f64)
        .then_some(law)
}

fn log10_of_digits(digits: &str) -> f64 {
    let (leading, rest) = digits.split_at(digits.len().min(16));
    leading.parse::<u64>().map_or(0.0, |leading| (leading as f64).log10()) + rest.len() as f64
}

/// Every allowed permutation of a graph that has few.
fn list_permutations(uniform: &Permutations, n: usize) -> Vec<Vec<Vertex>> {
    let Permutations::Diagram(walker) = uniform else { return all_permutations(n) };
    let by_label = |columns: Vec<Vertex>| {
        let mut sigma = identity(n);
        walker.rows().iter().zip(columns).for_each(|(&row, column)| sigma[row as usize] = column);
        sigma
    };
    let mut listed: Vec<_> = walker.diagram().paths().into_iter().map(by_label).collect();
    listed.sort_unstable();
    listed
}

/// The permutations of the complete graph, in dictionary order. Its sampler has no diagram to list.
fn all_permutations(n: usize) -> Vec<Vec<Vertex>> {
    let every = identity(n);
    let diagram = Diagram::build(&vec![&every[..]; n], n, Law::Uniform, usize::MAX);
    diagram.map_or(Vec::new(), |diagram| diagram.paths())
}

/// The probability of each permutation in `listed` under Algorithm S: P(σ) ∝ Π 1/Rᵢ.
fn sis_law(graph: &Graph, rows: &[Vertex], listed: &[Vec<Vertex>]) -> Vec<f64> {
    let log_product = |sigma: &Vec<Vertex>| {
        let mut pass = Pass::new(graph.n());
        let log_free = |&row: &Vertex| {
            let free = graph.row(row).iter().filter(|&&column| !pass.is_taken(column)).count();
            pass.take(sigma[row as usize]);
            (free as f64).log10()
        };
        rows.iter().map(log_free).sum()
    };
    let logs: Vec<f64> = listed.iter().map(log_product).collect();
    let min = logs.iter().copied().fold(f64::MAX, f64::min);
    let weights = logs.iter().map(|log| 10f64.powf(min - log));
    let total: f64 = weights.clone().sum();
    weights.map(|weight| weight / total).collect()
}

fn distance_from_uniform(weights: &[f64]) -> Option<f64> {
    let total = weights.iter().sum::<f64>();
    let even = 1.0 / weights.len() as f64;
    (total > 0.0)
        .then(|| weights.iter().map(|weight| (weight / total - even).abs()).sum::<f64>() / 2.0)
}
