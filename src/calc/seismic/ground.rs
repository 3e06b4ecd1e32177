//! Ground motion, the design spectrum and the seismic design category.

use super::{Direction, Rules};
use crate::calc::{Context, site_value};
use crate::input::{Axis, Choice, SiteClass};
use crate::record::{Chart, Drawing, Expr, Series, Sheet};
use crate::units::{G, NUMBER, SECOND};

pub struct Ground {
    pub s_ds: Expr,
    pub s_d1: Expr,
    pub t_l: Expr,
    pub importance: Expr,
    pub category: Expr,
}

pub fn motion(sheet: &Sheet, context: &Context, rules: &Rules) -> Option<Ground> {
    let (site, cite, risk) = (&context.project.site, &rules.cite, &context.project.building.risk_category);
    let importance = context.importance("seismic.I_e");
    sheet.heading("Ground motion");
    let mapped = |key, title, field, fixed| {
        sheet.step(key, title, site_value(sheet, field, fixed, key, &cite.mapped)).cite(&cite.mapped)
    };
    let s_s = mapped("S_S", "Mapped acceleration, short period", &site.ss, rules.ss.map(|value| value * G));
    let s_1 = mapped("S_1", "Mapped acceleration, 1 second", &site.s1, rules.s1.map(|value| value * G));
    let t_l = mapped("T_L", "Long-period transition", &site.tl, rules.tl.map(|value| value * SECOND));
    let class = *site.site_class.chosen(sheet)?;
    if class == SiteClass::F {
        sheet.report(site.site_class.error("Site Class F needs a site response analysis, which is not covered"));
        return None;
    }
    if s_1.at_least(0.6) {
        sheet.report(site.s1.error("a one-second acceleration of 0.6 g or more is not covered"));
        return None;
    }
    let letter = class.word();
    let class = sheet
        .state("site_class", "Site class", class.word())
        .given(site.site_class.get())
        .note("Entered by the engineer.")
        .cite(&cite.site_class);
    // A code that fixes the mapped values gives one coefficient for each class, and others a curve.
    let coefficient = |key: &str, title: &str, curves: &str, mapped: &Expr| {
        if rules.ss.is_some() {
            let row = sheet.row(context.table("site-coefficients")?, letter, site.site_class.expr())?;
            return Some(sheet.look_up(key, title, row, key).given([&class]).cite_table());
        }
        let table = context.table(curves)?;
        let (formula, points) = table.curve(letter).at(mapped);
        Some(
            sheet
                .step(key, title, formula)
                .note(format!("Site Class {letter}. {points}"))
                .given([&class, mapped])
                .cite(sheet.consult(table)),
        )
    };
    let f_a = coefficient("F_a", "Site coefficient, short period", "site-short-period", &s_s)?;
    let f_v = coefficient("F_v", "Site coefficient, 1 second", "site-one-second", &s_1)?;
    let s_ms = sheet.step("S_MS", "Maximum considered acceleration, short period", f_a * s_s).unit(G).cite(&cite.s_ms);
    let s_m1 = sheet.step("S_M1", "Maximum considered acceleration, 1 second", f_v * s_1).unit(G).cite(&cite.s_m1);
    let s_ds =
        sheet.step("S_DS", "Design acceleration, short period", Expr::from(2.0) / 3.0 * s_ms).unit(G).cite(&cite.s_ds);
    let s_d1 =
        sheet.step("S_D1", "Design acceleration, 1 second", Expr::from(2.0) / 3.0 * s_m1).unit(G).cite(&cite.s_d1);
    sheet
        .step("T_s", "End of the spectrum's plateau", (&s_d1 / &s_ds).taken_as(SECOND))
        .unit(SECOND)
        .cite(&cite.spectrum);

    sheet.heading("Seismic design category");
    let (table, column) = (context.table("seismic-categories")?, risk.value()?.word());
    let by = |symbol: &str, value: &Expr| {
        let row =
            table.each_row().filter(|row| row.constant(symbol).is_some_and(|least| value.at_least(least))).last()?;
        Some(row.text(column))
    };
    let (short, long) = (by("S_DS", &s_ds)?, by("S_D1", &s_d1)?);
    sheet.consult(table);
    let category =
        sheet.state("category", "Seismic design category", short.max(long)).given([&s_ds, &s_d1, risk.expr()]);
    let finding = format!(
        "In risk category {column}, ⟦S_DS⟧ = {s_ds} gives {short} and ⟦S_D1⟧ = {s_d1} gives {long}. The more severe governs."
    );
    Some(Ground { category: category.note(finding).cite(&cite.category), s_ds, s_d1, t_l, importance })
}

impl Ground {
    fn acceleration(&self, period: f64) -> f64 {
        let (s_ds, s_d1, t_l) = (self.s_ds.get(NUMBER), self.s_d1.get(NUMBER), self.t_l.get(SECOND));
        let rising = s_ds * (0.4 + 0.6 * period / (0.2 * s_d1 / s_ds));
        rising.min(s_ds).min(s_d1 / period).min(s_d1 * t_l / (period * period))
    }

    pub fn spectrum(&self, directions: &[Direction; 2]) -> Drawing {
        let point = |period: f64| (period, self.acceleration(period));
        let end = directions.iter().map(|direction| 1.2 * direction.period.get(SECOND)).fold(2.0, f64::max).ceil();
        let t_s = self.s_d1.get(NUMBER) / self.s_ds.get(NUMBER);
        let periods =
            [0.0, 0.2 * t_s].into_iter().chain((0..=80).map(|step| t_s + (end - t_s) * f64::from(step) / 80.0));
        let marker = |(axis, direction): (Axis, &Direction)| {
            (point(direction.period.get(SECOND)), format!("⟦T_{}⟧ = {}", axis.word(), direction.period))
        };
        Drawing::Charts(vec![Chart {
            x_label: "Period ⟦T⟧ (s)".into(),
            y_label: "Spectral acceleration ⟦S_a⟧ (g)".into(),
            series: vec![Series { name: "Design spectrum".into(), points: periods.map(point).collect() }],
            markers: Axis::BOTH.into_iter().zip(directions).map(marker).collect(),
        }])
    }
}
