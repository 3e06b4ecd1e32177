//! The recipe of the editions that follow chapter 16 of the International Building Code.

use super::Recipe;
use crate::calc::{Context, building, combinations, data_block, gravity, lateral, seismic, snow, wind};

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    gravity: gravity::Rules,
    snow: snow::Rules,
    wind: wind::Rules,
    seismic: seismic::Rules,
    lateral: lateral::Rules,
    combinations: combinations::Rules,
    data_block: Vec<data_block::Group>,
}

impl Recipe for Rules {
    fn run(&self, context: &Context) {
        let project = context.project;
        building::classify(context);
        let areas = gravity::area_loads(context, &self.gravity);
        if project.snow.is_given {
            snow::loads(context, &self.snow);
        }
        let wind = project.wind.is_given.then(|| wind::loads(context, &self.wind)).flatten();
        let Some(areas) = areas else { return };
        gravity::members::take_down(context, &self.gravity, &areas);
        let earthquake = project.seismic.is_given.then(|| seismic::loads(context, &self.seismic, &areas)).flatten();
        if let (Some(wind), Some(earthquake)) = (&wind, &earthquake) {
            lateral::compare(context, &self.lateral, wind, earthquake);
        }
        combinations::write_out(context, &self.combinations, &areas, earthquake.as_ref());
        data_block::assemble(context, &self.data_block);
    }
}
