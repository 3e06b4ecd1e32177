use super::*;
use crate::units::*;

fn line(build: impl Fn(&Sheet) -> Expr) -> String {
    let recorder = Recorder::default();
    let result = build(&recorder.section("t", "T", "Test"));
    let working = Working::of(result.value().unwrap()).unwrap();
    let parts: Vec<String> = working.parts().map(Notation::plain).collect();
    format!("{} {}", parts.join(" = "), working.governs).trim().to_owned()
}

fn given(sheet: &Sheet, key: &str, value: Expr) -> Expr {
    sheet.step(key, "", value).cite("")
}

#[test]
fn a_change_of_units_is_written_out() {
    let force = line(|s| s.step("P", "", given(s, "q", 80.0 * PSF) * given(s, "A", 300.0 * SQ_FT)).unit(KIP).cite(""));
    assert_eq!(force, "q * A = 80 psf * 300 ft² / 1,000 lb/kip = 24.0 kip");
    let length = line(|s| s.step("L", "", given(s, "a", 2.0 * FT) + given(s, "b", 6.0 * IN)).unit(FT).cite(""));
    assert_eq!(length, "a + b = 2 ft + 6 in / 12 in/ft = 2.50 ft");
}

#[test]
fn parentheses_follow_precedence_and_sign() {
    let printed = line(|s| {
        let (c, l) = (given(s, "C", (-0.5).into()), given(s, "l", 3.0 * FT));
        s.step("y", "", (1.0 - &c) * c * l.pow(2.0)).unit(SQ_FT).cite("")
    });
    assert_eq!(printed, "(1 - C) * C * l^2 = (1 - (-0.5)) * (-0.5) * (3 ft)^2 = -6.75 ft²");
}

#[test]
fn an_exact_cancellation_prints_as_zero() {
    let printed = line(|s| s.step("net", "", 0.6 * given(s, "D", 0.5 * KIP) - 3.0 * (0.1 * KIP)).unit(KIP).cite(""));
    assert!(printed.ends_with(" = 0 kip"), "{printed}");
}

#[test]
fn a_near_cancellation_gets_the_figures_it_needs() {
    let printed = line(|s| s.step("d", "", given(s, "a", Expr::from(100.0) / 3.0) - 33.33).cite(""));
    assert_eq!(printed, "a - 33.33 = 33.333333 - 33.33 = 0.003333");
}

#[test]
fn an_extreme_shows_every_candidate_and_names_the_winner() {
    let printed = line(|s| {
        s.step("p", "", max([0.7 * given(s, "g", 25.0 * PSF), (20.0 * PSF).called("the minimum")])).unit(PSF).cite("")
    });
    assert_eq!(
        printed,
        "max(0.7 * g; 20 psf) = max(0.7 * 25 psf; 20 psf) = max(17.5 psf; 20.0 psf) = 20.0 psf Governs: the minimum."
    );
}

#[test]
fn a_formula_without_a_value_is_one_error_and_no_result() {
    let faults = [
        (1.0 * FT + 1.0 * PSF, "cannot add a length and a pressure"),
        (1.0 * FT / 0.0, "it divides by zero"),
        ((2.0 * FT).sqrt(), "has no unit"),
        (Expr::from(-1.0).sqrt(), "not a finite number"),
        (2.0 * (1.0 * PSF), "it gives a pressure, not a length"),
    ];
    for (formula, reason) in faults {
        let recorder = Recorder::default();
        let sheet = recorder.section("t", "T", "Test");
        let faulty = sheet.step("a", "", formula).unit(FT).cite("");
        sheet.step("b", "", 2.0 * faulty).unit(FT).cite("");
        let record = recorder.finish(&[]);
        assert!(record.values.is_empty());
        assert_eq!(record.diagnostics.error_count(), 1);
        assert!(record.diagnostics.to_string().contains(reason), "{}", record.diagnostics);
    }
}

#[test]
fn a_check_shows_why_it_fails_and_no_capacity_never_passes() {
    let recorder = Recorder::default();
    let sheet = recorder.section("t", "T", "Test");
    let check =
        |key, demand: f64, capacity: f64| sheet.check(key, "", demand * KIP, capacity * KIP, KIP).cite("").unwrap();
    let barely = check("a", 1.0004, 1.0);
    assert_eq!((barely.passes(), barely.printed_ratio().as_deref()), (false, Some("1.0004")));
    assert!(check("b", 1.0, 1.0).passes());
    assert!(!check("c", 0.0, 0.0).passes());
}
