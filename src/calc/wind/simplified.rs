//! New York City's method of fixed pressures by height.

use serde::Deserialize;

use super::cases;
use crate::calc::building::Heights;
use crate::calc::lateral::{self, Profile};
use crate::calc::{Context, citations};
use crate::input::{Axis, Borough, Choice, Enclosure, Exposure, RoofForm};
use crate::record::{Expr, Sheet, Table, cells, sum, total};
use crate::units::{FT, KIP, PSF, SQ_FT};

citations!(scope, pressure, cases, cladding, roof, minimum, analytical);

/// Heights in feet, pressures in psf.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    pub name: String,
    cite: Citations,
    height_limit: f64,
    manhattan_height_limit: f64,
    cladding: f64,
    roof: f64,
}

impl Rules {
    pub fn scope(&self) -> &str {
        &self.cite.scope
    }
}

/// A design pressure and the heights between which it acts. The last band has no top.
struct Band {
    bottom: Expr,
    top: Option<Expr>,
    pressure: Expr,
}

pub fn loads(sheet: &Sheet, context: &Context, rules: &Rules) -> Option<[Profile; 2]> {
    let cite = &rules.cite;
    let (importance, heights) = (context.importance("wind.I"), context.heights()?);
    check_scope(sheet, context, cite, rules, heights)?;
    sheet.heading("Pressures on the main system");
    let table = context.table("wind-pressures")?;
    let mut bands = Vec::new();
    for (row, number) in table.each_row().zip(1..) {
        let bottom = row.constant("from")?;
        if bottom.below(&heights.top) {
            let title = format!("Net pressure, {}", row.description());
            let pressure = sheet
                .step(&format!("p_{number}"), &title, &importance * row.constant("pressure")?)
                .unit(PSF)
                .cite(sheet.consult(table));
            bands.push(Band { bottom, top: row.constant("to"), pressure });
        }
    }
    sheet.text(format!(
        "Load along x acts on the face whose width is the plan dimension along y. A level takes the wall from \
         mid-story below to mid-story above, and the top level also takes the parapet and any sloped roof. The lowest \
         half story goes straight to the base. The pressures exceed the 10 psf minimum of {}.",
        cite.minimum
    ));
    let [x, y] = Axis::BOTH.map(|axis| direction(&sheet.scope(axis.word()), context, cite, heights, &bands, axis));
    let profiles = [x?, y?];
    sheet.figure("Wind force at each level, at service level.", lateral::elevations(profiles.each_ref()));
    cases::tabulate(sheet, context, &cite.cases, &profiles, false);
    cladding(sheet, context, cite, rules, heights)?;
    sheet.conclude(lateral::conclusions(profiles.each_ref()));
    Some(profiles)
}

fn check_scope(sheet: &Sheet, context: &Context, cite: &Citations, rules: &Rules, heights: &Heights) -> Option<()> {
    let (building, site, h) = (&context.project.building, &context.project.site, &heights.mean);
    let is_tall = h.above(rules.height_limit * FT);
    let (enclosure, exposure) = (building.enclosure.chosen(sheet), site.exposure.chosen(sheet));
    let is_manhattan = is_tall && *site.borough.chosen(sheet)? == Borough::Manhattan;
    let (limit, within) = match (is_manhattan, is_tall) {
        (true, _) => (rules.manhattan_height_limit * FT, "in Manhattan"),
        (_, true) => (rules.height_limit * FT, "outside Manhattan"),
        _ => (rules.height_limit * FT, "in any borough"),
    };
    let breaches = [
        (
            *enclosure? != Enclosure::Enclosed,
            format!("is for enclosed buildings, and this one is {}", enclosure?.word()),
        ),
        (*exposure? != Exposure::B, format!("may not be used in Exposure {}", exposure?.word())),
        (h.above(&limit), format!("is limited to a mean roof height of {limit} {within}, and this one is {h}")),
    ];
    for (_, breach) in breaches.iter().filter(|(is_breached, _)| *is_breached) {
        let error = context.project.wind.method.error(format!("{} {breach} ({})", rules.name, cite.scope));
        sheet.report(error.hint(format!("this building needs the `analytical` method of {}", cite.analytical)));
    }
    let check = sheet.check("scope", "Height within the procedure's scope", h.clone(), limit.clone(), FT);
    let check = check.note(format!("The building is enclosed and in Exposure B. The limit {within} is {limit}."));
    check.given([building.enclosure.expr(), site.exposure.expr(), site.borough.expr()]).cite(&cite.scope).map(drop)
}

/// The force on a wall between two heights, with a term for each pressure band that it crosses.
fn wall_force(bands: &[Band], width: &Expr, from: Option<&Expr>, to: &Expr) -> Expr {
    let term = |band: &Band| {
        let bottom = from.filter(|from| from.at_least(&band.bottom)).unwrap_or(&band.bottom);
        let top = band.top.as_ref().filter(|top| top.below(to)).unwrap_or(to);
        bottom.below(top).then(|| &band.pressure * if bottom.above(0.0) { top - bottom } else { top.clone() })
    };
    sum(bands.iter().filter_map(term)).unwrap_or_else(Expr::missing) * width
}

/// The force on the vertical projection of a sloped roof, at the pressure at its ridge.
fn roof_force(
    sheet: &Sheet,
    context: &Context,
    cite: &Citations,
    bands: &[Band],
    axis: Axis,
    width: &Expr,
) -> Option<Expr> {
    let (roof, heights) = (context.roof()?, context.heights()?);
    let ((ridge, run), rise) = (roof.pitch.as_ref()?, heights.rise.as_ref()?);
    let area = match (axis == *ridge, roof.form) {
        (true, _) => width * rise / 2.0,
        (false, RoofForm::Hip) => (width - run) * rise,
        (false, _) => width * rise,
    };
    let area = sheet.step("A_roof", "Vertical projection above the eave", area).unit(SQ_FT);
    let area = area.note("All of it takes the pressure at the ridge.").cite(&cite.pressure);
    Some(&bands.iter().rfind(|band| band.bottom.below(&heights.eave + rise))?.pressure * area)
}

fn direction(
    sheet: &Sheet,
    context: &Context,
    cite: &Citations,
    heights: &Heights,
    bands: &[Band],
    axis: Axis,
) -> Option<Profile> {
    let (building, rule) = (&context.project.building, &cite.pressure);
    sheet.heading(format!("Load along {}", axis.word()));
    let width = sheet
        .step("B", "Width of the loaded face", building.length(axis.other()).need(sheet).symbol("B"))
        .cite("Geometry");
    let edge =
        |sheet: &Sheet, title: &str, formula: Expr| sheet.step("z_top", title, formula).unit(FT).cite("Geometry");
    let elevation = |index: usize| heights.levels[index].elevation.expr().symbol("h_x");
    let mut bottom = edge(&sheet.shown(false), "Top of the lowest half story", elevation(0).symbol("h_1") / 2.0);
    let to_base = wall_force(bands, &width, None, &bottom);
    let to_base = sheet.step("F_base", "Force on the lowest half story", to_base).unit(KIP).cite(rule);
    let (mut forces, mut edges) = (Vec::new(), Vec::new());
    for (index, level) in heights.levels.iter().enumerate() {
        let is_top = index + 1 == heights.levels.len();
        let on_roof = if is_top { roof_force(sheet, context, cite, bands, axis, &width) } else { None };
        let sheet = sheet.item(&level.name).shown(is_top);
        let top = match building.parapet.get() {
            _ if !is_top => (elevation(index) + elevation(index + 1).symbol("h_above")) / 2.0,
            Some(parapet) => elevation(index) + parapet.symbol("h_p"),
            None => elevation(index),
        };
        let top = edge(&sheet.shown(false), "Top of the level's wall", top);
        let on_wall = wall_force(bands, &width, Some(&bottom.symbol("z_bottom")), &top);
        let force = sum([on_wall].into_iter().chain(on_roof))?;
        forces.push(sheet.step("F", &format!("Force at {}", level.name), force).unit(KIP).cite(rule));
        edges.push((std::mem::replace(&mut bottom, top.clone()), top));
    }
    let stories = lateral::stories(&sheet.shown(axis == Axis::X), heights, &forces, rule);
    let rows = stories.iter().zip(edges.iter().rev()).map(|(story, (from, to))| {
        cells![story.name, story.elevation, *from, *to, story.force, story.shear, story.moment]
    });
    let headings = ["Level", "⟦h_x⟧", "⟦z_bottom⟧", "⟦z_top⟧", "Force ⟦F⟧", "Shear ⟦V_s⟧", "Overturning ⟦M_s⟧"];
    sheet.table(Table::new(format!("Wind along {}", axis.word()), rule, &headings).with_rows(rows));
    let base_shear = sheet.step("V", "Base shear", total(forces, KIP) + to_base).unit(KIP).cite(rule);
    Some(Profile { overturning: lateral::base_moment(sheet, &stories, rule), stories, base_shear })
}

fn cladding(sheet: &Sheet, context: &Context, cite: &Citations, rules: &Rules, heights: &Heights) -> Option<()> {
    sheet.heading("Cladding and roof");
    sheet.text("These are least net pressures, with internal pressure included. The code applies no importance factor to them.");
    sheet.list(
        "internal-pressure",
        "Internal pressure coefficient",
        "Not used: the procedure's pressures are net; enclosed building",
    );
    let wall = sheet.step("p_wall", "Pressure and suction on walls", rules.cladding * PSF).cite(&cite.cladding);
    sheet.list("cladding", "Cladding, walls", format!("±{wall}"));
    let mut has_corners = false;
    for row in context
        .table("wind-corners")?
        .each_row()
        .filter(|row| row.constant("from").is_some_and(|from| from.below(&heights.top)))
    {
        let sheet = sheet.item(row.name());
        let suction = sheet.look_up("p_corner", &format!("Suction at corners, {}", row.description()), row, "suction");
        let suction = suction.note(row.text("note")).given([&heights.top]).cite_table();
        sheet.list("cladding", format!("Cladding, corners {}", row.description()), format!("+{wall}, {suction}"));
        has_corners = true;
    }
    for axis in Axis::BOTH.into_iter().filter(|_| has_corners) {
        let (name, side) = (axis.word(), context.project.building.length(axis).expr().symbol("B"));
        let width = sheet
            .step(&format!("a_{name}"), &format!("Width of the corner zone on walls along {name}"), 0.1 * side)
            .unit(FT)
            .cite(&cite.cladding);
        sheet.list("cladding", format!("Corner zone, walls along {name}"), width.to_string());
    }
    let roof =
        sheet.step("p_roof", "Pressure and suction on the roof and its fastenings", rules.roof * PSF).cite(&cite.roof);
    sheet.list("cladding", "Roof", format!("±{roof}"));
    Some(())
}
