//! Diagrams, stretched to fill their panel with room left for the labels.

use plotters::prelude::{BLACK, RGBColor};

use super::canvas::{Canvas, Drawn, LABEL_GAP, POINT, TEXT_HEIGHT, pen, text_width};
use crate::record::{Fill, Point, Shape, Side, Sketch};

/// The tables give a long name in full.
fn shortened(text: &str) -> String {
    const MOST_CHARACTERS: usize = 22;
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) if !text.contains(crate::record::SYMBOL_MARKS) => format!("{}…", &text[..end]),
        _ => text.to_owned(),
    }
}

fn points(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Area(points, _) | Shape::Line(points) => points.clone(),
        Shape::Arrow { tail: from, head: to } | Shape::Dimension { from, to, .. } => vec![*from, *to],
        Shape::Label { at, .. } => vec![*at],
    }
}

fn frame(canvas: &Canvas, sketch: &Sketch) -> impl Fn(&Point) -> Point + use<> {
    let all: Vec<Point> = sketch.shapes.iter().flat_map(points).collect();
    let range = |coordinate: fn(&Point) -> f64| {
        let least = all.iter().map(coordinate).fold(f64::MAX, f64::min);
        (least, (all.iter().map(coordinate).fold(f64::MIN, f64::max) - least).max(1e-9))
    };
    let ((x_0, across), (y_0, up), (width, height)) = (range(|point| point.0), range(|point| point.1), canvas.size());
    let margin = |wanted: Side| {
        let widths = sketch.shapes.iter().filter_map(|shape| match shape {
            Shape::Label { text, side, .. } | Shape::Dimension { text, side, .. } if *side == wanted => {
                Some(text_width(&shortened(text)))
            }
            _ => None,
        });
        widths.fold(0.0, f64::max).min(0.38 * width) + 3.0 * LABEL_GAP
    };
    let (left, right) = (margin(Side::Left), margin(Side::Right));
    let (top, bottom) = (2.0 * TEXT_HEIGHT, if sketch.title.is_empty() { 2.0 } else { 3.8 } * TEXT_HEIGHT);
    move |(x, y)| {
        (left + (x - x_0) / across * (width - left - right), height - bottom - (y - y_0) / up * (height - top - bottom))
    }
}

fn color(fill: Fill, RGBColor(red, green, blue): RGBColor) -> RGBColor {
    let tint = |strength: f64| {
        let mix = |channel: u8| (255.0 - strength * f64::from(255 - channel)) as u8;
        RGBColor(mix(red), mix(green), mix(blue))
    };
    match fill {
        Fill::Structure => RGBColor(228, 228, 228),
        Fill::Load => tint(0.12),
        Fill::Surcharge => tint(0.42),
    }
}

fn arrow(canvas: &Canvas, tail: Point, head: Point) -> Drawn {
    let length = libm::hypot(head.0 - tail.0, head.1 - tail.1).max(1e-9);
    let size = (4.5 * POINT).min(length);
    let (x, y) = ((head.0 - tail.0) / length * size, (head.1 - tail.1) / length * size);
    let neck = (head.0 - x, head.1 - y);
    canvas.line(&[tail, neck], pen(canvas.accent, 1.0))?;
    canvas.fill(&[head, (neck.0 - 0.4 * y, neck.1 + 0.4 * x), (neck.0 + 0.4 * y, neck.1 - 0.4 * x)], canvas.accent)
}

pub fn draw(canvas: &mut Canvas, sketch: &Sketch) -> Drawn {
    let (place, thin, tick) = (frame(canvas, sketch), pen(BLACK, 0.5), 2.0 * POINT);
    for shape in &sketch.shapes {
        let at: Vec<Point> = points(shape).iter().map(&place).collect();
        match shape {
            Shape::Area(_, fill) => {
                canvas.fill(&at, color(*fill, canvas.accent))?;
                canvas.line(&at.iter().chain(at.first()).copied().collect::<Vec<_>>(), thin)?;
            }
            Shape::Line(_) => canvas.line(&at, thin)?,
            Shape::Arrow { .. } => arrow(canvas, at[0], at[1])?,
            Shape::Dimension { text, side, .. } => {
                canvas.line(&at, thin)?;
                at.iter().try_for_each(|(x, y)| canvas.line(&[(x - tick, y + tick), (x + tick, y - tick)], thin))?;
                canvas.label(((at[0].0 + at[1].0) / 2.0, (at[0].1 + at[1].1) / 2.0), text, *side)?;
            }
            Shape::Label { text, side, .. } => _ = canvas.label(at[0], &shortened(text), *side)?,
        }
    }
    let (width, height) = canvas.size();
    canvas.label((width / 2.0, height), &sketch.title, Side::Above).map(drop)
}
