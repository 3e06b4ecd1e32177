//! The sheet that a provision writes on.

use std::sync::Arc;

use super::expr::Fault;
use super::{Basis, Block, Check, CodeRow, CodeTable, DataLine, Datum, Drawing, Expr, Figure, Precision, Recorder};
use super::{Table, Test, Value};
use crate::diagnostic::{Diagnostic, Place};
use crate::units::{NUMBER, Unit};

#[derive(Clone)]
pub struct Sheet<'r> {
    recorder: &'r Recorder,
    section: usize,
    prefix: String,
    item: Option<String>,
    is_shown: bool,
    place: Option<&'r Place>,
}

impl<'r> Sheet<'r> {
    pub(super) fn new(recorder: &'r Recorder, section: usize, prefix: &str) -> Self {
        Self { recorder, section, prefix: prefix.into(), item: None, is_shown: true, place: None }
    }

    /// Ids on the new sheet start with `prefix`.
    pub fn under(&self, prefix: &str) -> Self {
        Self { prefix: prefix.into(), ..self.clone() }
    }

    /// Ids on the new sheet have one more part, as in `seismic.x`.
    pub fn scope(&self, part: &str) -> Self {
        self.under(&format!("{}.{part}", self.prefix))
    }

    /// Ids on the new sheet end in `[name]`.
    pub fn item(&self, name: &str) -> Self {
        Self { item: Some(name.into()), ..self.clone() }
    }

    /// Unless `is_shown`, the new sheet records its steps but prints nothing: they go in a table instead.
    pub fn shown(&self, is_shown: bool) -> Self {
        Self { is_shown: self.is_shown && is_shown, ..self.clone() }
    }

    /// Faults on the new sheet are reported at this place.
    pub fn at(&self, place: &'r Place) -> Self {
        Self { place: Some(place), ..self.clone() }
    }

    fn id(&self, key: &str) -> String {
        match &self.item {
            Some(item) => format!("{}.{key}[{item}]", self.prefix),
            None => format!("{}.{key}", self.prefix),
        }
    }

    pub fn print(&self, block: Block) {
        if self.is_shown {
            self.recorder.0.borrow_mut().sections[self.section].blocks.push(block);
        }
    }

    pub fn heading(&self, text: impl Into<String>) {
        self.print(Block::Heading(text.into()));
    }

    pub fn text(&self, text: impl Into<String>) {
        self.print(Block::Paragraph(text.into()));
    }

    pub fn note(&self, text: impl Into<String>) {
        self.print(Block::Note(text.into()));
    }

    pub fn table(&self, table: Table) {
        if !table.rows.is_empty() {
            self.print(Block::Table(table));
        }
    }

    pub fn figure(&self, caption: impl Into<String>, drawing: Drawing) {
        self.print(Block::Figure(Figure { caption: caption.into(), drawing }));
    }

    /// Boxes the section's results, which also go in the summary.
    pub fn conclude(&self, results: impl IntoIterator<Item = (String, Expr)>) {
        let recorded = results.into_iter().filter_map(|(label, result)| Some((label, result.value()?.clone())));
        self.print(Block::Results(recorded.collect()));
    }

    /// Offers a line to the data block. One that repeats an earlier line is dropped.
    pub fn list(&self, listing: &'static str, label: impl Into<String>, text: impl Into<String>) {
        let (label, text) = (label.into(), text.into());
        let mut record = self.recorder.0.borrow_mut();
        let lines = record.listings.entry(listing).or_default();
        if !lines.iter().any(|line| line.label == label && line.text == text) {
            lines.push(DataLine { label, text });
        }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.recorder.report(diagnostic);
    }

    /// Warns on the terminal and says the same on the page.
    pub fn warn<'p>(&self, text: &str, place: impl Into<Option<&'p Place>>) {
        self.report(Diagnostic::warning(super::plain_text(text)).at(place));
        Self { is_shown: true, ..self.clone() }.note(text);
    }

    /// Notes that a code table was relied on, for the appendix, and gives its citation.
    pub fn consult<'t>(&self, table: &'t Arc<CodeTable>) -> &'t str {
        let used = &mut self.recorder.0.borrow_mut().tables_used;
        if !used.contains_key(&table.name) {
            used.insert(table.name.clone(), table.clone());
        }
        &table.cite
    }

    /// The named row, or an error that says the table does not cover it.
    pub fn row<'t>(&self, table: &'t Arc<CodeTable>, name: &str, chosen_by: &Expr) -> Option<CodeRow<'t>> {
        let row = table.row(name);
        if row.is_none() {
            let error = Diagnostic::error(format!("`{name}` is not a row of {} ({})", table.cite, table.title))
                .at(chosen_by.value().and_then(|value| value.place()))
                .suggest(name, table.each_row().map(|row| row.name()))
                .hint(format!("`calcpack codes CODE {}` lists the rows", table.name));
            self.report(error);
        }
        row
    }

    /// A calculated value. Its symbol is its key, unless another is given.
    pub fn step(&self, key: &str, title: &str, formula: impl Into<Expr>) -> Step<'_> {
        Step::new(self, key, title, Content::Formula(formula.into()))
    }

    /// A value that is a word, such as a category.
    pub fn state(&self, key: &str, title: &str, text: impl Into<String>) -> Step<'_> {
        Step::new(self, key, title, Content::Word(text.into()))
    }

    /// A value read from a code table. Finish it with [`Step::cite_table`].
    pub fn look_up(&self, key: &str, title: &str, row: CodeRow, column: &str) -> Step<'_> {
        let entry = row.constant(column).unwrap_or_else(|| {
            let message = format!("{} gives no {column} for `{}`", row.table.cite, row.name());
            self.report(Diagnostic::error(message).at(self.place));
            Expr::missing()
        });
        let step = self.step(key, title, entry).note(format!("{}.", row.description()));
        Step { table: Some(row.table.clone()), ..step }
    }

    /// Checks that `demand` is at most `capacity`.
    pub fn check(&self, key: &str, title: &str, demand: Expr, capacity: Expr, unit: Unit) -> PendingCheck<'_> {
        self.test(key, title, Test::Limit { demand, capacity, unit, is_strict: false })
    }

    pub fn test(&self, key: &str, title: &str, test: Test) -> PendingCheck<'_> {
        let (cite, note, grounds) = Default::default();
        PendingCheck { sheet: self, check: Check { id: self.id(key), title: title.into(), test, cite, note, grounds } }
    }

    /// Reports a formula that has no value in `unit`, and says whether it has one.
    fn accepts(&self, id: &str, formula: &Expr, unit: Unit) -> bool {
        let reason = match formula.result() {
            Ok(quantity) if quantity.dimension == unit.dimension => return true,
            Ok(quantity) => format!("it gives {}, not {}", quantity.dimension.describe(), unit.dimension.describe()),
            Err(Fault::New(reason)) => reason.to_string(),
            Err(Fault::Reported) => return false,
        };
        let place = self.place.or_else(|| formula.operands().into_iter().find_map(|operand| operand.place()));
        self.report(Diagnostic::error(format!("cannot calculate `{id}`: {reason}")).at(place));
        false
    }

    fn report_repeated(&self, id: &str) {
        self.report(Diagnostic::error(format!("two results have the id `{id}`")).at(self.place).hint("rename one"));
    }
}

enum Content {
    Formula(Expr),
    Word(String),
}

#[must_use = "a step is recorded when it is cited"]
pub struct Step<'s> {
    sheet: &'s Sheet<'s>,
    id: String,
    title: String,
    symbol: String,
    content: Content,
    unit: Option<Unit>,
    note: String,
    grounds: Vec<Arc<Value>>,
    table: Option<Arc<CodeTable>>,
}

impl<'s> Step<'s> {
    fn new(sheet: &'s Sheet<'s>, key: &str, title: &str, content: Content) -> Self {
        let (unit, note, grounds, table) = Default::default();
        Self { sheet, id: sheet.id(key), title: title.into(), symbol: key.into(), content, unit, note, grounds, table }
    }

    /// Without this, a lone value keeps its unit and any other formula must give a plain number.
    pub fn unit(self, unit: Unit) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub fn symbol(self, symbol: &str) -> Self {
        Self { symbol: symbol.into(), ..self }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// Names what chose this formula or row, so that `explain` and `diff` can trace it.
    pub fn given<'e>(mut self, grounds: impl IntoIterator<Item = &'e Expr>) -> Self {
        self.grounds.extend(grounds.into_iter().flat_map(Expr::operands).cloned());
        self
    }

    pub fn cite_table(self) -> Expr {
        let table = self.table.clone();
        let cite = table.as_ref().map_or("", |table| self.sheet.consult(table));
        self.cite(cite)
    }

    pub fn cite(self, cite: &str) -> Expr {
        let Self { sheet, id, title, symbol, note, grounds, .. } = self;
        let (datum, basis) = match self.content {
            Content::Word(text) => (Datum::Text(text), Basis::Stated),
            Content::Formula(formula) => {
                let given = formula.given_form().filter(|(own, _)| self.unit.is_none_or(|unit| unit == *own));
                let (unit, precision) = given.unwrap_or((self.unit.unwrap_or(NUMBER), Precision::Rounded));
                let (true, Ok(quantity)) = (sheet.accepts(&id, &formula, unit), formula.result()) else {
                    return Expr::missing();
                };
                let is_stated = given.is_some() && formula.value().is_none();
                (
                    Datum::Number { quantity, unit, precision },
                    if is_stated { Basis::Stated } else { Basis::Formula(formula) },
                )
            }
        };
        let value = Arc::new(Value { id, title, symbol, datum, basis, cite: cite.into(), note, grounds });
        let earlier = sheet.recorder.0.borrow_mut().values.insert(value.id.clone(), value.clone());
        if earlier.is_some() {
            sheet.report_repeated(&value.id);
        }
        sheet.print(Block::Step(value.clone()));
        Expr::of(&value)
    }
}

#[must_use = "a check is recorded when it is cited"]
pub struct PendingCheck<'s> {
    sheet: &'s Sheet<'s>,
    check: Check,
}

impl PendingCheck<'_> {
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.check.note = note.into();
        self
    }

    pub fn given<'e>(mut self, grounds: impl IntoIterator<Item = &'e Expr>) -> Self {
        self.check.grounds.extend(grounds.into_iter().flat_map(Expr::operands).cloned());
        self
    }

    /// `None` if a side has no value, which has then been reported.
    pub fn cite(self, cite: &str) -> Option<Arc<Check>> {
        let Self { sheet, check } = self;
        if let Test::Limit { demand, capacity, unit, .. } = &check.test
            && !(sheet.accepts(&check.id, demand, *unit) && sheet.accepts(&check.id, capacity, *unit))
        {
            return None;
        }
        let check = Arc::new(Check { cite: cite.into(), ..check });
        let earlier = sheet.recorder.0.borrow_mut().checks.insert(check.id.clone(), check.clone());
        if earlier.is_some() {
            sheet.report_repeated(&check.id);
        }
        sheet.print(Block::Check(check.clone()));
        Some(check)
    }
}
