/** Reads weekdays from their names, in any language that `Intl` knows. */
import { plain } from "../diagnostics/suggest.ts";
import { DAY_MS } from "../school/dates.ts";
import { range } from "../school/lists.ts";
import { WEEKDAYS } from "../school/words.ts";

export interface NamedWeekday {
  /** From Monday, 1, to Sunday, 7. */
  readonly weekday: number;
  /** The part of the name that says so: "Mon" in "Mon (A)". */
  readonly text: string;
  /** What else the name says, without the signs around it: "A" in "Mon (A)". */
  readonly rest: string;
}

/** Tried first, since it takes a noticeable time to ask for every language. */
const COMMON_LANGUAGES = "en de fr es pt it ar ro ru cs pl nl el hu id vi fa tr uk".split(" ");
/** Intl cannot list its languages, so every code of two letters is tried, and then these. */
const LONGER_CODES = ["fil", "kok", "sr-Latn", "zh-Hant", "uz-Cyrl", "az-Cyrl", "bs-Cyrl"];
/** Vietnamese numbers its weekdays, and writes the numbers in digits too. */
const NUMBERING_LANGUAGE = "vi";
const A_MONDAY = Date.UTC(2024, 0, 1);

/** A change of case or script ends a word, as in "MonA", and each Chinese character is one. */
const WORD =
  /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|\p{sc=Han}|[[\p{L}\p{M}]--[\p{Lu}\p{Ll}\p{sc=Han}]]+/gv;
const MOST_WORDS = 12;

/**
 * The weekday in each name, if one language explains them all. Names may be abbreviated, and may
 * say more: "Tues", "Montag A", "A-Понедельник". Give all the names of a file at once, since they
 * decide the language together: "Ma" is Tuesday beside "Lu", and Monday beside "Di".
 */
export function readWeekdays(names: readonly string[]): NamedWeekday[] | undefined {
  const distinct = [...new Set(names)];
  let fallback: Map<string, Match> | undefined;
  const inOrder = (found: Map<string, Match>) =>
    names.map((name) => (found.get(name) as Match).day);
  for (const language of languagesFor(distinct)) {
    if (fallback && !COMMON_LANGUAGES.includes(language)) break;
    const found = matchesIn(distinct, spellingsIn(language));
    // A language that spells the names just so wins over one whose names only start that way.
    if (found?.values().every(({ isWhole }) => isWhole)) return inOrder(found);
    fallback ??= found;
  }
  return fallback && inOrder(fallback);
}

/** A quick test of one text among many: whether it is the start of a weekday's name. */
export function mayNameWeekday(text: string): boolean {
  weekdayStarts ??= new Set(
    COMMON_LANGUAGES.flatMap(spellingsIn).flat().flatMap((name) =>
      Array.from(name.slice(1), (_, index) => name.slice(0, index + 2))
    ),
  );
  return weekdayStarts.has(bare(text));
}

/** From Monday on. */
export function weekdayNames(language: string, weekday: "long" | "short"): string[] {
  const format = new Intl.DateTimeFormat(language, { weekday, timeZone: "UTC" });
  return range(0, 6).map((day) => format.format(A_MONDAY + day * DAY_MS));
}

let weekdayStarts: ReadonlySet<string> | undefined;

interface Match {
  readonly day: NamedWeekday;
  readonly isWhole: boolean;
}

function matchesIn(names: readonly string[], spellings: Spellings): Map<string, Match> | undefined {
  const isAlone = names.length === 1;
  const found = new Map<string, Match>();
  for (const name of names) {
    const day = weekdayIn(name, spellings, isAlone);
    if (!day) return undefined;
    found.set(name, { day, isWhole: spellings[day.weekday - 1].includes(bare(day.text)) });
  }
  // If different names all give one weekday, the match is some other word that they share.
  const weekdays = new Set(found.values().map(({ day }) => day.weekday));
  return isAlone || weekdays.size > 1 ? found : undefined;
}

function* languagesFor(names: readonly string[]): Generator<string> {
  const stems = new Set(names.map((name) => plain(name).replace(/\P{L}/gu, "")));
  if (stems.values().every((stem) => /^[a-z]?$/.test(stem))) return;
  if (names.length > 1 && stems.size === 1) return yield NUMBERING_LANGUAGE;
  yield* COMMON_LANGUAGES;
  // Among all languages, a single word is too likely to be a weekday by chance.
  if (names.length === 1) return;
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  yield* Intl.DateTimeFormat.supportedLocalesOf([...pairs, ...LONGER_CODES]);
}

/** For each weekday from Monday on, its names with no case, accents or spaces. */
type Spellings = readonly (readonly string[])[];

/** English is there from the start, which spares most files the time that Intl takes to load. */
const knownSpellings = new Map<string, Spellings>([
  ["en", WEEKDAYS.map((name) => [bare(name), bare(name).slice(0, 3)])],
]);

function spellingsIn(language: string): Spellings {
  return knownSpellings.getOrInsertComputed(language, () => {
    const short = weekdayNames(language, "short");
    return weekdayNames(language, "long").map((long, day) => {
      const names = [long, short[day]].map(bare);
      if (language === NUMBERING_LANGUAGE) return [...names, bare(`Thứ ${day + 2}`)];
      // Arabic often leaves out the article.
      return [...names, names[0].replace(/^ال/, "")];
    });
  });
}

function bare(text: string): string {
  // The apostrophe that Intl writes in Ukrainian counts as a letter.
  return plain(text).replace(/[^\p{L}\p{N}]|ʼ/gu, "");
}

/** The longest run of words that names just one weekday. */
function weekdayIn(name: string, spellings: Spellings, isAlone: boolean): NamedWeekday | undefined {
  const words = [...name.matchAll(WORD).take(MOST_WORDS)];
  let best: { weekday: number; from: number; to: number } | undefined;
  for (const [first, { index: from }] of words.entries()) {
    for (const last of words.slice(first)) {
      const to = last.index + last[0].length;
      if (best && to - from <= best.to - best.from) continue;
      const weekday = weekdaySpelt(bare(name.slice(from, to)), spellings, isAlone);
      if (weekday) best = { weekday, from, to };
    }
  }
  return best && {
    weekday: best.weekday,
    text: name.slice(best.from, best.to),
    rest: `${name.slice(0, best.from)} ${name.slice(best.to)}`
      .replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}\p{M}]+$/gu, ""),
  };
}

/** A whole name wins over the start of one. A word that stands alone has to be a whole name. */
function weekdaySpelt(word: string, spellings: Spellings, isAlone: boolean): number | undefined {
  if (isAlone && word.length < 3) return undefined;
  const fitting = (fits: (spelling: string) => boolean) =>
    spellings.flatMap((names, day) => names.some(fits) ? [day + 1] : []);
  const whole = fitting((spelling) => spelling === word);
  const days = whole.length > 0 || isAlone || word.length < 2
    ? whole
    : fitting((spelling) => spelling.startsWith(word));
  return days.length === 1 ? days[0] : undefined;
}
