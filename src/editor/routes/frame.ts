/** What every screen needs: the state of the file, its problems, undo, and the job that runs. */
import { basename } from "node:path";
import type { Progress } from "../../solver/options.ts";
import { type Finding, findingOf, findingsOf } from "../session/findings.ts";
import type { Session } from "../session/session.ts";
import { action, NOTHING, query } from "./route.ts";

/** It comes with every answer. */
export interface State extends Pick<Session, "version" | "epoch" | "outsideChanges" | "isBusy"> {
  readonly name: string;
  readonly file: string;
  readonly accent?: string;
  /** "broken" is not even XML, so nothing can be edited; "faulty" has mistakes, but can be. */
  readonly health: "sound" | "faulty" | "broken";
  readonly isPublished: boolean;
  /** The labels of the steps. */
  readonly undo?: string;
  readonly redo?: string;
  readonly job?: {
    readonly id: string;
    readonly label: string;
    readonly progress?: Progress;
    readonly outcome?: { readonly message: string; readonly findings: readonly Finding[] };
  };
}

export function stateOf(session: Session): State {
  const { version, epoch, outsideChanges, isBusy, current, history, job, path } = session;
  const { read, elements, lock } = current;
  return {
    version,
    epoch,
    outsideChanges,
    isBusy,
    name: read?.school.name || elements?.root.get("name") || basename(path),
    file: basename(path),
    accent: read?.school.settings.site.accent,
    health: read ? "sound" : elements ? "faulty" : "broken",
    isPublished: !!lock,
    undo: history.toUndo?.label,
    redo: history.toRedo?.label,
    job: job && {
      id: job.id,
      label: job.label,
      progress: job.progress,
      outcome: job.outcome && {
        message: job.outcome.message,
        findings: job.outcome.diagnostics.map((own) => findingOf(own, current)),
      },
    },
  };
}

export const FRAME_ROUTES = {
  "state": query(NOTHING, () => null),
  "findings": query(NOTHING, ({ current, options }) => findingsOf(current, options)),
  "undo": action(NOTHING, async (session) => ({ label: await session.undo() })),
  "redo": action(NOTHING, async (session) => ({ label: await session.redo() })),
  "stop": query(NOTHING, ({ job }) => job?.stop()),
};
