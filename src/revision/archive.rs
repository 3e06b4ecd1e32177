//! Reads the attachments of an archive PDF. The file is untrusted: it is read in memory, within limits.

use std::path::Path;

use lopdf::{Dictionary, Document, LoadOptions, Object};

use super::bundle::{Bundle, MANIFEST};
use crate::diagnostic::Diagnostic;
use crate::input::{Files, read_file};

const MOST_BYTES: usize = 256 << 20;

pub(super) fn load(path: &Path) -> Result<Bundle, Diagnostic> {
    let bytes = read_file(path, MOST_BYTES as u64)?;
    let files = attachments(&bytes)
        .map_err(|reason| Diagnostic::error(format!("cannot read {} as an archive: {reason}", path.display())))?;
    if !files.contains_key(MANIFEST) {
        let error = Diagnostic::error(format!("{} has no calcpack inputs attached", path.display()));
        return Err(error.hint("`calcpack build --archive` writes a PDF that can be verified"));
    }
    Ok(Bundle(files))
}

fn attachments(pdf: &[u8]) -> Result<Files, Box<dyn std::error::Error>> {
    let options = LoadOptions { max_decompressed_size: Some(MOST_BYTES), ..LoadOptions::default() };
    let document = Document::load_mem_with_options(pdf, options)?;
    let follow = |within: &'_ Dictionary, key: &[u8]| within.get_deref(key, &document).cloned();
    let tree = follow(document.catalog()?, b"Names").and_then(|names| follow(names.as_dict()?, b"EmbeddedFiles"));
    let (mut files, mut room, mut pending) = (Files::default(), MOST_BYTES, Vec::from_iter(tree));
    // The count ends a name tree that refers to itself.
    for _ in 0..1000 {
        let Some(node) = pending.pop() else { return Ok(files) };
        let node = document.dereference(&node)?.1.as_dict()?;
        let list =
            |key: &[u8]| node.get_deref(key, &document).and_then(Object::as_array).map_or(&[][..], Vec::as_slice);
        pending.extend(list(b"Kids").iter().take(1000).cloned());
        for pair in list(b"Names").chunks_exact(2) {
            let file = document.dereference(&pair[1])?.1.as_dict()?;
            let name = lopdf::decode_text_string(&follow(file, b"UF").or_else(|_| follow(file, b"F"))?)?;
            let bytes =
                follow(follow(file, b"EF")?.as_dict()?, b"F")?.as_stream()?.get_plain_content_with_limit(room)?;
            room = room.checked_sub(bytes.len()).ok_or("its attachments are too large")?;
            if files.insert(name, bytes.into()).is_some() {
                return Err("two attachments have one name".into());
            }
        }
    }
    Err("its list of attachments does not end".into())
}
