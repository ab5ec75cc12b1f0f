// Search across the products of all catalogues.
"use strict";

const TABLES_AT_ONCE = 12;
const ROWS_PER_TABLE = 12;

/** Words and whole numbers, without accents: `50x80` gives 50 and 80. */
function wordsOf(text) {
  const folded = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const parted = folded.replace(/(\d),(\d)/g, "$1.$2").replace(/(\d)\s*[x×]\s*(?=\d)/g, "$1 ");
  return parted.match(/\d+(?:\.\d+)?|\p{L}+/gu) ?? [];
}

/** A word may be unfinished, but 5 is no part of 50. */
function hasWord(words, wanted) {
  return /^\d/.test(wanted) ? words.includes(wanted) : words.some((word) => word.startsWith(wanted));
}

function indexTables(tables) {
  return tables.map(([catalogue, name, family, design, about, keys]) => ({
    catalogue,
    name,
    titleWords: wordsOf(`${name} ${family} ${design ?? ""}`),
    aboutWords: wordsOf(about).filter((word) => !/^\d/.test(word)),
    rows: keys.map((key) => wordsOf(key.replaceAll(";", " ; "))),
  }));
}

/** The fitting rows of a table. A number that the rows can answer is not spent on the table's name. */
function match(table, wanted, catalogueWords) {
  const inTitle = (word) => hasWord(table.titleWords, word) || hasWord(catalogueWords, word);
  const needed = wanted.filter((word) => !inTitle(word) && !hasWord(table.aboutWords, word));
  const optional = wanted.filter((word) => /^\d/.test(word) && inTitle(word));
  const having = (words) => table.rows.flatMap((row, index) => (words.every((word) => hasWord(row, word)) ? [index] : []));
  const narrow = optional.length > 0 && table.name !== wanted.join("_") ? having([...needed, ...optional]) : [];
  const rows = narrow.length > 0 ? narrow : having(needed);
  // A size, which leads the key, comes before a bore of the same figure.
  const lead = (index) => Number(wanted.includes(table.rows[index].find((word) => /^\d/.test(word))));
  rows.sort((a, b) => lead(b) - lead(a));
  const unasked = table.titleWords.filter((word) => /^\d/.test(word) && !wanted.includes(word));
  return { table, rows, score: wanted.filter(inTitle).length + (rows.length > 0 && lead(rows[0])) / 2 - unasked.length / 100 };
}

async function hitCard({ table: { name }, rows }, card) {
  const catalogue = await loadCatalogue((summary) => summary.tables.includes(name), `table “${name}”`);
  const table = catalogue.tables.find((each) => each.name === name);
  const shown = rows.slice(0, ROWS_PER_TABLE).map((index) => table.rows[index]);
  const title = [table.family, table.design].filter(Boolean).join(" ") || name;
  fill(card, { "data-scope": address("table", name) }, [
    h("h2", {}, link(["table", name], title), h("small", {}, `${table.about} · ${catalogue.id} · ${name}`)),
    h("div", { class: "scroll" }, compiledSheet(table, shown)),
    rows.length > shown.length && h("p", { class: "dim" }, `and ${counted(rows.length - shown.length, "more row")}`),
  ]);
}

async function searchPage(query = "") {
  const [{ catalogues }, tables] = await Promise.all([load("overview"), load("search", indexTables)]);
  const wanted = wordsOf(query);
  const catalogueWords = catalogues.map(({ id, maker }) => wordsOf(`${id} ${maker ?? ""}`));
  const matches = wanted.length > 0 ? tables.map((table) => match(table, wanted, catalogueWords[table.catalogue])) : [];
  const hits = matches.filter((hit) => hit.rows.length > 0).sort((a, b) => b.score - a.score);
  const count = hits.reduce((sum, hit) => sum + hit.rows.length, 0);
  const drawn = [];
  const draw = (hit) => {
    const card = h("section", { class: "card hit" });
    drawn.push(hitCard(hit, card).catch((error) => card.append(error.message)));
    return card;
  };
  const list = h("div");
  const more = paged(list, hits, draw, TABLES_AT_ONCE);
  await Promise.all(drawn);
  const found = count > 0 ? `${counted(count, "row")} in ${counted(hits.length, "table")}` : "No product";
  const advice = count === 0 && h("p", { class: "dim" }, "Try fewer words: a family, a size, or a table's name.");
  return page(`Search: ${query}`, ["Search"], h("h1", { role: "status" }, `${found} for “${query}”`), advice, list, more);
}
