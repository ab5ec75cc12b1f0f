//! Drafts identities for a new table from what its figures obey.

use katalog_model::{Catalogue, Table};

use crate::checks::{Relation, discover};
use crate::figures::Figures;
use crate::findings::quoted;
use crate::rules::bindings;

/// A `[[rule]]` in TOML for each sum, proportion or product of columns that every row obeys.
/// A relation whose columns are all in earlier ones is left out.
pub fn propose_identities(table: &Table) -> Vec<String> {
    let catalogue = Catalogue::default();
    let figures = Figures::new(0, table, &catalogue);
    let mut relations = discover(&figures, &vec![true; table.columns.len()]);
    relations
        .retain(|relation| relation.holds_in_every_row() && binds_as_found(relation, &figures));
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

/// In a rule, `power` stands for `power.max` too, of which the relation says nothing.
fn binds_as_found(relation: &Relation, figures: &Figures) -> bool {
    let columns: Vec<usize> = relation.terms.iter().map(|(numbers, _)| numbers.column).collect();
    let names: Vec<String> = columns.iter().map(|&at| figures.label(at).to_owned()).collect();
    bindings(&names, figures.table) == [columns]
}
