"use strict";
document.body.classList.add("scripted");
const table = document.getElementById("axes");
const search = document.getElementById("search");
const verdicts = [...document.querySelectorAll(".total input")];
const axes = [...table.tBodies].map((body) => ({
  body,
  cells: body.rows[0].cells,
  text: [...body.rows[0].querySelectorAll("td, b")].map((part) => part.textContent).join(" ").toLowerCase(),
}));

function filter() {
  const terms = search.value.toLowerCase().split(/\s+/);
  const wanted = new Set(verdicts.filter((box) => box.checked).map((box) => box.value));
  let shown = 0;
  for (const { body, text } of axes) {
    body.hidden = !wanted.has(body.dataset.verdict) || !terms.every((term) => text.includes(term));
    if (!body.hidden) shown++;
  }
  document.getElementById("shown").value = shown;
}

function sortBy(heading) {
  const column = heading.cellIndex;
  const numeric = axes.length > 0 && "key" in axes[0].cells[column].dataset;
  const before = heading.getAttribute("aria-sort");
  const descending = before ? before === "ascending" : numeric;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");

  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const compare = numeric ? (a, b) => a - b : collator.compare;
  const keyed = axes.map(({ body, cells }) => ({ body, key: numeric ? Number(cells[column].dataset.key) : cells[column].textContent }));
  keyed.sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)));
  table.replaceChildren(table.tHead, ...keyed.map(({ body }) => body));
}

function toggle(row) {
  const unbuilt = row.parentNode.querySelector("noscript");
  if (unbuilt) unbuilt.parentNode.innerHTML = unbuilt.textContent;
  row.setAttribute("aria-expanded", row.parentNode.classList.toggle("open"));
}

table.addEventListener("click", (event) => {
  const heading = event.target.closest("th");
  const row = event.target.closest(".axis");
  if (heading) sortBy(heading);
  if (row) toggle(row);
});
table.addEventListener("keydown", (event) => {
  if (event.target.matches(".axis") && (event.key === "Enter" || event.key === " ")) {
    event.preventDefault();
    toggle(event.target);
  }
});
for (const input of [search, ...verdicts]) input.addEventListener("input", filter);
filter();
