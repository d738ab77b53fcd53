// @ts-check
// The page of changes: one date at a time, for all or for one class or teacher.
import { addDays, clock, dateName, dayOn, holdsOn, lastDate } from "./calendar.js";
import { all, copyOf, listIn, make, one, param, setParams, tags, words } from "./common.js";
import { closedNotice, dateHeading, showDates } from "./dates.js";
import { MARKED_DAYS } from "./grid.js";

const MOST_COMING = 6;
/** In points: the type on paper, and the height that both A4 and Letter leave for rows. */
const PRINT = { least: 6, most: 10, height: 660 };

const filters = one("#whose");
const selects = tags("select", filters);
const rows = all("#regular tbody tr");
const dated = rows.filter(({ dataset }) => dataset.dates);

/** @param {string} date */
const rowsOn = (date) => dated.filter((row) => !row.hidden && holdsOn(row, date));
/** @param {string} date */
const hasNews = (date) => dated.some((row) => !row.hidden && holdsOn(row, date));

const filter = () => {
  const [ofClass, ofTeacher] = selects.map(({ value }) => value);
  /** @type {(value: string, list?: string) => boolean} */
  const has = (value, list) => !value || list === "*" || listIn(list).includes(value);
  for (const row of rows) {
    row.hidden = !has(ofClass, row.dataset.classes) || !has(ofTeacher, row.dataset.teachers);
  }
  for (const section of all("#regular section")) {
    section.hidden = !!(ofClass || ofTeacher) && !section.querySelector("tbody tr:not([hidden])");
  }
};

/** @param {HTMLElement[]} own */
const tableOf = (own) => {
  const copies = own.map(copyOf)
    .sort((a, b) => (a.dataset.start ?? "").localeCompare(b.dataset.start ?? ""));
  for (const row of copies) row.querySelector(".days")?.remove();
  const table = make(
    "table",
    "change-table",
    copyOf(one("#regular thead")),
    make("tbody", "", ...copies),
  );
  // In large type, most rows take two lines.
  const size = Math.min(PRINT.most, Math.max(PRINT.least, PRINT.height / (3 * own.length)));
  table.style.setProperty("--print-size", `${size}pt`);
  return table;
};

/** @type {(text: string, href: string) => HTMLElement} */
const linkTo = (text, href) => Object.assign(make("a", "button", text), { href });

/**
 * The next dates with changes, and the revisions and holidays that are news.
 * @param {string} after
 */
const comingUp = (after) => {
  const links = [];
  for (
    let date = addDays(after, 1);
    date <= lastDate && links.length < MOST_COMING;
    date = addDays(date, 1)
  ) {
    if (hasNews(date)) {
      links.push(linkTo(`${dateName(date)} (${rowsOn(date).length})`, `#on-${date}`));
    }
  }
  for (const section of all("#regular [data-from]:not([hidden])")) {
    const { id, textContent } = one("h2", section);
    const isNews = addDays(section.dataset.from ?? after, MARKED_DAYS) >= clock().date;
    if (isNews) links.push(linkTo(textContent, `#${id}`));
  }
  if (links.length === 0) return [];
  return [
    make(
      "div",
      "coming screen-only",
      make("h2", "", words.comingUp),
      make("p", "buttons", ...links),
    ),
  ];
};

/** @param {string} date */
const draw = (date) => {
  const own = rowsOn(date);
  const whose = selects.filter(({ value }) => value).map((select) =>
    select.selectedOptions[0].text
  );
  const heading = dateHeading(date);
  heading.append(make("bdi", "whose", whose.join(" · ")));
  const nothing = dayOn(date) ? make("p", "closed", words.nothingChanges) : closedNotice(date);
  return [heading, own.length > 0 ? tableOf(own) : nothing, ...comingUp(date)];
};

for (const select of selects) {
  const wanted = param(select.name) ?? "";
  const options = [...select.options];
  const chosen = options.find(({ value }) => value === wanted) ??
    options.find(({ text }) => text.toLowerCase() === wanted.toLowerCase());
  select.selectedIndex = chosen?.index ?? 0;
}
filter();
const turnTo = showDates({ draw, hasNews, undated: "all" });

/** The news feed and the links on this page lead to a heading of the whole list. */
const followHash = () => {
  const id = location.hash.slice(1);
  if (!id) return;
  const date = /^on-(\d{4}-\d\d-\d\d)$/.exec(id)?.[1];
  history.replaceState(null, "", location.pathname + location.search);
  turnTo(date ?? null);
  (date ? one("h1") : document.getElementById(id))?.scrollIntoView();
};
followHash();
addEventListener("hashchange", followHash);

filters.addEventListener("change", () => {
  setParams(Object.fromEntries(selects.map(({ name, value }) => [name, value || undefined])));
  filter();
  document.dispatchEvent(new Event("lessonschange"));
});
one("#print").addEventListener("click", () => print());
filters.hidden = one("#print").hidden = false;
