//! A template as pieces that remember their file and line, so that an override's blocks can be spliced into the
//! template below it and any fault still points at the text that was written.
//!
//! Tera's own inheritance does not work in an included template, which is why it is done here.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Lines, Place};

#[derive(Clone)]
pub struct Piece {
    pub text: String,
    pub place: Place,
    pub is_custom: bool,
}

const TAGS: [(&str, &str); 3] = [("{%", "%}"), ("{{", "}}"), ("{!", "!}")];

/// Each Tera tag, and each line of the text between them.
pub fn split(file: &str, text: &str, is_custom: bool) -> Vec<Piece> {
    let (lines, mut pieces, mut start) = (Lines::new(file, text), Vec::new(), 0);
    while start < text.len() {
        let rest = &text[start..];
        let length = match TAGS.iter().find(|(open, _)| rest.starts_with(open)) {
            Some((_, close)) => rest.find(close).map_or(rest.len(), |at| at + close.len()),
            None => {
                let line = rest.split_inclusive('\n').next().unwrap_or(rest);
                TAGS.iter().filter_map(|(open, _)| line.find(open)).min().unwrap_or(line.len())
            }
        };
        pieces.push(Piece {
            text: rest[..length].into(),
            place: lines.line(lines.place(start..start).line),
            is_custom,
        });
        start += length;
    }
    pieces
}

impl Piece {
    /// The first two words of a `{% statement %}`.
    fn statement(&self) -> Option<(&str, &str)> {
        let mut words = self.text.strip_prefix("{%")?.strip_suffix("%}")?.trim_matches('-').split_whitespace();
        Some((words.next()?, words.next().unwrap_or_default().trim_matches(['"', '\''])))
    }

    pub fn block_name(&self) -> Option<&str> {
        self.statement().filter(|(word, _)| *word == "block").map(|(_, name)| name)
    }

    fn ends_block(&self) -> bool {
        self.statement().is_some_and(|(word, _)| word == "endblock")
    }

    pub fn is_block_tag(&self) -> bool {
        self.block_name().is_some() || self.ends_block()
    }

    fn is_super(&self) -> bool {
        self.text.starts_with("{{") && self.text.trim_matches(['{', '}', '-', ' ']) == "super()"
    }

    /// Whether a mark can stand before it without changing what Tera makes of it.
    pub fn prints(&self) -> bool {
        !self.text.trim().is_empty() && !["{%", "{!", "{{-"].iter().any(|open| self.text.starts_with(open))
    }

    fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(&self.place)
    }
}

/// The override alone or, if it extends the template `below`, that template with the override's blocks in it.
pub fn lay_over(name: &str, below: Option<Vec<Piece>>, own: Vec<Piece>) -> Result<Vec<Piece>, Diagnostic> {
    let Some(extends) = own.iter().find(|piece| piece.statement().is_some_and(|(word, _)| word == "extends")) else {
        return Ok(own);
    };
    let is_own_name = extends.statement().is_some_and(|(_, parent)| parent.rsplit('/').next() == Some(name));
    let below = below
        .filter(|_| is_own_name)
        .ok_or_else(|| extends.error("a template can extend only the built-in one of its own name"))?;
    let accepted = || below.iter().filter_map(Piece::block_name);
    let (mut blocks, mut open) = (HashMap::<&str, Vec<&Piece>>::new(), None::<(&str, &Piece)>);
    for piece in own.iter().filter(|piece| !std::ptr::eq(*piece, extends)) {
        match (piece.block_name(), open) {
            (Some(_), Some(_)) => return Err(piece.error("a block cannot stand inside another")),
            (Some(block), None) if !accepted().any(|known| known == block) => {
                return Err(piece.error(format!("{name} has no block `{block}`")).suggest(block, accepted()));
            }
            (Some(block), None) if blocks.insert(block, Vec::new()).is_some() => {
                return Err(piece.error("this block is given twice"));
            }
            (Some(block), None) => open = Some((block, piece)),
            (None, Some(_)) if piece.ends_block() => open = None,
            (None, Some((block, _))) => blocks.entry(block).or_default().push(piece),
            (None, None)
                if piece.text.trim().is_empty() || piece.text.starts_with("{!") || piece.text.starts_with("//") => {}
            (None, None) => return Err(piece.error("this is outside any block, so it would never print")),
        }
    }
    if let Some((_, piece)) = open {
        return Err(piece.error("this block is never closed").hint("end it with {% endblock %}"));
    }
    let (mut merged, mut rest) = (Vec::new(), &below[..]);
    while let Some((piece, after)) = rest.split_first() {
        merged.push(piece.clone());
        rest = after;
        if let Some(body) = piece.block_name().and_then(|block| blocks.get(block)) {
            let inherited;
            (inherited, rest) = after.split_at(after.iter().position(Piece::ends_block).unwrap_or(after.len()));
            merged.extend(
                body.iter()
                    .flat_map(|piece| if piece.is_super() { inherited } else { std::slice::from_ref(*piece) })
                    .cloned(),
            );
        }
    }
    Ok(merged)
}
