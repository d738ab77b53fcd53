import type { Problems } from "../../../diagnostics/problems.ts";
import { didYouMean } from "../../../diagnostics/suggest.ts";
import { fileBeside } from "../../../platform/files.ts";
import { DAY_MINUTES } from "../../../school/dates.ts";
import { LIMITS } from "../../../school/limits.ts";
import {
  DEFAULT_SETTINGS,
  HOSTS,
  LOGO_ENDINGS,
  MOST_COMBINATION_FEEDS,
  type Settings,
  type Weights,
} from "../../../school/settings.ts";
import { LAST_HOUR, MOST_DAYS } from "../../../school/week.ts";
import { counted } from "../../../school/words.ts";
import type { XmlElement } from "../../xml/element.ts";
import { language, warnIfUntranslated } from "../language.ts";
import {
  date,
  flag,
  type Format,
  numberFrom,
  oneOf,
  SOLVER_FORMATS,
  webAddress,
  wholeNumber,
} from "../values.ts";
import { usualPeriods } from "./bells.ts";

export interface Params {
  readonly days?: number;
  readonly hours?: number;
  readonly settings: Settings;
}

const colour: Format<string> = {
  expected: "a colour such as #0b6e4f",
  read: (text) =>
    /^#[\da-f]{6}$/i.test(text)
      ? text
      : /^#[\da-f]{3}$/i.test(text)
      ? text.replace(/\w/g, "$&$&")
      : undefined,
};

function fileName(endings: readonly string[], expected: string): Format<string> {
  return {
    expected,
    read: (text) =>
      endings.some((ending) => text.toLowerCase().endsWith(ending)) ? text : undefined,
  };
}

export function readParams(root: XmlElement, problems: Problems): Params {
  const given = new Map<string, XmlElement>();
  const known: string[] = [];
  /** The settings with a reported mistake. One that lacks its name is listed as "". */
  const spoilt = new Set<string>();
  for (const element of root.entries("config", "param")) {
    const name = element.get("name") ?? "";
    const earlier = given.get(name);
    if (element.faulty || earlier) spoilt.add(name);
    if (element.faulty) continue;
    if (earlier) {
      problems.error(
        element.source,
        `The setting "${name}" is given on line ${earlier.source.line} too.`,
        "Remove one of them.",
      );
    }
    given.set(name, element);
  }

  function param<T>(name: string, format: Format<T>): T | undefined {
    known.push(name);
    const element = given.get(name);
    if (!element) return undefined;
    const text = element.get("value") ?? element.text;
    if (element.text && element.text !== text) {
      problems.error(
        element.source,
        `The setting "${name}" has two values.`,
        "Give either the value attribute or the text.",
      );
      spoilt.add(name);
      return undefined;
    }
    const value = format.read(text);
    if (value === undefined) {
      problems.error(
        element.source,
        `The setting "${name}" must be ${format.expected}, and is "${text.slice(0, 60)}".`,
        format.hint?.(text),
      );
      spoilt.add(name);
    }
    return value;
  }

  function file(name: string, format: Format<string>): string | undefined {
    const text = param(name, format);
    if (text === undefined) return undefined;
    const found = fileBeside(root.source.file, text);
    if ("path" in found) return found.path;
    problems.error(
      given.get(name)?.source,
      found.problem,
      "Put the file beside the school's file, or in a folder below it.",
    );
  }

  function size(unit: "day" | "hour", most: number): number | undefined {
    const count = param(`${unit}s`, wholeNumber(1, most));
    if (spoilt.has(`${unit}s`) || spoilt.has("")) problems.uncounted.add(unit);
    return count;
  }

  const { weights, solver, site } = DEFAULT_SETTINGS;
  const params: Params = {
    days: size("day", MOST_DAYS),
    hours: size("hour", LAST_HOUR),
    settings: {
      builtInRules: param("builtInRules", flag) ?? DEFAULT_SETTINGS.builtInRules,
      longBreakMinutes: param("longBreakMinutes", wholeNumber(1, DAY_MINUTES)) ??
        DEFAULT_SETTINGS.longBreakMinutes,
      keepPlaces: param("keepPlaces", flag) ?? DEFAULT_SETTINGS.keepPlaces,
      placeUnplaced: param("placeUnplaced", oneOf("true", "false", "some")) ??
        DEFAULT_SETTINGS.placeUnplaced,
      bestEffort: param("bestEffort", flag) ?? DEFAULT_SETTINGS.bestEffort,
      fullShares: param("fullShares", flag) ?? DEFAULT_SETTINGS.fullShares,
      effectiveFrom: param("effectiveFrom", date),
      weights: Object.fromEntries(
        Object.entries(weights).map((
          [name, weight],
        ) => [name, param(`weight.${name}`, numberFrom(0, 1e6)) ?? weight]),
      ) as unknown as Weights,
      solver: {
        seed: param("seed", SOLVER_FORMATS.seed) ?? solver.seed,
        timeLimit: param("timeLimit", SOLVER_FORMATS.timeLimit) ?? solver.timeLimit,
        effort: param("effort", SOLVER_FORMATS.effort) ?? solver.effort,
        leastEffort: param("leastEffort", SOLVER_FORMATS.effort) ?? solver.leastEffort,
        searches: param("searches", SOLVER_FORMATS.searches) ?? solver.searches,
      },
      site: {
        language: param("language", language) ?? site.language,
        baseUrl: param("baseUrl", webAddress),
        accent: param("accent", colour),
        logo: file(
          "logo",
          fileName(LOGO_ENDINGS, "an SVG, PNG, JPEG, WebP or GIF file"),
        ),
        stylesheet: file("stylesheet", fileName([".css"], "a CSS file")),
        indexable: param("indexable", flag) ?? site.indexable,
        teacherNames: param("teacherNames", oneOf("full", "short")) ?? site.teacherNames,
        combinationFeeds: param("combinationFeeds", wholeNumber(0, MOST_COMBINATION_FEEDS)) ??
          site.combinationFeeds,
        keepCombinationFeeds: param("keepCombinationFeeds", flag),
        host: param("host", oneOf(...HOSTS)),
        holidaysInFeeds: param("holidaysInFeeds", flag),
      },
    },
  };
  warnIfUntranslated(params.settings.site.language, given.get("language")?.source, problems);
  const periods = usualPeriods(root).map((period) => period.number("hour"));
  const counts = [periods.length, periods.filter(Boolean).length];
  if (params.hours && periods.length > 0 && !counts.includes(params.hours) && !problems.hasErrors) {
    problems.warn(
      given.get("hours")?.source,
      `This says ${counted(params.hours, "hour")}, but <bells> has ${
        counted(periods.length, "period")
      }, and the bells decide.`,
      "Give a <period> for each hour, or remove this setting.",
    );
  }
  for (const [name, element] of given.entries().take(known.length + LIMITS.warnings)) {
    if (!known.includes(name)) {
      problems.warn(
        element.sourceOf("name"),
        `The setting "${name}" is not known, and has no effect.`,
        didYouMean(name, known) ?? didYouMean(`weight.${name}`, known),
      );
    }
  }
  return params;
}
