// The printed and the compiled form of a table, and moving through their cells.
"use strict";

const ROWS_AT_ONCE = 400;
const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

function badge(kind, text = kind) {
  return h("span", { class: `badge ${kind}` }, text);
}

function legend() {
  const kinds = [...STATUSES.keys(), "skipped"].map((kind) => badge(kind));
  const hint = "Hover or focus a cell to have it explained; click to find it in the other table.";
  return h("p", { class: "legend" }, kinds, badge("blamed", "open finding"), h("span", { class: "dim" }, hint));
}

function sheetCell(catalogue, at, facts, kind, text) {
  const classes = [kind, isBlamed(catalogue, at) && "blamed"].filter(Boolean).join(" ");
  return explainable(h("td", { class: classes, tabindex: -1 }, text), catalogue, at, facts);
}

function sheet(head, rows, drawRow, needed) {
  const body = h("tbody");
  const more = paged(body, rows, drawRow, ROWS_AT_ONCE, needed + 1);
  // One stop for the tab key; the arrow keys do the rest.
  body.querySelector("td")?.setAttribute("tabindex", 0);
  return [h("table", { class: "sheet", role: "grid", keydown: step, click: pick }, head, body), more];
}

/** `target` is a place whose row has to be drawn. */
function printedSheet(catalogue, grid, target) {
  const drawCell = ({ text, at, role }) => {
    const facts = catalogue.factsAt.get(at) ?? [];
    const status = worstStatus(facts) ?? (catalogue.errataAt.has(at) && !text ? "blank" : role);
    const kind = role === "header" && status === "printed" ? role : status;
    return sheetCell(catalogue, at, facts, kind, text);
  };
  const drawRow = ({ line, cells }) => h("tr", {}, h("th", { scope: "row" }, line), cells.map(drawCell));
  const isHeading = ({ cells }) => cells.some((cell) => cell.role === "header");
  const headings = Math.max(0, grid.rows.findIndex((row) => !isHeading(row)));
  const body = grid.rows.slice(headings);
  const needed = body.findIndex((row) => row.cells.some((cell) => cell.at === target));
  return sheet(h("thead", {}, grid.rows.slice(0, headings).map(drawRow)), body, drawRow, needed);
}

/** Figures that stand in running text have no grid, so they are listed by place. */
function statedSheet({ catalogue, facts }) {
  const stated = groupBy(facts.filter((fact) => !catalogue.cellAt.has(fact.at)), (fact) => fact.at);
  const drawRow = ([at, here]) => h("tr", { class: "stated" },
    h("th", { scope: "row" }, at),
    sheetCell(catalogue, at, here, worstStatus(here), here[0].raw ?? "(in the text)"));
  return stated.size > 0 && sheet(null, [...stated], drawRow, 0);
}

function compiledSheet(table, rows, target) {
  const heading = ({ label, name, about, unit, key }) =>
    h("th", { scope: "col", class: key && "key", title: `${name}: ${about}` },
      label.replace(/(?<=\w{3})[_.](?=\w{3})/g, "$&\u200b"), h("small", {}, unit || "\u00a0"));
  const drawCell = (facts) => {
    if (facts.length === 0) return h("td", { tabindex: -1 });
    const kind = [worstStatus(facts), facts[0].merged && "merged", facts[0].column.key && "key"];
    const text = facts.map((fact) => fact.value ?? "").join(" ");
    return sheetCell(table.catalogue, facts[0].at, facts, kind.filter(Boolean).join(" "), text);
  };
  const needed = rows.findIndex((row) => row.cells.flat().some((fact) => fact.at === target));
  const head = h("thead", {}, h("tr", {}, table.columns.map(heading)));
  return sheet(head, rows, (row) => h("tr", {}, row.cells.map(drawCell)), needed);
}

function step(event) {
  const cell = event.target.closest("td");
  if (event.key === "Enter") return pick(event);
  if (!cell || !Object.hasOwn(STEPS, event.key)) return;
  event.preventDefault();
  const [down, right] = STEPS[event.key];
  const row = cell.closest("table").rows[cell.parentNode.rowIndex + down];
  const next = row?.cells[Math.min(cell.cellIndex + right, row.cells.length - 1)];
  if (next?.tagName === "TD") next.focus();
}

/** Makes the address bar link to the cell, and shows its twin. */
function pick({ target }) {
  const subject = subjects.get(target);
  const scope = target.closest("[data-scope]");
  if (!subject || !scope) return;
  const href = `${scope.dataset.scope}/${subject.at}`;
  if (!scope.classList.contains("review")) return location.assign(href);
  location.replace(href);
}

/** Marks the cell at a place in each pane, scrolls to it, and focuses it. */
function reveal(at) {
  for (const old of document.querySelectorAll(".target")) old.classList.remove("target");
  const panes = [...document.querySelectorAll(".pane .scroll")];
  const firsts = panes.map((pane) => {
    const twins = [...twinsIn(pane, at)];
    for (const twin of twins) twin.classList.add("target");
    return twins.find((twin) => twin === document.activeElement) ?? centre(pane, twins[0]);
  });
  const focused = firsts.find((cell) => cell === document.activeElement) ?? firsts.find(Boolean);
  focused?.scrollIntoView({ block: "nearest", inline: "nearest" });
  focused?.focus({ preventScroll: true });
  explain(focused);
}

function centre(pane, cell) {
  if (!cell) return undefined;
  const [outer, inner] = [pane.getBoundingClientRect(), cell.getBoundingClientRect()];
  const headHeight = cell.closest("table").tHead?.offsetHeight ?? 0;
  if (inner.bottom > outer.bottom - 40 || inner.top < outer.top + headHeight) {
    pane.scrollTop += inner.top - outer.top - headHeight - (outer.height - headHeight) / 3;
  }
  if (inner.right > outer.right - 20 || inner.left < outer.left + 60) {
    pane.scrollLeft += inner.left - outer.left - outer.width / 2;
  }
  return cell;
}
