/** Says when a site is too large for its host, and what to set. docs/hosting.md cites the limits. */
import { sum } from "../school/lists.ts";
import type { Host } from "../school/settings.ts";
import { countOf } from "../year/students/choices.ts";
import { offersOf } from "../year/students/offers.ts";
import { folderOf, type Publication } from "./publication.ts";
import type { SiteSize } from "./site-size.ts";

interface Limit {
  readonly hosts: readonly Host[];
  readonly whose: string;
  readonly of: "files" | "entries" | "bytes" | "largest";
  readonly most: number;
  /** A way out that leaves the site as it is. */
  readonly instead?: string;
}

const CLOUDFLARE: readonly Host[] = ["cloudflare", "cloudflare-dashboard"];
const LIMITS: readonly Limit[] = [
  { hosts: CLOUDFLARE, whose: "Cloudflare Pages' free plan", of: "files", most: 20_000 },
  {
    hosts: ["cloudflare-dashboard"],
    whose: "an upload in Cloudflare's dashboard",
    of: "files",
    most: 1000,
    instead: `upload with Wrangler and set ${param("host", "cloudflare")}`,
  },
  { hosts: CLOUDFLARE, whose: "Cloudflare Pages", of: "largest", most: 25 * 2 ** 20 },
  { hosts: ["github"], whose: "GitHub Pages", of: "bytes", most: 1e9 },
  { hosts: ["gitlab"], whose: "GitLab Pages", of: "bytes", most: 1e9 },
  { hosts: ["gitlab"], whose: "GitLab Pages", of: "entries", most: 200_000 },
];

const DOMAINS: Readonly<Record<string, Host>> = {
  "github.io": "github",
  "gitlab.io": "gitlab",
  "pages.dev": "cloudflare",
  "netlify.app": "other",
};

/** What is uploaded with a site: `_headers`, and the two files in `.chalkgrid/`. */
const COMPANIONS = 3;

export interface PassedLimit {
  readonly message: string;
  readonly hint: string;
  /** Whether the school is known to use this host. */
  readonly isOwnHost: boolean;
}

/**
 * Of another host's limits, none. Where the host is not known, a limit on the number of files is
 * named only by the first publication, or by the build that passes it.
 */
export function passedLimits(
  publication: Publication,
  size: SiteSize,
  isFirst: boolean,
): PassedLimit[] {
  const stated = publication.school.settings.site.host;
  const host = stated ?? hostAt(publication.baseUrl);
  // An address at Cloudflare does not tell how the site gets there.
  const possible = !stated && host === "cloudflare" ? CLOUDFLARE : host && [host];
  const files = size.files + COMPANIONS;
  const amounts = {
    files,
    entries: files + size.folders,
    bytes: size.bytes,
    largest: size.largest.bytes,
  };
  return LIMITS.flatMap((limit) => {
    const { hosts, of, most } = limit;
    if (amounts[of] <= most || possible?.some((own) => hosts.includes(own)) === false) return [];
    const isOwnHost = host !== undefined && hosts.includes(host);
    const isNews = isFirst || of !== "files" || (size.kept > 0 && size.kept + COMPANIONS <= most);
    if (!isOwnHost && !isNews) return [];
    const hint = remedy(limit, amounts[of] - most, publication, size);
    const elsewhere = isOwnHost
      ? ""
      : ` If you use another host, there is nothing to do; ${
        param("host", "other")
      } turns this off.`;
    return { message: messageOf(limit, size), hint: hint + elsewhere, isOwnHost };
  });
}

function hostAt(baseUrl: string | undefined): Host | undefined {
  return baseUrl ? DOMAINS[new URL(baseUrl).hostname.split(".").slice(-2).join(".")] : undefined;
}

function messageOf(
  { whose, of, most }: Limit,
  { files, folders, bytes, largest }: SiteSize,
): string {
  // `toLocaleString` takes 20 ms to start.
  const count = (number: number) => `${number}`.replace(/\B(?=(\d{3})+$)/g, ",");
  const megabytes = (number: number) => `${count(Math.ceil(number / 1e6))} MB`;
  switch (of) {
    case "files":
      return `With its ${count(files)} files the site passes the limit of ${whose}, ${
        count(most)
      }.`;
    case "entries":
      return `With its ${
        count(files + folders)
      } files and folders the site passes the limit of ${whose}, ${count(most)}.`;
    case "bytes":
      return `With its ${megabytes(bytes)} the site passes the limit of ${whose}, ${
        most / 1e9
      } GB.`;
    case "largest":
      return `With its ${megabytes(largest.bytes)} ${largest.path} passes the limit of ${whose}, ${
        most / 2 ** 20
      } MiB for one file.`;
  }
}

function remedy(limit: Limit, excess: number, publication: Publication, size: SiteSize): string {
  const { of, instead = "choose a host without this limit" } = limit;
  const most = of === "largest"
    ? undefined
    : mostCombinations(of === "bytes" ? "bytes" : "files", excess, publication, size);
  if (most === undefined) return `No setting makes it small enough: ${instead}.`;
  return `In <config>, set ${param("combinationFeeds", most)} and ${
    param("keepCombinationFeeds", false)
  }. Students who already subscribe to a combination that this drops must pick their groups again. Or ${instead}.`;
}

/** The highest `combinationFeeds` that saves enough. Files are counted exactly, and bytes estimated. */
function mostCombinations(
  unit: "files" | "bytes",
  excess: number,
  { school, lock, directory }: Publication,
  size: SiteSize,
): number | undefined {
  const { site } = school.settings;
  const classes = [...offersOf(school, lock, directory, 0)].map(([id, offer]) => {
    const present = size.choices.get(folderOf(directory.get("group", id)));
    return {
      combinations: countOf(offer.tree),
      // One more holds the whole class's lessons.
      parts: (offer.parts?.length ?? 0) + 1,
      weight: unit === "bytes" && present ? present.bytes / present.files : 1,
    };
  });
  const room = sum([...size.choices.values()].map((own) => own[unit])) - excess;
  const costAt = (most: number) =>
    sum(
      classes.map((own) => own.weight * (own.combinations > most ? own.parts : own.combinations)),
    );
  return [0, ...classes.map(({ combinations }) => combinations)]
    .filter((most) => most <= site.combinationFeeds)
    .sort((a, b) => b - a)
    .find((most) => costAt(most) <= room);
}

function param(name: string, value: string | number | boolean): string {
  return `<param name="${name}">${value}</param>`;
}
