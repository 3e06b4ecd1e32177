//! Velocity pressure and the gust effect factor.

use super::analytical::Citations;
use crate::calc::Context;
use crate::input::Axis;
use crate::record::{CodeRow, Expr, Function, Sheet, max};
use crate::units::{FT, HZ, MPH, NUMBER, PSF};

pub struct Climate<'a> {
    pub terrain: CodeRow<'a>,
    pub speed: Expr,
    pub importance: Expr,
    pub k_d: Expr,
    pub k_zt: Expr,
    pub exposure: Expr,
}

impl Climate<'_> {
    fn constant(&self, column: &str) -> Expr {
        self.terrain.constant(column).unwrap_or_else(Expr::missing)
    }

    /// Records `K_{key}` and `q_{key}`. `least` is the terrain table's column for the lowest height that counts.
    pub fn pressure(&self, sheet: &Sheet, cite: &Citations, key: &str, at: &str, height: &Expr, least: &str) -> Expr {
        let z = max([height.clone(), self.constant(least).called("the least height")]);
        let k_z = 2.01 * (z / self.constant("z_g")).pow(2.0 / self.constant("alpha"));
        let k_z = sheet
            .step(&format!("K_{key}"), &format!("Exposure coefficient {at}"), k_z)
            .given([&self.exposure])
            .cite(&cite.exposure);
        let q = 0.00256 * k_z * &self.k_zt * &self.k_d * self.speed.number_of(MPH).pow(2.0) * &self.importance;
        sheet
            .step(&format!("q_{key}"), &format!("Velocity pressure {at}"), q.taken_as(PSF))
            .unit(PSF)
            .cite(&cite.velocity)
    }

    pub fn gust_factor(
        &self,
        sheet: &Sheet,
        context: &Context,
        cite: &Citations,
        axis: Axis,
        [h, width, depth]: [&Expr; 3],
    ) -> Expr {
        let wind = &context.project.wind;
        let frequency = if axis == Axis::X { &wind.frequency_x } else { &wind.frequency_y };
        let Some(n_1) =
            frequency.get().filter(|frequency| frequency.below(1.0 * HZ)).map(|frequency| frequency.symbol("n_1"))
        else {
            if frequency.get().is_none() && h.above(60.0 * FT) {
                sheet.warn(
                    "No natural frequency is given for this building over 60 ft high. It is taken to be rigid.",
                    &wind.place,
                );
            }
            let step =
                sheet.step("G", "Gust effect factor", 0.85).note("A rigid building, with a frequency of 1 Hz or more.");
            return step.given(frequency.get()).cite(&cite.rigid);
        };
        let step = |key: &str, title: &str, formula: Expr, unit| {
            sheet.step(key, title, formula).unit(unit).given([&self.exposure]).cite(&cite.flexible)
        };
        let root = |column: &str| 1.0 / self.constant(column);
        let z = step("z_e", "Equivalent height", max([0.6 * h, self.constant("z_min")]), FT);
        let i_z = step(
            "I_z",
            "Turbulence intensity",
            self.constant("c") * (33.0 * FT / &z).pow(Expr::from(1.0) / 6.0),
            NUMBER,
        );
        let l_z = step(
            "L_z",
            "Length scale of turbulence",
            self.constant("l") * (&z / (33.0 * FT)).pow(root("epsilon inverse")),
            FT,
        );
        let q = step("Q", "Background response", (1.0 / (1.0 + 0.63 * ((width + h) / &l_z).pow(0.63))).sqrt(), NUMBER);
        let v_z = self.constant("b") * (&z / (33.0 * FT)).pow(root("mean alpha inverse")) * &self.speed;
        let v_z = step("V_z", "Mean hourly speed", v_z, crate::units::FT_PER_S);
        let n = step("N_1", "Reduced frequency", &n_1 * &l_z / &v_z, NUMBER);
        let r_n = step("R_n", "Spectral density", 7.47 * &n / (1.0 + 10.3 * &n).pow(Expr::from(5.0) / 3.0), NUMBER);
        let size_effect = |name: &str, title: &str, factor: f64, length: &Expr| {
            let eta = step(
                &format!("eta_{name}"),
                &format!("Size parameter for {title}"),
                factor * &n_1 * length / &v_z,
                NUMBER,
            );
            let formula = 1.0 / &eta - (1.0 - (-(2.0 * &eta)).call(Function::Exp)) / (2.0 * eta.pow(2.0));
            step(&format!("R_{name}"), &format!("Size effect for {title}"), formula, NUMBER)
        };
        let (r_h, r_b, r_l) = (
            size_effect("h", "height", 4.6, h),
            size_effect("B", "width", 4.6, width),
            size_effect("L", "depth", 15.4, depth),
        );
        let damping = wind.damping.need(sheet).symbol("beta");
        if damping.above(0.2) {
            sheet.report(wind.damping.error("damping is a ratio, such as 0.01, or a percentage, such as \"1%\""));
        }
        let r = step("R", "Resonant response", (r_n * r_h * r_b * (0.53 + 0.47 * r_l) / damping).sqrt(), NUMBER);
        let cycles = (2.0 * (3600.0 * n_1.number_of(HZ)).call(Function::Ln)).sqrt();
        let g_r = step("g_R", "Peak factor for resonance", &cycles + 0.577 / &cycles, NUMBER);
        let peak = ((3.4 * q).pow(2.0) + (g_r * r).pow(2.0)).sqrt();
        sheet.note(format!("The torsion cases keep the eccentricity of a rigid building. Its change for a flexible one ({}) is not calculated.", cite.eccentricity));
        step(
            "G",
            "Gust effect factor, flexible building",
            0.925 * ((1.0 + 1.7 * &i_z * peak) / (1.0 + 1.7 * Expr::from(3.4) * &i_z)),
            NUMBER,
        )
    }
}
