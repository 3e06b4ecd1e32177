//! The analytical method of ASCE 7, for the main system of a building with a flat roof.

use serde::Deserialize;

use super::velocity::Climate;
use super::{cases, cladding};
use crate::calc::Context;
use crate::calc::lateral::{self, Profile};
use crate::input::{Axis, Choice, Enclosure, RoofForm};
use crate::record::{Expr, Sheet, Table, cells, sum, total};
use crate::units::{FT, KIP, NUMBER, PSF};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Citations {
    pub method: String,
    pub directionality: String,
    pub topography: String,
    pub exposure: String,
    pub velocity: String,
    pub rigid: String,
    pub flexible: String,
    pub eccentricity: String,
    pub pressure: String,
    pub parapet: String,
    pub cases: String,
    pub cladding: String,
    pub minimum: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    pub cite: Citations,
    /// The least pressures, in psf.
    least_main: f64,
    pub least_cladding: f64,
}

struct Pressures {
    q_h: Expr,
    /// At each level from the lowest up, and at the top of the lowest half story.
    q_z: Vec<Expr>,
    q_base: Expr,
    on_parapet: Option<Expr>,
}

pub fn loads(sheet: &Sheet, context: &Context, rules: &Rules, speed: Expr) -> Option<[Profile; 2]> {
    let (project, cite, heights) = (context.project, &rules.cite, context.heights()?);
    let (building, exposure) = (&project.building, &project.site.exposure);
    let enclosure = *building.enclosure.chosen(sheet)?;
    let terrain = sheet.row(context.table("wind-terrain")?, exposure.value()?.word(), exposure.expr())?;
    let refusal = match () {
        _ if !building.roof.is(RoofForm::Flat) => {
            Some(building.roof.error("the analytical wind method is covered only for flat roofs"))
        }
        _ if enclosure == Enclosure::Open => Some(building.enclosure.error("wind on open buildings is not covered")),
        _ if heights.top.above(terrain.constant("z_g")?) => {
            Some(exposure.error("the building is above this exposure's gradient height, which is not covered"))
        }
        _ => None,
    };
    if let Some(error) = refusal {
        sheet.report(error);
        return None;
    }
    sheet.consult(terrain.table);
    let internal = sheet.row(context.table("wind-internal")?, enclosure.word(), building.enclosure.expr())?;
    let gc_pi = sheet
        .look_up("GC_pi", "Internal pressure coefficient, either sign", internal, "GC_pi")
        .given(building.enclosure.get())
        .cite_table();
    sheet.list("internal-pressure", "Internal pressure coefficient", format!("±{gc_pi}"));
    let k_d = sheet.step("K_d", "Directionality factor", 0.85).cite(&cite.directionality);
    let k_zt = sheet.step(
        "K_zt",
        "Topographic factor",
        project.wind.topographic_factor.get().map_or(1.0.into(), |factor| factor.symbol("K_zt")),
    );
    let k_zt = match project.wind.topographic_factor.get() {
        Some(_) => k_zt.note("Entered by the engineer, for every height."),
        None => k_zt.note("The site is taken not to be on a hill, ridge or escarpment."),
    };
    let k_zt = k_zt.cite(&cite.topography);
    if k_zt.below(1.0) {
        sheet.report(project.wind.topographic_factor.error("the topographic factor is 1 or more"));
    }
    let climate = Climate {
        terrain,
        speed,
        importance: context.importance("wind.I"),
        k_d,
        k_zt,
        exposure: exposure.expr().clone(),
    };

    sheet.heading("Velocity pressures");
    let at = |sheet: &Sheet, key: &str, place: &str, height: &Expr| {
        climate.pressure(sheet, cite, key, place, height, "least")
    };
    let q_h = at(sheet, "h", "at the roof", &heights.mean);
    let levels = heights.levels.iter().map(|level| {
        at(&sheet.item(&level.name).shown(false), "z", "at the level", &level.elevation.expr().symbol("z"))
    });
    let q_z = levels.collect();
    let q_base = at(
        &sheet.shown(false),
        "base",
        "on the lowest half story",
        &(heights.levels[0].elevation.expr().symbol("h_1") / 2.0),
    );
    let on_parapet = building.parapet.get().filter(|parapet| parapet.above(0.0)).map(|_| {
        let formula = at(sheet, "p", "at the parapet's top", &heights.top) * (Expr::from(1.5) + 1.0);
        sheet.step("p_p", "Net pressure on the windward and leeward parapets", formula).unit(PSF).cite(&cite.parapet)
    });
    let pressures = Pressures { q_h, q_z, q_base, on_parapet };
    sheet.text(
        "Load along x acts on the face whose width is the plan dimension along y. A level takes the wall from mid-story \
         below to mid-story above, at its own velocity pressure, and the top level also takes the parapet. The lowest \
         half story goes straight to the base. Internal pressure cancels between the two walls.",
    );
    sheet.note("Main-system pressures on the roof and the side walls are not calculated.");
    let [x, y] =
        Axis::BOTH.map(|axis| direction(&sheet.scope(axis.word()), context, rules, &climate, &pressures, axis));
    let profiles = [x?, y?];
    sheet.figure("Wind force at each level, at service level.", lateral::elevations(profiles.each_ref()));
    cases::tabulate(sheet, context, &cite.cases, &profiles, true);
    cladding::pressures(sheet, context, rules, &climate, &gc_pi)?;
    sheet.conclude(lateral::conclusions(profiles.each_ref()));
    Some(profiles)
}

fn direction(
    sheet: &Sheet,
    context: &Context,
    rules: &Rules,
    climate: &Climate,
    q: &Pressures,
    axis: Axis,
) -> Option<Profile> {
    let (building, cite, heights) = (&context.project.building, &rules.cite, context.heights()?);
    sheet.heading(format!("Load along {}", axis.word()));
    let width = sheet
        .step("B", "Width of the loaded face", building.length(axis.other()).need(sheet).symbol("B"))
        .cite("Geometry");
    let depth = sheet.step("L", "Depth along the wind", building.length(axis).need(sheet).symbol("L")).cite("Geometry");
    let g = climate.gust_factor(sheet, context, cite, axis, [&heights.mean, &width, &depth]);
    let (table, ratio) =
        (context.table("wind-leeward")?, sheet.step("r", "Depth over width", &depth / &width).cite("Geometry"));
    let (c_p, points) = table.curve("C_p").at(&ratio);
    let c_p = sheet
        .step("C_p", "Leeward wall coefficient", c_p)
        .unit(NUMBER)
        .note(points)
        .given([&ratio])
        .cite(sheet.consult(table));
    let net = |sheet: &Sheet, key: &str, title: &str, q_z: &Expr| {
        sheet.step(key, title, &g * (0.8 * q_z - &c_p * &q.q_h)).unit(PSF).cite(&cite.pressure)
    };
    let (count, elevation) = (heights.levels.len(), |index: usize| heights.levels[index].elevation.expr());
    let on_level = |index: usize| sheet.item(&heights.levels[index].name).shown(index + 1 == count);
    let walls: Vec<(Expr, Expr)> = (0..count)
        .map(|index| {
            let upper =
                if index + 1 < count { elevation(index + 1).symbol("h_above") } else { elevation(index).symbol("h_x") };
            let span = index.checked_sub(1).map_or(upper.clone(), |below| &upper - elevation(below).symbol("h_below"));
            let name = &heights.levels[index].name;
            let height = on_level(index)
                .step("h_t", &format!("Height of wall taken by {name}"), span / 2.0)
                .unit(FT)
                .cite("Geometry");
            (net(&on_level(index), "p", "Net pressure on it", &q.q_z[index]), height)
        })
        .collect();
    let lowest =
        (net(sheet, "p_base", "Net pressure on the lowest half story", &q.q_base), elevation(0).symbol("h_1") / 2.0);
    let parapet = q.on_parapet.clone().zip(building.parapet.get().map(|height| height.symbol("h_p")));
    let by_pressure = total(walls.iter().chain([&lowest]).chain(&parapet).map(|(p, height)| p * height), PSF) * &width;
    let least = rules.least_main * PSF * &heights.top * &width;
    let is_least = least.above(by_pressure);
    let least = sheet.step("V_min", "Base shear under the least load", least).unit(KIP);
    let least = least
        .note(if is_least {
            "This governs, so the forces below use the least pressure."
        } else {
            "This does not govern."
        })
        .cite(&cite.minimum);
    let part = |(p, height): &(Expr, Expr)| if is_least { rules.least_main * PSF * height } else { p * height };
    let force = |sheet: &Sheet, key: &str, title: &str, parts: Vec<Expr>| {
        let formula = sum(parts).unwrap_or_else(Expr::missing) * &width;
        sheet.step(key, title, formula).unit(KIP).given([&least, &g, &c_p, &q.q_h]).cite(if is_least {
            &cite.minimum
        } else {
            &cite.pressure
        })
    };
    let to_base = force(sheet, "F_base", "Force on the lowest half story", vec![part(&lowest)]);
    let level_force = |(index, wall)| {
        let parts = [wall].into_iter().chain(parapet.as_ref().filter(|_| index + 1 == count)).map(part).collect();
        force(&on_level(index), "F", &format!("Force at {}", heights.levels[index].name), parts)
    };
    let forces: Vec<Expr> = walls.iter().enumerate().map(level_force).collect();
    let stories = lateral::stories(&sheet.shown(axis == Axis::X), heights, &forces, &cite.pressure);
    let rows = stories.iter().zip((0..count).rev()).map(|(story, index)| {
        cells![
            story.name,
            story.elevation,
            q.q_z[index],
            walls[index].0,
            walls[index].1,
            story.force,
            story.shear,
            story.moment
        ]
    });
    let headings = ["Level", "⟦h_x⟧", "⟦q_z⟧", "⟦p⟧", "⟦h_t⟧", "Force ⟦F⟧", "Shear ⟦V_s⟧", "⟦M_s⟧"];
    sheet.table(Table::new(format!("Wind along {}", axis.word()), &cite.pressure, &headings).with_rows(rows));
    let base_shear = sheet.step("V", "Base shear", total(forces, KIP) + to_base).unit(KIP).cite(&cite.pressure);
    Some(Profile { overturning: lateral::base_moment(sheet, &stories, &cite.pressure), stories, base_shear })
}
