//! Inputs for wind and earthquake loads.

use super::Axis;
use super::declare::*;

choices! {
    pub enum WindMethod {
        SimplifiedI = "simplified-1", SimplifiedIi = "simplified-2", Simplified = "simplified",
        Analytical = "analytical", LowRise = "low-rise", Given = "given",
    }
}

inputs! {
    pub struct Wind {
        /// The method. The edition's page says which ones it has.
        method: Field<WindMethod> = choice::<WindMethod>(),
        /// The natural frequency along x. Below 1 Hz the flexible gust factor applies.
        frequency_x: Measure = measure(HZ),
        /// The natural frequency along y.
        frequency_y: Measure = measure(HZ),
        /// The damping ratio of a flexible building.
        damping: Measure = measure(NUMBER).usually_up_to(0.05),
        /// The topographic factor, on a hill. The default is 1.
        topographic_factor: Measure = measure(NUMBER).usually_up_to(3.0),
        /// A component whose pressures are wanted, under the analytical method.
        cladding: Vec<Row<Cladding>> = list::<Cladding>("name"),
    }

    pub struct Cladding {
        /// The component's name.
        name: Field<String> = text().required(),
        /// Its zone: 1, 2 or 3 on the roof, 4 or 5 on a wall.
        zone: Field<String> = word().required(),
        /// Its effective wind area.
        area: Measure = measure(SQ_FT).required(),
    }

    pub struct Seismic {
        /// The distance from the building to a lot line that is not on a public way, to be checked.
        setback: Measure = measure(IN).or_zero(),
        /// The system that resists load along x.
        x: Group<SeismicDirection> = group::<SeismicDirection>(),
        /// The system that resists load along y.
        y: Group<SeismicDirection> = group::<SeismicDirection>(),
    }

    pub struct SeismicDirection {
        /// A row of the edition's `seismic-systems` table.
        system: Field<String> = word(),
        /// The fundamental period from the engineer's own analysis. The code's limit on it applies.
        period: Measure = measure(SECOND).usually_up_to(15.0),
        /// Whether a one-story building meets the table's footnote that raises this system's height limit.
        one_story_exception: Field<bool> = flag(),
        /// Whether the engineer has shown the redundancy that allows a factor of 1.0 in category D.
        redundant: Field<bool> = flag(),
    }
}

impl Seismic {
    pub fn direction(&self, axis: Axis) -> &Group<SeismicDirection> {
        if axis == Axis::X { &self.x } else { &self.y }
    }
}
