//! What all commands share: help, colour, schemas, limits and watching.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::support::{Scratch, repository};

fn small() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sources/a/a.txt", "Rozmiar\tL [mm]\n1\t10\n2\t20\n");
    scratch.write("sources/a/catalogue.toml", "source = \"a.txt\"\n[[table]]\nname = \"t\"\n");
    scratch
}

#[test]
fn every_command_has_an_example() {
    let scratch = Scratch::new();
    let help = scratch.katalog(&["--help"]).exits(0).stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|name| *name != "help")
        .collect();
    assert!(commands.len() >= 7, "{help}");
    for command in commands {
        assert!(
            scratch.katalog(&[command, "--help"]).stdout.contains(&format!("  katalog {command}")),
            "{command}"
        );
    }
}

#[test]
fn it_tells_its_version_and_completes_its_commands() {
    let scratch = Scratch::new();
    assert_eq!(
        scratch.katalog(&["--version"]).stdout.trim(),
        format!("katalog {}", env!("CARGO_PKG_VERSION"))
    );
    for shell in ["bash", "zsh", "fish"] {
        assert!(scratch.katalog(&["completions", shell]).exits(0).stdout.contains("extract"));
    }
}

#[test]
fn colour_is_off_in_a_pipe_and_under_no_color() {
    let scratch = small();
    scratch.write("sources/a/a.txt", "Rozmiar\tL [mm]\n1\t10\n1\t20\n");
    let coloured = |variables: &[&str]| {
        let mut command = scratch.command(&["check"]);
        command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stdout.contains(&0x1b)
    };
    assert!(coloured(&["CLICOLOR_FORCE"]));
    assert!(!coloured(&[]) && !coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn the_committed_schemas_are_those_of_the_types() {
    for name in ["recipes", "rules", "vocabulary", "views", "feeds"] {
        let committed =
            std::fs::read_to_string(repository(&format!("schemas/{name}.schema.json"))).unwrap();
        assert!(
            Scratch::new().katalog(&["schema", name]).exits(0).stdout == committed,
            "run scripts/regenerate"
        );
    }
}

#[test]
fn a_limit_is_named_and_can_be_changed() {
    let refused = small().katalog(&["check", "--limit", "file-bytes=10"]).exits(2);
    assert!(
        refused.stderr.contains("--limit file-bytes=N") && refused.stderr.contains("a.txt"),
        "{}",
        refused.stderr
    );
    small().katalog(&["check", "--limit", "file-bytes=100"]).exits(0);
}

#[test]
fn watch_reports_on_each_save() {
    let scratch = small();
    let mut watcher = scratch
        .command(&["check", "--watch"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(watcher.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut reports = |count: &str| lines.any(|line| line.starts_with(count));
    assert!(reports("0 open findings"));
    scratch.write("sources/a/a.txt", "Rozmiar\tL [mm]\n1\t10\n1\t20\n");
    assert!(reports("1 open finding"));
    scratch.write("sources/a/a.txt", "Rozmiar\tL [mm]\n1\t10\n2\t20\n");
    assert!(reports("0 open findings"));
    watcher.kill().unwrap();
    watcher.wait().unwrap();
}
