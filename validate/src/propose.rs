//! Drafts identities for a new table from what its figures obey.

use katalog_model::{Catalogue, Table};

use crate::checks::discover;
use crate::figures::Figures;
use crate::findings::quoted;

/// A `[[rule]]` in TOML for each sum, proportion or product of columns that every row obeys.
/// A relation whose columns are all in earlier ones is left out.
pub fn propose_identities(table: &Table) -> Vec<String> {
    let catalogue = Catalogue::default();
    let figures = Figures::new(0, table, &catalogue);
    let mut relations = discover(&figures, &vec![true; table.columns.len()]);
    relations.retain(|relation| relation.holds_in_every_row());
    relations.sort_by_key(|relation| relation.terms.len());
    let mut is_tied = vec![false; table.columns.len()];
    let mut rules = Vec::new();
    for relation in relations {
        if relation.terms.iter().all(|(numbers, _)| is_tied[numbers.column]) {
            continue;
        }
        relation.terms.iter().for_each(|(numbers, _)| is_tied[numbers.column] = true);
        let name = format!("{}-{}", table.recipe_name.replace('_', "-"), rules.len() + 1);
        rules.push(format!(
            "[[rule]]\nname = {}\nkind = \"identity\"\ntables = [{}]\nholds = {}\n{}\n\
            why = \"Every row that has these figures obeys it.\"\n",
            quoted(&name),
            quoted(&table.recipe_name),
            quoted(&relation.formula(&figures)),
            if relation.is_product { "tolerance = 0.015" } else { "exact = true" },
        ));
    }
    rules
}
