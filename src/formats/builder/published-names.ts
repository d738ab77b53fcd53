import type { ReadOptions } from "../file-format.ts";

/** The name under which the source's entry with this id is published. `tag` is its element's name. */
export type PublishedNames = (tag: string, id: string) => string | undefined;

const KINDS = { teacher: "teacher", room: "room", subject: "subject", students: "group" } as const;

/** An id that a `sourceId` names counts as published, even before the first build. */
export function publishedNames({ formerName, additions }: ReadOptions): PublishedNames {
  const renamed = new Map(
    additions?.descendants().filter((own) => own.has("sourceId"))
      .map((own) => [`${own.name} ${own.get("sourceId")}`, own.get("id") ?? ""]),
  );
  return (tag, id) => {
    const kind = Object.entries(KINDS).find(([own]) => own === tag)?.[1];
    const newId = renamed.get(`${tag} ${id}`);
    const name = kind && formerName?.(kind, newId ?? id);
    return newId === undefined ? name : name ?? "";
  };
}
