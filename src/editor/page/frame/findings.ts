import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { ElementKey } from "../../session/elements.ts";
import type { Finding } from "../../session/findings.ts";

export const AllFindings = createContext<readonly Finding[]>([]);

export function useFindings(): readonly Finding[] {
  return useContext(AllFindings);
}

/** Whether it is about an element, or about what is inside that. */
export function concerns({ at, related }: Finding, key: ElementKey): boolean {
  return [at, ...related.map((own) => own.at)].some((own) =>
    own === key || own?.startsWith(`${key}/`)
  );
}
