//! The paper's figure as SVG: log–log panels side by side, with a curve for each l.

use super::ensemble::with_error;
use dtsep::unstable::Summary;
use std::io::{Result, Write};

const PANEL_WIDTH: f64 = 520.0;
const HEIGHT: f64 = 540.0;
const LEFT: f64 = 72.0;
const RIGHT: f64 = 500.0;
const TOP: f64 = 44.0;
const BOTTOM: f64 = 456.0;
/// The powers of ten at the ends of the axes.
const LAST_TIME: f64 = 3.05;
const LOWEST: i32 = -5;
const HIGHEST: i32 = 2;
/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [&str; 5] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"];

fn x(t: f64) -> f64 {
    LEFT + t.log10() / LAST_TIME * (RIGHT - LEFT)
}

/// Values below the axis, 0 among them, are drawn on it.
fn y(chi2: f64) -> f64 {
    let above_axis = (chi2.log10() - LOWEST as f64).max(0.0);
    BOTTOM - above_axis / (HIGHEST - LOWEST) as f64 * (BOTTOM - TOP)
}

fn points(curve: impl Iterator<Item = (u64, f64)>) -> String {
    curve.map(|(t, chi2)| format!("{:.1},{:.1} ", x(t as f64), y(chi2))).collect()
}

/// Titles and caption are written as they are, so they must hold no markup.
pub fn write(panels: &[(&str, Vec<Summary>)], caption: &str, out: &mut impl Write) -> Result<()> {
    let width = PANEL_WIDTH * panels.len() as f64;
    let font = r#"font-family="'STIX Two Text', 'Times New Roman', serif" font-size="16""#;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {HEIGHT}" {font}>"#
    )?;
    writeln!(
        out,
        r#"<title>Mean χ² against t</title><rect width="100%" height="100%" fill="white"/>"#
    )?;
    for (index, (title, curves)) in panels.iter().enumerate() {
        writeln!(out, r#"<g transform="translate({})">"#, index as f64 * PANEL_WIDTH)?;
        write_axes(title, curves.first(), out)?;
        curves.iter().enumerate().try_for_each(|(l, curve)| write_curve(l, curve, out))?;
        writeln!(out, "</g>")?;
    }
    let key =
        "Colour: mean ± 2 standard errors. Thin line: exact. Dashed: fit over the shaded times.";
    writeln!(
        out,
        r#"<text x="{LEFT}" y="{}" font-size="13">{caption} {key}</text></svg>"#,
        HEIGHT - 14.0
    )
}

fn write_axes(title: &str, first: Option<&Summary>, out: &mut impl Write) -> Result<()> {
    let (width, height, middle) = (RIGHT - LEFT, BOTTOM - TOP, LEFT.midpoint(RIGHT));
    if let Some(fit) = first.and_then(|curve| curve.fit) {
        let (from, to) = (x(fit.from as f64), x(fit.to as f64));
        writeln!(
            out,
            r##"<rect x="{from:.1}" y="{TOP}" width="{:.1}" height="{height}" fill="#f4f2ec"/>"##,
            to - from
        )?;
    }
    for power in LOWEST..=HIGHEST {
        let (y, exponent) = (y(10f64.powi(power)), power.to_string().replace('-', "−"));
        writeln!(out, r##"<path d="M{LEFT} {y:.1}H{RIGHT}" stroke="#ddd"/>"##)?;
        writeln!(
            out,
            r#"<text x="{}" y="{:.1}">10<tspan dy="-6" font-size="12">{exponent}</tspan></text>"#,
            LEFT - 42.0,
            y + 5.0
        )?;
    }
    for t in [1.0, 10.0, 100.0, 1000.0] {
        writeln!(out, r##"<path d="M{:.1} {TOP}V{BOTTOM}" stroke="#ddd"/>"##, x(t))?;
        writeln!(
            out,
            r#"<text x="{:.1}" y="{}" text-anchor="middle">{t}</text>"#,
            x(t),
            BOTTOM + 20.0
        )?;
    }
    writeln!(
        out,
        r#"<rect x="{LEFT}" y="{TOP}" width="{width}" height="{height}" fill="none" stroke="black"/>"#
    )?;
    writeln!(
        out,
        r#"<text x="{middle}" y="30" text-anchor="middle" font-size="20">{title}</text>"#
    )?;
    writeln!(out, r#"<text x="{middle}" y="{}" font-style="italic">t</text>"#, BOTTOM + 40.0)?;
    writeln!(out, r#"<text x="4" y="{}">⟨χ²⟩</text>"#, TOP.midpoint(BOTTOM))
}

fn write_curve(l: usize, curve: &Summary, out: &mut impl Write) -> Result<()> {
    let (colour, times) = (COLOURS[l % COLOURS.len()], curve.times.iter().copied());
    let mean = times.clone().zip(curve.mean.iter().copied());
    if let Some(stderr) = &curve.stderr {
        let edge = |sign: f64| {
            mean.clone().zip(stderr).map(move |((t, mean), error)| (t, mean + sign * 2.0 * error))
        };
        writeln!(
            out,
            r#"<polygon points="{}" fill="{colour}" opacity="0.25"/>"#,
            points(edge(1.0).chain(edge(-1.0).rev()))
        )?;
    }
    writeln!(
        out,
        r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="2"/>"#,
        points(mean)
    )?;
    if let Some(theory) = &curve.theory {
        let line = points(times.zip(theory.iter().copied()));
        writeln!(
            out,
            r#"<polyline points="{line}" fill="none" stroke="black" stroke-width="0.5"/>"#
        )?;
    }
    let Some(fit) = curve.fit else { return Ok(()) };
    let ends = [fit.from, fit.to].map(|t| (t as u64, fit.amplitude * (t as f64).powf(-fit.alpha)));
    writeln!(
        out,
        r#"<polyline points="{}" stroke="black" stroke-dasharray="6 4"/>"#,
        points(ends.into_iter())
    )?;
    let row = BOTTOM - 104.0 + 22.0 * l as f64;
    writeln!(
        out,
        r#"<path d="M{} {}h22" stroke="{colour}" stroke-width="4"/>"#,
        LEFT + 12.0,
        row - 5.0
    )?;
    writeln!(
        out,
        r#"<text x="{}" y="{row}"><tspan font-style="italic">l</tspan> = {l}, α = {}</text>"#,
        LEFT + 42.0,
        with_error(fit)
    )
}
