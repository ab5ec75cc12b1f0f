// Shows the page that the address names, so that every page and cell can be linked to.
"use strict";

const PAGES = new Map([
  ["", overviewPage],
  ["catalogue", cataloguePage],
  ["table", tablePage],
  ["cell", cellPage],
  ["search", searchPage],
]);

const main = document.querySelector("main");
const searchBox = document.getElementById("search");

async function pageAt(hash) {
  try {
    const [kind = "", ...parts] = hash.split("/").slice(1).map(decodeURIComponent);
    if (!PAGES.has(kind)) throw new Error(`The report has no page “${kind}”.`);
    if (document.activeElement !== searchBox) searchBox.value = kind === "search" ? parts[0] ?? "" : "";
    return await PAGES.get(kind)(...parts);
  } catch (error) {
    return page("Not found", [], h("h1", {}, "Not found"), h("p", { role: "alert" }, error.message));
  }
}

/** Another cell of the table on show needs no new page, and keeps the reader's position. */
function revealInPlace(hash) {
  const shown = main.querySelector(".review");
  const at = hash.slice(hash.lastIndexOf("/") + 1);
  const isHere = shown && hash === `${shown.dataset.scope}/${at}` && twinsIn(shown, at).length > 0;
  if (isHere) reveal(at);
  return isHere;
}

async function route() {
  const { hash } = location;
  if (!revealInPlace(hash)) {
    const { title, content, target } = await pageAt(hash);
    // The reader may have moved on while the data was loading.
    if (hash !== location.hash) return;
    explain(null);
    document.title = `${title} · katalog`;
    main.replaceChildren();
    fill(main, {}, content);
    scrollTo(0, 0);
    if (document.activeElement !== searchBox) main.focus({ preventScroll: true });
    if (target) reveal(target);
  }
  main.dataset.shows = hash;
}

searchBox.addEventListener("input", () => {
  const href = searchBox.value.trim() ? address("search", searchBox.value) : address();
  if (location.hash.startsWith(address("search"))) location.replace(href);
  else location.assign(href);
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === searchBox) return;
  event.preventDefault();
  searchBox.focus();
  searchBox.select();
});

addEventListener("hashchange", route);
route();
