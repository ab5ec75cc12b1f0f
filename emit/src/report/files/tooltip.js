// Explains a cell or a plotted point on hover or focus, and lights up its twin in the other table.
"use strict";

/** For each explained element: its catalogue, its place, and its facts. */
const subjects = new WeakMap();
const MOST_FACTS_EXPLAINED = 3;
let explained = null;

function explainable(element, catalogue, at, facts) {
  subjects.set(element, { catalogue, at, facts });
  element.dataset.at = at;
  return element;
}

function withUnit({ value, column }) {
  return value === null ? "no value" : `${value} ${column.unit ?? ""}`.trim();
}

function explanation({ catalogue, at, facts }) {
  const cell = catalogue.cellAt.get(at);
  const fact = facts.find((each) => each.status === worstStatus(facts));
  const errata = new Set(catalogue.errataAt.get(at));
  for (const index of facts.flatMap((each) => each.errata)) errata.add(catalogue.errata[index]);
  const raw = fact?.raw ?? cell?.text;
  const lines = [
    ["printed", [raw ? h("code", {}, raw) : "nothing", ` at ${catalogue.summary.file}:${at}`]],
    ["reason", cell?.reason !== fact?.footnote && errata.size === 0 && cell?.reason],
    ["note", fact?.footnote],
    ...[...errata].map((erratum) => ["erratum", [quoted(erratum.why), h("small", {}, erratum.written)]]),
    ...findingsIn(catalogue, [at]).map((finding) => [relation(finding, at), quoted(finding.message)]),
    ...(fact?.column ? historyLines(fact) : []),
  ];
  const rest = facts.length - MOST_FACTS_EXPLAINED;
  return [
    h("p", {}, badge(fact?.status ?? cell?.role ?? "blank"), " ", STATUSES.get(fact?.status)),
    facts.slice(0, MOST_FACTS_EXPLAINED).filter((each) => each.column).map((each) =>
      h("p", {}, h("b", {}, withUnit(each)), ` ${each.column.name}`, h("small", {}, `${each.table.name} · ${each.row.key}`))),
    rest > 0 && h("p", {}, `and ${counted(rest, "more value")}`),
    h("dl", {}, lines.filter(([, text]) => text).map(([word, text]) => [h("dt", {}, word), h("dd", {}, text)])),
  ];
}

function relation({ open, sites }, at) {
  if (sites[0].at !== at) return "cited by";
  return open ? "finding" : "hint";
}

function historyLines({ column, table, guardSet, merged, settled, value }) {
  const guards = table.guardSets[guardSet].map((index) => table.guards[index]);
  const named = [...groupBy(guards, ([, reach]) => reach)].map(([reach, alike]) =>
    h("div", {}, alike.map(([name]) => name).join(", "), h("small", {}, reach)));
  return [
    ["header", column.header.join(" / ")],
    ["scale", column.unit !== null && column.scale !== "1" && `× ${column.scale}`],
    ["merged", merged && "from a cell that serves several rows"],
    ["number", settled && `ambiguous, and settled because ${settled}`],
    ["guards", value !== null && (named.length > 0 ? named : "none")],
  ];
}

function explain(element) {
  const tooltip = document.getElementById("tooltip");
  for (const lit of document.querySelectorAll(".twin")) lit.classList.remove("twin");
  explained?.removeAttribute("aria-describedby");
  explained = subjects.has(element) ? element : null;
  tooltip.hidden = !explained;
  if (!explained) return;
  const subject = subjects.get(element);
  tooltip.replaceChildren();
  fill(tooltip, {}, explanation(subject));
  element.setAttribute("aria-describedby", "tooltip");
  const scope = element.closest("[data-scope]");
  for (const twin of scope ? twinsIn(scope, subject.at) : []) twin.classList.add("twin");
  placeTooltip();
}

function twinsIn(scope, at) {
  return scope.querySelectorAll(`[data-at="${CSS.escape(at)}"]`);
}

function placeTooltip() {
  if (!explained) return;
  const tooltip = document.getElementById("tooltip");
  const { left, top, bottom } = explained.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const fitsBelow = bottom + height + 16 < innerHeight;
  tooltip.style.left = `${Math.max(8, Math.min(left, innerWidth - width - 24))}px`;
  tooltip.style.top = `${fitsBelow ? bottom + 8 : Math.max(8, top - height - 8)}px`;
}

for (const event of ["mouseover", "focusin"]) {
  document.addEventListener(event, ({ target }) => explain(target.closest?.("[data-at]")));
}
document.addEventListener("scroll", placeTooltip, true);
document.addEventListener("keydown", ({ key }) => key === "Escape" && explain(null));
