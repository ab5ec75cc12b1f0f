// Loads the data files when they are first needed, and links their parts by place.
"use strict";

/** In the order of the counts in the data. */
const STATUSES = new Map([
  ["printed", "no erratum changes it"],
  ["moved", "a right figure that stood in the wrong place"],
  ["corrected", "a misprint, put right by an erratum"],
  ["disputed", "kept as printed, but doubted"],
  ["withheld", "no value is given out"],
]);

const loading = new Map();
const arrivals = new Map();

/** Each data file calls this. */
function receive(name, data) {
  arrivals.set(name, data);
}

function load(name, prepare = (data) => data) {
  if (!loading.has(name)) {
    const src = `data/${name}.js`;
    const arrival = new Promise((resolve) => {
      document.head.append(h("script", { src, load: resolve, error: resolve }));
    });
    loading.set(name, arrival.then(() => {
      if (arrivals.has(name)) return prepare(arrivals.get(name));
      throw new Error(`Cannot load ${src}. Keep the report's folder together, or build again.`);
    }));
  }
  return loading.get(name);
}

async function loadCatalogue(fits, wanted) {
  const { catalogues } = await load("overview");
  const index = catalogues.findIndex(fits);
  if (index < 0) throw new Error(`This build has no ${wanted}.`);
  return load(`catalogue_${index}`, (data) => linkCatalogue(catalogues[index], data));
}

function linkCatalogue(summary, data) {
  const catalogue = { ...data, summary, id: summary.id };
  for (const name of ["cellAt", "factsAt", "findingsAt", "errataAt"]) catalogue[name] = new Map();
  for (const grid of data.printed) linkGrid(grid, catalogue);
  catalogue.grids = new Map(data.printed.map((grid) => [grid.block, grid]));
  for (const finding of data.findings) {
    const sites = finding.sites.filter((site) => site.file === summary.file);
    for (const at of new Set(sites.map((site) => site.at))) addTo(catalogue.findingsAt, at, finding);
  }
  for (const erratum of data.errata) {
    for (const at of erratum.places) addTo(catalogue.errataAt, at, erratum);
  }
  for (const table of data.tables) linkTable(table, catalogue);
  return catalogue;
}

function linkGrid(grid, catalogue) {
  grid.tables = [];
  grid.rows = grid.rows.map(([first, cells]) => {
    const numbers = first.split(":");
    const start = Number(numbers.pop());
    const line = numbers.join(":");
    const spelledOut = (cell, index) =>
      typeof cell === "string" ? { text: cell, at: `${line}:${start + index}`, grid } : { ...cell, grid };
    const row = { line, cells: cells.map(spelledOut) };
    for (const cell of row.cells) catalogue.cellAt.set(cell.at, cell);
    return row;
  });
}

function linkTable(table, catalogue) {
  table.catalogue = catalogue;
  table.facts = [];
  const linked = (row, column) => ([value, at, guardSet, history]) => {
    const { status = "printed", errata = [], raw, settled, footnote, merged } = history ?? {};
    const fact = { value, at, guardSet, table, row, column, status, errata, raw, settled, footnote, merged };
    addTo(catalogue.factsAt, at, fact);
    table.facts.push(fact);
    return fact;
  };
  table.rows = table.rows.map(([key, cells]) => {
    const row = { key };
    row.cells = cells.map((facts, index) => facts.map(linked(row, table.columns[index])));
    return row;
  });
  for (const facts of table.strays) facts.forEach(linked(null, null));
  const cited = table.facts.map((fact) => catalogue.cellAt.get(fact.at)?.grid);
  table.grids = [...new Set([...table.blocks.map((block) => catalogue.grids.get(block)), ...cited])];
  table.grids = table.grids.filter(Boolean);
  for (const grid of table.grids) grid.tables.push(table);
}

function cellsOf(grid) {
  return grid.rows.flatMap((row) => row.cells);
}

/** The findings that point at these places, each once. */
function findingsIn(catalogue, places) {
  return [...new Set(places.flatMap((at) => catalogue.findingsAt.get(at) ?? []))];
}

function findingsOf(table) {
  const places = [...table.grids.flatMap(cellsOf), ...table.facts].map((cell) => cell.at);
  return findingsIn(table.catalogue, places);
}

/** Whether an open finding blames this cell, rather than citing it as evidence. */
function isBlamed(catalogue, at) {
  const blames = ({ open, sites: [site] }) => open && site.at === at && site.file === catalogue.summary.file;
  return catalogue.findingsAt.get(at)?.some(blames) ?? false;
}

function worstStatus(facts) {
  return [...STATUSES.keys()].findLast((status) => facts.some((fact) => fact.status === status));
}
