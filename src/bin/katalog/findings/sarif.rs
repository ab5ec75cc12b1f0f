//! Findings as a SARIF 2.1.0 log.

use std::collections::BTreeMap;
use std::path::Path;

use katalog_model::{Code, Diagnostic, Severity, Site};
use serde_json::{Value, json};

use super::plain::{Paths, file_line};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

pub fn render(findings: &[&Diagnostic], paths: &Paths) -> String {
    let codes: BTreeMap<&str, &Code> = findings.iter().map(|f| (f.code.name, f.code)).collect();
    let results = findings.iter().map(|finding| {
        let related = finding.related.iter().filter(|site| !site.file.is_empty());
        let related = (1..).zip(related).map(|(id, site): (u32, _)| {
            let mut location = location(site, paths);
            location["id"] = id.into();
            location
        });
        json!({
            "ruleId": finding.code.name,
            "ruleIndex": codes.keys().position(|name| *name == finding.code.name),
            "level": level(finding.code),
            "message": message(&paths.describe(finding)),
            "locations": [location(&finding.site, paths)],
            "relatedLocations": related.collect::<Vec<_>>(),
        })
    });
    let log = json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "katalog",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": codes.values().map(|code| rule(code)).collect::<Vec<_>>(),
            } },
            "columnKind": "unicodeCodePoints",
            "results": results.collect::<Vec<_>>(),
        }],
    });
    format!("{log:#}\n")
}

fn rule(code: &Code) -> Value {
    json!({
        "id": code.name,
        "shortDescription": { "text": code.summary },
        "fullDescription": { "text": code.explanation.split("\n\n").next() },
        "help": { "text": code.explanation, "markdown": code.explanation },
        "defaultConfiguration": { "level": level(code) },
    })
}

fn level(code: &Code) -> &'static str {
    match code.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Hint => "note",
    }
}

/// In a message, single braces would mark a placeholder.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}") })
}

fn location(site: &Site, paths: &Paths) -> Value {
    let mut physical = json!({ "artifactLocation": { "uri": uri(&paths.path(site)) } });
    if let Some(line) = file_line(site) {
        physical["region"] = json!({ "startLine": line });
        // Only in a TOML file is the cell a column of characters.
        if site.excerpt.is_some() && site.place.cell > 0 {
            physical["region"]["startColumn"] = site.place.cell.into();
        }
    }
    let mut location = json!({
        "physicalLocation": physical,
        "properties": { "page": site.place.page, "line": site.place.line, "cell": site.place.cell },
    });
    if !site.label.is_empty() {
        location["message"] = message(&site.label);
    }
    location
}

fn uri(path: &str) -> String {
    let is_absolute = Path::new(path).is_absolute();
    let encoded = path.trim_start_matches('/').bytes().map(|byte| match byte {
        b':' if is_absolute => ":".to_owned(),
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    });
    let scheme = if is_absolute { "file:///" } else { "" };
    std::iter::once(scheme.to_owned()).chain(encoded).collect()
}
