/** Beside the timetables while nothing is picked up: what lacks a place, the cost, and the keys. */
import { counted } from "../../../school/words.ts";
import { Costs } from "./costs.tsx";
import { Lesson } from "./lesson.tsx";
import type { Card, View } from "./types.ts";

const KEYS = [
  ["Arrows", "Go from hour to hour"],
  ["Enter", "Pick up, and drop"],
  ["Esc", "Put back"],
  ["P", "Pin or unpin"],
  ["R", "Change the room"],
  ["Ctrl+Z", "Undo"],
];

/** Those of the timetables on show come first. */
export function Tray({ view, shown }: { view: View; shown: readonly string[] }) {
  const isShown = ({ parties }: Card) => Number(parties.some((key) => shown.includes(key)));
  const cards = view.cards.filter(({ place }) => !place).sort((a, b) => isShown(b) - isShown(a));
  if (cards.length === 0) return null;
  const alike = Map.groupBy(cards, ({ name, length }) => `${name} ${length}`);
  return (
    <section class="card panel" aria-label="Lessons without a place">
      <h2>
        Without a place <span class="badge warning">{cards.length}</span>
      </h2>
      <ul class="tray">
        {[...alike].map(([key, [card, ...more]]) => (
          <li key={key}>
            <Lesson card={card} />
            {more.length > 0 && <small>× {more.length + 1}</small>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function SummaryPanel({ view: { cards, costs, leftOut } }: { view: View }) {
  const placed = cards.filter(({ place }) => place).length;
  const pinned = cards.filter(({ hold }) => hold === "pinned").length;
  const readOnly = cards.filter(({ hold }) => hold === "source").length;
  return (
    <section class="card panel" aria-label="The timetable">
      <h2>{counted(placed, "lesson")} placed{pinned > 0 && `, ${pinned} pinned`}</h2>
      <p class="details">
        {readOnly === cards.length
          ? "They all come from the other program, so they are moved there."
          : "Drag a lesson, or click it and then an hour."}
      </p>
      {placed > 0 && costs.length > 0 && (
        <Costs
          total={costs.reduce((sum, { cost }) => sum + cost, 0).toFixed(0)}
          lines={costs.filter(({ cost }) => Math.abs(cost) >= 0.5)
            .map(({ label, cost }) => [label, cost.toFixed(0).replace("-", "−")])}
        />
      )}
      {leftOut.length > 0 && (
        <details>
          <summary>Left out by the file: {leftOut.length}</summary>
          <ul class="moves">
            {leftOut.map((name, index) => <li key={index}>{name}</li>)}
          </ul>
        </details>
      )}
      <details>
        <summary>Keys</summary>
        <dl class="keys">
          {KEYS.map(([key, what]) => (
            <div key={key}>
              <dt>
                <kbd>{key}</kbd>
              </dt>
              <dd>{what}</dd>
            </div>
          ))}
        </dl>
      </details>
    </section>
  );
}
