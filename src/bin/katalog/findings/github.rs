//! Findings as GitHub Actions workflow commands, which annotate a pull request.

use katalog_model::{Diagnostic, Severity};

use super::plain::{Paths, file_line};
use crate::wording::printable;

pub fn render(findings: &[&Diagnostic], paths: &Paths) -> String {
    findings.iter().map(|finding| command(finding, paths)).collect()
}

fn command(finding: &Diagnostic, paths: &Paths) -> String {
    let level = match finding.code.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Hint => "notice",
    };
    let site = &finding.site;
    let mut properties = vec![format!("title={}", finding.code.name)];
    if !site.file.is_empty() {
        let path = escape(&paths.path(site)).replace(':', "%3A").replace(',', "%2C");
        properties.push(format!("file={path}"));
        properties.extend(file_line(site).map(|line| format!("line={line}")));
    }
    format!("::{level} {}::{}\n", properties.join(","), escape(&paths.describe(finding)))
}

fn escape(text: &str) -> String {
    printable(text).replace('%', "%25").replace('\n', "%0A")
}
