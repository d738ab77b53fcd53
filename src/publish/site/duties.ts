/** Duties and meetings in the week of a teacher or a room. */
import { BEGINNING, type Dates, FOREVER, intersection, union } from "../../school/date-sets.ts";
import { daysBetween, later } from "../../school/dates.ts";
import { byText, sum } from "../../school/lists.ts";
import { publishedOn } from "../../year/editions/editions.ts";
import type { Audience } from "../../year/lock/audience.ts";
import { type Entry, lastHourOf, type Series } from "../../year/lock/lock.ts";
import { datesOf } from "../../year/lock/series-dates.ts";
import type { Publication } from "../publication.ts";
import { blocksOf } from "./grid.ts";
import { cardOf, lessonView } from "./lesson-views.ts";
import { printStep } from "./print.ts";
import { lastSchoolDate } from "./versions.ts";
import type { Grid, GridLesson, Track, Version } from "./views.ts";

interface Shown {
  readonly series: Series;
  readonly view: GridLesson;
}

/** Adds them to each version in which they run. One that misses some of its dates says when it does. */
export function withDuties(
  versions: Version[],
  publication: Publication,
  shows: Audience,
  owner: Entry,
): Version[] {
  const { lock } = publication;
  const own = lock.duties?.filter(shows) ?? [];
  if (own.length === 0) return versions;
  const today = later(publishedOn(lock), lock.term.start);
  return versions.map((version) => {
    const to = version.until ?? lock.term.end;
    const from = later(version.from ?? "", today < to ? today : to);
    const shown = shownWithin(own, [{ from, to }], publication, owner);
    const grids = version.grids.map((grid) => ({
      ...grid,
      tracks: grid.tracks.map((track) =>
        withSlots(track, shown.filter(({ series }) => series.day === track.day), grid.hours)
      ),
    }));
    return { ...version, grids, printStep: printStep(grids) };
  });
}

function shownWithin(
  duties: readonly Series[],
  span: Dates,
  publication: Publication,
  owner: Entry,
): Shown[] {
  const { language, days } = publication;
  const length = (dates: Dates) => sum(dates.map(({ from, to }) => daysBetween(from, to) + 1));
  const running = duties.map((series) => ({ series, dates: intersection(datesOf(series), span) }))
    .filter(({ dates }) => dates.length > 0)
    .sort((a, b) => length(b.dates) - length(a.dates));
  // A duty that follows the bells stands once, with the times that it has most often.
  const alike = Map.groupBy(
    running,
    ({ series: { key, kind, title, place, room, start } }) =>
      JSON.stringify([key, title, place, room, kind === "meeting" && start]),
  );
  return [...alike.values()].map((own) => {
    const [{ series }] = own;
    const dates = union(own.flatMap(({ dates }) => dates));
    const open = dates.map(({ from, to }) => ({
      from: from === span[0].from ? BEGINNING : from,
      to: to === span[0].to ? FOREVER : to,
    }));
    const text = open.map(({ from, to }) =>
      from === BEGINNING
        ? language.say("until", language.shortDate(lastSchoolDate({ from, to }, days)))
        : to === FOREVER
        ? language.say("from", language.shortDate(from))
        : `${language.shortDate(from)} – ${language.shortDate(lastSchoolDate({ from, to }, days))}`
    );
    const view = {
      ...lessonView(publication, series, owner),
      key: series.key,
      card: cardOf(series),
      edge: series.edge,
    };
    return {
      series,
      view: length(dates) === length(span) ? view : {
        ...view,
        runs: {
          text: language.list(text),
          dates: open.map(({ from, to }) => `${from}..${to}`).join(" "),
        },
      },
    };
  }).sort(byText(({ series }) => series.start));
}

/** A break has no row of its own, so a duty in one joins the slot of the hour beside it. */
function withSlots(track: Track, duties: readonly Shown[], hours: Grid["hours"]): Track {
  if (duties.length === 0) return track;
  const slots = track.blocks.flatMap(({ slots }) => slots);
  const inBreak = ({ series }: Shown) => Number(!!series.edge);
  for (const { series, view } of duties.toSorted((a, b) => inBreak(a) - inBreak(b))) {
    const own = hours.filter(({ hour }) => series.hour <= hour && hour <= lastHourOf(series));
    if (own.length === 0) continue;
    const label = [...new Set([own[0], own[own.length - 1]])].map(({ label }) => label).join("–");
    const slot = {
      first: hours.indexOf(own[0]),
      length: own.length,
      label,
      hasOwnTimes: false,
      lessons: [view],
    };
    const index = slots.findIndex(({ first, length }) =>
      series.edge
        ? first <= slot.first && slot.first < first + length
        : first === slot.first && length === slot.length
    );
    if (index < 0) slots.push(slot);
    else slots[index] = { ...slots[index], lessons: [...slots[index].lessons, view] };
  }
  slots.sort((a, b) => a.first - b.first || b.length - a.length);
  return { ...track, blocks: blocksOf(slots) };
}
