//! The plots that commands write: the paper's figure, and the chart of a study.

use super::ensemble::with_error;
use super::svg::{BOTTOM, HEIGHT, LEFT, Panel, RIGHT, Scale, TOP, colour, document};
use dtsep::unstable::{Chart, ChartCurve, Summary};
use std::io::{Result, Write};

const SMALL: &str = r#"font-size="13""#;

/// Log–log panels side by side, with a curve for each l.
pub fn figure(sides: &[(&str, Vec<Summary>)], caption: &str, out: &mut impl Write) -> Result<()> {
    let mut panels: Vec<_> =
        sides.iter().map(|(title, curves)| relaxation(title, curves)).collect();
    let key =
        "Colour: mean ± 2 standard errors. Thin line: exact. Dashed: fit over the shaded times.";
    panels[0].text(caption, (LEFT, HEIGHT - 24.0), SMALL);
    panels[0].text(key, (LEFT, HEIGHT - 8.0), SMALL);
    out.write_all(document("Mean χ² against t", &panels, 520.0).as_bytes())
}

fn relaxation(title: &str, curves: &[Summary]) -> Panel {
    let log = |low, high| Scale { low, high, log: true };
    let mut panel = Panel::new(log(0.0, 3.05), log(-5.0, 2.0));
    if let Some(fit) = curves.first().and_then(|curve| curve.fit) {
        let (from, to) = (panel.x(fit.from as f64), panel.x(fit.to as f64));
        panel.add(format_args!(
            r##"<path d="M{from:.1} {TOP}H{to:.1}V{BOTTOM}H{from:.1}z" fill="#f4f2ec"/>"##
        ));
    }
    panel.axes(title, "*t*", "mean of *χ*²");
    curves.iter().enumerate().for_each(|(l, curve)| mean_curve(&mut panel, l, curve));
    panel
}

fn mean_curve(panel: &mut Panel, l: usize, curve: &Summary) {
    let colour = colour(l);
    let times = curve.times.iter().map(|&t| t as f64);
    let mean = times.clone().zip(curve.mean.iter().copied());
    if let Some(stderr) = &curve.stderr {
        let edge = |sign: f64| {
            mean.clone().zip(stderr).map(move |((t, mean), error)| (t, mean + sign * 2.0 * error))
        };
        let band = edge(1.0).chain(edge(-1.0).rev());
        panel.through("polygon", band, &format!(r#"fill="{colour}" opacity="0.25""#));
    }
    panel.through(
        "polyline",
        mean.clone(),
        &format!(r#"fill="none" stroke="{colour}" stroke-width="2""#),
    );
    if let Some(theory) = &curve.theory {
        let line = times.zip(theory.iter().copied());
        panel.through("polyline", line, r#"fill="none" stroke="black" stroke-width="0.5""#);
    }
    let Some(fit) = curve.fit else { return };
    let ends = [fit.from, fit.to].map(|t| (t as f64, fit.amplitude * (t as f64).powf(-fit.alpha)));
    panel.through("polyline", ends.into_iter(), r#"stroke="black" stroke-dasharray="6 4""#);
    // Staggered, so that marks do not hide one another where the curves run together.
    for (t, chi2) in [30, 130, 560].into_iter().filter_map(|t| mean.clone().nth(t * (8 + l) / 8)) {
        panel.mark(l, (panel.x(t), panel.y(chi2)));
    }
    let row = BOTTOM - 104.0 + 22.0 * l as f64;
    panel.mark(l, (LEFT + 20.0, row - 5.0));
    panel.text(&format!("*l* = {l}, *α* = {}", with_error(fit)), (LEFT + 34.0, row), "");
}

pub fn chart(chart: &Chart, out: &mut impl Write) -> Result<()> {
    let points = || chart.curves.iter().flat_map(|curve| &curve.points);
    let heights = points().flat_map(|point| [point.mean, point.known.exact, point.known.large_n]);
    let x_axis = Scale::around(points().map(|point| point.x), chart.x_axis.log);
    let mut panel = Panel::new(x_axis, Scale::around(heights.flatten(), chart.y_axis.log));
    panel.axes(chart.title, chart.x_axis.label, chart.y_axis.label);
    chart.curves.iter().enumerate().for_each(|(place, curve)| compared(&mut panel, place, curve));
    panel.text(&format!("{}.", chart.caption), (LEFT, HEIGHT - 24.0), SMALL);
    let key = "Bars: ± 2 standard errors. Solid lines: exact. Dashed lines: for large *n*.";
    panel.text(key, (LEFT, HEIGHT - 8.0), SMALL);
    out.write_all(document(chart.title, &[panel], 760.0).as_bytes())
}

fn compared(panel: &mut Panel, place: usize, ChartCurve { label, exact, points, .. }: &ChartCurve) {
    let stroke = format!(r#"fill="none" stroke="{}" stroke-width="1.6""#, colour(place));
    let dash = if points[0].known.large_n.is_some() { r#"stroke-dasharray="7 4""# } else { "" };
    let known = points
        .iter()
        .filter_map(|point| Some((point.x, point.known.large_n.or(point.known.exact)?)));
    panel.through("polyline", known, &format!("{stroke} {dash}"));
    for point in points {
        let Some(mean) = point.mean else { continue };
        let bar = [-2.0, 2.0].map(|errors| (point.x, mean + errors * point.stderr.unwrap_or(0.0)));
        panel.through("polyline", bar.into_iter(), &stroke);
        panel.mark(place, (panel.x(point.x), panel.y(mean)));
    }
    let row = TOP + 14.0 + 24.0 * place as f64;
    panel.mark(place, (RIGHT + 22.0, row - 5.0));
    let caveat = if *exact { "" } else { " (approximate)" };
    panel.text(&format!("{label}{caveat}"), (RIGHT + 36.0, row), "");
}
