/**
 * Which timetables a build has to make again. Each page and feed follows from its `basisOf`, the
 * lock's weekly part and its own changes by date; a page also from the date of publication.
 */
import { createHash } from "node:crypto";
import { extname } from "node:path";
import { readShipped, shippedPath } from "../platform/assets.ts";
import { digest } from "../platform/digest.ts";
import { TZDATA_VERSION } from "../platform/time-zones.ts";
import { byText } from "../school/lists.ts";
import { weeklySeries } from "../year/calendar/agenda.ts";
import { publishedOn } from "../year/editions/editions.ts";
import type { Audience } from "../year/lock/audience.ts";
import { type DatedChange, isSameJson, type Lock, roomsOf } from "../year/lock/lock.ts";
import { SURELY_SMALL_FEED } from "./feeds/feeds.ts";
import { JoinedFile, type Publication } from "./publication.ts";
import { datesTouchedBy } from "./site/dated/by-date.ts";
import { printedSets } from "./site/listed.ts";
import { SchoolFrame } from "./site/school-frame.ts";

/** The folders that decide what a timetable's files hold. */
const PROGRAM = [
  "src/publish",
  "src/year",
  "src/school",
  "src/platform",
  "templates",
  "site/languages",
];

type Ids = Pick<Audience, "ids">;

/** What the changed lessons name. */
interface Changed {
  /** Of groups, teachers and rooms. */
  readonly ids: ReadonlySet<string>;
  readonly dates: readonly string[];
}

export class Reach {
  /** Undefined if anything may have changed. */
  readonly #changed?: Changed;
  readonly #isSameDay: boolean;

  /** `published` is the lock from which the site was last made, on the same basis. */
  constructor(private readonly publication: Publication, published?: Lock) {
    const { lock, templates } = publication;
    // A school's own templates are code, and can depend on anything.
    this.#changed = published && !templates.isThemed ? changesBetween(published, lock) : undefined;
    this.#isSameDay = !!published && publishedOn(published) === publishedOn(lock);
  }

  /** Whether the pages that no change names are as they were. */
  get sparesPages(): boolean {
    return this.#isSameDay && !!this.#changed;
  }

  page(path: string, audiences: readonly Ids[], make: () => JoinedFile["parts"]): JoinedFile {
    return new JoinedFile(path, make, this.#isSameDay && this.#spares(audiences) ? Infinity : 0);
  }

  /** The whole school on one day of the timetable, which also has the dates without school. */
  sheet(path: string, day: number, make: () => JoinedFile["parts"]): JoinedFile {
    const isReached = (date: string) => [0, day].includes(this.publication.days.dayOn(date));
    const stays = this.sparesPages && !this.#changed?.dates.some(isReached);
    return new JoinedFile(path, make, stays ? Infinity : 0);
  }

  /** A large one is made in any case, for the warning about its size. */
  feed(path: string, audiences: readonly Ids[], make: () => JoinedFile["parts"]): JoinedFile {
    return new JoinedFile(path, make, this.#spares(audiences) ? SURELY_SMALL_FEED : 0);
  }

  #spares(audiences: readonly Ids[]): boolean {
    const changed = this.#changed?.ids;
    return !!changed &&
      audiences.every(({ ids }) => ids && ![...ids].some((id) => changed.has(id)));
  }
}

function changesBetween(before: Lock, after: Lock): Changed | undefined {
  const weekly = (lock: Lock) => ({
    ...lock,
    ...{ dayChanges: 0, idleLines: 0, events: 0, announced: 0, announcements: 0 },
    editions: lock.editions.slice(0, before.editions.length),
  });
  if (!isSameJson(weekly(before), weekly(after))) return undefined;

  const locks = [before, after];
  // An event's name starts with the key of its lesson.
  const [stamps, newStamps] = locks.map(({ events }) => new Set(events.map(String)));
  const keys = new Set(
    stamps.symmetricDifference(newStamps).values().map((own) => own.split(/[-,]/)[0]),
  );
  const [changes, newChanges] = locks.map(({ dayChanges }) =>
    Map.groupBy(dayChanges, ({ key }) => key)
  );
  for (const key of [...changes.keys(), ...newChanges.keys()]) {
    if (!isSameJson(changes.get(key), newChanges.get(key))) keys.add(key);
  }
  const isChanged = ({ key }: Pick<DatedChange, "key">) => keys.has(key);
  // Pages list changes in the lock's order.
  const [order, newOrder] = locks.map(({ dayChanges }) =>
    dayChanges.filter((own) => !isChanged(own)).map(({ key }) => key).join()
  );
  const changed = locks.flatMap(({ dayChanges }) => dayChanges.filter(isChanged));
  const sittings = [
    ...weeklySeries(after).filter(isChanged),
    ...changed.flatMap((change) => [change.before, change.after]).filter((own) =>
      own !== undefined
    ),
  ];
  if (order !== newOrder || sittings.some(({ everyone }) => everyone)) return undefined;
  const ids = sittings.flatMap((own) => [...own.students, ...own.teachers, ...roomsOf(own)]);
  return { ids: new Set(ids), dates: datesTouchedBy(changed) };
}

/** A fingerprint of all that timetables take from elsewhere than the lock. */
export function basisOf(publication: Publication): string {
  const { school, directory, offers, baseUrl, templates } = publication;
  const { logo, stylesheet, ...site } = school.settings.site;
  const { details, layoutNames } = new SchoolFrame(publication);
  const facts = {
    ...{ baseUrl, offers, details, layoutNames, site, isThemed: templates.isThemed },
    ...{ name: school.name, week: school.week, calendar: school.calendar, top: school.topGroup.id },
    files: [logo && extname(logo), !!stylesheet],
    surnames: directory.all("teacher").map(({ surname }) => surname),
    printed: printedSets(publication).map(({ entries }) => entries.map(({ id }) => id)),
  };
  return digest(32, programFingerprint(), TZDATA_VERSION, JSON.stringify(facts, plainly));
}

/** The fingerprint is in the site, which does not depend on the order or the lines of a file. */
function plainly(key: string, value: unknown): unknown {
  if (key === "source") return undefined;
  return value instanceof Map || value instanceof Set
    ? [...value].map((own) => JSON.stringify(own, plainly)).sort()
    : value;
}

let program: string | undefined;

/** Deno's version decides how dates are worded and names sorted. */
function programFingerprint(): string {
  if (program) return program;
  const hash = createHash("sha256").update(Deno.version.deno);
  const addFile = (path: string) => {
    hash.update(readShipped(path));
    // After an upgrade under an open editor, the files no longer tell what code is running.
    const changed = Deno.statSync(shippedPath(path)).mtime?.getTime() ?? 0;
    if (changed > performance.timeOrigin) hash.update(crypto.randomUUID());
  };
  const addFolder = (folder: string) => {
    const entries = [...Deno.readDirSync(shippedPath(folder))].sort(byText(({ name }) => name));
    for (const { name, isDirectory } of entries) {
      if (isDirectory) addFolder(`${folder}/${name}`);
      else if (/\.(ts|eta|json)$/.test(name)) addFile(`${folder}/${name}`);
    }
  };
  addFile("deno.json");
  PROGRAM.forEach(addFolder);
  return program = hash.digest("hex");
}
