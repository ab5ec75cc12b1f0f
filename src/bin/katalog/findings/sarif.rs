//! Findings as a SARIF 2.1.0 log.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use katalog_model::{Code, Diagnostic, Severity, Site};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::plain::{Paths, file_line};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// GitHub rejects a log with more results, or a result with more locations.
pub const MOST_RESULTS: usize = 25_000;
const MOST_LOCATIONS: usize = 1000;

/// `left_out` counts the findings that did not fit.
pub fn render(findings: &[&Diagnostic], left_out: usize, paths: &Paths) -> String {
    let mut seen = HashMap::new();
    let codes: BTreeMap<&str, &Code> = findings.iter().map(|f| (f.code.name, f.code)).collect();
    let results = findings.iter().map(|finding| {
        let related = finding.related.iter().filter(|site| !site.file.is_empty());
        let related = related.take(MOST_LOCATIONS - 1);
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
            "partialFingerprints": { "primaryLocationLineHash": fingerprint(finding, &mut seen) },
        })
    });
    let mut log = json!({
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
    if left_out > 0 {
        let text = format!(
            "{left_out} more findings were left out. `katalog check --format json` lists them all."
        );
        log["runs"][0]["invocations"] = json!([{
            "executionSuccessful": true,
            "toolExecutionNotifications": [{ "level": "warning", "message": message(&text) }],
        }]);
    }
    format!("{log:#}\n")
}

/// Stays the same when rows are added above the finding. `seen` counts findings that read alike.
fn fingerprint(finding: &Diagnostic, seen: &mut HashMap<String, u32>) -> String {
    let Site { file, place, .. } = &finding.site;
    let identity = format!("{}\n{file}\n{}\n{}", finding.code.name, place.cell, finding.message);
    let hash: String =
        Sha256::digest(identity)[..8].iter().map(|byte| format!("{byte:02x}")).collect();
    let count = seen.entry(hash.clone()).or_default();
    *count += 1;
    format!("{hash}:{count}")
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
    // GitHub needs a region even where the file has no lines. The properties hold the true place.
    let mut physical = json!({
        "artifactLocation": { "uri": uri(&paths.path(site)) },
        "region": { "startLine": file_line(site).unwrap_or(1) },
    });
    // Only in a TOML file is the cell a column of characters.
    if file_line(site).is_some() && site.excerpt.is_some() && site.place.cell > 0 {
        physical["region"]["startColumn"] = site.place.cell.into();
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
