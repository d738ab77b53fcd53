/** The page's only way to the server. Names, inputs and results are typed by the server's routes. */
import { useLayoutEffect, useState } from "preact/hooks";
import type { State } from "../../routes/frame.ts";
import type { Answer, Input, Output, RouteName } from "../../routes/list.ts";
import type { Finding } from "../../session/findings.ts";
import { announce, closeOldMessage } from "./messages.ts";
import { Store, useStore } from "./store.ts";

const IDLE_POLL_MS = 2000;
const JOB_POLL_MS = 300;
const PAUSE_MS = 800;

/** Undefined only until the first answer; no screen is shown before that. */
export const state = new Store<State | undefined>(undefined);
/** Why nothing can be read or saved: the program has ended, or the file is gone. */
export const outage = new Store<string | undefined>(undefined);
/** How many calls of `act` have no answer yet. */
export const saving = new Store(0);

/** The epoch of what is on the screen. It follows the server's once no query is loading. */
let shownEpoch = 0;
let loading = 0;
/** When a call was last made or answered, polls aside. */
let lastBusy = 0;
let lastAction: Promise<unknown> = Promise.resolve();

type Result<Name extends RouteName> = { result: Output<Name> } | { refused: readonly Finding[] };

/** Asks once, and leaves a refusal to the caller. */
export async function call<Name extends RouteName>(
  name: Name,
  input: Input<Name>,
  epoch = shownEpoch,
): Promise<Result<Name>> {
  const body = JSON.stringify({ input, epoch });
  if (name !== "state") lastBusy = Date.now();
  const response = await fetch(`api/${name}`, { method: "POST", body }).catch(() => undefined);
  if (!response?.ok) {
    const message = await response?.text() ??
      "The editor has ended. All that you did before is saved. Start it again with chalkgrid edit.";
    return { refused: [{ severity: "error", message, related: [] }] };
  }
  const answer: Answer<Output<Name>> = await response.json();
  if (name !== "state") lastBusy = Date.now();
  take(answer.state);
  return answer;
}

/** Does something, after all that was asked before it. A refusal is shown, and gives undefined. */
export function act<Name extends RouteName>(
  name: Name,
  input: Input<Name>,
  /** For what names only things that its own kind of edit never moves, and may follow it at once. */
  { keepsKeys = false } = {},
): Promise<Output<Name> | undefined> {
  // Undo names no element, so it cannot be out of date by the page's own doing.
  const epoch = keepsKeys || name === "undo" || name === "redo" ? undefined : shownEpoch;
  saving.set(saving.value + 1);
  const done = lastAction.then(async () => {
    const answer = await call(name, input, epoch ?? state.value?.epoch);
    closeOldMessage();
    if ("result" in answer) return answer.result;
    announce("That was not done.", answer.refused);
  }).finally(() => saving.set(saving.value - 1));
  lastAction = done.catch(() => {});
  return done;
}

interface Queried<T> {
  /** The last result stays while the next one loads. */
  readonly data?: T;
  readonly refused?: readonly Finding[];
  readonly isLoading: boolean;
}

/** Asks again whenever the input or the file changes. An undefined input asks nothing. */
export function useQuery<Name extends RouteName>(
  name: Name,
  input: Input<Name> | undefined,
  /** The server does one thing at a time, so what is not urgent can wait until the user pauses. */
  { awaitsPause = false } = {},
): Queried<Output<Name>> {
  const { version } = useEditorState();
  const question = input && JSON.stringify([name, input, version]);
  const [last, setLast] = useState<{ question: string; answer: Result<Name> }>();
  useLayoutEffect(() => {
    if (!question || !input) return;
    let isWanted = true;
    const ask = () => {
      if (!isWanted) return;
      const wait = awaitsPause && last ? lastBusy + PAUSE_MS - Date.now() : 0;
      if (wait > 0) return void setTimeout(ask, wait);
      loading++;
      call(name, input).then((answer) => isWanted && setLast({ question, answer })).finally(() => {
        loading--;
        settleEpoch();
      });
    };
    ask();
    return () => void (isWanted = false);
  }, [question]);
  const answer = question ? last?.answer : undefined;
  return {
    data: answer && "result" in answer ? answer.result : undefined,
    refused: answer && "refused" in answer ? answer.refused : undefined,
    isLoading: !!question && last?.question !== question,
  };
}

export function useEditorState(): State {
  return useStore(state) as State;
}

/** Notices changes on the disk, and follows a job. */
export function watchServer(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(poll, state.value?.isBusy ? JOB_POLL_MS : IDLE_POLL_MS);
  };
  async function poll(): Promise<void> {
    if (!document.hidden || !state.value) {
      const answer = await call("state", {});
      outage.set("refused" in answer ? answer.refused[0].message : undefined);
    }
    schedule();
  }
  state.listen(schedule);
  addEventListener("focus", poll);
  poll();
}

function take(next: State): void {
  const last = state.value;
  if (last && (next.version < last.version || JSON.stringify(next) === JSON.stringify(last))) {
    return;
  }
  state.set(next);
  // By then the screens have begun to load what has changed.
  setTimeout(settleEpoch);
  // Nothing older is on the screen, so a slow first query must not hold the epoch back.
  if (!last) return void (shownEpoch = next.epoch);
  if (next.outsideChanges > last.outsideChanges) {
    announce(`${next.file} was changed by another program, and is shown as it is now.`);
  }
  const { job } = next;
  if (job?.outcome && (job.id !== last.job?.id || !last.job.outcome)) {
    announce(job.outcome.message, job.outcome.findings);
  }
}

function settleEpoch(): void {
  if (loading === 0) shownEpoch = state.value?.epoch ?? 0;
}
