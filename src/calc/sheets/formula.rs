//! Reads an engineer's formula straight into the expression tree that the built-in provisions use.

use crate::record::{Datum, Expr, Function, max, min};
use crate::units::{self, DecimalMark, NUMBER, Quantity, Unit};

const MOST_CHARACTERS: usize = 1000;
const MOST_DEPTH: usize = 24;
const FUNCTIONS: [Function; 11] = {
    use Function::*;
    [Sqrt, Abs, Exp, Ln, Log, Sin, Cos, Tan, Atan, Ceil, Floor]
};

pub trait Names {
    fn is_step(&self, name: &str) -> bool;
    fn value(&mut self, name: &str) -> Result<Expr, String>;
}

pub struct Condition {
    pub holds: bool,
    /// For a lone inequality: the side that should be smaller, the other, and whether they may not be equal.
    pub limit: Option<(Expr, Expr, bool)>,
    pub text: String,
}

pub struct Parser<'a> {
    rest: &'a str,
    names: &'a mut dyn Names,
    depth: usize,
    /// The values that conditions compared, and what each `if` found.
    pub compared: Vec<Expr>,
    pub findings: Vec<String>,
}

type Parsed<T> = Result<T, String>;

fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || "_.'".contains(c)
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, names: &'a mut dyn Names) -> Self {
        Self { rest: text, names, depth: 0, compared: Vec::new(), findings: Vec::new() }
    }

    /// Reads the whole text with `rule`.
    pub fn whole<T>(&mut self, rule: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.rest.chars().count() > MOST_CHARACTERS {
            return Err(format!("it is longer than the limit of {MOST_CHARACTERS} characters"));
        }
        let parsed = rule(self)?;
        if self.rest.trim().is_empty() { Ok(parsed) } else { Err(self.expected("an operator")) }
    }

    fn expected(&self, what: &str) -> String {
        match self.rest.trim() {
            "" => format!("expected {what} at the end"),
            rest => format!("expected {what} at `{rest:.30}`"),
        }
    }

    fn eat(&mut self, token: &str) -> bool {
        let is_word = token.starts_with(char::is_alphabetic);
        let after =
            self.rest.trim_start().strip_prefix(token).filter(|after| !(is_word && after.starts_with(is_name_part)));
        after.map(|after| self.rest = after).is_some()
    }

    fn need(&mut self, token: &str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub fn condition(&mut self) -> Parsed<Condition> {
        let (start, mut condition, mut earlier) = (self.rest, self.comparison()?, false);
        loop {
            if self.eat("and") {
                condition.holds &= self.comparison()?.holds;
            } else if self.eat("or") {
                earlier |= condition.holds;
                condition.holds = self.comparison()?.holds;
            } else {
                let text = start[..start.len() - self.rest.len()].trim().to_owned();
                return Ok(Condition { holds: earlier || condition.holds, text, ..condition });
            }
            condition.limit = None;
        }
    }

    fn comparison(&mut self) -> Parsed<Condition> {
        let left = self.sum()?;
        let relation = ["<=", "≤", ">=", "≥", "==", "!=", "<", ">"].into_iter().find(|relation| self.eat(relation));
        let relation = relation.ok_or_else(|| self.expected("a comparison such as <="))?;
        self.compared.push(left.clone());
        let plain = |holds| Condition { holds, limit: None, text: String::new() };
        if let (Some(Datum::Text(word)), "==" | "!=") = (left.value().map(|value| &value.datum), relation) {
            self.need("\"")?;
            let (quoted, rest) = self.rest.split_once('"').ok_or("a quotation mark is never closed")?;
            self.rest = rest;
            return Ok(plain(word.eq_ignore_ascii_case(quoted) == (relation == "==")));
        }
        let right = self.sum()?;
        self.compared.push(right.clone());
        if let Some(reason) = max([left.clone(), right.clone()]).fault() {
            return Err(reason);
        }
        let (low, high, is_strict) = match relation {
            "==" | "!=" => return Ok(plain((left.at_most(&right) && left.at_least(&right)) == (relation == "=="))),
            "<=" | "≤" | "<" => (left, right, relation == "<"),
            _ => (right, left, relation == ">"),
        };
        let holds = if is_strict { low.below(&high) } else { low.at_most(&high) };
        Ok(Condition { limit: Some((low, high, is_strict)), ..plain(holds) })
    }

    pub fn sum(&mut self) -> Parsed<Expr> {
        let mut value = self.product()?;
        loop {
            value = match () {
                _ if self.eat("+") => value + self.product()?,
                _ if self.eat("-") || self.eat("−") => value - self.product()?,
                _ => return Ok(value),
            };
        }
    }

    fn product(&mut self) -> Parsed<Expr> {
        let mut value = self.signed(Position::Free)?;
        loop {
            value = match () {
                _ if self.eat("*") => value * self.signed(Position::Free)?,
                _ if self.eat("/") => value / self.signed(Position::Divisor)?,
                _ => return Ok(value),
            };
        }
    }

    fn signed(&mut self, position: Position) -> Parsed<Expr> {
        self.depth += 1;
        if self.depth > MOST_DEPTH {
            return Err(format!("it is nested deeper than the limit of {MOST_DEPTH}"));
        }
        let value = if self.eat("-") || self.eat("−") {
            -self.signed(position)?
        } else {
            let base = self.atom(position)?;
            if self.eat("^") { base.pow(self.signed(Position::Exponent)?) } else { base }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self, position: Position) -> Parsed<Expr> {
        if self.eat("(") {
            let inner = self.sum()?;
            return self.need(")").map(|()| inner);
        }
        self.rest = self.rest.trim_start();
        if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return self.literal(position);
        }
        let mut end = self.rest.find(|c| !is_name_part(c)).unwrap_or(self.rest.len());
        if self.rest[end..].starts_with('[') {
            end += 1 + self.rest[end..].find(']').ok_or("a bracket is never closed")?;
        }
        let name;
        (name, self.rest) = self.rest.split_at(end);
        match name {
            "" => Err(self.expected("a number or a name")),
            _ if self.eat("(") => self.call(name),
            _ => self.names.value(name),
        }
    }

    fn call(&mut self, name: &str) -> Parsed<Expr> {
        let condition = if name == "if" {
            Some(self.condition().and_then(|condition| self.need(",").map(|()| condition))?)
        } else {
            None
        };
        let mut arguments = vec![self.sum()?];
        while self.eat(",") {
            arguments.push(self.sum()?);
        }
        self.need(")")?;
        let function = FUNCTIONS.into_iter().find(|function| function.name() == name);
        match (name, condition, function, &arguments[..]) {
            ("max", ..) => Ok(max(arguments)),
            ("min", ..) => Ok(min(arguments)),
            (_, Some(Condition { holds, text, .. }), _, [yes, no]) => {
                // The branch not taken may divide by zero, but it may not be of another kind.
                if let Some(reason) =
                    max([yes.clone(), no.clone()]).fault().filter(|_| yes.result().is_ok() && no.result().is_ok())
                {
                    return Err(reason);
                }
                self.findings.push(format!("The condition {text} {}.", if holds { "holds" } else { "does not hold" }));
                Ok(if holds { yes } else { no }.clone())
            }
            (_, Some(_), ..) => Err("`if` takes a condition and two values".into()),
            (_, _, Some(function), [argument]) => Ok(argument.call(function)),
            (_, _, Some(_), _) => Err(format!("`{name}` takes one value")),
            _ => Err(format!(
                "`{name}` is not a function; there are if, min, max, {}",
                FUNCTIONS.map(Function::name).join(", ")
            )),
        }
    }

    /// The longest quantity at this point. A step's name is never taken for a unit, and a comma is never in a number.
    fn literal(&mut self, position: Position) -> Parsed<Expr> {
        let digits = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        if digits.strip_prefix(',').is_some_and(|after| after.bytes().take_while(u8::is_ascii_digit).count() == 3) {
            return Err("write numbers with no comma in them, and put a space after a comma between values".into());
        }
        let ends = self.rest.char_indices().take(40).map(|(at, c)| at + c.len_utf8()).collect::<Vec<_>>();
        let quantity = |end: usize| -> Option<(usize, Quantity, Unit)> {
            let (text, after) = self.rest.split_at(end);
            let has_operator =
                |pair: &[u8]| matches!(pair, [b' ', b'*' | b'/' | b'-' | b'^'] | [b'*' | b'/' | b'^', b' ']);
            let is_subtraction = text.match_indices('-').any(|(at, _)| !text[..at].ends_with(['\'', '’', 'e', 'E']));
            let is_cut_short =
                after.starts_with(is_name_part) || after.starts_with('[') || text.ends_with([' ', '*', '-']);
            let has_step = text
                .split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| self.names.is_step(word.trim_start_matches(char::is_numeric)));
            if text.contains([',', ':'])
                || text.as_bytes().windows(2).any(has_operator)
                || is_subtraction
                || is_cut_short
                || has_step
            {
                return None;
            }
            let (quantity, unit) = units::parse_quantity(text, None, DecimalMark::Point).ok()?;
            let is_fraction = text.as_bytes().windows(2).any(|pair| matches!(pair, [b'0'..=b'9', b'/']));
            let fits = match position {
                Position::Exponent => unit == NUMBER && !is_fraction,
                Position::Divisor => !is_fraction,
                Position::Free => unit != NUMBER || !is_fraction,
            };
            fits.then_some((end, quantity, unit))
        };
        let (end, quantity, unit) =
            ends.into_iter().rev().find_map(quantity).ok_or_else(|| self.expected("a number and its unit"))?;
        self.rest = &self.rest[end..];
        Ok(quantity.amount_in(unit) * unit)
    }
}

/// Where a number stands, which decides whether `1/2 in` is one quantity.
#[derive(Clone, Copy)]
enum Position {
    Free,
    Divisor,
    Exponent,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::FT;

    /// One step, `h` = 10 ft, whose name is also that of the hour.
    struct Height;

    impl Names for Height {
        fn is_step(&self, name: &str) -> bool {
            name == "h"
        }

        fn value(&mut self, name: &str) -> Parsed<Expr> {
            if name == "h" { Ok(10.0 * FT) } else { Err("unknown".into()) }
        }
    }

    fn base(text: &str) -> Parsed<f64> {
        let value = Parser::new(text, &mut Height).whole(Parser::sum)?;
        value.result().map(|quantity| quantity.base).map_err(|fault| format!("{fault:?}"))
    }

    #[test]
    fn precedence_units_and_functions_are_as_on_paper() {
        let cases = [
            ("1 + 2 * 3^2", 19.0),
            ("-2^2", -4.0),
            ("2^3^2", 512.0),
            ("8/4/2", 1.0),
            ("5-1/2", 4.5),
            ("h^2/8", 12.5),
            ("2 ft*h", 20.0),
            ("5.5 kip*ft / h", 550.0),
            ("h - 1'-6\"", 8.5),
            ("h + 1 1/2 in", 10.125),
            ("3 ft^2", 3.0),
            ("1.5e-3 * 2", 0.003),
            ("max(h, 150 in) + min(1 ft, 2 ft)", 13.5),
            ("sqrt(4000 psi / 1 psi)^2 * cos(60 deg)", 2000.0),
            ("if(h > 12 ft or h < 11 ft and 1 == 1, 1, 1/0)", 1.0),
            ("if(h >= 120 in and h != 10 ft, 1, 2)", 2.0),
        ];
        for (text, expected) in cases {
            assert!(base(text).is_ok_and(|value| units::same(value, expected)), "{text}: {:?}", base(text));
        }
    }

    #[test]
    fn doubtful_formulas_are_refused() {
        let deep = format!("{}1{}", "(".repeat(30), ")".repeat(30));
        for text in [
            "2 h",
            "2h",
            "max(1,000, 2)",
            "1 +",
            "(1",
            "h + 1 psf",
            "if(h > 1, 1, 2)",
            "if(1 < 2, h, 1)",
            "sin(30)",
            "f(1)",
            &deep,
        ] {
            assert!(base(text).is_err(), "{text}");
        }
    }

    #[test]
    fn any_text_gives_a_finite_value_or_a_reason() {
        let pieces =
            ["1", "h", " ", "ft", "(", ")", "*", "/", "^", "-", ",", "if(", "<", "'", "\"", "é", "[", ".", "max("];
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..20_000 {
            let text: String = (0..random.usize(1..10)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            assert!(base(&text).map_or_else(|reason| !reason.is_empty(), f64::is_finite), "{text}");
        }
    }
}
