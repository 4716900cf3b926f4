"use strict";
const PAGE_SIZE = 120;
const STATUSES = ["failed", "error", "passed", "skipped"];
// A field gets a filter if the items differ in it.
const FACETS = ["verdict", "suite", "machine", "video", "kind", "verified"];
// The details show these in their own way, and all other fields in a table.
const PRESENTED = ["name", "status", "reason", "summary", "warnings", "screenshot", "pictures", "details", "number"];

const byId = id => document.getElementById(id);
const {summary, items} = JSON.parse(byId("report").textContent);
const searchable = new Map(items.map(item => [item, `${item.name}\n${item.reason}\n${item.summary ?? ""}`.toLowerCase()]));
const wanted = {};
let matches = [];
let page = 0;

// Strings become text nodes, so nothing from a report is ever read as markup.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean).map(child => typeof child === "string" ? printable(child) : child));
  return node;
}

const printable = text => text.replace(/(?!\n)[\p{Cc}\p{Cf}]/gu, "\uFFFD");
const count = number => number.toLocaleString("en");
const speed = item => item.frames && item.wall_seconds ? item.frames / item.wall_seconds : 0;

const ORDERS = {
  trouble: (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status),
  given: () => 0,
  slowest: (a, b) => (speed(a) || Number.MAX_VALUE) - (speed(b) || Number.MAX_VALUE),
  fastest: (a, b) => speed(b) - speed(a),
};

function picture(path, alt) {
  return element("img", {loading: "lazy", width: 336, height: 240, alt, src: "./" + path});
}

function heading(item) {
  const rate = Math.round(speed(item));
  const realTime = Math.round(rate / (item.video === "ntsc" ? 59.92 : 49.86));
  const warnings = item.warnings?.length;
  return [
    element("h2", {}, item.name),
    element("p", {}, element("b", {}, item.status), " ", item.reason || item.summary),
    rate && element("p", {}, element("small", {}, `${count(rate)} frames a second, ${count(realTime)} × real time`)),
    warnings && element("p", {className: "error"}, element("b", {}, warnings === 1 ? "1 warning" : `${warnings} warnings`)),
  ];
}

function card(item) {
  const open = () => showDetails(item);
  const onkeydown = event => {
    if (event.key === "Enter") {
      event.preventDefault();
      open();
    }
  };
  return element("article", {className: item.status, tabIndex: 0, onclick: open, onkeydown},
    item.screenshot && picture(item.screenshot, "The last frame"),
    element("div", {}, ...heading(item)));
}

function plain(value) {
  if (Array.isArray(value)) return value.map(plain).join("\n");
  if (value && typeof value === "object") return Object.entries(value).map(([key, part]) => `${key}: ${plain(part)}`).join(", ");
  return String(value);
}

function showDetails(item) {
  const dialog = byId("details");
  const pictures = [...(item.screenshot ? [{title: "Last frame", path: item.screenshot}] : []), ...(item.pictures ?? [])];
  const sections = [...(item.warnings?.length ? [{title: "Warnings", text: item.warnings.join("\n")}] : []), ...(item.details ?? [])];
  const rows = Object.entries(item).filter(([key, value]) => !PRESENTED.includes(key) && value !== null && plain(value));
  dialog.className = item.status;
  dialog.replaceChildren(element("div", {},
    element("button", {type: "button", onclick: () => dialog.close()}, "Close"),
    ...heading(item),
    element("div", {className: "pictures"}, ...pictures.map(({title, path}) =>
      element("figure", {}, element("a", {href: "./" + path}, picture(path, title)), element("figcaption", {}, title)))),
    ...sections.flatMap(({title, text}) => [element("h3", {}, title), element("pre", {}, text)]),
    rows.length && element("h3", {}, "Result"),
    element("table", {}, ...rows.map(([key, value]) =>
      element("tr", {}, element("th", {}, key), element("td", {}, plain(value)))))));
  dialog.showModal();
}

function showPage(number) {
  page = number;
  const first = page * PAGE_SIZE;
  const shown = matches.slice(first, first + PAGE_SIZE);
  byId("gallery").replaceChildren(...shown.map(card));
  byId("position").textContent =
    shown.length ? `${count(first + 1)} to ${count(first + shown.length)} of ${count(matches.length)}` : "No item matches";
  byId("previous").disabled = page === 0;
  byId("next").disabled = first + PAGE_SIZE >= matches.length;
  scrollTo(0, 0);
}

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const fields = Object.entries(wanted).filter(([, value]) => value);
  matches = items
    .filter(item => fields.every(([field, value]) => String(item[field]) === value))
    .filter(item => words.every(word => searchable.get(item).includes(word)))
    .sort(ORDERS[byId("order").value]);
  for (const button of byId("statuses").children) {
    button.setAttribute("aria-pressed", button.value === (wanted.status ?? ""));
  }
  showPage(0);
}

function want(field, value) {
  wanted[field] = value;
  filter();
}

function addStatus(status, number) {
  byId("statuses").append(element("button",
    {type: "button", className: status, value: status, disabled: !number, onclick: () => want("status", status)},
    `${status || "all"} ${count(number)}`));
  if (status && number) byId("shares").append(element("span", {className: status, style: `flex: ${number}`}));
}

function addFacet(field) {
  const counts = new Map();
  for (const item of items) {
    if (item[field] != null) counts.set(String(item[field]), (counts.get(String(item[field])) ?? 0) + 1);
  }
  if (counts.size > 1) {
    byId("facets").append(element("select", {name: field, ariaLabel: field, onchange: event => want(field, event.target.value)},
      element("option", {value: ""}, `Any ${field}`),
      ...[...counts].sort().map(([value, number]) => element("option", {value}, `${value} (${count(number)})`))));
  }
}

byId("command").textContent = `a8jit ${summary.command}${summary.shard === "1/1" ? "" : ", shard " + summary.shard}`;
addStatus("", items.length);
STATUSES.forEach(status => addStatus(status, summary.counts[status]));
FACETS.forEach(addFacet);
byId("filters").onsubmit = event => event.preventDefault();
byId("search").oninput = filter;
byId("order").onchange = filter;
byId("previous").onclick = () => showPage(page - 1);
byId("next").onclick = () => showPage(page + 1);
byId("details").onclick = event => event.target === byId("details") && event.target.close();
filter();
