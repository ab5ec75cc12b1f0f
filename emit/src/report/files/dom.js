// Building elements. Strings become text nodes, so source text is never markup.
"use strict";

/** Sets attributes and appends children, leaving out whatever is null or false. */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child != null && child !== false) element.append(child);
  }
  return element;
}

function h(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function address(...parts) {
  const spell = (part) => encodeURIComponent(part).replaceAll("%3A", ":");
  return `#/${parts.map(spell).join("/")}`;
}

function link(parts, ...children) {
  return h("a", { href: address(...parts) }, children);
}

/** A message, with what it quotes in backticks set as code. */
function quoted(message) {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? h("code", {}, part) : part));
}

function grouped(number) {
  return number.toLocaleString("en");
}

function counted(count, one, many = `${one}s`) {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

function addTo(map, key, item) {
  if (!map.has(key)) map.set(key, []);
  map.get(key).push(item);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Draws `size` items into `parent`, or more if `first` says so; returns a button for the rest. */
function paged(parent, items, draw, size, first = 0) {
  let shown = 0;
  const button = h("button", { class: "more", click: () => show(shown + size) });
  function show(end) {
    fill(parent, {}, items.slice(shown, end).map(draw));
    shown = Math.min(end, items.length);
    button.hidden = shown === items.length;
    button.textContent = `Show more (${grouped(items.length - shown)} left)`;
  }
  show(first + size);
  return button;
}
