// @ts-check
// Narrows a class's page to the groups that a student picks. The choice lives in the URL and on the device.
import { all, listIn, one, param, recall, remember, setParams, tags, words } from "./common.js";
import { showFeeds } from "./subscribe.js";

const picker = one("#picker");
const selects = picker ? tags("select", picker) : [];
const key = `groups ${new URL(".", location.href).pathname}`;

/**
 * Null shows the whole class; an empty list is a student who is in none of the groups.
 * @type {string[] | null}
 */
let shown = null;

/**
 * Whether any of these groups is picked. It is undefined while the whole class shows.
 * @param {string[]} codes
 */
export const isPicked = (codes) => shown?.some((code) => codes.includes(code));

/** @param {string} code */
const nameOf = (code) => tags("option", picker).find(({ value }) => value === code)?.text;
/** @param {string[]} codes */
const codeOf = (codes) =>
  codes.reduce((sum, code) => sum ^ BigInt(`0x${code}`), 0n).toString(16).padStart(10, "0");

const picked = () => {
  for (const nested of all("[data-within]", picker)) {
    nested.hidden = !selects.some(({ value }) => value === nested.dataset.within);
    if (nested.hidden) { for (const select of tags("select", nested)) select.value = ""; }
  }
  for (const select of selects) select.selectedIndex = Math.max(0, select.selectedIndex);
  return selects.map(({ value }) => value).filter(Boolean);
};

/** Blank, and not "None", which is a choice. */
const unpick = () => {
  for (const nested of all("[data-within]", picker)) nested.hidden = true;
  for (const select of selects) select.selectedIndex = -1;
};

/** @param {string[]} codes */
const feedsFor = (codes) => {
  /** @param {string[]} own */
  const names = (own) => own.filter((code) => codes.includes(code)).map(nameOf).join(words.comma);
  const className = one("h1").textContent;
  if (!picker.dataset.parts) {
    return [{
      path: `for/${codeOf(codes)}.ics`,
      title: [className, names(codes)].filter(Boolean).join(" · "),
    }];
  }
  const parts = picker.dataset.parts.split(",").map(listIn).filter((part) => names(part));
  return [
    { path: `for/${codeOf([])}.ics`, title: className },
    ...parts.map((part) => ({ path: `part/${codeOf(part)}.ics`, title: names(part) })),
  ];
};

/** @param {string[] | null} codes */
const apply = (codes) => {
  shown = codes;
  for (const lesson of all("[data-choice]")) {
    lesson.hidden = isPicked(listIn(lesson.dataset.choice)) === false;
  }
  picker.classList.toggle("picked", codes !== null);
  one("summary span", picker).textContent = codes?.map(nameOf).join(words.comma) ?? "";
  showFeeds(codes ? feedsFor(codes) : undefined);
  setParams({ groups: codes?.join("-") });
  document.dispatchEvent(new Event("lessonschange"));
};

/** @param {string[] | null} codes */
const choose = (codes) => {
  remember(key, codes);
  apply(codes);
};

if (picker) {
  const earlier = param("groups")?.split("-") ?? recall(key);
  if (Array.isArray(earlier)) {
    for (const select of selects) {
      select.value = [...select.options].find(({ value }) => earlier.includes(value))?.value ?? "";
    }
    apply(picked());
  } else unpick();
  picker.addEventListener("change", () => choose(picked()));
  one("button", picker).addEventListener("click", () => {
    unpick();
    choose(null);
  });
  // Someone who pins a page that a friend sent means the groups in it too.
  document.getElementById("pin")?.addEventListener("click", () => remember(key, shown));
  picker.hidden = false;
}
