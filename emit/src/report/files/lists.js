// Findings and errata, each linked to its cells.
"use strict";

const ITEMS_AT_ONCE = 150;
const MOST_LINKS = 8;

function itemList(items, draw, none) {
  if (items.length === 0) return h("p", { class: "dim" }, none);
  const list = h("ul", { class: "items" });
  return [list, paged(list, items, draw, ITEMS_AT_ONCE)];
}

function placeLinks(links) {
  const rest = links.slice(MOST_LINKS);
  const folded = rest.length > 0 && h("details", {}, h("summary", {}, `${rest.length} more`), rest);
  return h("div", { class: "places" }, links.slice(0, MOST_LINKS), folded);
}

/** `catalogues` tells which files are documents; a place in a recipe gets no link. */
function findingList(findings, catalogues) {
  const pointer = ({ file, at, label }) => {
    const owner = catalogues.find((catalogue) => catalogue.file === file);
    if (at === "0:0") return h("span", {}, file);
    const text = [`${file}:${at}`, label && h("span", { class: "dim" }, ` ${label}`)];
    return owner ? link(["cell", owner.id, at], text) : h("span", {}, text);
  };
  const draw = ({ severity, code, message, help, suggestion, sites }) => h("li", {},
    h("p", {}, badge(severity, `${severity}: ${code}`), " ", quoted(message)),
    placeLinks(sites.map(pointer)),
    help && h("p", { class: "dim" }, quoted(help)),
    suggestion && h("details", {}, h("summary", {}, "Suggested erratum"), h("pre", {}, suggestion)));
  return itemList(findings.toSorted((a, b) => b.open - a.open), draw, "No findings.");
}

function errataList(errata, catalogue) {
  const draw = ({ action, table, row, column, printed, correct, why, written, places }) => {
    const where = [table, row, column].filter(Boolean).join(" · ");
    const repair = correct !== null && [" → ", h("code", {}, correct || "nothing")];
    const links = places.map((at) => link(["cell", catalogue.id, at], `${catalogue.summary.file}:${at}`));
    return h("li", {},
      h("p", {}, badge(action), ` ${where} `, printed && h("code", {}, printed), repair),
      h("p", {}, quoted(why), " ", h("span", { class: "dim" }, written)),
      placeLinks(links));
  };
  return itemList(errata, draw, "No errata.");
}

/** The printed tables that give no product table, with the reason. */
function unreadList(grids, catalogue) {
  const draw = (grid) => {
    const cells = cellsOf(grid).filter((cell) => cell.text);
    const { at } = cells[0];
    return h("li", {},
      h("p", {}, link(["cell", catalogue.id, at], `${catalogue.summary.file}:${at}`), " ",
        cells.find((cell) => cell.reason)?.reason),
      h("p", { class: "dim clipped" }, cells.slice(0, 12).map((cell) => cell.text).join(" | ")));
  };
  return itemList(grids, draw, "Every printed table is compiled.");
}
