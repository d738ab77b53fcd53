/**
 * What a timetable shows on each date, as lists of cards. A card is a lesson of the page's regular
 * grid, or is rendered beside it: a changed lesson, an event, a note, or a lesson of the past. A page
 * carries its whole year, so any week opens with no request.
 */
import { bellDates } from "../../../school/bells.ts";
import { Agenda, type Happening, isMoved } from "../../../year/calendar/agenda.ts";
import { isApology } from "../../../year/day-changes/describe.ts";
import {
  type DatedChange,
  lastHourOf,
  sameIds,
  type Series,
  type Sitting,
} from "../../../year/lock/lock.ts";
import { codeOf } from "../../../year/students/choices.ts";
import type { Publication } from "../../publication.ts";
import { asMissed, contrast, endOfMove, labelOf } from "../change-words.ts";
import { changesFor } from "../changes.ts";
import { hourLabelsOn } from "../hour-labels.ts";
import { cardOf, lessonView } from "../lesson-views.ts";
import { likenessOf } from "../repeats.ts";
import type { Row } from "../row.ts";
import { lessonsFor } from "../versions.ts";
import type { Card, DatedView, Grid, Version } from "../views.ts";
import { boundariesIn, byDate, datesTouchedBy, inlineJson } from "./by-date.ts";

/** `versions` are the page's regular grids. With `day`, the page has only that day of the timetable. */
export function datedView(
  publication: Publication,
  rows: readonly Row[],
  versions: readonly Version[],
  day?: number,
): DatedView {
  const { lock, days, school: { week } } = publication;
  const deck = new Deck(publication, rows, versions);
  const locks = rows.map(({ shows }) => ({
    lessons: lessonsFor(lock.lessons, shows),
    duties: lock.duties ? lessonsFor(lock.duties, shows) : [],
    dayChanges: changesFor(lock, shows).filter(({ date, after }) =>
      !day || [date, after?.date ?? date].some((own) => [0, day].includes(days.dayOn(own)))
    ),
    holidays: lock.holidays,
  }));
  const agendas = locks.map((own) => new Agenda(own, days));
  const students = rows.length === 1 && rows[0].owner?.kind === "group" ? [rows[0].owner.id] : [];
  const bells = new Map<string, number>();
  const timesOf = new Map<Grid["hours"], string>();

  const valueOn = (date: string) => {
    const usual: Series[] = [];
    const cards: number[] = [];
    rows.forEach(({ shows, showsOn }, row) => {
      for (const own of agendas[row].usualOn(date)) if (!own.kind) usual.push(own);
      const { happenings, calledOff, notes } = agendas[row].on(date, showsOn?.(date) ?? shows);
      // A sheet says once what concerns all its rows.
      const isOwn = ({ everyone }: Happening) => !everyone || row === 0;
      for (const own of happenings.concat(notes)) if (isOwn(own)) deck.addHeld(own, row, cards);
      for (const own of calledOff) if (isOwn(own)) cards.push(deck.calledOff(own, row));
    });
    const times = timesOf.getOrInsertComputed(
      hourLabelsOn(publication, date).of(usual, [days.dayOn(date)], students),
      (hours) => hours.map(({ start, end }) => `${start}–${end}`).join(" "),
    );
    return [bells.getOrInsert(times, bells.size)].concat(cards.sort((a, b) => a - b));
  };
  const packed = byDate(
    days,
    {
      boundaries: new Set([
        ...bellDates(week),
        ...locks.flatMap(({ lessons, duties }) => boundariesIn([...lessons, ...duties])),
      ]),
      exceptions: new Set(locks.flatMap(({ dayChanges }) => datesTouchedBy(dayChanges))),
    },
    valueOn,
    day,
  );
  return {
    data: inlineJson({ ...packed, day, bells: [...bells.keys()], cards: deck.places }),
    cards: deck.extra,
  };
}

/** Numbers the cards of a page, and makes each once. */
class Deck {
  /** For each card: its name in the page, its row, its first hour's position and its hours. */
  readonly places: [name: string, row: number, first: number, length: number][] = [];
  /** Those that the regular grids lack. */
  readonly extra: Card[] = [];
  readonly #numbers: Map<string, number>[];

  constructor(
    private readonly publication: Publication,
    private readonly rows: readonly Row[],
    versions: readonly Version[],
  ) {
    this.#numbers = rows.map(() => new Map());
    for (const { kind, tracks } of versions.flatMap(({ grids }) => grids)) {
      tracks.forEach(({ blocks }, index) => {
        const row = kind === "day" ? index : 0;
        const numbers = this.#numbers[row];
        for (const { slots } of blocks) {
          for (const { first, length, lessons } of slots) {
            for (const { card } of lessons) {
              if (!numbers.has(card)) {
                numbers.set(card, this.places.push([card, row, first, length]) - 1);
              }
            }
          }
        }
      });
    }
  }

  addHeld(happening: Happening, row: number, cards: number[]): void {
    const { change } = happening;
    if (change) return void cards.push(...this.#changed(happening, change, row));
    const card = cardOf(happening as Series);
    cards.push(this.#numbers[row].get(card) ?? this.#number(card, row, happening, () => ({})));
  }

  /** Where some picked groups would miss it, it comes with a card that tells them. */
  #changed(happening: Happening, change: DatedChange, row: number): number[] {
    const { before, notes } = change;
    const { choiceOf, shows } = this.rows[row];
    const number = this.#number(likenessOf(change), row, happening, () => ({
      // The title of an event or a note speaks for itself.
      label: isApology(change) || (happening.kind && !before)
        ? undefined
        : labelOf(change, this.publication),
      was: before && this.#contrast(change, before, change.date, happening),
      notes,
      without: choiceOf && happening.without?.map((id) => codeOf([id])).join(" "),
    }));
    const isMissed = choiceOf && before && shows(before) && !isMoved(change) &&
      (happening.without || !sameIds(before.students, happening.students));
    if (!isMissed) return [number];
    const notice = this.#number(`missed ${number}`, row, before, () => ({
      ...this.#missed(before, happening, row),
      notes,
      unless: this.places[number][0],
    }));
    return [number, notice];
  }

  calledOff(happening: Happening, row: number): number {
    const change = happening.change as DatedChange;
    const { after, notes } = change;
    return this.#number(`off ${likenessOf(change)}`, row, happening, () => {
      const { owner } = this.rows[row];
      // For those who are away, a lesson that goes on without them is simply off.
      const isMissed = after?.without && !isMoved(change) && (!owner || owner.kind === "group");
      if (isMissed) return { ...this.#missed(happening, after, row), instead: [], notes };
      return {
        isOff: true,
        label: labelOf(change, this.publication),
        instead: after ? this.#contrast(change, after, after.date, happening) : [],
        notes,
      };
    });
  }

  /** What tells those who are away that the lesson is off for them. */
  #missed(planned: Sitting, held: Sitting, row: number): Partial<Card> {
    const { publication } = this;
    const { groups } = lessonView(publication, asMissed(planned, held), this.rows[row].owner);
    return { isOff: true, label: publication.language.words.cancelled, groups };
  }

  #contrast(change: DatedChange, own: Sitting, date: string, other: Sitting): string[] {
    const { language } = this.publication;
    const when = isMoved(change) ? [endOfMove(change, own, date, language)] : [];
    return [...when, ...contrast(own, other, this.publication)];
  }

  #number(identity: string, row: number, sitting: Sitting, marks: () => Partial<Card>): number {
    return this.#numbers[row].getOrInsertComputed(identity, () => {
      const { publication } = this;
      const { owner, choiceOf } = this.rows[row];
      const card = `c${this.extra.length}`;
      this.extra.push({
        ...lessonView(publication, sitting, owner),
        card,
        edge: sitting.edge,
        isForAll: sitting.everyone,
        choice: choiceOf?.(sitting),
        ...marks(),
      });
      // A lesson of the past can have an hour that the school no longer has.
      const [first, last] = [sitting.hour, lastHourOf(sitting)].map((own) =>
        Math.max(0, publication.school.week.periods.findLastIndex(({ hour }) => hour <= own))
      );
      return this.places.push([card, row, first, last - first + 1]) - 1;
    });
  }
}
