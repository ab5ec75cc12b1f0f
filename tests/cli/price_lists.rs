//! Price lists and data sheets, from `init` to the dataset with nothing edited.

use crate::support::Scratch;

fn drafted(text: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("p.csv", text).katalog(&["init", "p.csv"]).exits(0);
    scratch
}

fn built(scratch: &Scratch) -> String {
    let build = scratch.katalog(&["build", "--format", "csv"]);
    assert!(build.code < 2, "{}", build.stderr);
    scratch.read("out/csv/p_table.csv")
}

#[test]
fn net_and_gross_stay_apart_and_the_article_is_the_key() {
    let scratch = drafted(
        "Lp.;Nr kat.;Cena netto [zł];Cena brutto [zł]\n1;00412;10,00;12,30\n2;00413;na zapytanie;\n\
         3;00414;20,00;24,60\n",
    );
    let table = built(&scratch);
    assert!(
        table.starts_with("code,lp,net_price_pln,gross_price_pln,key\n00412,1,10,12.3,"),
        "{table}"
    );
}

#[test]
fn a_catalogue_says_what_its_dollar_is() {
    let scratch = drafted("Item,Price\nA,$5.25\nB,$7.10\n");
    assert!(built(&scratch).starts_with("printed_item,price_usd,"));
    let manifest = scratch.read("sources/p/catalogue.toml");
    scratch.write("sources/p/catalogue.toml", format!("{manifest}currency = \"CAD\"\n"));
    assert!(built(&scratch).starts_with("printed_item,price_cad,"));
    scratch.write("sources/p/catalogue.toml", format!("{manifest}currency = \"dollar\"\n"));
    assert!(scratch.katalog(&["check"]).exits(2).stderr.contains("no ISO 4217 code"));
}

#[test]
fn sources_may_declare_a_unit() {
    let scratch = Scratch::new();
    scratch.write("sources/vocabulary.toml", "[units]\nthou = \"0.0254 mm\"\npal = \"{pallet}\"\n");
    scratch.write("p.csv", "Type,Gap [thou],Lot\nA,10,2 pal\nB,20,3 pal\n");
    scratch.katalog(&["init", "p.csv"]).exits(0);
    assert!(built(&scratch).starts_with("type,gap_mm,lot_pallet,key\nA,0.254,2,"));
    scratch.write("sources/vocabulary.toml", "[units]\nthou = \"a bit\"\n");
    assert!(scratch.katalog(&["check"]).exits(2).stderr.contains("give a known unit"));
}

#[test]
fn each_unit_of_a_data_sheet_gets_a_column() {
    let scratch =
        drafted("Parameter,Min,Max,Unit\nStroke,48,52,mm\nForce,1.8,2.4,kN\nGap,1,2,mm\n");
    let table = built(&scratch);
    assert!(table.starts_with("parameter,min_mm,min_n,max_mm,max_n,unit,key\n"), "{table}");
    assert!(table.contains("Force,,1800,,2400,kN"), "{table}");
}

#[test]
fn extract_and_init_end_with_an_account() {
    let scratch = Scratch::new();
    scratch.write("p.csv", "Type,L [mm],n\nA,10,2\nB,12.34.5,3\nC,30,4\n");
    let account = "1 table, 2 figures with a unit, 3 without, 1 cell unread";
    assert!(scratch.katalog(&["extract", "p.csv"]).exits(1).stderr.trim_end().ends_with(account));
    assert!(scratch.katalog(&["init", "p.csv"]).exits(0).stdout.contains(account));
}
