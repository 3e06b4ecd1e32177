//! Load combinations: as the code gives them, and written out with this project's factors.

mod formula;

use serde::Deserialize;

pub use formula::Term;
use formula::{Factored, typeset};

use super::gravity::Loaded;
use super::seismic::Earthquake;
use super::{Context, citations};
use crate::diagnostic::Diagnostic;
use crate::input::{Axis, Choice};
use crate::record::{Cell, CodeRow, Expr, Sheet, Table, cells, constant};
use crate::units::{NUMBER, PSF};

citations!(strength, allowable, seismic_effect, snow_with_seismic, variable_loads);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rules {
    cite: Citations,
    notes: Vec<String>,
}

pub const STRENGTH: &str = "strength";
pub const ALLOWABLE: &str = "allowable";
const LOADS: [&str; 10] = ["D", "L", "L_r", "S", "R", "W", "E", "F", "H", "T"];

pub struct Combination<'p> {
    pub row: CodeRow<'p>,
    pub term: Term,
}

/// The edition's combinations of one set, in the code's order.
pub fn of_set<'p>(context: &Context<'p>, set: &str) -> Option<Vec<Combination<'p>>> {
    let parse = |row: CodeRow<'p>| {
        let term = Term::parse(row.text("formula"));
        if term.is_none() {
            context.recorder.report(Diagnostic::error(format!("combination {} is malformed", row.name())));
        }
        Some(Combination { row, term: term? })
    };
    context.table("combinations")?.each_row().filter(|row| row.text("set") == set).map(parse).collect()
}

/// The project's values that go into the factors. One that is absent stays a symbol.
struct Factors<'a> {
    f_1: Option<Expr>,
    f_2: Expr,
    seismic_snow: Expr,
    earthquake: Option<&'a Earthquake>,
}

pub fn write_out(context: &Context, rules: &Rules, areas: &[Loaded], earthquake: Option<&Earthquake>) -> Option<()> {
    let (sheet, cite) = (context.recorder.section("combinations", "LC", "Load combinations"), &rules.cite);
    sheet.heading("Basis");
    sheet.text(format!(
        "⟦D⟧ is dead load, ⟦L⟧ live, ⟦L_r⟧ roof live, ⟦S⟧ snow, ⟦R⟧ rain, ⟦W⟧ wind, ⟦E⟧ earthquake, ⟦F⟧ fluid, ⟦H⟧ earth \
         and ⟦T⟧ self-straining load. Wind and earthquake act along x and y in turn, with either sign. Each \
         combination is also taken with any of its variable loads at zero ({}).",
        cite.variable_loads
    ));
    rules.notes.iter().for_each(|note| sheet.note(note));
    sheet.heading("This project's factors");
    let factors = Factors {
        f_1: companion_live(&sheet, cite, areas),
        f_2: companion_snow(&sheet, cite, context),
        seismic_snow: snow_with_seismic(&sheet, cite, context),
        earthquake,
    };
    if let Some(earthquake) = earthquake {
        let vertical = sheet.step("E_v", "Vertical seismic effect, as a share of dead load", 0.2 * &earthquake.s_ds);
        vertical
            .note("The tables add it to the factor on ⟦D⟧, or take it off where dead load resists.")
            .cite(&cite.seismic_effect);
    }
    for (set, title, cite) in
        [(STRENGTH, "Strength design", &cite.strength), (ALLOWABLE, "Allowable stress design", &cite.allowable)]
    {
        let combinations = of_set(context, set)?;
        sheet.consult(combinations.first()?.row.table);
        sheet.heading(title);
        let rows = combinations.iter().map(|each| cells![each.row.name(), typeset(each.row.text("formula"))]);
        sheet.table(Table::new("As the code gives them", cite, &["Equation", "Combination"]).with_rows(rows));
        sheet.table(expanded(&sheet, cite, &combinations, &factors));
    }
    Some(())
}

/// `None` where the project has live loads of both kinds, or lists none.
fn companion_live(sheet: &Sheet, cite: &Citations, areas: &[Loaded]) -> Option<Expr> {
    let floors = || areas.iter().filter(|area| area.is_floor_load());
    let full: indexmap::IndexSet<&str> =
        floors().filter(|area| area.takes_full_companion()).map(|area| area.row.description()).collect();
    let rule = "⟦f_1⟧ is 1.0 for public assembly, garages and live loads over 100 psf, and 0.5 for other live loads.";
    let factor = match (full.is_empty(), floors().any(|area| !area.takes_full_companion())) {
        (true, true) => 0.5,
        (false, false) => 1.0,
        (true, false) => {
            sheet.text(rule);
            return None;
        }
        (false, true) => {
            let names: Vec<&str> = full.into_iter().collect();
            sheet.text(format!("{rule} This project has both kinds. It is 1.0 for: {}.", names.join("; ")));
            return None;
        }
    };
    let step = sheet.step("f_1", "Factor on companion live load", constant(factor, NUMBER, 1)).note(rule);
    Some(step.given(floors().map(|area| &area.live)).cite(&cite.strength))
}

fn companion_snow(sheet: &Sheet, cite: &Citations, context: &Context) -> Expr {
    let retains = &context.project.snow.retains;
    let (factor, reason) = match retains.is(true) {
        true => (0.7, "The roof's shape keeps snow from being shed."),
        false => (0.2, "The roof is not of a shape, such as a sawtooth, that keeps snow from being shed."),
    };
    sheet.step("f_2", "Factor on snow with earthquake", factor).note(reason).given(retains.get()).cite(&cite.strength)
}

fn snow_with_seismic(sheet: &Sheet, cite: &Citations, context: &Context) -> Expr {
    let p_f = context.recorder.value("snow.p_f");
    let (share, reason) = match &p_f {
        Some(p_f) if p_f.at_most(30.0 * PSF) => (0.0, format!("⟦p_f⟧ = {p_f} is 30 psf or less.")),
        Some(p_f) => (0.2, format!("⟦p_f⟧ = {p_f} is over 30 psf.")),
        None => (0.2, "Snow is not calculated, so it is taken to be over 30 psf.".to_owned()),
    };
    let step = sheet.step("f_S", "Share of snow taken with earthquake in allowable stress design", share);
    step.note(reason).given(&p_f).cite(&cite.snow_with_seismic)
}

fn expanded(sheet: &Sheet, cite: &str, combinations: &[Combination], factors: &Factors) -> Table {
    let mut rows = Vec::new();
    for combination in combinations {
        let cases = combination.term.expand();
        for (case, letter) in cases.iter().zip('a'..) {
            let name = format!(
                "{}{}",
                combination.row.name(),
                if cases.len() > 1 { letter.to_string() } else { String::new() }
            );
            let sheet = sheet.item(&name).shown(false);
            let is_allowable = combination.row.text("set") == ALLOWABLE;
            let mut row = cells![name];
            for load in LOADS {
                let entry = case.iter().find(|entry| entry.load == load);
                row.extend(match (entry, factors.earthquake) {
                    (_, Some(earthquake)) if load == "E" => Axis::BOTH
                        .map(|axis| {
                            let formula = entry.map(|entry| entry.factor * &earthquake.direction(axis).rho);
                            formula.map_or(Cell::Empty, |formula| {
                                recorded(&sheet, &format!("Q_E{}", axis.word()), formula, cite)
                            })
                        })
                        .to_vec(),
                    (Some(entry), _) => vec![factor(&sheet, cite, entry, case, is_allowable, factors)],
                    (None, _) => vec![Cell::Empty],
                });
            }
            rows.push(row);
        }
    }
    let heading = |load: &str| match load {
        "E" if factors.earthquake.is_some() => vec!["⟦Q_Ex⟧".to_owned(), "or ⟦Q_Ey⟧".to_owned()],
        _ => vec![format!("⟦{load}⟧")],
    };
    let headings = std::iter::once("Case".to_owned()).chain(LOADS.into_iter().flat_map(heading)).collect();
    Table { caption: "Factor on each load, for this project".into(), cite: cite.into(), headings, rows }
}

fn recorded(sheet: &Sheet, load: &str, formula: Expr, cite: &str) -> Cell {
    Cell::Value(sheet.step(load, &format!("Factor on ⟦{load}⟧"), formula).symbol(&format!("gamma_{load}")).cite(cite))
}

fn factor(
    sheet: &Sheet,
    cite: &str,
    entry: &Factored,
    case: &[Factored],
    is_allowable: bool,
    factors: &Factors,
) -> Cell {
    let own = constant(entry.factor, NUMBER, 1);
    let seismic = case.iter().find(|other| other.load == "E");
    let formula = match (entry.varying, entry.load, seismic, factors.earthquake) {
        (Some("f_2"), ..) => factors.f_2.clone(),
        (Some(name), ..) => match &factors.f_1 {
            Some(f_1) => f_1.clone(),
            None => return Cell::Text(format!("⟦{name}⟧")),
        },
        (_, "S", Some(_), _) if is_allowable => own * &factors.seismic_snow,
        (_, "D", Some(seismic), Some(earthquake)) => {
            let vertical = seismic.factor * (0.2 * &earthquake.s_ds);
            if entry.factor < 1.0 { own - vertical } else { own + vertical }
        }
        _ => own,
    };
    recorded(sheet, entry.load, formula, cite)
}
