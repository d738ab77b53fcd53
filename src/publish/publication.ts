import { Buffer } from "node:buffer";
import type { School } from "../school/school.ts";
import type { Year } from "../year/finish.ts";
import type { Entry } from "../year/lock/lock.ts";
import type { Language } from "./language.ts";
import type { Templates } from "./templates.ts";

/** All that pages and feeds are made from. They show the lock, so that the past shows too. */
export interface Publication extends Year {
  readonly school: School;
  readonly language: Language;
  readonly templates: Templates;
  /** Ends with a slash. */
  readonly baseUrl?: string;
}

export interface OutputFile {
  /** From the site's root, with forward slashes. */
  readonly path: string;
  readonly content: string | Uint8Array;
  /** A file that the school has put at this path stays in its place. */
  readonly isOptional?: boolean;
}

type Parts = readonly (string | Uint8Array)[];

/** A file of parts that other files share or that are large. The writer takes them without joining them. */
export class JoinedFile implements OutputFile {
  #parts?: Parts;

  /**
   * With `staysBelow`, it is as the last build made it. A file on the disk that has fewer bytes may
   * then stay, so it is made only on demand.
   */
  constructor(readonly path: string, private readonly make: () => Parts, readonly staysBelow = 0) {
    if (staysBelow === 0) this.#parts = make();
  }

  get parts(): Parts {
    return this.#parts ??= this.make();
  }

  /** Text, if any part is. */
  get content(): string | Uint8Array {
    const { parts } = this;
    return parts.every((part) => typeof part !== "string")
      ? Buffer.concat(parts)
      : parts.map((part) => typeof part === "string" ? part : new TextDecoder().decode(part))
        .join("");
  }
}

const FOLDERS = {
  group: "classes",
  teacher: "teachers",
  room: "rooms",
  building: "buildings",
} as const;
export type PageKind = keyof typeof FOLDERS;
export const PAGE_KINDS = Object.keys(FOLDERS) as PageKind[];

/** Where an entry's page and feed are, ending with a slash. */
export function folderOf({ kind, folder }: Entry): string {
  return `${FOLDERS[kind as PageKind]}/${folder}/`;
}
