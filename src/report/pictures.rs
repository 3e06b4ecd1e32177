//! Makes sure that an outside file can be shown, before any page is laid out.

use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage, SvgImage};

use crate::diagnostic::Diagnostic;
use crate::record::Picture;

const MOST_PAGES: usize = 2000;
const MOST_UNPACKED_BYTES: usize = 256 << 20;

pub fn page_count(picture: &Picture) -> Result<usize, Diagnostic> {
    let bytes = Bytes::new(picture.bytes.clone());
    let raster = |format| RasterImage::plain(bytes.clone(), format).map(|_| 1).map_err(|reason| reason.to_string());
    let counted = match picture.file.rsplit('.').next() {
        Some("pdf") => pdf_pages(&picture.bytes),
        Some("png") => raster(ExchangeFormat::Png),
        Some("svg") => SvgImage::new(bytes.clone()).map(|_| 1).map_err(|_| "it is not a valid SVG image".into()),
        _ => raster(ExchangeFormat::Jpg),
    };
    counted.map_err(|reason| Diagnostic::error(format!("cannot use this file: {reason}")).at(picture.input.place()))
}

fn pdf_pages(bytes: &[u8]) -> Result<usize, String> {
    const ENCRYPTED: &str = "the PDF is encrypted; print it to a new PDF, or ask for one with no password";
    let options = lopdf::LoadOptions { max_decompressed_size: Some(MOST_UNPACKED_BYTES), ..Default::default() };
    match lopdf::Document::load_mem_with_options(bytes, options) {
        Ok(document) if document.is_encrypted() || document.was_encrypted() => Err(ENCRYPTED.into()),
        Ok(document) => match document.get_pages().len() {
            count @ 1..=MOST_PAGES => Ok(count),
            count => Err(format!("the PDF has {count} readable pages, and should have from 1 to {MOST_PAGES}")),
        },
        Err(_) if bytes.windows(8).any(|window| window == b"/Encrypt") => Err(ENCRYPTED.into()),
        Err(error) => Err(format!("the PDF is damaged ({error})")),
    }
}
