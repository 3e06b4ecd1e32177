//! Symbols such as `S_DS`, `gamma` and `f'_m`, alone or inside a sentence as ⟦S_DS⟧.

/// The brackets that mark a symbol in the program's own sentences. Input may not hold them, so it stays text.
pub const SYMBOL_MARKS: [char; 2] = ['⟦', '⟧'];

const GREEK: [(&str, char); 24] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'ϕ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Sigma", 'Σ'),
    ("Omega", 'Ω'),
];

pub struct Symbol {
    pub base: String,
    pub primes: usize,
    pub subscript: String,
}

impl Symbol {
    pub fn parse(name: &str) -> Self {
        let (head, subscript) = name.split_once('_').unwrap_or((name, ""));
        let base = head.trim_end_matches('\'');
        let greek = GREEK.iter().find(|(spelled, _)| *spelled == base);
        Self {
            base: greek.map_or_else(|| base.to_owned(), |(_, letter)| letter.to_string()),
            primes: head.len() - base.len(),
            subscript: subscript.replace('_', ","),
        }
    }

    /// As Typst mathematics, without the dollar signs.
    pub fn typst(&self) -> String {
        let quoted = |text: &str| format!("\"{}\"", text.replace(['\\', '"'], ""));
        let is_letter = self.base.chars().count() == 1 && self.base.chars().all(char::is_alphabetic);
        let base = if is_letter { self.base.clone() } else { format!("italic({})", quoted(&self.base)) };
        let subscript = if self.subscript.is_empty() { String::new() } else { format!("_{}", quoted(&self.subscript)) };
        format!("{base}{}{subscript}", "'".repeat(self.primes))
    }
}

pub enum Run<'a> {
    Words(&'a str),
    Symbol(&'a str),
}

/// Splits a sentence into its words and its symbols.
pub fn runs(sentence: &str) -> impl Iterator<Item = Run<'_>> {
    let pieces = sentence.split(SYMBOL_MARKS).enumerate().filter(|(_, piece)| !piece.is_empty());
    pieces.map(|(index, piece)| if index % 2 == 0 { Run::Words(piece) } else { Run::Symbol(piece) })
}

/// A sentence for the terminal or a data file, with symbols as they are typed and ordinary spaces.
pub fn plain_text(sentence: &str) -> String {
    sentence.replace(SYMBOL_MARKS, "").replace('\u{a0}', " ")
}
