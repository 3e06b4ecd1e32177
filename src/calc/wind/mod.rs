//! Wind loads: the choice of method, and the site's values.

mod analytical;
mod cases;
mod cladding;
mod simplified;
mod velocity;

use serde::Deserialize;

use super::lateral::Profile;
use super::{Context, citations, site_value};
use crate::diagnostic::Diagnostic;
use crate::input::{Choice, WindMethod};
use crate::units::MPH;

citations!(speed, exposure);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    cite: Citations,
    /// In mph, where the code fixes it.
    speed: Option<f64>,
    analytical: analytical::Rules,
    simplified: Option<simplified::Rules>,
}

pub fn loads(context: &Context, rules: &Rules) -> Option<[Profile; 2]> {
    let (sheet, project, cite) = (context.recorder.section("wind", "W", "Wind loads"), context.project, &rules.cite);
    let (wind, method) = (&project.wind, *project.wind.method.chosen(&sheet)?);
    let simplified = rules.simplified.as_ref().filter(|_| method == WindMethod::SimplifiedIi);
    if simplified.is_none() && method != WindMethod::Analytical {
        let error = wind.method.error(format!("the `{}` wind method is not covered for this edition", method.word()));
        sheet.report(error.hint(if rules.simplified.is_some() {
            "use `simplified-2` or `analytical`"
        } else {
            "use `analytical`"
        }));
        return None;
    }
    sheet.heading("Basis");
    let (name, source) =
        simplified.map_or(("Analytical", rules.analytical.cite.method.as_str()), |rules| (&rules.name, rules.scope()));
    sheet.state("procedure", "Procedure", name).given(wind.method.get()).cite(source);
    let speed =
        site_value(&sheet, &project.site.wind_speed, rules.speed.map(|speed| speed * MPH), "V_basic", &cite.speed);
    let speed =
        sheet.step("V_basic", "Basic wind speed", speed).note("A 3-second gust, at service level.").cite(&cite.speed);
    let exposure = project.site.exposure.need(&sheet);
    sheet
        .state("exposure", "Exposure category, all directions", exposure.to_string())
        .given([&exposure])
        .cite(&cite.exposure);
    let Some(simplified) = simplified else { return analytical::loads(&sheet, context, &rules.analytical, speed) };
    let unused = [&wind.frequency_x, &wind.frequency_y, &wind.damping, &wind.topographic_factor]
        .into_iter()
        .filter(|field| field.get().is_some());
    for place in unused.map(|field| &field.place).chain(wind.cladding.iter().map(|part| &part.place)) {
        sheet.report(Diagnostic::warning("this has no effect, as only the analytical method uses it").at(place));
    }
    simplified::loads(&sheet, context, simplified)
}
