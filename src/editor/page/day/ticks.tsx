import { useState } from "preact/hooks";
import { counted } from "../../../school/words.ts";
import type { Absence } from "../../day/absences.ts";
import type { Output } from "../../routes/list.ts";
import { matches } from "../forms/search.ts";
import { act } from "../frame/client.ts";
import { announce } from "../frame/messages.ts";

interface Props extends Omit<Absence, "id"> {
  readonly label: string;
  readonly people: Output<"day">["teachers"];
  readonly search: string;
  /** While the dates on the screen are not yet those of `people`. */
  readonly isLoading: boolean;
}

/** A box for each teacher or room. One that is away for only some of the days is half ticked. */
export function Ticks({ label, people, search, isLoading, ...absence }: Props) {
  const [sent, setSent] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [waiting, setWaiting] = useState(0);
  if (waiting === 0 && !isLoading && sent.size > 0) setSent(new Map());
  async function tick(id: string, isAbsent: boolean): Promise<void> {
    setSent((last) => new Map(last).set(id, isAbsent));
    setWaiting((count) => count + 1);
    const done = await act("day/tick", { ...absence, id, isAbsent }, { keepsKeys: true });
    setWaiting((count) => count - 1);
    if (done?.withdrawn) announce(`Taken back with it: ${counted(done.withdrawn, "arrangement")}.`);
  }
  return (
    <ul class="ticks" aria-label={label}>
      {people.filter(({ name }) => matches(name, search)).map(({ id, name, isAbsent, when }) => (
        <li key={id}>
          <label class={`tick ${isAbsent || when ? "warning" : ""}`}>
            <input
              type="checkbox"
              checked={sent.get(id) ?? isAbsent}
              indeterminate={!sent.has(id) && !!when && !isAbsent}
              onChange={(event) =>
                tick(id, event.currentTarget.checked)}
            />
            <span>
              <bdi>{name}</bdi> {when && <small>{when}</small>}
            </span>
          </label>
        </li>
      ))}
    </ul>
  );
}
