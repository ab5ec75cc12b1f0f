//! Findings as JUnit XML: a suite per catalogue, and a failed case per finding.

use std::collections::BTreeMap;
use std::fmt::Write;

use katalog_model::{Dataset, Diagnostic};

use super::plain::{Paths, file_line};
use crate::wording::printable;

/// The suite of the files that belong to no catalogue.
const SHARED: &str = "sources";

pub fn render(findings: &[&Diagnostic], dataset: &Dataset, paths: &Paths) -> String {
    let ids = dataset.catalogues.iter().map(|catalogue| (catalogue.id.as_str(), Vec::new()));
    let mut suites: BTreeMap<&str, Vec<&Diagnostic>> = ids.collect();
    for &finding in findings {
        let id = finding.site.catalogue.as_str();
        suites.entry(if id.is_empty() { SHARED } else { id }).or_default().push(finding);
    }
    let failures = |findings: &[&Diagnostic]| findings.iter().filter(|f| f.is_open()).count();
    let tests: usize = suites.values().map(|findings| findings.len().max(1)).sum();
    let mut xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
        <testsuites name=\"katalog\" tests=\"{tests}\" failures=\"{}\" errors=\"0\">\n",
        failures(findings)
    );
    for (id, findings) in &suites {
        let (id, tests, failures) = (attribute(id), findings.len().max(1), failures(findings));
        let _ = writeln!(
            xml,
            r#"  <testsuite name="{id}" tests="{tests}" failures="{failures}" errors="0">"#
        );
        if findings.is_empty() {
            // Some services take a report without cases for a broken run.
            let _ = writeln!(xml, r#"    <testcase classname="{id}" name="no open findings"/>"#);
        }
        xml.extend(findings.iter().map(|finding| case(&id, finding, paths)));
        xml.push_str("  </testsuite>\n");
    }
    xml + "</testsuites>\n"
}

fn case(suite: &str, finding: &Diagnostic, paths: &Paths) -> String {
    let (code, site) = (finding.code.name, &finding.site);
    let (place, file) = (attribute(&paths.place(site)), attribute(&paths.path(site)));
    let line = file_line(site).map(|line| format!(r#" line="{line}""#)).unwrap_or_default();
    let details = content(&paths.describe(finding));
    let result = if finding.is_open() {
        let message = attribute(&finding.message);
        format!(r#"<failure type="{code}" message="{message}">{details}</failure>"#)
    } else {
        format!("<system-out>{details}</system-out>")
    };
    format!(
        "    <testcase classname=\"{suite}\" name=\"{code} at {place}\" file=\"{file}\"{line}>\n      \
        {result}\n    </testcase>\n"
    )
}

fn content(text: &str) -> String {
    quick_xml::escape::partial_escape(printable(text)).into_owned()
}

fn attribute(text: &str) -> String {
    content(text).replace('"', "&quot;").replace(['\n', '\t'], " ")
}
