/** The lessons of an Untis XML file, as it states them. */
import { weekdayOf } from "../../../school/dates.ts";
import { LAST_HOUR, type Span } from "../../../school/week.ts";
import { spanOf } from "../../builder/bells.ts";
import type { XmlElement } from "../../xml/element.ts";
import { refsIn, textIn, type UntisFile } from "./file.ts";

export interface StatedTime {
  readonly origin: XmlElement;
  readonly weekday: number;
  readonly period: number;
  readonly span?: Span;
  /** The only date on which it holds. */
  readonly date?: string;
}

export interface StatedLesson {
  readonly origin: XmlElement;
  readonly classes: readonly string[];
  readonly times: readonly StatedTime[];
  readonly from?: string;
  readonly to?: string;
  /** For each day from the first of the school year: 1 held, 0 not held, F no school. */
  readonly marks: string;
  /** The weeks of the cycle that it names, from 1. */
  readonly weeks: readonly number[];
}

export function readLessons(file: UntisFile): StatedLesson[] {
  const schemes = new Map(
    file.root.entries("lesson_date_schemes", "lesson_date_scheme")
      .map((scheme) => [scheme.get("id")?.trim(), scheme]),
  );
  return file.root.entries("lessons", "lesson").map((origin) => {
    const scheme = schemes.get(refsIn(origin, "lesson_date_scheme", "UG_")[0]);
    const marks = (textIn(origin, "occurence") || textIn(scheme, "date_scheme")).replaceAll(
      " ",
      "",
    );
    if (/[^01F]/.test(marks)) {
      file.remarks.error(origin, "The days of this lesson must be marked with 0, 1 and F only.");
    }
    const letters = textIn(origin, "week") ||
      scheme?.child("periodic_weeks")?.children.map(({ name }) => name.slice(-1)).join();
    return {
      origin,
      classes: refsIn(origin, "lesson_classes", "CL_"),
      times: origin.entries("times", "time").flatMap((time) => readTime(file, time)),
      from: file.date(origin, "effectivebegindate") ?? file.date(origin, "begindate"),
      to: file.date(origin, "effectiveenddate") ?? file.date(origin, "enddate"),
      marks,
      weeks: [...new Set(letters?.match(/\b[A-L]\b/g))].map((letter) => letter.charCodeAt(0) - 64),
    };
  });
}

function readTime(file: UntisFile, origin: XmlElement): StatedTime[] {
  const date = file.date(origin, "assigned_date");
  const weekday = date ? weekdayOf(date) : file.whole(origin, "assigned_day", 7);
  const period = file.whole(origin, "assigned_period", LAST_HOUR);
  const span = spanOf(textIn(origin, "assigned_starttime"), textIn(origin, "assigned_endtime"));
  // Day 0 is Untis's word for a period that is not placed.
  if (!weekday || (period === undefined && !span)) return [];
  return [{ origin, weekday, period: period ?? 0, span, date }];
}
