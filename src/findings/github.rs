//! Findings as GitHub Actions workflow commands, which annotate a pull request.

use katalog_model::{Diagnostic, Severity};

use super::{Root, file_line, printable};

pub fn render(findings: &[&Diagnostic], root: &Root) -> String {
    findings.iter().map(|finding| command(finding, root)).collect()
}

fn command(finding: &Diagnostic, root: &Root) -> String {
    let level = match finding.code.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Hint => "notice",
    };
    let site = &finding.site;
    let mut properties = vec![format!("title={}", finding.code.name)];
    if !site.file.is_empty() {
        let path = escape(&root.path(site)).replace(':', "%3A").replace(',', "%2C");
        properties.push(format!("file={path}"));
        properties.extend(file_line(site).map(|line| format!("line={line}")));
    }
    let lines = [vec![finding.message.clone()], root.details(finding)].concat();
    format!("::{level} {}::{}\n", properties.join(","), escape(&lines.join("\n")))
}

fn escape(text: &str) -> String {
    printable(text).replace('%', "%25").replace('\n', "%0A")
}
