//! Wind loads: the choice of method, and the site's values.

mod simplified;

use serde::Deserialize;

use super::lateral::Profile;
use super::{Context, citations, fixed_by_code};
use crate::input::{Choice, WindMethod};
use crate::units::MPH;

citations!(speed, exposure, scope, pressure, cases, cladding, roof, minimum, analytical);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    cite: Citations,
    /// In mph.
    speed: f64,
    simplified: simplified::Rules,
}

pub fn loads(context: &Context, rules: &Rules) -> Option<[Profile; 2]> {
    let (sheet, project, cite) = (context.recorder.section("wind", "W", "Wind loads"), context.project, &rules.cite);
    let method = *project.wind.method.chosen(&sheet)?;
    if method != WindMethod::SimplifiedIi {
        let error =
            project.wind.method.error(format!("the `{}` wind method is not covered for this edition", method.word()));
        sheet.report(error.hint("the method covered is `simplified-2`"));
        return None;
    }
    sheet.heading("Basis");
    sheet.state("procedure", "Procedure", &rules.simplified.name).given(project.wind.method.get()).cite(&cite.scope);
    let speed = fixed_by_code(&sheet, &project.site.wind_speed, rules.speed * MPH, &cite.speed);
    sheet.step("V_basic", "Basic wind speed", speed).note("A 3-second gust, at service level.").cite(&cite.speed);
    let exposure = project.site.exposure.need(&sheet);
    sheet
        .state("exposure", "Exposure category, all directions", exposure.to_string())
        .given([&exposure])
        .cite(&cite.exposure);
    simplified::loads(&sheet, context, cite, &rules.simplified)
}
