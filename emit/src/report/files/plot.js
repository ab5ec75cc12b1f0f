// Figures against size, on logarithmic axes, where a misprint is a kink in a smooth line.
"use strict";

const TORQUES = ["rated_torque", "transmissible_torque", "max_torque", "limit_torque"];
const PLOT = { width: 620, height: 300, left: 66, right: 20, top: 12, bottom: 40 };
/** For an axis of more than so many decades, the ticks within each. */
const TICK_STEPS = [
  [3.5, [1]],
  [1.2, [1, 2, 5]],
  [0.5, [1, 1.5, 2, 3, 4, 5, 7]],
  [0, [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9]],
];
const COLOURS = 6;
const LEAST_POINTS = 3;
const MOST_POINTS = 4000;

/** The first number in a size: 38 for `38/45`. */
function magnitude(facts) {
  return Number(facts[0]?.value?.match(/\d+(\.\d+)?/)?.[0]);
}

/** The key that varies most is the size; the keys that repeat tell the lines apart. */
function axesOf(table) {
  const keys = table.columns.flatMap((column, index) => {
    if (!column.key) return [];
    const cells = table.rows.map((row) => row.cells[index]);
    const sizes = new Set(cells.map(magnitude).filter((size) => size > 0));
    return [{ index, sizes: sizes.size, texts: new Set(cells.map((facts) => facts[0]?.value)).size }];
  });
  const most = Math.max(LEAST_POINTS, ...keys.map((key) => key.sizes * 0.7));
  const size = keys.find((key) => key.sizes >= most);
  const parts = keys.filter((key) => key !== size && key.texts * 2 <= table.rows.length);
  return size && { size: size.index, parts: parts.map((key) => key.index) };
}

/** The lines that one column gives. */
function linesOf(table, column) {
  const axes = axesOf(table);
  if (!axes || !column.numeric || column.key) return [];
  const index = table.columns.indexOf(column);
  const points = table.rows.map(({ cells }) => ({
    x: magnitude(cells[axes.size]),
    y: Number(cells[index][0]?.value),
    fact: cells[index][0],
    line: axes.parts.map((part) => cells[part][0]?.value).join(" "),
  }));
  const drawable = points.filter(({ x, y }) => x > 0 && y > 0).sort((a, b) => a.x - b.x);
  if (drawable.length < LEAST_POINTS) return [];
  const lines = [...groupBy(drawable, (point) => point.line).values()];
  return lines.map((line) => ({ points: line, column, size: table.columns[axes.size] }));
}

/** The lines of a family's leading kind of torque. */
function torqueLines(tables) {
  for (const property of TORQUES) {
    const lines = tables.flatMap((table) =>
      table.columns.filter((column) => column.property === property).flatMap((column) => linesOf(table, column)));
    if (lines.length > 0) return lines;
  }
  return [];
}

function logScale(values, from, to) {
  const low = Math.log10(Math.min(...values)) - 0.05;
  const high = Math.log10(Math.max(...values)) + 0.05;
  const span = high - low;
  const [, steps] = TICK_STEPS.find(([decades]) => span > decades);
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power += 1) {
    ticks.push(...steps.map((digit) => Number(`${digit}e${power}`)));
  }
  return {
    at: (value) => (from + ((Math.log10(value) - low) / span) * (to - from)).toFixed(1),
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
  };
}

function tickText(tick) {
  return tick < 1e-3 || tick >= 1e7 ? tick.toExponential() : grouped(tick);
}

function isSuspect({ table, at, status }) {
  return status === "disputed" || isBlamed(table.catalogue, at);
}

/** Suspects are triangles and repairs are squares, so colour is not needed to find them. */
function marker(fact, x, y, colour, r) {
  let shape = svg("circle", { cx: x, cy: y, r, class: colour });
  if (isSuspect(fact)) shape = svg("path", { d: `M${x},${y} m0,-6 l6,10 h-12 z`, class: "suspect" });
  else if (fact.status !== "printed") shape = svg("path", { d: `M${x},${y} m-3.5,-3.5 h7 v7 h-7 z`, class: "repaired" });
  const anchor = svg("a", {
    href: address("table", fact.table.name, fact.at),
    tabindex: isSuspect(fact) ? 0 : -1,
    "aria-label": `${fact.row.key}: ${withUnit(fact)}`,
  }, shape);
  return explainable(anchor, fact.table.catalogue, fact.at, [fact]);
}

function plot(lines) {
  if (lines.length === 0) return null;
  const { width, height, left, right, top, bottom } = PLOT;
  const all = lines.flatMap((line, index) => line.points.map((point) => ({ ...point, index })));
  if (all.length > MOST_POINTS) return h("p", { class: "dim" }, `${grouped(all.length)} figures are too many to plot.`);
  const x = logScale(all.map((point) => point.x), left, width - right);
  const y = logScale(all.map((point) => point.y), height - bottom, top);
  const colour = (index) => `colour${index % COLOURS}`;
  const rank = ({ fact }) => 2 * isSuspect(fact) + (fact.status !== "printed");
  const radius = all.length > 300 ? 1.5 : 2.5;
  const { column } = lines[0];
  const sizes = [...new Set(lines.map((line) => line.size.label))].join(", ");
  const title = `${column.property ?? column.label}${column.unit ? ` [${column.unit}]` : ""} against ${sizes}`;
  const drawing = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": title },
    x.ticks.map((tick) => [
      svg("line", { x1: x.at(tick), x2: x.at(tick), y1: top, y2: height - bottom }),
      svg("text", { x: x.at(tick), y: height - bottom + 15, "text-anchor": "middle" }, tickText(tick)),
    ]),
    y.ticks.map((tick) => [
      svg("line", { x1: left, x2: width - right, y1: y.at(tick), y2: y.at(tick) }),
      svg("text", { x: left - 6, y: y.at(tick), dy: 4, "text-anchor": "end" }, tickText(tick)),
    ]),
    svg("text", { x: (left + width) / 2, y: height - 6, "text-anchor": "middle" }, sizes),
    lines.map(({ points }, index) =>
      svg("polyline", { class: colour(index), points: points.map((p) => `${x.at(p.x)},${y.at(p.y)}`).join(" ") })),
    all.sort((a, b) => rank(a) - rank(b)).map((p) => marker(p.fact, x.at(p.x), y.at(p.y), colour(p.index), radius)));
  const key = h("span", { class: "dim" },
    h("span", { class: "suspect" }, "▲"), " suspect ", h("span", { class: "repaired" }, "■"), " repaired");
  const names = lines.length > 1 && lines.length <= COLOURS && h("p", { class: "legend dim" },
    lineNames(lines).map((name, index) => h("span", {}, h("span", { class: colour(index) }, "● "), name)));
  return h("figure", {}, h("figcaption", {}, h("span", {}, title), key), drawing, names);
}

/** What tells each line from the others: its table, its column, its further keys. */
function lineNames(lines) {
  const traits = lines.map(({ column, points: [{ fact, line }] }) => [fact.table.name, column.label, line]);
  const differs = (trait, at) => traits.some((other) => other[at] !== trait);
  return traits.map((own) => own.filter(differs).join(" "));
}

/** A plot that is drawn only when it comes near the screen. */
function plotLater(lines) {
  if (lines.length === 0) return null;
  const holder = h("div", { class: "later" });
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    holder.replaceWith(plot(lines));
  }, { rootMargin: "100%" });
  observer.observe(holder);
  return holder;
}

/** A plot of any of the table's columns; at first of the one at `target`, or of a torque. */
function tablePlot(table, target) {
  const columns = table.columns.filter((column) => linesOf(table, column).length > 0);
  if (columns.length === 0) return null;
  const targeted = table.facts.find((fact) => fact.at === target && columns.includes(fact.column));
  const first = targeted?.column ?? columns.find((column) => TORQUES.includes(column.property)) ?? columns[0];
  const holder = h("div", {}, plot(linesOf(table, first)));
  const change = (event) => holder.replaceChildren(plot(linesOf(table, columns[event.target.selectedIndex])));
  const options = columns.map((column) => h("option", { selected: column === first }, column.name));
  return h("section", { class: "card" },
    h("h2", {}, "Plot ", h("select", { "aria-label": "Column to plot", change }, options)), holder);
}
