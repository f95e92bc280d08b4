//! The native side of `./build.sh bench`: prints as JSON the measurements for one seed's graphs, or
//! those of `reading`.

mod reading;
mod ring;

use dtsep::Setup;
use dtsep::unstable::*;
use ring::Ring;
use serde_json::json;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 15;
const SLICE: Duration = Duration::from_millis(20);

/// Does the given number of repetitions.
type Work<'a> = Box<dyn FnMut(u64) + 'a>;

/// Nanoseconds a repetition. The workloads alternate, and each keeps its best round, since
/// other load on the machine can only slow a round down.
fn best_times<const N: usize>(mut workloads: [Work; N]) -> [f64; N] {
    let mut best = [f64::INFINITY; N];
    for _ in 0..ROUNDS {
        for (work, best) in workloads.iter_mut().zip(&mut best) {
            let start = Instant::now();
            let mut done = 0;
            while start.elapsed() < SLICE {
                work(256);
                done += 256;
            }
            *best = best.min(start.elapsed().as_nanos() as f64 / done as f64);
        }
    }
    best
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

/// Algorithm S as the paper prints it. It neither allocates nor clears between passes, and counts
/// the free columns without a branch.
fn as_printed(graph: &Graph) -> Work<'_> {
    let rows = identity(64);
    let mut sigma = identity(64);
    let mut pass = Pass::new(64);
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

/// Nanoseconds for a step of the engine without χ², and for the same step by a loop that handles
/// only the one-way ring.
fn on_the_ring(dynamics: &str, step: fn(&mut Ring, &mut Random)) -> [f64; 2] {
    let link = format!("graph=one-way-ring&n=256&k=128&dynamics={dynamics}&hop=0.75&seed=1");
    let model = Setup::from_link(&link).unwrap().model().clone();
    let world = model.world(0).unwrap();
    let mut particles = Particles::new(&model, &world, 0);
    let mut ring = Ring::new(model.n, model.positions(0), 0.75);
    let mut random = Random::new(1, Purpose::Steps, 0);
    for _ in 0..1000 {
        particles.step(&world).unwrap();
        step(&mut ring, &mut random);
    }
    assert_eq!(particles.positions(), ring.positions);
    best_times([
        repeat(|_| black_box(&mut particles).step(&world).unwrap()),
        repeat(|random| step(black_box(&mut ring), random)),
    ])
}

fn main() {
    if std::env::args().any(|word| word == "reading") {
        return println!("{}", reading::times());
    }
    let seed = std::env::args().find_map(|word| word.parse().ok()).unwrap_or(1);
    let graph = model(64, "uniform", seed).graph(0).unwrap();
    let uniform = Permutations::uniform(&graph);
    let sis = Permutations::sis(&graph, Order::Label);
    let [uniform, fisher_yates, sis, printed] = best_times([
        drawing(&graph, uniform),
        fisher_yates(),
        drawing(&graph, sis),
        as_printed(&graph),
    ]);
    let mut measured = json!({
        "uniformDraw": uniform,
        "fisherYates": fisher_yates,
        "sisDraw": sis,
        "printed": printed,
    });
    for dynamics in ["uniform", "sis"] {
        let mut timelines = [64, 640].map(|n| Timeline::new(&model(n, dynamics, seed)).unwrap());
        let times = best_times(timelines.each_mut().map(stepping));
        for ((n, time), timeline) in [64, 640].into_iter().zip(times).zip(&timelines) {
            measured[format!("{dynamics}Step{n}")] = json!(time);
            measured[format!("{dynamics}Bytes{n}")] = json!(sampler_bytes(timeline));
        }
    }
    for (dynamics, step) in
        [("parallel", Ring::parallel as fn(&mut _, &mut _)), ("shuffle", Ring::shuffle)]
    {
        let [engine, plain] = on_the_ring(dynamics, step);
        measured[format!("{dynamics}OnRing")] = json!(engine);
        measured[format!("{dynamics}Loop")] = json!(plain);
    }
    println!("{measured}");
}
