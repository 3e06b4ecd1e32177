//! Calendar dates, which come from the project and never from the clock.

use std::fmt;
use std::str::FromStr;

use super::group::Shape;
use super::node::Scalar;
use super::scalar::{Kind, ScalarSpec};
use crate::diagnostic::Diagnostic;
use crate::record::Datum;

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

fn month_named(word: &str) -> Option<u16> {
    let months = "january february march april may june july august september october november december";
    let word = word.to_lowercase();
    (1..).zip(months.split(' ')).find(|(_, name)| word.len() >= 3 && name.starts_with(&word)).map(|(month, _)| month)
}

impl FromStr for Date {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let unreadable = || format!("`{text}` is not a date such as 2026-12-01");
        let has_time = matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _, b'T' | b' ', ..]);
        let date = if has_time { &text[..10] } else { text };
        let parts: Vec<&str> = date.split(['-', '/', '.', ',', ' ']).filter(|part| !part.is_empty()).collect();
        let [a, b, c] = parts[..] else { return Err(unreadable()) };
        let number = |part: &str| part.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']).parse::<u16>().ok();
        let (year, month, day) = match (number(a), number(b), number(c)) {
            (Some(year @ 1000..), month, Some(day)) => (year, month.or_else(|| month_named(b)), day),
            (None, Some(day), Some(year)) => (year, month_named(a), day),
            (Some(day), None, Some(year)) => (year, month_named(b), day),
            (Some(a), Some(b), Some(year)) if a == b || a.max(b) > 12 => (year, Some(a.min(b)), a.max(b)),
            (Some(_), Some(_), Some(_)) => {
                return Err(format!("`{text}` could be month first or day first; write it as in 2026-12-01"));
            }
            _ => return Err(unreadable()),
        };
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = [31, 28 + u16::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        match month {
            Some(month @ 1..=12)
                if (1900..=9999).contains(&year) && (1..=days[usize::from(month) - 1]).contains(&day) =>
            {
                Ok(Self { year, month: month as u8, day: day as u8 })
            }
            _ => Err(unreadable()),
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

pub struct Calendar;

pub fn date() -> ScalarSpec<Calendar> {
    ScalarSpec::new(Calendar)
}

impl Kind for Calendar {
    type Value = Date;

    fn parse(&self, scalar: &Scalar, _: &str) -> Result<(Date, Datum), Diagnostic> {
        let date: Date = scalar.text.trim().parse().map_err(Diagnostic::error)?;
        Ok((date, Datum::Text(date.to_string())))
    }

    fn shape(&self) -> Shape {
        Shape::Other("date".into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_spellings_give_one_date() {
        let spellings = [
            "2026-12-21",
            "2026/12/21",
            "December 21, 2026",
            "21st Dec 2026",
            "12/21/2026",
            "21.12.2026",
            "2026-12-21T09:30:00Z",
        ];
        for text in spellings {
            assert_eq!(text.parse(), Ok(Date { year: 2026, month: 12, day: 21 }), "{text}");
        }
    }

    #[test]
    fn doubtful_and_impossible_dates_are_refused() {
        assert!("12/01/2026".parse::<Date>().unwrap_err().contains("month first or day first"));
        for text in ["2026-02-29", "2026-13-01", "2026-00-10", "12/21/26", "soon"] {
            assert!(text.parse::<Date>().is_err(), "{text}");
        }
        assert!("2028-02-29".parse::<Date>().is_ok());
    }
}
