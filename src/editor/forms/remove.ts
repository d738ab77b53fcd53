/** Removes entries, and whatever makes no sense without them. */
import { inputError } from "../../diagnostics/diagnostic.ts";
import type { Entry } from "./model/entry.ts";
import { KINDS } from "./model/names.ts";
import { isOptional, referenceKind, target } from "./model/references.ts";
import { importedError, type WorkingCopy } from "./model/working-copy.ts";
import { describer } from "./sentences.ts";

/** Sentences. */
export interface Removal {
  readonly removed: readonly string[];
  readonly goesToo: readonly string[];
  /** What stays, and no longer names them. */
  readonly changed: readonly string[];
}

/** Published lines about the days before `today` stay, since the lock knows whom they name. */
export function removeEntries(
  chosen: readonly Entry[],
  copy: WorkingCopy,
  today: string,
): Removal {
  const { root, opened } = copy;
  // Selecting every class selects the row of the whole school too.
  const entries = chosen.filter((entry) => entry !== root && entry !== root.child("students"));
  if (entries.some(({ isImported }) => isImported)) throw importedError();
  if (entries.length === 0) {
    throw inputError("The whole school cannot be removed.", "Remove its classes instead.");
  }
  const isPast = (line: Entry) =>
    !!opened.lock && line.parent?.name === "changes" &&
    (line.get("toDate") ?? line.get("to") ?? line.get("date") ?? today) < today;
  const referrers = root.children.filter(({ name }) => name !== "draft")
    .flatMap((section) => section.descendants()).filter((entry) => !isPast(entry));
  const gone = new Set(entries.flatMap((entry) => entry.descendants()));
  const changes = new Map<Entry, Record<string, string>>();
  for (let count = 0; count < gone.size;) {
    count = gone.size;
    const ids = new Set(
      KINDS.flatMap((kind) =>
        copy.names(kind).entries.filter((own) => gone.has(own)).map(({ id }) => `${kind} ${id}`)
      ),
    );
    for (const entry of referrers.filter((own) => !gone.has(own))) {
      const left = wordsLeft(entry, ids);
      const isEmptied = entry.name === "studentsLayout" && entry.children.length > 0 &&
        entry.children.every((part) => gone.has(part));
      if (isEmptied || Object.keys(left).some((name) => !left[name] && !isOptional(entry, name))) {
        for (const own of entry.descendants()) gone.add(own);
      } else if (Object.keys(left).length > 0) changes.set(entry, left);
    }
  }

  const describe = describer(copy);
  const isTold = ({ name, parent }: Entry) =>
    name === "students" || (name !== "studentsLayout" && !(parent && gone.has(parent)));
  const changed = [...changes.keys()].filter((entry) => !gone.has(entry));
  if ([...gone, ...changed].some(({ isImported }) => isImported)) throw importedError();
  const removal = {
    removed: entries.map(describe),
    goesToo: [...gone.difference(new Set(entries))].filter(isTold).map(describe),
    changed: changed.map(describe),
  };
  for (const entry of changed) entry.set(changes.get(entry) ?? {});
  for (const entry of gone) if (entry.parent && !gone.has(entry.parent)) entry.remove();
  return removal;
}

/** The attributes that name any of `ids`, each with the rest of its list. */
function wordsLeft(entry: Entry, ids: ReadonlySet<string>): Record<string, string> {
  return Object.fromEntries([...entry.attributes.keys()].flatMap((name) => {
    const kind = referenceKind(entry, name);
    const words = kind ? entry.words(name) : [];
    const left = words.filter((word) => kind && !ids.has(target(kind, word)));
    return left.length < words.length ? [[name, left.join(" ")]] : [];
  }));
}
