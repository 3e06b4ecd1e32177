//! Draws a figure's data as SVG, with plotters.

mod canvas;
mod chart;
mod sketch;

use plotters::prelude::{IntoDrawingArea, RGBColor, SVGBackend};

use self::canvas::{Canvas, Drawn, POINT};
use crate::record::{Drawing, Run, Symbol, runs};

const WIDTH: f64 = 497.0 * POINT;

pub fn svg(drawing: &Drawing, [red, green, blue]: [u8; 3]) -> Result<String, String> {
    let (count, points) = match drawing {
        Drawing::Picture(_) => return Err("a picture is placed, not drawn".into()),
        Drawing::Charts(charts) => (charts.len(), 175.0),
        Drawing::Sketches(sketches) => {
            (sketches.len(), if sketches.iter().any(|sketch| sketch.is_tall) { 215.0 } else { 125.0 })
        }
    };
    let mut svg = String::new();
    let mut draw = || -> Drawn {
        let root = SVGBackend::with_string(&mut svg, (WIDTH as u32, (points * POINT) as u32)).into_drawing_area();
        for (index, area) in root.split_evenly((1, count.max(1))).into_iter().take(count).enumerate() {
            let mut canvas = Canvas::new(area, RGBColor(red, green, blue));
            match drawing {
                Drawing::Picture(_) => {}
                Drawing::Charts(charts) => chart::draw(&mut canvas, &charts[index])?,
                Drawing::Sketches(sketches) => sketch::draw(&mut canvas, &sketches[index])?,
            }
        }
        root.present()
    };
    draw().map_err(|error| error.to_string())?;
    Ok(set_symbols(&svg))
}

/// Plotters has no subscripts, so symbols are set once the SVG is written.
fn set_symbols(svg: &str) -> String {
    let set = |run| match run {
        Run::Words(markup) => markup.to_owned(),
        Run::Symbol(name) => {
            let Symbol { base, primes, subscript } = Symbol::parse(name);
            let base = format!(r#"<tspan font-style="italic">{base}{}</tspan>"#, "′".repeat(primes));
            format!(r#"{base}<tspan font-size="75%" baseline-shift="-{}">{subscript}</tspan>"#, 1.5 * POINT)
        }
    };
    runs(svg).map(set).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::{Shape, Side, Sketch};

    #[test]
    fn names_stay_text_and_symbols_get_subscripts() {
        let shapes = vec![Shape::Label { at: (0.0, 0.0), text: "<b>& W_1 ⟦p_d⟧".into(), side: Side::Right }];
        let svg = svg(&Drawing::Sketches(vec![Sketch { shapes, ..Sketch::default() }]), [0; 3]).unwrap();
        assert!(svg.contains("&lt;b&gt;&amp; W_1 <tspan") && svg.contains(">d</tspan>"), "{svg}");
    }
}
