//! The options that every command takes.

use katalog_model::{Limit, Limits};

#[derive(clap::Args)]
pub struct Settings {
    /// Change a limit on input, such as `--limit pdf-pages=9000`
    #[arg(long = "limit", value_name = "NAME=N", global = true, value_parser = parse_limit)]
    limits: Vec<(Limit, u64)>,
}

impl Settings {
    pub fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        self.limits.iter().for_each(|&(limit, most)| limits.set(limit, most));
        limits
    }
}

fn parse_limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, most) = text.split_once('=').ok_or("write it as NAME=N")?;
    let limit = Limit::ALL.into_iter().find(|limit| limit.name() == name);
    let limit = limit
        .ok_or_else(|| format!("the limits are {}", Limit::ALL.map(Limit::name).join(", ")))?;
    Ok((limit, most.parse().map_err(|_| format!("`{most}` is not a whole number"))?))
}
