//! `dtsep sample` and `dtsep run`: two views of the same run.

use super::{Result, cell, note, note_if_approximate};
use dtsep::unstable::{Run, Vertex, World, why_uneven};
use dtsep::{Error, Setup};
use std::io::Write;

pub fn sample(setup: &Setup, count: u64, out: &mut impl Write) -> Result<()> {
    if !setup.model().dynamics.draws_sigma() {
        let cause = "steps of this kind move the particles alone and draw no σ; `dtsep run` shows their moves";
        return Err(Error::invalid("dynamics", cause).into());
    }
    each_step(setup, &setup.model().world(0)?, count, |run| {
        write_vertices(run.sigma().unwrap_or_default(), out)
    })
}

pub fn run(setup: &Setup, steps: u64, out: &mut impl Write) -> Result<()> {
    let world = setup.model().world(0)?;
    why_uneven(setup.model(), &world.graph).inspect(|why| note(why));
    writeln!(out, "t,chi2,positions")?;
    each_step(setup, &world, steps, |run| {
        write!(out, "{},{},", run.t(), cell(Some(run.visits().chi2())))?;
        write_vertices(run.positions(), out)
    })
}

fn each_step(
    setup: &Setup,
    world: &World,
    steps: u64,
    mut print: impl FnMut(&Run) -> std::io::Result<()>,
) -> Result<()> {
    note_if_approximate(world.sampler.method().is_exact());
    let mut run = Run::new(setup.model(), world, 0);
    for _ in 0..steps {
        run.step(world)?;
        print(&run)?;
    }
    Ok(())
}

fn write_vertices(vertices: &[Vertex], out: &mut impl Write) -> std::io::Result<()> {
    for (index, vertex) in vertices.iter().enumerate() {
        write!(out, "{}{}", if index == 0 { "" } else { " " }, vertex + 1)?;
    }
    writeln!(out)
}
