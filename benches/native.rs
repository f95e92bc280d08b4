//! The native side of `./build.sh bench`: prints its measurements as one JSON object.

use dtsep::Setup;
use dtsep::unstable::*;
use serde_json::json;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Each figure is the mean over these seeds' graphs.
const SEEDS: [u64; 8] = [1, 2, 3, 4, 5, 6, 7, 8];
const ROUNDS: usize = 7;
const SLICE: Duration = Duration::from_millis(25);

/// Does the given number of repetitions.
type Work<'a> = Box<dyn FnMut(u64) + 'a>;

/// Nanoseconds a repetition. The contenders take turns, and each keeps its median round.
fn race<const N: usize>(mut contenders: [Work; N]) -> [f64; N] {
    let mut rounds = [[0.0; ROUNDS]; N];
    for round in 0..ROUNDS {
        for (work, times) in contenders.iter_mut().zip(&mut rounds) {
            let (start, mut done) = (Instant::now(), 0);
            while start.elapsed() < SLICE {
                work(256);
                done += 256;
            }
            times[round] = start.elapsed().as_nanos() as f64 / done as f64;
        }
    }
    rounds.map(|mut times| *times.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1)
}

fn mean_over_seeds<const N: usize>(measure: impl Fn(u64) -> [f64; N]) -> [f64; N] {
    let results = SEEDS.map(measure);
    std::array::from_fn(|index| {
        results.iter().map(|result| result[index]).sum::<f64>() / SEEDS.len() as f64
    })
}

fn model(n: usize, dynamics: &str, seed: u64) -> Model {
    let link = format!("n={n}&k={}&l=4&dynamics={dynamics}&seed={seed}", n / 4);
    Setup::from_link(&link).unwrap().model().clone()
}

fn repeat<'a>(mut once: impl FnMut(&mut Random) + 'a) -> Work<'a> {
    let mut random = Random::new(1, Purpose::Steps, 0);
    Box::new(move |count| (0..count).for_each(|_| once(&mut random)))
}

fn drawing(graph: &Graph, sampler: Permutations) -> Work<'_> {
    let mut draw = sampler.begin(graph.n());
    repeat(move |random| {
        sampler.attempt(graph, &mut draw, random);
        black_box(&draw.sigma);
    })
}

/// The plainest fast shuffle: one word and one multiplication a swap.
fn fisher_yates() -> Work<'static> {
    let mut items = identity(64);
    repeat(move |random| {
        for last in (1..items.len()).rev() {
            items.swap(last, (((random.bits() >> 32) * (last as u64 + 1)) >> 32) as usize);
        }
        black_box(&items);
    })
}

/// No allocation, no clearing between passes, and no branch in the count of free columns.
fn as_printed(graph: &Graph) -> Work<'_> {
    let (rows, mut sigma, mut pass) = (identity(64), identity(64), Pass::new(64));
    repeat(move |random| {
        while !pass.run(graph, &rows, random, &mut sigma, |_, _| ()) {}
        black_box(&sigma);
    })
}

fn stepping(timeline: &mut Timeline) -> Work<'_> {
    Box::new(|count| assert!(timeline.seek(timeline.run().t() + count, || true).unwrap()))
}

fn sampler_bytes(timeline: &Timeline) -> f64 {
    let Sampler::Permutations(Permutations::Diagram(walker)) = &timeline.world().sampler else {
        unreachable!()
    };
    walker.bytes() as f64
}

fn main() {
    let [uniform, shuffle, sis, printed] = mean_over_seeds(|seed| {
        let graph = model(64, "uniform", seed).graph(0).unwrap();
        let (uniform, sis) =
            (Permutations::uniform(&graph), Permutations::sis(&graph, Order::Label));
        race([drawing(&graph, uniform), fisher_yates(), drawing(&graph, sis), as_printed(&graph)])
    });
    let steps = |dynamics| {
        let [small, large, small_bytes, large_bytes] = mean_over_seeds(|seed| {
            let [mut small, mut large] =
                [64, 640].map(|n| Timeline::new(&model(n, dynamics, seed)).unwrap());
            let [small_time, large_time] = race([stepping(&mut small), stepping(&mut large)]);
            [small_time, large_time, sampler_bytes(&small), sampler_bytes(&large)]
        });
        json!({ "small": small, "large": large, "smallBytes": small_bytes, "largeBytes": large_bytes })
    };
    let draws = json!({ "uniform": uniform, "shuffle": shuffle, "sis": sis, "printed": printed });
    println!(
        "{}",
        json!({ "seeds": SEEDS, "draws": draws, "steps": { "uniform": steps("uniform"), "sis": steps("sis") } })
    );
}
