//! Inputs for snow loads.

use super::declare::*;

choices! {
    pub enum RoofExposure { Fully = "fully-exposed", Partially = "partially-exposed", Sheltered = "sheltered" }
    pub enum Thermal { Heated = "heated", ColdRoof = "cold-roof", Unheated = "unheated", Greenhouse = "greenhouse" }
}

inputs! {
    pub struct Snow {
        /// How far the roof is open to the wind.
        exposure: Field<RoofExposure> = choice::<RoofExposure>(),
        /// The roof's thermal condition.
        thermal: Field<Thermal> = choice::<Thermal>(),
        /// Whether the roof is slippery and snow can slide clear of it.
        slippery: Field<bool> = flag(),
        /// Whether the roof's shape keeps snow from being shed, as a sawtooth does.
        retains: Field<bool> = flag(),
        /// A drift at a roof step, a parapet or a projection.
        drift: Vec<Row<Drift>> = list::<Drift>("name"),
    }

    pub struct Drift {
        /// The drift's name.
        name: Field<String> = text().required(),
        /// The height of the step, parapet or projection above the lower roof.
        height: Measure = measure(FT).required(),
        /// The length of the upper roof. Without it, this is a parapet or projection.
        upper_length: Measure = measure(FT),
        /// The length of the lower roof, measured away from the wall.
        lower_length: Measure = measure(FT).required(),
        /// The length of a projection's side. One shorter than 15 ft has no drift.
        side: Measure = measure(FT),
    }
}
