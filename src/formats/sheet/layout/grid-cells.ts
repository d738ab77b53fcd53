/** Takes apart the cells of a grid: "Maths - Ash", "5A\nMaths\n101", "Maths (Ash)". */
import { headingKey } from "../../table/headings.ts";
import { NAME_ROLES, type Role } from "../cells/headings.ts";
import { likelyRoles, looksLikeClass, looksLikeSubject, shareOf } from "../cells/likeness.ts";
import { quoted } from "../table.ts";

const PART_SIGN = / [-–—/|·] | \((?=[^()]*\)$)/;
const BREAKS = new Set(
  ("break, lunch, lunch break, recess, free, استراحة, الاستراحة, الفسحة, فسحة, přestávka, oběd, " +
    "Pause, große Pause, Mittagspause, frei, recreo, descanso, comida, récréation, déjeuner, repas, " +
    "intervallo, ricreazione, pausa, pausa pranzo, przerwa, intervalo, recreio, almoço, перерва, обід")
    .split(",").map(headingKey),
);

/** A break, or a dash for a free hour. */
export function isNoLesson(text: string): boolean {
  return !/[\p{L}\p{N}]/u.test(text) || BREAKS.has(headingKey(text));
}

interface CellReader {
  /** What the parts are, in order. */
  readonly roles: readonly (Role | undefined)[];
  /** Texts that stand alone where classes do, but are activities: "D" for a duty. */
  readonly codes: readonly string[];
  /** The lessons in a cell, each as its parts by role, and what was in doubt. */
  read(text: string): { lessons: [Role, string][][]; doubt?: string };
}

/** `texts` are those of all the cells; `known` are the roles that the edges of the grid give. */
export function cellReader(
  texts: readonly string[],
  known: readonly Role[],
  named?: readonly (Role | undefined)[],
): CellReader {
  const distinct = [...new Set(texts)];
  const split = splitterFor(distinct, known, named?.length);
  const all = distinct.flatMap((text) => split(text).lessons);
  const count =
    [4, 3, 2].find((own) => all.filter(({ length }) => length >= own).length >= all.length / 10) ??
      1;
  const full = all.filter(({ length }) => length >= count);
  const wanted = NAME_ROLES.filter((role) => !known.includes(role));
  const guessed = likelyRoles(
    Array.from({ length: count }, (_, index) => full.map((parts) => parts[index])),
    wanted,
  );
  const isClasses = count === 1 && wanted.includes("class") &&
    !all.some(([text]) => looksLikeSubject(text));
  const roles = named ?? (isClasses ? ["class" as const] : guessed);
  const classAt = roles.indexOf("class");
  const hasUsualClasses = shareOf(full.map((parts) => parts[classAt] ?? ""), looksLikeClass) >= 0.5;
  const isCode = ([text, ...more]: readonly string[]) =>
    more.length === 0 && hasUsualClasses && !/\d/.test(text) && !looksLikeClass(text) &&
    !full.some((parts) => parts.length > 1 && parts[classAt] === text);
  return {
    roles,
    codes: all.filter(isCode).map(([text]) => text),
    read(text) {
      const { lessons, doubt } = split(text);
      const byRole = (parts: readonly string[]): [Role, string][] => {
        if (isCode(parts)) return [["subject", parts[0]]];
        if (parts.length === 1 && roles.length > 1) {
          if (classAt >= 0 && looksLikeClass(parts[0])) return [["class", parts[0]]];
          return [[roles.includes("subject") ? "subject" : roles[0] ?? "subject", parts[0]]];
        }
        return roles.flatMap((role, index) => role && parts[index] ? [[role, parts[index]]] : []);
      };
      const surplus = lessons.flatMap((parts) => parts.slice(roles.length));
      return {
        lessons: lessons.map(byRole),
        doubt: surplus.length > 0
          ? `This cell has more parts than the others, and ${
            quoted(surplus.join(" "))
          } is not read.`
          : doubt,
      };
    },
  };
}

type Splitter = (text: string) => { lessons: string[][]; doubt?: string };

function splitterFor(texts: readonly string[], known: readonly Role[], count?: number): Splitter {
  if (count === 1) return (text) => ({ lessons: [[text]] });
  const partsOf = (line: string) =>
    line.split(PART_SIGN).map((part) => part.replace(/^([^(]*)\)$/, "$1").trim()).filter(Boolean);
  const usual: Splitter = (text) => {
    const lines = text.split("\n").map(partsOf).filter(({ length }) => length > 0);
    return { lessons: lines.every(({ length }) => length > 1) ? lines : [lines.flat()] };
  };
  if (shareOf(texts, (text) => usual(text).lessons[0]?.length > 1) >= 0.5) return usual;
  // A class's own name often has a hyphen or a slash, so cells with classes need the user's word.
  const sign = ["-", "/"].find((own) => shareOf(texts, (text) => text.includes(own)) >= 0.5);
  const opensWithClass =
    shareOf(texts, (text) => looksLikeClass(text) && looksLikeSubject(text.replace(/^\S+ /, ""))) >=
      0.2;
  const bare = (count || known.includes("class") ? sign : undefined) ??
    (count || opensWithClass ? " " : undefined);
  if (!bare) return usual;
  const atSign = signSplitter(texts, bare, count);
  return (text) => usual(text).lessons[0]?.length > 1 ? usual(text) : atSign(text);
}

/**
 * Cuts at a sign that can stand inside the parts too, as in "Sci-Tech-Lloyd-Webb". The cells that
 * have no sign to spare show which parts exist.
 */
function signSplitter(texts: readonly string[], sign: string, stated?: number): Splitter {
  const piecesOf = (text: string) => text.split(sign).map((piece) => piece.trim()).filter(Boolean);
  const sizes = texts.map((text) => piecesOf(text).length).filter((size) => size > 1);
  const count = stated ?? (sign === "/" && sizes.every((size) => size > 2) ? 3 : 2);
  const cutsOf = (text: string): string[][] => {
    const pieces = piecesOf(text);
    if (pieces.length <= count) return [pieces];
    // Only the first two parts can be longer: the third is a room.
    const tail = pieces.splice(pieces.length - count + 2);
    return pieces.slice(1, 8).map((
      _,
      at,
    ) => [pieces.slice(0, at + 1).join(sign), pieces.slice(at + 1).join(sign), ...tail]);
  };
  const [firsts, seconds] = [new Set<string>(), new Set<string>()];
  const shared = Map.groupBy(texts.flatMap(cutsOf), ([, second]) => second);
  const bestCuts = (text: string) => {
    const cuts = cutsOf(text);
    const scores = cuts.map(([first, second]) =>
      2 * (Number(firsts.has(first)) + Number(seconds.has(second))) +
      Number(shared.get(second)?.length !== 1)
    );
    return cuts.filter((_, index) => scores[index] === Math.max(...scores));
  };
  // Each cell that is settled helps with the longer ones.
  for (const text of texts.toSorted((a, b) => piecesOf(a).length - piecesOf(b).length)) {
    const [[first, second], rival] = bestCuts(text);
    if (rival) continue;
    firsts.add(first);
    seconds.add(second);
  }
  return (text) => {
    const [best, rival] = bestCuts(text);
    const doubt = `It is not clear which "${sign}" divides ${quoted(text)}. It is read as ${
      best.map(quoted).join(" and ")
    }.`;
    return { lessons: [best], doubt: rival && sign !== " " ? doubt : undefined };
  };
}
