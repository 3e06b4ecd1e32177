//! The variables that the templates receive.

use serde_json::{Value as Json, json};

use super::typeset::Figures;
use super::{Contents, Marks, appendix, blocks};
use crate::record::{DataGroup, DataLine, Record, Section};

/// What the package and the data block's own sheet both use.
pub fn heading(Contents { project, edition, record, stamp, .. }: &Contents) -> Json {
    let job = &project.project;
    let issued = stamp.issued.iter().map(|[name, date, note]| json!({ "name": name, "date": date, "note": note }));
    json!({
        "revision": {
            "name": stamp.name(),
            "in_words": stamp.in_words(),
            "is_draft": stamp.is_draft,
            "issued": issued.collect::<Json>(),
        },
        "project": {
            "name": job.name.as_str(),
            "number": job.number.as_str(),
            "address": job.address.as_str(),
            "date": stamp.date().map_or_else(|| job.date.expr().to_string(), str::to_owned),
            "engineer": job.engineer.as_str(),
            "license": job.license.as_str(),
            "by": job.by.as_str(),
            "checked": job.checked.as_str(),
        },
        "firm": { "name": job.firm_name.as_str(), "accent": format!("{:06x}", blocks::ACCENT) },
        "code": { "name": edition.name, "title": edition.title },
        "program": { "version": env!("CARGO_PKG_VERSION") },
        "data_block": record.data_block.iter().map(|group| data_group(group, &stamp.marks)).collect::<Json>(),
    })
}

pub fn add_body(
    view: &mut Json,
    Contents { inputs, edition, record, stamp, .. }: &Contents,
) -> Result<Figures, String> {
    let mut figures = Figures::default();
    let mut section = |section: &Section| blocks::section(section, &stamp.marks, &mut figures);
    view["sections"] = record.sections.iter().map(&mut section).collect::<Result<_, _>>()?;
    view["appendix"] = section(&appendix::section(inputs, edition, record))?;
    view["revision"]["section"] = stamp.narrative.as_ref().map(section).transpose()?.into();
    view["summary"] = summary(record, &stamp.marks);
    Ok(figures)
}

fn data_group(group: &DataGroup, marks: &Marks) -> Json {
    let item = |line: &DataLine| json!({ "label": line.label, "text": line.text, "changed": marks.data_lines.contains(&group.key_of(line)) });
    json!({ "title": group.title, "cite": group.cite, "items": group.lines.iter().map(item).collect::<Json>() })
}

fn summary(record: &Record, marks: &Marks) -> Json {
    let group = |section: &Section| {
        let results: Vec<Json> = section.governing().map(|result| blocks::result(result, marks)).collect();
        (!results.is_empty()).then(|| json!({ "key": section.key, "title": section.title, "results": results }))
    };
    let mut checks: Vec<_> = record.checks.values().collect();
    checks.sort_by_key(|check| check.passes());
    json!({
        "groups": record.sections.iter().filter_map(group).collect::<Json>(),
        "failures": checks.iter().filter(|check| !check.passes()).count(),
        "checks": checks.into_iter().map(|check| blocks::check(check, marks)).collect::<Json>(),
    })
}
