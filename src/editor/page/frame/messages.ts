import type { Finding } from "../../session/findings.ts";
import { Store } from "./store.ts";

const SHOWN_MS = 6000;

interface Message {
  readonly text: string;
  /** With findings it stays until it is closed, or a later change succeeds. */
  readonly findings: readonly Finding[];
  readonly since: number;
}

export const message = new Store<Message | undefined>(undefined);

/** Shows a sentence at the foot of the page, and has a screen reader say it. */
export function announce(text: string, findings: readonly Finding[] = []): void {
  const own = { text, findings, since: Date.now() };
  message.set(own);
  if (findings.length > 0) return;
  setTimeout(() => message.value === own && message.set(undefined), SHOWN_MS);
}

/** Someone who types on down a column must still get to see that a cell was refused. */
export function closeOldMessage(): void {
  if (message.value && Date.now() - message.value.since > SHOWN_MS) message.set(undefined);
}
