//! The data of a figure: what to draw, in the building's own coordinates.

use std::sync::Arc;

use super::Value;

pub type Point = (f64, f64);

#[derive(Debug)]
pub struct Figure {
    pub caption: String,
    pub drawing: Drawing,
}

#[derive(Debug)]
pub enum Drawing {
    /// Charts side by side.
    Charts(Vec<Chart>),
    /// Sketches side by side.
    Sketches(Vec<Sketch>),
    Picture(Picture),
}

/// An outside image or PDF.
#[derive(Debug, Clone)]
pub struct Picture {
    /// The name that the templates know it by.
    pub file: String,
    pub bytes: Arc<[u8]>,
    pub input: Arc<Value>,
}

#[derive(Debug)]
pub struct Chart {
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
    pub markers: Vec<(Point, String)>,
}

#[derive(Debug)]
pub struct Series {
    pub name: String,
    pub points: Vec<Point>,
}

/// A diagram, stretched to fill its frame. The y axis points up.
#[derive(Debug, Default)]
pub struct Sketch {
    pub title: String,
    pub shapes: Vec<Shape>,
    pub is_tall: bool,
}

#[derive(Debug, Clone, Copy)]
pub enum Fill {
    Structure,
    Load,
    Surcharge,
}

/// Which side of its point a label stands on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Right,
    Above,
    Below,
}

#[derive(Debug)]
pub enum Shape {
    Area(Vec<Point>, Fill),
    Line(Vec<Point>),
    Arrow { tail: Point, head: Point },
    Dimension { from: Point, to: Point, text: String, side: Side },
    Label { at: Point, text: String, side: Side },
}

impl Shape {
    pub fn rectangle((left, bottom): Point, (right, top): Point, fill: Fill) -> Self {
        Self::Area(vec![(left, bottom), (right, bottom), (right, top), (left, top)], fill)
    }
}
