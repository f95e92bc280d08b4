//! Axes, curves and words as SVG.

use std::fmt::Write;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [&str; 9] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b4fa1", "#8c6d1f", "#222",
];
/// Each curve also has its own marker. These are SVG paths, centred on the origin.
const MARKS: [&str; 5] = [
    "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
    "m0-5.5 5.5 5.5-5.5 5.5-5.5-5.5z",
    "m-3.6-3.6h7.2v7.2h-7.2z",
    "m0-5 4.8 8.4h-9.6z",
    "m0 5 4.8-8.4h-9.6z",
];

pub const LEFT: f64 = 72.0;
pub const RIGHT: f64 = 500.0;
pub const TOP: f64 = 44.0;
pub const BOTTOM: f64 = 456.0;
pub const HEIGHT: f64 = 540.0;

pub fn colour(curve: usize) -> &'static str {
    COLOURS[curve % COLOURS.len()]
}

#[derive(Clone, Copy)]
pub struct Scale {
    /// The ends of the axis. On a log scale, `low` and `high` are exponents of ten.
    pub low: f64,
    pub high: f64,
    pub log: bool,
}

impl Scale {
    /// A scale that covers all of `values`. A linear scale also includes 0.
    pub fn around(values: impl Iterator<Item = f64>, log: bool) -> Self {
        let placed = values.map(|value| if log { value.log10() } else { value });
        let ends = placed.filter(|value| value.is_finite()).map(|value| (value, value));
        let (low, high) = ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        match log {
            true => Self { low: low - 0.1, high: high.max(low + 1.0) + 0.1, log },
            false => Self { low: low.min(0.0), high: 1.05 * high.max(1e-3), log },
        }
    }

    /// The position of `value` along the axis, from 0 to 1. Values below the axis are drawn at its
    /// foot, as is 0 on a log scale.
    fn share(self, value: f64) -> f64 {
        ((if self.log { value.log10() } else { value } - self.low) / (self.high - self.low))
            .max(0.0)
    }

    fn ticks(self) -> Vec<(f64, String)> {
        if self.log && self.high - self.low < 2.0 && self.low > -5.0 {
            // The axis spans too few powers of ten, so also mark 2 and 5 times each power.
            let texts =
                (-5..10).flat_map(|power| [1, 2, 5].map(|digit| format!("{digit}e{power}")));
            let values = texts.filter_map(|text| text.parse::<f64>().ok());
            let is_on_axis = |value: &f64| (self.low..=self.high).contains(&value.log10());
            return values.filter(is_on_axis).map(|value| (value, value.to_string())).collect();
        }
        let rough = (self.high - self.low) / 8.0;
        let unit = 10f64.powf(rough.log10().floor());
        let round = [1.0, 2.0, 5.0, 10.0]
            .map(|factor| factor * unit)
            .into_iter()
            .find(|&step| step >= rough);
        let step = round.unwrap_or(rough).max(if self.log { 1.0 } else { 0.0 });
        let tick = |multiple: i32| {
            let place = (f64::from(multiple) * step * 1e9).round() / 1e9;
            let text = place.to_string().replace('-', "−");
            match self.log {
                true if !(0.0..=3.0).contains(&place) => (10f64.powf(place), format!("10^{text}")),
                true => (10f64.powf(place), 10f64.powf(place).round().to_string()),
                false => (place, text),
            }
        };
        ((self.low / step).ceil() as i32..=(self.high / step).floor() as i32).map(tick).collect()
    }
}

/// One pair of axes, and what has been drawn on them.
pub struct Panel {
    pub x_scale: Scale,
    pub y_scale: Scale,
    pub markup: String,
}

impl Panel {
    pub fn new(x_scale: Scale, y_scale: Scale) -> Self {
        Self { x_scale, y_scale, markup: String::new() }
    }

    pub fn add(&mut self, element: std::fmt::Arguments) {
        writeln!(self.markup, "{element}").expect("a string takes any text");
    }

    pub fn x(&self, value: f64) -> f64 {
        LEFT + self.x_scale.share(value) * (RIGHT - LEFT)
    }

    pub fn y(&self, value: f64) -> f64 {
        BOTTOM - self.y_scale.share(value) * (BOTTOM - TOP)
    }

    /// Draws text in which `*x*` is italic and whatever follows `^` is a superscript. The text is
    /// not escaped, so it must not come from the user.
    pub fn text(&mut self, words: &str, (x, y): (f64, f64), attributes: &str) {
        let (words, raised) = words.split_once('^').unwrap_or((words, ""));
        let set = |(place, part): (usize, &str)| match place % 2 {
            0 => part.to_owned(),
            _ => format!(r#"<tspan font-style="italic">{part}</tspan>"#),
        };
        let mut content: String = words.split('*').enumerate().map(set).collect();
        if !raised.is_empty() {
            content += &format!(r#"<tspan dy="-6" font-size="12">{raised}</tspan>"#);
        }
        self.add(format_args!(r#"<text x="{x:.1}" y="{y:.1}" {attributes}>{content}</text>"#));
    }

    pub fn axes(&mut self, title: &str, x_label: &str, y_label: &str) {
        const MIDDLE: &str = r#"text-anchor="middle""#;
        for (value, label) in self.y_scale.ticks() {
            let y = self.y(value);
            self.add(format_args!(r##"<path d="M{LEFT} {y:.1}H{RIGHT}" stroke="#ddd"/>"##));
            self.text(&label, (LEFT - 7.0, y + 5.0), r#"text-anchor="end""#);
        }
        for (value, label) in self.x_scale.ticks() {
            let x = self.x(value);
            self.add(format_args!(r##"<path d="M{x:.1} {TOP}V{BOTTOM}" stroke="#ddd"/>"##));
            self.text(&label, (x, BOTTOM + 20.0), MIDDLE);
        }
        self.add(format_args!(
            r#"<path d="M{LEFT} {TOP}H{RIGHT}V{BOTTOM}H{LEFT}z" fill="none" stroke="black"/>"#
        ));
        self.text(title, (LEFT.midpoint(RIGHT), 30.0), &format!(r#"{MIDDLE} font-size="20""#));
        self.text(x_label, (LEFT.midpoint(RIGHT), BOTTOM + 40.0), MIDDLE);
        self.text(
            y_label,
            (-TOP.midpoint(BOTTOM), 20.0),
            &format!(r#"{MIDDLE} transform="rotate(-90)""#),
        );
    }

    /// Draws a `polyline` or a `polygon` through points that are given in data coordinates.
    pub fn through(
        &mut self,
        tag: &str,
        points: impl Iterator<Item = (f64, f64)>,
        attributes: &str,
    ) {
        let points: String =
            points.map(|(x, y)| format!("{:.1},{:.1} ", self.x(x), self.y(y))).collect();
        self.add(format_args!(r#"<{tag} points="{points}" {attributes}/>"#));
    }

    /// Draws a curve's marker at a position in page coordinates. Once the shapes run out, they are
    /// reused hollow.
    pub fn mark(&mut self, curve: usize, (x, y): (f64, f64)) {
        let shape = MARKS[curve % MARKS.len()];
        let colour = colour(curve);
        let fill = if curve < MARKS.len() { colour } else { "white" };
        self.add(format_args!(
            r#"<path d="M{x:.1} {y:.1}{shape}" fill="{fill}" stroke="{colour}"/>"#
        ));
    }
}

/// Panels side by side, each `width` wide.
pub fn document(title: &str, panels: &[Panel], width: f64) -> String {
    let font = r#"font-family="'STIX Two Text', 'Times New Roman', serif" font-size="16""#;
    let placed = |(place, Panel { markup, .. }): (usize, &Panel)| {
        format!("<g transform=\"translate({})\">\n{markup}</g>\n", place as f64 * width)
    };
    let content: String = panels.iter().enumerate().map(placed).collect();
    let width = width * panels.len() as f64;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {HEIGHT}" {font}>
<title>{title}</title><rect width="{width}" height="{HEIGHT}" fill="white"/>
{content}</svg>
"#
    )
}
