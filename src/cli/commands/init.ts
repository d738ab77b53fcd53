import { existsSync } from "node:fs";
import { join } from "node:path";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { oneOf } from "../../formats/school-xml/values.ts";
import { readShipped, shippedVersion } from "../../platform/assets.ts";
import { readBytes } from "../../platform/files.ts";
import { writeAtomically } from "../../platform/write-files.ts";
import { command, UsageError, type Values } from "../command.ts";
import {
  COPY,
  isLoose,
  otherVersion,
  refuseIfInTheWay,
  upgradeCopy,
  writeCopy,
} from "../init/copy.ts";
import type { NewSchool } from "../init/from-file.ts";
import { newSchool, SCHOOL_FLAGS, SOURCE_FLAGS } from "../init/new-school.ts";
import { isSomeoneThere, Questions } from "../init/questions.ts";
import { outdatedWorkflows } from "../outdated-workflows.ts";
import type { Terminal } from "../terminal.ts";

/** For each host: its file in examples/hosting, and where that goes. */
const HOSTS = {
  github: ["github.yml", ".github/workflows/timetable.yml"],
  gitlab: ["gitlab.yml", ".gitlab-ci.yml"],
  nginx: ["nginx.conf", "nginx.conf"],
  netlify: ["_headers", "_headers"],
  cloudflare: ["_headers", "_headers"],
} as const;
const IGNORED = ["_site/", "*.partial.json", "links.csv", "slips.html", "report.html", "cover.csv"];

export default command({
  usage: "[DIR]",
  mostArguments: 1,
  flags: {
    ...SCHOOL_FLAGS,
    yes: { help: "Ask nothing, and take the suggested answers." },
    host: {
      value: "NAME",
      help: "Where the site will be: github (the default), gitlab, nginx, netlify or cloudflare.",
      format: oneOf(...Object.keys(HOSTS) as (keyof typeof HOSTS)[]),
    },
    upgrade: { help: "Only replace the repository's copy of Chalkgrid with this version." },
  },
  examples: [
    "init our-school --from load.xlsx",
    "init our-school --from export.xml --keep-source --host gitlab",
    'init --empty --name "Alder Lane School" --holidays IE --start 2027-08-30 --end 2028-06-02',
    "init --upgrade",
  ],
  async run([folder = "."], flags, terminal) {
    refuseIdleFlags(flags, folder);
    const copy = join(folder, COPY);
    refuseIfInTheWay(copy);
    terminal.report(outdatedWorkflows(folder));
    if (flags.upgrade) return await upgrade(copy, terminal);

    const wantsNoQuestions = flags.yes || "quiet" in flags || "json" in flags;
    const school: NewSchool = existsSync(join(folder, "school.xml"))
      ? { files: new Map([["school.xml", ""]]), diagnostics: otherVersion(folder), lines: [] }
      : await newSchool(folder, flags, new Questions(!wantsNoQuestions && isSomeoneThere()));
    terminal.report(school.diagnostics);

    const [shipped, hostFile] = HOSTS[flags.host ?? "github"];
    const written: string[] = [];
    const kept: string[] = [];
    const files = new Map([...school.files, [
      hostFile,
      readShipped(`examples/hosting/${shipped}`),
    ]]);
    for (const [name, content] of files) {
      const exists = existsSync(join(folder, name));
      if (!exists) writeAtomically(join(folder, name), content);
      (exists ? kept : written).push(name);
    }
    (ignorePrivateFiles(join(folder, ".gitignore")) ? written : kept).push(".gitignore");
    const hasCopy = existsSync(copy);
    if (!hasCopy) await writeCopy(copy);
    (hasCopy ? kept : written).push(`${COPY}/`);
    const lines = [
      ...school.lines,
      ...written.length > 0 ? [`Wrote ${written.join(", ")}.`] : [],
      ...kept.length > 0 ? [`Left as they were: ${kept.join(", ")}.`] : [],
      ...written.includes("school.xml")
        ? [`Next, ${folder === "." ? "" : `go to ${folder} and `}run \`chalkgrid edit\`.`]
        : [],
    ];
    terminal.summary(lines.join("\n"), { written, kept });
  },
});

function refuseIdleFlags(
  flags: Values<typeof SCHOOL_FLAGS> & { upgrade?: boolean },
  folder: string,
): void {
  const givenOf = (some: object) => Object.keys(some).find((name) => name in flags);
  const [forSchool, forSource] = [givenOf(SCHOOL_FLAGS), givenOf(SOURCE_FLAGS)];
  if (forSchool && flags.upgrade) {
    throw new UsageError(`--${forSchool} does not go with --upgrade.`);
  }
  if (flags.from && flags.empty) throw new UsageError("--empty does not go with --from.");
  if (forSource && !flags.from) throw new UsageError(`--${forSource} needs --from FILE.`);
  if (forSchool && existsSync(join(folder, "school.xml"))) {
    throw inputError(
      `--${forSchool} is for a new school, and ${join(folder, "school.xml")} is already there.`,
      "Change that one with `chalkgrid edit`, or name a new folder, as in `chalkgrid init our-school`.",
    );
  }
}

async function upgrade(copy: string, terminal: Terminal): Promise<void> {
  await upgradeCopy(copy);
  const lines = [
    `${copy} now holds Chalkgrid ${shippedVersion()}. Commit it.`,
    ...isLoose(copy)
      ? ["To have it as five files, delete that folder and run `chalkgrid init` with your --host."]
      : [],
  ];
  terminal.summary(lines.join("\n"), { written: [`${COPY}/`], kept: [] });
}

/** Adds the lines that are missing, and says whether there were any. */
function ignorePrivateFiles(path: string): boolean {
  const text = existsSync(path) ? new TextDecoder().decode(readBytes(path)) : "";
  const missing = IGNORED.filter((line) => !text.split(/\r?\n/).includes(line));
  if (missing.length > 0) {
    writeAtomically(path, `${text.replace(/[^\n]$/, "$&\n")}${missing.join("\n")}\n`);
  }
  return missing.length > 0;
}
