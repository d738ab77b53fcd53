/** A lesson as templates get it. Equal links and lessons are one object, which is rendered once. */
import { MOST_NAMED } from "../../year/lock/describe.ts";
import type { Directory } from "../../year/lock/directory.ts";
import { type Entry, roomsOf, type Series, type Sitting } from "../../year/lock/lock.ts";
import type { Language } from "../language.ts";
import { Cache } from "../memory.ts";
import { folderOf, type Publication } from "../publication.ts";
import { briefName } from "./brief.ts";
import type { GridLesson, LessonView, Link } from "./views.ts";

class KnownViews {
  readonly lessons = new Cache<Series, GridLesson>();
  readonly links = new Cache<string, readonly Link[]>();
  /** The groups of each. Courses have none. */
  layouts?: ReadonlyMap<string | undefined, readonly Entry[]>;
}

const known = new WeakMap<Directory, KnownViews>();

function knownViews({ directory }: Publication): KnownViews {
  return known.get(directory) ?? known.getOrInsert(directory, new KnownViews());
}

export function linkTo(entry: Entry): Link {
  return {
    name: entry.name,
    short: entry.short ?? entry.name,
    href: entry.removed ? undefined : `${folderOf(entry)}index.html`,
  };
}

/** In the order of their names. Those that repeat the name of `subject` get a brief one. */
function linksTo(
  publication: Publication,
  kind: Entry["kind"],
  ids: readonly string[],
  subject = "",
): readonly Link[] {
  const { directory, language } = publication;
  return knownViews(publication).links.get(
    `${kind} ${ids.join(" ")}\n${subject}`,
    () =>
      language.byName(ids.map((id) => directory.get(kind, id))).map((entry) => {
        const brief = subject ? distinctBrief(publication, entry, subject) : undefined;
        return brief === undefined ? linkTo(entry) : { ...linkTo(entry), brief };
      }),
  );
}

/** None where it would pass for another group of its layout, as "Group 7" for French 7 and German 7. */
function distinctBrief(
  publication: Publication,
  group: Entry,
  subject: string,
): string | undefined {
  const { directory, language: { words } } = publication;
  const brief = briefName(group.name, subject, words.group);
  const number = brief?.startsWith(`${words.group} `) && brief.slice(words.group.length + 1);
  if (!number) return brief;
  const known = knownViews(publication);
  known.layouts ??= Map.groupBy(directory.all("group"), ({ layout }) => layout);
  const isShared = known.layouts.get(group.layout)?.some(({ id, name }) =>
    id !== group.id && name.includes(number) &&
    directory.all("subject").some((own) => briefName(name, own.name, words.group) === brief)
  );
  return isShared ? undefined : brief;
}

export function lessonView(publication: Publication, sitting: Sitting, owner?: Entry): LessonView {
  const { directory, language } = publication;
  const { kind, url } = sitting;
  const { name, short = name, colour = 0 }: Pick<Entry, "name" | "short" | "colour"> = kind
    ? { name: sitting.title ?? language.words.duty }
    : directory.get("subject", sitting.subject);
  const isLargeMeeting = kind === "meeting" && sitting.teachers.length > MOST_NAMED;
  const view = {
    subject: { name, short, colour },
    start: sitting.start,
    end: sitting.end,
    groups: linksTo(publication, "group", sitting.students, kind ? "" : name),
    teachers: linksTo(publication, "teacher", isLargeMeeting ? [] : sitting.teachers),
    rooms: linksTo(publication, "room", sitting.realRooms ?? roomsOf(sitting)),
  };
  if (url) Object.assign(view, { link: { url, text: language.words.link } });
  if (kind) {
    Object.assign(view, {
      kind,
      place: sitting.place,
      allDay: sitting.allDay && language.words.allDay,
    });
  }
  return owner ? seenBy(owner, view, sitting, language) : view;
}

/** Leaves out what only repeats whose page or row it is. Where nothing does, it is the same view. */
function seenBy<View extends LessonView>(
  owner: Entry,
  view: View,
  sitting: Sitting,
  { words }: Language,
): View {
  const isAlone = (ids: readonly string[]) => ids.length === 1 && ids[0] === owner.id;
  if (owner.kind === "teacher") return isAlone(sitting.teachers) ? { ...view, teachers: [] } : view;
  if (owner.kind === "room") {
    return isAlone(sitting.realRooms ?? roomsOf(sitting)) ? { ...view, rooms: [] } : view;
  }
  if (owner.kind !== "group") return view;
  if (isAlone(sitting.students)) return { ...view, groups: [] };
  // Among the lessons of "4.A", "4.A girls" can be shortened to "girls".
  const prefix = `${owner.name} `;
  const groups = view.groups.map((link) => {
    const short = link.short.startsWith(prefix) ? link.short.slice(prefix.length) : link.short;
    const brief = link.brief && briefName(link.name, view.subject.name, words.group, owner.name);
    if (short === link.short && brief === link.brief) return link;
    return brief === undefined ? { ...link, short } : { ...link, short, brief };
  });
  return groups.every((link, index) => link === view.groups[index]) ? view : { ...view, groups };
}

/** Names a series within a page. Two series of one lesson never start on the same date. */
export function cardOf({ key, from = "" }: Series): string {
  return key + from;
}

/** Most pages show a lesson alike, and share one view of it. */
export function gridLesson(publication: Publication, series: Series, owner?: Entry): GridLesson {
  const { lessons } = knownViews(publication);
  const shared = lessons.peek(series) ?? lessons.set(
    series,
    Object.assign(lessonView(publication, series), { key: series.key, card: cardOf(series) }),
  );
  return !owner || (owner.kind === "group" && !namesAfter(owner, shared.groups))
    ? shared
    : seenBy(owner, shared, series, publication.language);
}

function namesAfter(owner: Entry, links: readonly Link[]): boolean {
  return links.some(({ name, short }) => name.includes(owner.name) || short.includes(owner.name));
}
