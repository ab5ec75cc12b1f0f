// The overview, a catalogue's pages, and a table's page.
"use strict";

function page(title, crumbs, ...content) {
  const trail = [link([], "Catalogues"), ...crumbs].map((crumb) => h("li", {}, crumb));
  return { title, content: [h("nav", { "aria-label": "Path" }, h("ol", {}, trail)), content] };
}

function statusBadges(counts) {
  const badges = [...STATUSES.keys()].map((status, index) =>
    counts[index] > 0 && badge(status, `${grouped(counts[index])} ${status}`));
  return badges.slice(1);
}

function statusBar(counts) {
  const parts = [...STATUSES.keys()].map((status, index) => {
    const part = h("span", { class: `part-${status}` });
    part.style.flexGrow = counts[index];
    return counts[index] > 0 && part;
  });
  return h("div", { class: "bar", "aria-hidden": "true" }, parts);
}

function digest({ id, tables, statuses, figures, guarded, findings, errata, roles }) {
  const values = statuses.slice(0, -1).reduce((sum, count) => sum + count, 0);
  const figure = (text, caption) => h("div", {}, h("b", {}, text), caption);
  const cells = Object.entries(roles).map(([role, count]) => `${grouped(count)} ${role}`);
  return [
    h("div", { class: "figures" },
      figure(grouped(tables.length), "tables"),
      figure(grouped(values), "values"),
      figure(figures > 0 ? `${Math.floor((100 * guarded) / figures)}%` : "–", "of figures guarded"),
      link(["catalogue", id, "errata"], figure(grouped(errata), "errata")),
      link(["catalogue", id, "findings"], figure(grouped(findings), "open findings"))),
    statusBar(statuses),
    h("p", { class: "legend" }, badge("printed", `${grouped(statuses[0])} as printed`), statusBadges(statuses)),
    h("p", { class: "dim" }, `Printed cells by role: ${cells.join(", ") || "none"}.`),
  ];
}

async function overviewPage() {
  const { catalogues, findings } = await load("overview");
  const card = (summary) => h("section", { class: "card" },
    h("h2", {}, link(["catalogue", summary.id], summary.title), h("small", {}, summary.file)),
    digest(summary),
    h("p", {}, summary.families.filter(Boolean).join(" · ")));
  const cards = h("div", { class: "columns" });
  const general = findings.length > 0 &&
    h("section", { class: "card" }, h("h2", {}, "Findings in shared files"), findingList(findings, catalogues));
  const title = counted(catalogues.length, "catalogue");
  return { title, content: [h("h1", {}, title), cards, paged(cards, catalogues, card, 60), general] };
}

async function cataloguePage(id, tab = "tables") {
  const { catalogues } = await load("overview");
  const catalogue = await loadCatalogue((summary) => summary.id === id, `catalogue “${id}”`);
  const { summary, tables, findings, errata, printed } = catalogue;
  const unread = printed.filter((grid) => grid.tables.length === 0 && cellsOf(grid).some((cell) => cell.text));
  const card = (...content) => h("section", { class: "card" }, content);
  const tabs = new Map([
    ["tables", ["Tables", tables, () => [...groupBy(tables, (table) => table.family)].map(familyCard)]],
    ["findings", ["Findings and hints", findings, () => card(findingList(findings, catalogues))]],
    ["errata", ["Errata", errata, () => card(h("p", { class: "dim" }, summary.errataNote), errataList(errata, catalogue))]],
    ["skipped", ["Not compiled", unread, () => card(unreadList(unread, catalogue))]],
  ]);
  if (!tabs.has(tab)) throw new Error(`A catalogue has no page “${tab}”.`);
  const links = [...tabs].map(([name, [text, items]]) =>
    h("a", { href: address("catalogue", id, name), "aria-current": name === tab && "page" },
      text, h("small", {}, grouped(items.length))));
  return page(summary.title, [summary.id],
    h("h1", {}, summary.title, h("small", {}, [summary.maker, summary.file].filter(Boolean).join(" · "))),
    card(digest(summary)), h("nav", { class: "tabs" }, links), tabs.get(tab)[2]());
}

function familyCard([family, tables]) {
  const draw = (table) => {
    const byStatus = groupBy(table.facts, (fact) => fact.status);
    const counts = [...STATUSES.keys()].map((status) => byStatus.get(status)?.length ?? 0);
    const open = findingsOf(table).filter((finding) => finding.open).length;
    return h("li", {},
      h("p", { class: "legend" }, link(["table", table.name], table.name), statusBadges(counts),
        open > 0 && badge("blamed", counted(open, "finding"))),
      h("p", { class: "dim" }, `${table.about} (${counted(table.rows.length, "row")})`));
  };
  return h("section", { class: "card family" },
    h("h2", {}, family || "Tables", h("small", {}, counted(tables.length, "table"))),
    h("div", { class: "columns" }, h("div", { class: "scroll" }, itemList(tables, draw)), plotLater(torqueLines(tables))));
}

function pane(title, remark, content) {
  return h("section", { class: "card pane" },
    h("h2", {}, title, h("small", {}, remark)), h("div", { class: "scroll" }, content));
}

function review(scope, ...panes) {
  const stack = ({ target }) => {
    target.setAttribute("aria-pressed", sideBySide.classList.toggle("stacked"));
  };
  const sideBySide = h("div", { class: "review", "data-scope": scope }, panes);
  const button = panes.length > 1 && h("button", { click: stack, "aria-pressed": "false" }, "Full width");
  return [h("div", { class: "tools" }, legend(), button), sideBySide];
}

async function tablePage(name, target) {
  const { catalogues } = await load("overview");
  const catalogue = await loadCatalogue((summary) => summary.tables.includes(name), `table “${name}”`);
  const { summary, tables } = catalogue;
  const index = tables.findIndex((table) => table.name === name);
  const table = tables[index];
  const errata = new Set(catalogue.errata.filter((erratum) => erratum.table === name));
  for (const at of table.facts.flatMap((fact) => fact.errata)) errata.add(catalogue.errata[at]);
  const neighbour = (other, text) => other && link(["table", other.name], text);
  const printed = [table.grids.map((grid) => printedSheet(catalogue, grid, target)), statedSheet(table)];
  const product = [table.family, table.design].filter(Boolean).join(" ");
  const crumbs = [link(["catalogue", summary.id], summary.title), name];
  const result = page(name, crumbs,
    h("div", { class: "tools" },
      h("h1", {}, product || name, h("small", {}, table.about)),
      h("p", { class: "places" }, neighbour(tables[index - 1], "← previous"), neighbour(tables[index + 1], "next →"))),
    review(address("table", name),
      pane("Printed", summary.file, printed),
      pane("Compiled", `${name}, ${counted(table.rows.length, "row")}`, compiledSheet(table, table.rows, target))),
    h("div", { class: "columns" },
      tablePlot(table, target),
      h("section", { class: "card" },
        h("h2", {}, "Findings"), findingList(findingsOf(table), catalogues),
        h("h2", {}, "Errata"), errataList([...errata], catalogue))));
  return { ...result, target };
}

/** The page of whichever table holds a place. */
async function cellPage(id, at) {
  const { catalogues } = await load("overview");
  const catalogue = await loadCatalogue((summary) => summary.id === id, `catalogue “${id}”`);
  const { summary, cellAt, factsAt } = catalogue;
  // A finding about a missing value may point past the end of a row.
  const target = cellAt.has(at) || factsAt.has(at) ? at : at.replace(/\d+$/, "1");
  const grid = cellAt.get(target)?.grid;
  const table = factsAt.get(target)?.[0].table ?? grid?.tables[0];
  if (table) return tablePage(table.name, target);
  const places = grid ? cellsOf(grid).map((cell) => cell.at) : [at];
  const title = `${summary.file}:${at}`;
  const result = page(title, [link(["catalogue", id], summary.title), at],
    h("h1", {}, title, h("small", {}, grid ? "a table that is not compiled" : "not a cell of any table")),
    grid && review(address("cell", id), pane("Printed", summary.file, printedSheet(catalogue, grid, target))),
    h("section", { class: "card" }, h("h2", {}, "Findings"), findingList(findingsIn(catalogue, places), catalogues)));
  return { ...result, target };
}
