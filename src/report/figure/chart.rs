//! Line charts. Series differ in dash as well as color, so a grayscale copy still reads.

use plotters::element::DashedPathElement;
use plotters::prelude::*;

use super::canvas::{Canvas, Drawn, POINT, font, pen, text_width};
use crate::record::{Chart, Point, Side};
use crate::units::exact;

/// From zero to a round number at or above the largest value.
fn axis(values: impl Iterator<Item = f64>) -> std::ops::Range<f64> {
    let largest = values.filter(|value| value.is_finite()).fold(1e-6, f64::max) * 1.04;
    let step = libm::pow(10.0, libm::log10(largest).floor()) / 2.0;
    0.0..(largest / step).ceil() * step
}

fn trace(canvas: &Canvas, index: usize, points: Vec<(i32, i32)>) -> Drawn {
    match index {
        0 => canvas.area.draw(&PathElement::new(points, pen(canvas.accent, 1.4))),
        _ => canvas.area.draw(&DashedPathElement::new(
            points,
            (4.0 * POINT) as i32,
            (2.0 * POINT) as i32,
            pen(BLACK, 0.9),
        )),
    }
}

pub fn draw(canvas: &mut Canvas, chart: &Chart) -> Drawn {
    let points = || chart.series.iter().flat_map(|series| &series.points);
    let (area, size) = (canvas.area.clone(), |points: f64| (points * POINT) as i32);
    let mut builder = ChartBuilder::on(&area);
    builder.margin_top(size(14.0)).margin_right(size(14.0)).x_label_area_size(size(27.0)).y_label_area_size(size(36.0));
    let mut plot =
        builder.build_cartesian_2d(axis(points().map(|point| point.0)), axis(points().map(|point| point.1)))?;
    let tick = |value: &f64| exact((value * 1e9).round() / 1e9, 0);
    let mut mesh = plot.configure_mesh();
    mesh.x_labels(7).y_labels(8).max_light_lines(0).bold_line_style(pen(RGBColor(215, 215, 215), 0.4));
    mesh.axis_style(pen(BLACK, 0.6)).set_all_tick_mark_size(size(2.5)).label_style(font()).axis_desc_style(font());
    mesh.x_label_formatter(&tick).y_label_formatter(&tick).x_desc(&chart.x_label).y_desc(&chart.y_label).draw()?;

    let (left, top) = area.get_base_pixel();
    let place = |point: &Point| {
        let (x, y) = plot.backend_coord(point);
        (x - left, y - top)
    };
    let mut legend = size(36.0);
    for (index, series) in chart.series.iter().enumerate() {
        trace(canvas, index, series.points.iter().map(place).collect())?;
        if chart.series.len() > 1 {
            trace(canvas, index, vec![(legend, size(6.0)), (legend + size(16.0), size(6.0))])?;
            canvas.label(((legend + size(16.0)).into(), 6.0 * POINT), &series.name, Side::Right)?;
            legend += size(32.0) + text_width(&series.name) as i32;
        }
    }
    for (point, text) in &chart.markers {
        let (x, y) = place(point);
        area.draw(&Circle::new((x, y), size(2.2), BLACK.filled()))?;
        for rise in [6, -7, 16] {
            if canvas.label((x.into(), f64::from(y) - f64::from(rise) * POINT), text, Side::Right)? {
                break;
            }
        }
    }
    Ok(())
}
