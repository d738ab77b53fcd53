/** Tables to fill in, with a few rows of an invented school. */
import { range } from "../../school/lists.ts";
import { weekdayNames } from "../weekday-names.ts";
import { HEADINGS, type Role } from "./cells/headings.ts";

export const TEMPLATE_KINDS = ["load", "lessons", "grid"] as const;
type TemplateKind = typeof TEMPLATE_KINDS[number];
type TemplateLanguage = keyof typeof HEADINGS.teacher;
export const TEMPLATE_LANGUAGES = Object.keys(HEADINGS.teacher) as TemplateLanguage[];

interface Template {
  readonly rows: readonly (readonly string[])[];
  /** The first and last column of each merged range in the first row. */
  readonly spans: readonly (readonly [number, number])[];
}

const HOURS = 6;

export function template(kind: TemplateKind, language: TemplateLanguage): Template {
  const heading = (role: Exclude<Role, "forename">) => {
    const [first] = HEADINGS[role][language].split(",");
    return first[0].toUpperCase() + first.slice(1);
  };
  const days = weekdayNames(language, "long").slice(0, 5);
  const list = (roles: Parameters<typeof heading>[0][], lines: string[]) => ({
    rows: [roles.map(heading), ...lines.map((line) => line.split("|"))],
    spans: [],
  });
  if (kind === "load") {
    return list(["teacher", "subject", "class", "hours", "group", "room", "lengths", "coupling"], [
      "Inés Díaz|Maths|7A|4||||",
      "Inés Díaz|Maths|7B|4||||",
      "Tom Kerr|Science|7A|3||Lab 1, Lab 2|2+1|",
      "Tom Kerr|Science|7B|3||Lab 1, Lab 2|2+1|",
      "Ada Okafor|French|7A, 7B|2|French|||Languages 7",
      "Jan Novák|German|7A, 7B|2|German|||Languages 7",
      "Ada Okafor; Tom Kerr|Sport|7A, 7B|2||Gym|2|",
    ]);
  }
  if (kind === "lessons") {
    return list([
      "day",
      "hour",
      "start",
      "end",
      "teacher",
      "subject",
      "class",
      "group",
      "room",
      "week",
    ], [
      `${days[0]}|1|08:00|08:45|Inés Díaz|Maths|7A||101|`,
      `${days[0]}|2|08:55|09:40|Inés Díaz|Maths|7B||102|`,
      `${days[1]}|1-2|08:00|09:40|Tom Kerr|Science|7A||Lab 1|`,
      `${days[2]}|1|08:00|08:45|Ada Okafor|French|7A|French|101|`,
      `${days[2]}|1|08:00|08:45|Jan Novák|German|7A|German|102|`,
    ]);
  }
  const week = (
    name: string,
    ...lessons: string[]
  ) => [name, ...range(0, days.length * HOURS - 1).map((index) => lessons[index] ?? "")];
  return {
    rows: [
      [heading("teacher"), ...days.flatMap((day) => [day, ...range(2, HOURS).map(() => "")])],
      ["", ...days.flatMap(() => range(1, HOURS).map(String))],
      week("Inés Díaz", "7A - Maths - 101", "7B - Maths - 102"),
      week("Tom Kerr", "7B - Science - Lab 1", "7A - Science - Lab 1", "7A, 7B - Sport - Gym"),
    ],
    spans: days.map((_, day) => [1 + day * HOURS, (day + 1) * HOURS]),
  };
}
