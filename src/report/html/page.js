// Sorting, filtering, hints and a bar of the page's sections. The page is complete without it.
"use strict";

const FIRST_ROWS = 25;
const collator = new Intl.Collator("en", { numeric: true });

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function sortKeys(rows, column) {
  const cells = rows.map((row) => row.element.cells[column]);
  const byNumber = cells.some((cell) => cell.dataset.key);
  return cells.map((cell) => (byNumber ? Number(cell.dataset.key ?? 0) : cell.textContent));
}

function makeSortable(table, rows, refresh) {
  const headers = [...table.tHead.rows[0].cells];
  headers.forEach((header, column) => {
    const button = element("button", { textContent: header.textContent });
    header.replaceChildren(button);
    button.onclick = () => {
      const keys = sortKeys(rows, column);
      const byNumber = typeof keys[0] === "number";
      const before = header.getAttribute("aria-sort");
      const descending = before ? before === "ascending" : byNumber;
      const compare = byNumber ? (a, b) => a - b : collator.compare;
      rows.forEach((row, index) => (row.key = keys[index]));
      rows.sort((a, b) => compare(a.key, b.key) * (descending ? -1 : 1) || a.place - b.place);
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", descending ? "descending" : "ascending");
      table.tBodies[0].replaceChildren();
      rows.forEach((row) => table.tBodies[0].append(row.element));
      refresh();
    };
  });
}

// A chip for each word that the rows' first badges show.
function addChips(holder, rows, choose) {
  const counts = new Map([["", rows.length]]);
  for (const { status } of rows) {
    if (status) counts.set(status, (counts.get(status) ?? 0) + 1);
  }
  if ([...counts.values()].every((count) => count === rows.length)) return;
  for (const [status, count] of counts) {
    const chip = element("button", { textContent: `${status || "All"} (${count})` });
    chip.setAttribute("aria-pressed", status === "");
    chip.onclick = () => {
      for (const other of holder.children) other.setAttribute("aria-pressed", other === chip);
      choose(status);
    };
    holder.append(chip);
  }
}

function textOf(row) {
  const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
  const pieces = [];
  while (walker.nextNode()) pieces.push(walker.currentNode.data);
  return folded(pieces.join(" "));
}

// Letter case and accents do not count in a search.
function folded(text) {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
}

function makeSearchable(holder) {
  const table = holder.querySelector("table");
  const search = holder.querySelector("input");
  const more = element("button", { className: "more" });
  const rows = [...table.tBodies[0].rows].map((row, place) => ({
    element: row,
    place,
    text: textOf(row),
    status: row.querySelector(".badge")?.textContent,
  }));
  let status = "";
  let limit = FIRST_ROWS;

  function refresh() {
    const words = folded(search.value).split(/\s+/);
    let matches = 0;
    for (const row of rows) {
      const wanted = (!status || row.status === status) && words.every((word) => row.text.includes(word));
      row.element.hidden = !wanted;
      row.element.classList.toggle("beyond", wanted && ++matches > limit);
    }
    holder.querySelector("output").value = `${Math.min(matches, limit)} of ${rows.length} shown`;
    more.textContent = `Show all ${matches}`;
    more.hidden = matches <= limit;
  }

  search.oninput = refresh;
  more.onclick = () => {
    limit = Infinity;
    refresh();
  };
  makeSortable(table, rows, refresh);
  addChips(holder.querySelector(".chips"), rows, (chosen) => {
    status = chosen;
    refresh();
  });
  holder.querySelector(".tools").hidden = rows.length < 2;
  holder.append(more);
  refresh();
}

// The style sheet stacks these tables' cells on a narrow screen, where a bare figure needs its title.
function markStacked(table) {
  if (!table.querySelector("td.long")) return;
  table.classList.add("stacked");
  for (const cell of table.querySelectorAll("td.numeric")) {
    cell.dataset.title = table.tHead.rows[0].cells[cell.cellIndex].textContent;
  }
}

function addJumpBar() {
  const sections = [...document.querySelectorAll("section")];
  if (sections.length < 4) return;
  const bar = element("nav", { className: "jump", ariaLabel: "On this page" });
  for (const { id, firstChild: heading } of sections) {
    bar.append(element("a", { href: `#${id}`, textContent: heading.textContent }));
  }
  sections[0].before(bar);
}

function addHints() {
  const tip = element("div", { className: "tip", hidden: true });
  document.body.append(tip);
  const follow = ({ target, clientX, clientY }) => {
    tip.textContent = target.dataset?.tip ?? "";
    tip.hidden = !tip.textContent;
    tip.style.left = `${Math.max(4, Math.min(clientX, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${clientY + 20}px`;
  };
  addEventListener("pointermove", follow);
  addEventListener("pointerdown", follow);
  addEventListener("scroll", () => (tip.hidden = true));
}

// A link may lead into a fold that is shut.
function revealTarget() {
  const target = location.hash && document.getElementById(location.hash.slice(1));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  target.scrollIntoView();
}

document.querySelectorAll(".searchable").forEach(makeSearchable);
document.querySelectorAll("table").forEach(markStacked);
addJumpBar();
addHints();
revealTarget();
addEventListener("hashchange", revealTarget);
addEventListener("beforeprint", () => {
  document.querySelectorAll("details").forEach((fold) => (fold.open = true));
});
