//! The design-data block as DXF release 12, which every CAD program reads: lines and single-line text, in inches.

use super::Contents;
use crate::record::plain_text;

const TEXT_HEIGHT: f64 = 3.0 / 32.0;
const LINE_PITCH: f64 = 0.17;
const PADDING: f64 = 0.07;
/// A generous mean width of a character, so that the text fits in the usual drafting fonts.
const CHARACTER_WIDTH: f64 = 0.8 * TEXT_HEIGHT;
const VALUE_COLUMN: f64 = 3.2;
const WIDTH: f64 = 7.5;

#[derive(Default)]
struct Drawing {
    entities: String,
    /// The height reached. The block hangs down from the origin.
    y: f64,
}

impl Drawing {
    fn line(&mut self, (x_1, y_1): (f64, f64), (x_2, y_2): (f64, f64)) {
        self.entities += &format!("0\nLINE\n8\nS-ANNO-TABL\n10\n{x_1:.4}\n20\n{y_1:.4}\n11\n{x_2:.4}\n21\n{y_2:.4}\n");
    }

    fn rule(&mut self) {
        self.line((0.0, self.y), (WIDTH, self.y));
    }

    /// Cells side by side, each given with its left and right edges.
    fn row(&mut self, cells: &[(f64, f64, &str)]) {
        let mut most_lines = 0;
        for (left, right, text) in cells {
            let lines = wrap(&plain_text(text), ((right - left - 2.0 * PADDING) / CHARACTER_WIDTH) as usize);
            for (index, line) in lines.iter().enumerate() {
                let (x, y) = (left + PADDING, self.y - (index as f64 + 0.78) * LINE_PITCH);
                self.entities += &format!(
                    "0\nTEXT\n8\nS-ANNO-TEXT\n10\n{x:.4}\n20\n{y:.4}\n40\n{TEXT_HEIGHT}\n1\n{}\n",
                    escape(line)
                );
            }
            most_lines = most_lines.max(lines.len());
        }
        self.y -= most_lines as f64 * LINE_PITCH;
    }
}

fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<Vec<char>> = Vec::new();
    for word in text.split(' ') {
        for piece in word.chars().collect::<Vec<_>>().chunks(width) {
            match lines.last_mut().filter(|line| line.len() + piece.len() < width) {
                Some(line) => line.extend([&[' '], piece].concat()),
                None => lines.push(piece.to_vec()),
            }
        }
    }
    lines.into_iter().map(String::from_iter).collect()
}

/// Keeps text from being read as DXF's control codes, and spells what Windows-1252 lacks by its code point.
fn escape(text: &str) -> String {
    let spell = |c: char| match c {
        '−' => "-".into(),
        '^' => "^ ".into(),
        '%' if text.contains("%%") => "%%%".into(),
        ' '..='[' | ']'..='~' | '\u{a0}'..='ÿ' => c.to_string(),
        _ => c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\U+{unit:04X}")).collect(),
    };
    text.chars().map(spell).collect()
}

pub fn data_block(Contents { project, edition, record, stamp, .. }: &Contents) -> Vec<u8> {
    let mut drawing = Drawing::default();
    drawing.rule();
    drawing.row(&[(0.0, VALUE_COLUMN, "STRUCTURAL DESIGN DATA"), (VALUE_COLUMN, WIDTH, project.project.name.as_str())]);
    drawing.row(&[(0.0, VALUE_COLUMN, &stamp.in_words()), (VALUE_COLUMN, WIDTH, &edition.title)]);
    for group in &record.data_block {
        drawing.rule();
        drawing.row(&[(0.0, WIDTH, &format!("{} ({})", group.title.to_uppercase(), group.cite))]);
        for line in &group.lines {
            drawing.row(&[(0.15, VALUE_COLUMN, &line.label), (VALUE_COLUMN, WIDTH, &line.text)]);
        }
    }
    drawing.rule();
    for x in [0.0, WIDTH] {
        drawing.line((x, 0.0), (x, drawing.y));
    }
    let header = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1252\n0\nENDSEC\n";
    let layers = ["S-ANNO-TABL", "S-ANNO-TEXT"]
        .map(|name| format!("0\nLAYER\n2\n{name}\n70\n0\n62\n7\n6\nCONTINUOUS\n"))
        .concat();
    let solid =
        "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n";
    let tables = format!("0\nSECTION\n2\nTABLES\n{solid}0\nTABLE\n2\nLAYER\n70\n2\n{layers}0\nENDTAB\n0\nENDSEC\n");
    let text = format!("{header}{tables}0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n", drawing.entities)
        .replace('\n', "\r\n");
    encoding_rs::WINDOWS_1252.encode(&text).0.into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_codes_in_a_name_stay_text() {
        assert_eq!(escape(r"50%%d a^J \P Łé"), r"50%%%%%%d a^ J \U+005CP \U+0141é");
    }

    #[test]
    fn long_text_wraps_at_spaces_and_then_anywhere() {
        assert_eq!(wrap("one two three abcdefghij", 7), ["one two", "three", "abcdefg", "hij"]);
    }
}
