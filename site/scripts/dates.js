// @ts-check
// Chooses the date that a page shows: by its buttons, the date picker, a swipe, or the address.
import {
  addDays,
  clock,
  dateFormat,
  dateName,
  datesFrom,
  dayOn,
  holidayOn,
  lastDate,
  longDateName,
} from "./calendar.js";
import {
  all,
  keepFresh,
  make,
  one,
  param,
  root,
  school,
  setParams,
  tags,
  words,
} from "./common.js";

/**
 * @typedef {object} DatedPage
 * @property {(date: string, week: string[]) => Node[]} draw
 * @property {(date: string) => boolean} [hasNews] Whether the date differs from the timetable.
 * @property {number} [day] The one day of the timetable that a sheet of the whole school has.
 * @property {string} [undated] The `view` in the address that shows the page without a date.
 * @property {() => void} [onShown]
 */

/** In pixels. */
const LEAST_SWIPE = 48;

/** @param {string} date */
const weekdayOf = (date) => new Date(date).getUTCDay() || 7;
/** @param {string} date */
const weekStart = (date) => addDays(date, -((weekdayOf(date) - school.weekdays[0] + 7) % 7));
/** @param {string} date */
const inTerm = (date) => date < school.start ? school.start : date > lastDate ? lastDate : date;
/** @type {(text: string | null) => text is string} */
const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text ?? "") && !!Date.parse(text ?? "");

/**
 * What sets a date apart: another day's timetable, or its turn in a rotation or a cycle of weeks.
 * @param {string} date
 */
export function turnOf(date) {
  const [follows, turn] = [school.follows[date], school.turns[dayOn(date) - 1]];
  return follows ? [make("span", "tag", follows)] : turn ? [make("small", "turn", turn)] : [];
}

/** @param {string} date */
export const dateHeading = (date) =>
  make("h2", "date-heading", longDateName(date), " ", ...turnOf(date));

/** @param {string} date */
export const closedNotice = (date) =>
  make("p", "closed", make("bdi", "", holidayOn(date)?.name ?? words.noLessons));

/**
 * Returns the function that turns to a date, or with null to the page without one.
 * @param {DatedPage} page
 */
export function showDates({ draw, hasNews = () => false, day, undated = "regular", onShown }) {
  const [bar, dated] = [one("#dates"), one("#dated")];
  const [tabs, shown] = [one(".tabs", dated), one(".shown", dated)];
  const [picker] = tags("input", bar);
  const [previous, next, toToday] = tags("button", bar);
  const [toggle] = all(".undated", bar);

  /** @param {string} date */
  const isListed = (date) =>
    school.weekdays.includes(weekdayOf(date)) || dayOn(date) > 0 || hasNews(date);
  /** @param {string} date */
  const datesAround = (date) =>
    Array.from({ length: 7 }, (_, index) => addDays(weekStart(date), index));
  /** @type {() => string | undefined} */
  const today = () => hasNews(clock().date) ? clock().date : datesFrom(clock().date)[0];
  const opening = () => day ? datesFrom(clock().date).find((own) => dayOn(own) === day) : today();

  /**
   * Undefined follows the clock, and null shows no date.
   * @type {string | null | undefined}
   */
  let asked;
  const current = () => asked === undefined ? opening() ?? null : asked;

  /** @type {(own: string, date: string) => HTMLElement} */
  const tabFor = (own, date) => {
    const tab = make(
      "button",
      "",
      make("span", "", dateName(own, { weekday: "short" })),
      " ",
      make("b", "", dateName(own, { day: "numeric" })),
    );
    const title = [longDateName(own), holidayOn(own)?.name, hasNews(own) && words.changes];
    Object.assign(tab, {
      type: "button",
      value: own,
      title: title.filter(Boolean).join(words.comma),
    });
    tab.disabled = own !== inTerm(own);
    tab.setAttribute("aria-pressed", `${own === date}`);
    tab.classList.toggle("today", own === clock().date);
    tab.classList.toggle("has-news", hasNews(own));
    tab.classList.toggle("no-school", !dayOn(own));
    return tab;
  };

  /** @param {string} date */
  const showDate = (date) => {
    const week = datesAround(date).filter((own) => own === date || isListed(own));
    const hadFocus = tabs.contains(document.activeElement);
    tabs.replaceChildren(...week.map((own) => tabFor(own, date)));
    tabs.style.setProperty("--across", `${week.length}`);
    if (hadFocus) one("[aria-pressed=true]", tabs).focus();
    shown.replaceChildren(...draw(date, week));
    // Whoever looks at another week means the same week of the teacher or the room.
    for (const link of asked ? tags("a", shown) : []) {
      if (link.href.startsWith(root.href) && !link.search && !link.hash) {
        link.search = `date=${date}`;
      }
    }
    return dateFormat({ day: "numeric", month: "short" })
      .formatRange(new Date(week[0]), new Date(week[week.length - 1]));
  };

  const render = () => {
    const date = current();
    const title = date ? showDate(date) : toggle.textContent;
    if (one(".range span", bar).textContent !== title) one(".range span", bar).textContent = title;
    if (picker.value !== date) picker.value = date ?? "";
    previous.disabled = !!date && weekStart(date) <= school.start;
    next.disabled = !!date && addDays(weekStart(date), 7) > lastDate;
    toToday.hidden = !today();
    toToday.classList.toggle("primary", date !== today());
    toggle.setAttribute("aria-pressed", `${!date}`);
    dated.hidden = !date;
    for (const part of all("#regular, .regular-only")) part.hidden = !!date;
    onShown?.();
  };

  /** @param {string | null | undefined} target */
  const go = (target) => {
    const date = target && inTerm(target);
    if (date && day && ![0, day].includes(dayOn(date))) {
      return location.replace(new URL(`days/${dayOn(date)}/index.html?date=${date}`, root));
    }
    // The address of today stays free of its date, so that a bookmark follows the clock.
    asked = date === opening() ? undefined : date;
    setParams({ date: asked ?? undefined, view: asked === null ? undated : undefined });
    render();
  };

  /** @param {number} weeks */
  const stepWeeks = (weeks) => {
    const date = current();
    if (!date) return go(today() ?? lastDate);
    const target = inTerm(addDays(date, 7 * weeks));
    const week = datesAround(target).filter((own) => own === inTerm(own));
    const taught = week.filter(dayOn);
    go(dayOn(target) ? target : taught[0] ?? week.find(isListed) ?? target);
  };

  /** @param {number} step */
  const stepDays = (step) => {
    let date = current() ?? "";
    do date = addDays(date, step); while (!isListed(date));
    if (date !== inTerm(date)) return;
    go(date);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const from = `${step * (document.dir === "rtl" ? -1 : 1)}rem`;
    shown.animate([{ opacity: 0, translate: from }, {}], { duration: 160, easing: "ease-out" });
  };

  previous.addEventListener("click", () => stepWeeks(-1));
  next.addEventListener("click", () => stepWeeks(1));
  toToday.addEventListener("click", () => go(today()));
  toggle.addEventListener("click", () => go(current() ? null : opening() ?? lastDate));
  one(".undated", dated).addEventListener("click", () => {
    go(null);
    toToday.focus();
  });
  tabs.addEventListener("click", ({ target }) => {
    const tab = /** @type {Element} */ (target).closest("button");
    if (tab) go(tab.value);
  });
  Object.assign(picker, { min: school.start, max: lastDate });
  // A year that is still being typed lies outside the term.
  picker.addEventListener(
    "change",
    () => picker.value && picker.validity.valid && go(picker.value),
  );
  picker.addEventListener("click", () => {
    if (getComputedStyle(picker).opacity === "0") picker.showPicker?.();
  });
  onSwipe(dated, (step) => tabs.offsetParent && stepDays(step));

  const date = param("date");
  if (isDate(date)) asked = inTerm(addDays(date, 0));
  else if (param("view") === undated) asked = null;
  bar.hidden = false;
  keepFresh(render, () => clock().date);
  if (day && asked) go(asked);
  return go;
}

/**
 * Calls back with 1 for a swipe towards what follows, in the direction of the page's writing.
 * @type {(area: HTMLElement, turn: (step: number) => unknown) => void}
 */
const onSwipe = (area, turn) => {
  /** @type {Touch | undefined} */
  let start;
  area.addEventListener("touchstart", ({ touches }) => {
    // A page that is zoomed in is being panned.
    start = touches.length === 1 && (visualViewport?.scale ?? 1) < 1.05 ? touches[0] : undefined;
  }, { passive: true });
  area.addEventListener("touchend", ({ changedTouches: { 0: end } }) => {
    if (!start) return;
    const [across, down] = [start.clientX - end.clientX, start.clientY - end.clientY];
    if (Math.abs(across) < Math.max(LEAST_SWIPE, 2 * Math.abs(down))) return;
    turn(Math.sign(across) * (document.dir === "rtl" ? -1 : 1));
  });
};
