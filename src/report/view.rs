//! The variables that the templates receive.

use serde_json::{Value as Json, json};

use super::typeset::Figures;
use super::{Contents, appendix, blocks};
use crate::record::{DataGroup, Record, Section};

pub fn of(contents: &Contents) -> Result<(Json, Figures), String> {
    let Contents { project, inputs, edition, record } = contents;
    let job = &project.project;
    let mut figures = Figures::default();
    let mut sections = Vec::new();
    for section in &record.sections {
        sections.push(blocks::section(section, &mut figures)?);
    }
    let view = json!({
        "project": {
            "name": job.name.as_str(),
            "number": job.number.as_str(),
            "address": job.address.as_str(),
            "date": job.date.expr().to_string(),
            "engineer": job.engineer.as_str(),
            "license": job.license.as_str(),
            "by": job.by.as_str(),
            "checked": job.checked.as_str(),
        },
        "firm": { "name": job.firm_name.as_str(), "accent": format!("{:06x}", blocks::ACCENT) },
        "code": { "name": edition.name, "title": edition.title },
        "program": { "version": env!("CARGO_PKG_VERSION") },
        "data_block": record.data_block.iter().map(data_group).collect::<Json>(),
        "summary": summary(record),
        "sections": sections,
        "appendix": blocks::section(&appendix::section(inputs, edition, record), &mut figures)?,
    });
    Ok((view, figures))
}

fn data_group(group: &DataGroup) -> Json {
    let items: Json = group.lines.iter().map(|line| json!({ "label": line.label, "text": line.text })).collect();
    json!({ "title": group.title, "cite": group.cite, "items": items })
}

fn summary(record: &Record) -> Json {
    let group = |section: &Section| {
        let results: Vec<Json> = section.governing().map(blocks::result).collect();
        (!results.is_empty()).then(|| json!({ "key": section.key, "title": section.title, "results": results }))
    };
    let mut checks: Vec<_> = record.checks.values().collect();
    checks.sort_by_key(|check| check.passes());
    json!({
        "groups": record.sections.iter().filter_map(group).collect::<Json>(),
        "failures": checks.iter().filter(|check| !check.passes()).count(),
        "checks": checks.into_iter().map(|check| blocks::check(check)).collect::<Json>(),
    })
}
