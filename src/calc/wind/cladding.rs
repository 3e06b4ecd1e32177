//! Pressures on components and cladding, by the analytical method, for a flat roof.

use std::sync::Arc;

use super::analytical::Rules;
use super::velocity::Climate;
use crate::calc::Context;
use crate::record::{CodeTable, Expr, Function, Sheet, Table, cells, max, min};
use crate::units::{FT, NUMBER, PSF, SQ_FT};

const ZONES: [(&str, &str); 5] =
    [("1", "roof field"), ("2", "roof edges"), ("3", "roof corners"), ("4", "walls"), ("5", "wall corners")];
const TABULATED_AREAS: [f64; 4] = [10.0, 50.0, 100.0, 500.0];

struct Envelope<'a> {
    rules: &'a Rules,
    table: &'a Arc<CodeTable>,
    is_low: bool,
    has_high_parapet: bool,
    q: Expr,
    gc_pi: &'a Expr,
    grounds: [&'a Expr; 2],
}

impl Envelope<'_> {
    /// The curve is straight in the logarithm of the area. `None` where the figure has no such curve.
    fn coefficient(&self, sheet: &Sheet, zone: &str, sign: &str, area: &Expr, zone_input: &Expr) -> Option<Expr> {
        let (curve, by_parapet) = match (zone, sign) {
            ("3", "negative") if self.has_high_parapet => ("2", true),
            ("2" | "3", "positive") if self.has_high_parapet && self.is_low => ("4", true),
            _ => (zone, false),
        };
        let row = self.table.row(&format!("{curve} {sign}"))?;
        let [a_1, g_1, a_2, g_2] = ["A_1", "GC_p1", "A_2", "GC_p2"].map(|column| row.constant(column));
        let (a_1, g_1, a_2, g_2) = (a_1?, g_1?, a_2?, g_2?);
        let log = |area: &Expr| area.number_of(SQ_FT).call(Function::Log);
        let formula = match () {
            _ if area.at_most(&a_1) => g_1,
            _ if area.at_least(&a_2) => g_2,
            _ => &g_1 + (g_2 - &g_1) * ((log(area) - log(&a_1)) / (log(&a_2) - log(&a_1))),
        };
        let is_reduced = self.is_low && matches!(curve, "4" | "5");
        let notes = [
            format!("Zone {curve}, {area}."),
            if by_parapet {
                "With a parapet of 3 ft or more all round, this zone's curve applies.".into()
            } else {
                String::new()
            },
            if is_reduced { "Wall values are cut by 10% under a low-slope roof.".into() } else { String::new() },
        ];
        let step = sheet.step(
            &format!("GC_p_{sign}"),
            &format!("External coefficient, {sign}"),
            if is_reduced { 0.9 * formula } else { formula },
        );
        Some(
            step.symbol("GC_p")
                .unit(NUMBER)
                .note(notes.join(" ").trim())
                .given([area, zone_input])
                .given(self.grounds)
                .cite(sheet.consult(self.table)),
        )
    }

    fn pair(&self, sheet: &Sheet, zone: &str, area: &Expr, zone_input: &Expr) -> [Expr; 2] {
        let least = |sign: f64| (sign * self.rules.least_cladding * PSF).called("the minimum");
        let pushing = self
            .coefficient(sheet, zone, "positive", area, zone_input)
            .map(|gc_p| (&self.q * (gc_p + self.gc_pi)).called("the formula"));
        let positive = sheet.step("p_positive", "Design pressure", max(pushing.into_iter().chain([least(1.0)])));
        let positive = positive.unit(PSF).given([zone_input]).cite(&self.rules.cite.cladding);
        let pulling = self
            .coefficient(sheet, zone, "negative", area, zone_input)
            .map(|gc_p| (&self.q * (gc_p - self.gc_pi)).called("the formula"));
        let negative = sheet.step("p_negative", "Design suction", min(pulling.into_iter().chain([least(-1.0)])));
        [positive, negative.unit(PSF).cite(&self.rules.cite.cladding)]
    }
}

pub fn pressures(sheet: &Sheet, context: &Context, rules: &Rules, climate: &Climate, gc_pi: &Expr) -> Option<()> {
    let (building, cite, h) = (&context.project.building, &rules.cite, &context.heights()?.mean);
    let is_low = h.at_most(60.0 * FT);
    sheet.heading("Components and cladding");
    sheet.text("Pressures include internal pressure, and take the velocity pressure at the roof for every height.");
    let envelope = Envelope {
        rules,
        table: context.table(if is_low { "wind-cladding-low" } else { "wind-cladding-high" })?,
        is_low,
        has_high_parapet: building.parapet.expr().at_least(3.0 * FT),
        q: climate.pressure(sheet, cite, "c", "for cladding", h, "least for cladding"),
        gc_pi,
        grounds: [h, building.parapet.expr()],
    };
    let least_side = min([building.length_x.expr().symbol("L_x"), building.length_y.expr().symbol("L_y")]);
    let least_side = sheet.step("B_min", "Least plan dimension", least_side).unit(FT).cite("Geometry");
    let tenth = (0.1 * &least_side).called("10% of the least dimension");
    let strip = match is_low {
        true => max([
            min([tenth, (0.4 * h).called("40% of the height")]),
            (0.04 * &least_side).called("4% of the least dimension"),
            3.0 * FT,
        ]),
        false => max([tenth, 3.0 * FT]),
    };
    let corners =
        if is_low { "Roof corners are ⟦a⟧ square." } else { "Roof corners run 2⟦a⟧ along each edge." };
    let a =
        sheet.step("a", "Width of the edge and corner zones", strip).unit(FT).note(corners).cite(&envelope.table.cite);
    sheet.list("cladding", "Width of edge and corner zones", a.to_string());
    let mut rows = Vec::new();
    for (zone, name) in ZONES {
        let at = |area: f64| {
            envelope.pair(
                &sheet.scope("zone").item(&format!("{zone}/{area}")).shown(false),
                zone,
                &(area * SQ_FT),
                &Expr::missing(),
            )
        };
        let pairs = TABULATED_AREAS.map(at);
        sheet.list("cladding", format!("Zone {zone}, {name}, 10 ft²"), format!("+{}, {}", pairs[0][0], pairs[0][1]));
        for (sign, label) in ["pressure", "suction"].into_iter().enumerate() {
            rows.push(
                cells![format!("{zone}, {name}"), label]
                    .into_iter()
                    .chain(pairs.iter().map(|pair| (&pair[sign]).into()))
                    .collect(),
            );
        }
    }
    let headings = ["Zone", "Sense"]
        .map(String::from)
        .into_iter()
        .chain(TABULATED_AREAS.map(|area| (area * SQ_FT).to_string()))
        .collect();
    sheet.table(Table {
        caption: "Pressures by zone and effective wind area".into(),
        cite: cite.cladding.clone(),
        headings,
        rows,
    });
    let mut rows = Vec::new();
    for (index, part) in context.project.wind.cladding.iter().enumerate() {
        let (zone, crate::input::Cladding { name, .. }) = (part.zone.as_str(), &**part);
        if !ZONES.iter().any(|(known, _)| *known == zone) {
            sheet.report(
                part.zone
                    .error(format!("`{zone}` is not a cladding zone"))
                    .hint("roof zones are 1, 2 and 3; wall zones are 4 and 5"),
            );
            continue;
        }
        let sheet = sheet.item(&part.name).at(&part.place).shown(index == 0);
        sheet.text(format!("“{}” is worked in full.", part.name));
        let [positive, negative] = envelope.pair(&sheet, zone, &part.area.expr().symbol("A"), part.zone.expr());
        rows.push(cells![*name, part.zone, part.area, positive, negative]);
    }
    sheet.table(
        Table::new("Named components", &cite.cladding, &["Component", "Zone", "Area", "Pressure", "Suction"])
            .with_rows(rows),
    );
    Some(())
}
