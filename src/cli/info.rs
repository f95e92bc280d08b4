//! `dtsep info`.

use super::{Result, cell, note};
use dtsep::Setup;
use dtsep::unstable::{
    SetChain, Spectrum, WideFloat, gap_of_sets, is_reversible, permanent, sis_success, why_uneven,
};
use std::io::Write;

pub fn print(setup: &Setup, json: bool, out: &mut impl Write) -> Result<()> {
    let model = setup.model();
    let world = setup.model().world(0)?;
    let graph = &world.graph;
    let quoted = |digits| if json { format!("\"{digits}\"") } else { format!("{digits}") };
    let spectrum = Spectrum::exact(model, graph, &world.sampler).ok();
    let sets = SetChain::new(model, &world);
    let number = |value: Option<f64>| value.map(|value| cell(Some(value)));
    let facts = [
        ("vertices", Some(graph.n().to_string())),
        ("edges", Some(graph.edge_count().to_string())),
        ("directed", Some(graph.is_directed().to_string())),
        ("connected", Some(graph.is_connected().to_string())),
        ("diameter", graph.diameter().map(|diameter| diameter.to_string())),
        ("permanent", permanent(model, &world).map(quoted)),
        ("sis_success", sis_success(model, &world).map(decimal)),
        ("exact", Some(world.sampler.method().is_exact().to_string())),
        ("gap", number(spectrum.as_ref().and_then(Spectrum::gap))),
        ("absolute_gap", number(spectrum.as_ref().and_then(Spectrum::absolute_gap))),
        ("gap_k", number(gap_of_sets(model, &world, sets.as_ref()))),
        ("reversible", is_reversible(model, &world, sets.as_ref()).map(|is| is.to_string())),
    ];
    if json {
        let members =
            facts.map(|(key, value)| format!("\"{key}\":{}", value.as_deref().unwrap_or("null")));
        writeln!(out, "{{{}}}", members.join(","))?;
    } else {
        for (key, value) in facts {
            writeln!(out, "{key:12} {}", value.as_deref().unwrap_or("not available"))?;
        }
    }
    why_uneven(model, graph).inspect(|why| note(why));
    Ok(())
}

/// Formats a chance even if it is too small for a double. Printing 0 would claim that Algorithm S
/// never succeeds.
fn decimal(chance: WideFloat) -> String {
    if chance.to_f64().is_normal() {
        return cell(Some(chance.to_f64()));
    }
    let exponent = chance.log10().floor();
    format!("{:.8}e{exponent}", 10f64.powf(chance.log10() - exponent))
}
