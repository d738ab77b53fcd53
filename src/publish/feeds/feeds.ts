import { Buffer } from "node:buffer";
import type { Problems } from "../../diagnostics/problems.ts";
import { zoneOf } from "../../platform/time-zones.ts";
import { addDays } from "../../school/dates.ts";
import type { Calendar } from "../../school/school.ts";
import { instantOf, localTime } from "../../school/zone.ts";
import type { FeedEvent } from "../../year/editions/events.ts";
import { type Audience, candidateFinder, type Span } from "../../year/lock/audience.ts";
import { Cache } from "../memory.ts";
import type { Publication } from "../publication.ts";
import { holidayEvents } from "./holidays.ts";
import { contentLines } from "./lines.ts";
import { cutToSpans } from "./spans.ts";
import { zoneBlock } from "./zone.ts";

/** Past either of these, Google Calendar is reported to drop events. */
const MOST_EVENTS = 1100;
const MOST_BYTES = 1_000_000;
/** In bytes. No shipped event is so short that a smaller feed could pass either limit. */
export const SURELY_SMALL_FEED = 100 * MOST_EVENTS;
/** Marks where the events go, so that their text is made once for all feeds. */
const EVENTS = "\0";

interface Listed {
  readonly event: FeedEvent;
  readonly sequence: number;
  text?: Uint8Array;
}

export class Feeds {
  /** Of the events in feeds that hold only some dates, by name. */
  readonly #texts = new Map<string, Uint8Array>();
  readonly #untils = new Map<string, string>();
  readonly #candidates: (audiences: readonly Audience[]) => readonly Listed[];
  readonly #frames = new Cache<string, Uint8Array[]>(100);
  readonly #zone: string;
  readonly #oversized: string[] = [];

  constructor(
    private readonly publication: Publication,
  ) {
    const editions = new Map(publication.lock.events.map(([name, edition]) => [name, edition]));
    const holidays = publication.school.settings.site.holidaysInFeeds
      ? holidayEvents(publication)
      : [];
    this.#candidates = candidateFinder(
      [...publication.events, ...holidays].map((event): Listed => ({
        event,
        sequence: editions.get(event.name) ?? 0,
        text: undefined,
      })),
      ({ event }) => [event.lesson],
    );
    // A year that runs out lies before the calendar's start.
    const { calendar } = publication.school;
    this.#zone = zoneBlock(calendar && { ...calendar, ...publication.lock.term });
  }

  /** The parts of a feed, which others share. Spans are in order and do not overlap. */
  render(title: string, spans: readonly Span[]): Uint8Array[] {
    const texts: Uint8Array[] = [];
    const isWholeTerm = spans.length === 1 && !spans[0].from && !spans[0].until;
    for (const entry of this.#candidates(spans.map(({ shows }) => shows))) {
      const { event, sequence } = entry;
      if (isWholeTerm) {
        if (holds(spans[0], event)) texts.push(entry.text ??= this.#textOf(event, sequence));
        continue;
      }
      for (const part of cutToSpans(event, spans.filter((span) => holds(span, event)))) {
        texts.push(this.#texts.getOrInsertComputed(part.name, () => this.#textOf(part, sequence)));
      }
    }
    return this.#calendar(title, texts);
  }

  /** The holidays alone, for those who want them beside their timetable. */
  ofHolidays(): Uint8Array[] {
    const texts = holidayEvents(this.publication).map((event) => this.#textOf(event, 0));
    return this.#calendar(this.publication.language.words.holidays, texts);
  }

  #calendar(title: string, texts: readonly Uint8Array[]): Uint8Array[] {
    const [head, tail] = this.#frameOf(title, texts.length === 0);
    const parts = tail ? [head].concat(texts, [tail]) : [head];
    const bytes = parts.reduce((total, { length }) => total + length, 0);
    if (texts.length > MOST_EVENTS || bytes > MOST_BYTES) this.#oversized.push(title);
    return parts;
  }

  /** What stands before the events, and what after. */
  #frameOf(title: string, isEmpty: boolean): Uint8Array[] {
    const { school, templates } = this.publication;
    return this.#frames.get(
      `${isEmpty} ${title}`,
      () =>
        contentLines(templates.render("calendar.ics", {
          name: title === school.name ? title : `${title} · ${school.name}`,
          timezone: school.calendar?.timezone,
          zone: this.#zone,
          isEmpty,
          events: EVENTS,
        })).split(`${EVENTS}\r\n`).map((part) => Buffer.from(part)),
    );
  }

  #textOf({ name, content }: FeedEvent, sequence: number): Uint8Array {
    const { school, lock, templates } = this.publication;
    const { date, start, end, timezone, repeat, lastDate = date, allDay } = content;
    const { summary, location, description, transparent, url } = content;
    if (repeat && !this.#untils.has(repeat.until)) {
      this.#untils.set(repeat.until, endOfDay(repeat.until, school.calendar));
    }
    const text = contentLines(templates.render("event.ics", {
      summary,
      location,
      description,
      transparent,
      url,
      uid: `${name}.${lock.uid}@chalkgrid`,
      sequence,
      stamp: `${stamp(lock.editions[sequence], "00:00")}Z`,
      timezone,
      start: stamp(date, start),
      end: allDay ? stamp(addDays(lastDate, 1), "00:00") : stamp(lastDate, end),
      allDay: allDay ?? false,
      repeat: repeat && {
        interval: repeat.interval,
        until: this.#untils.get(repeat.until),
        except: repeat.except.map((own) => stamp(own, start)),
      },
    }));
    return Buffer.from(text);
  }

  warnOfSize(problems: Problems): void {
    if (this.#oversized.length === 0) return;
    problems.warn(
      undefined,
      `These calendars hold more than ${MOST_EVENTS} events or 1 MB, and Google Calendar may show only a part of them: ${
        this.#oversized.slice(0, 5).join(", ")
      }.`,
      "Calendars of single classes, teachers and rooms are far smaller.",
    );
  }
}

function holds({ shows }: Span, { lesson, replacement }: FeedEvent): boolean {
  return shows(lesson) && !(replacement && shows(replacement));
}

function stamp(date: string, clock: string): string {
  return `${date.replaceAll("-", "")}T${clock.replace(":", "")}00`;
}

/** In UTC where there is a zone, and floating where the start floats. */
function endOfDay(date: string, calendar?: Calendar): string {
  const zone = zoneOf(calendar);
  const end = zone
    ? `${localTime(instantOf(zone, addDays(date, 1)) - 1000, 0)}Z`
    : `${date}T23:59:59`;
  return end.replace(/[-:]/g, "");
}
