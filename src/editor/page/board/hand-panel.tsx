/** Beside the timetables while a lesson is picked up: its hours and rooms, and what a drop would do. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { counted, signedCost } from "../../../school/words.ts";
import { Icon } from "../components/icon.tsx";
import { Segments } from "../components/layout.tsx";
import { useStore } from "../frame/store.ts";
import { Sign } from "./cell.tsx";
import { Costs } from "./costs.tsx";
import type { Hand, Way } from "./types.ts";
import { pointedSlot } from "./use-gestures.ts";
import type { Hands } from "./use-hand.ts";
import { outlookWords, roughCost, STATUS_NAMES } from "./words.ts";

const HOLDS = {
  pinned: "It is pinned: neither you nor the solver can give it another time.",
  source: "Its place comes from the other program. Move it there, and export again.",
} as const;

export function HandPanel({ hands, hand }: { hands: Hands; hand: Hand }) {
  const { card } = hand;
  const { subject, groups, teachers, place, hold } = card;
  return (
    <section class="card panel" aria-label="The lesson that is picked up">
      <h2 dir="auto">{subject}</h2>
      <p class="details">
        {[groups, teachers].filter(Boolean).join(" · ")}
        <br />
        {place ? [place.name, place.room].filter(Boolean).join(" · ") : "It has no place yet."}
      </p>
      <div class="buttons">
        {place && hold !== "source" && (
          <button type="button" onClick={() => hands.togglePin(card)}>
            <Icon name="pin" /> {hold ? "Unpin" : "Pin"}
          </button>
        )}
        <button type="button" onClick={hands.release}>Put back</button>
      </div>
      {hold ? <p>{HOLDS[hold]}</p> : <Pointed hand={hand} isAsking={hands.isAsking} />}
      {hands.rooms && hands.rooms.length > 1 && (
        <details class="rooms">
          <summary>Change the room</summary>
          {hands.rooms.filter(({ status }) => status !== "own").map((room) => (
            <button
              key={room.id}
              type="button"
              class={room.status}
              onClick={() => hands.changeRoom(room.id)}
            >
              <span class="sign">
                <Sign status={room.status} />
                <span class="unseen">{STATUS_NAMES[room.status]}</span>
                {room.costChange !== undefined && roughCost(room.costChange)}
              </span>
              <span dir="auto">{room.name}</span>
              {room.reason && <small>{room.reason}</small>}
            </button>
          ))}
        </details>
      )}
      {!hold && (
        <ul class="legend">
          {(["free", "possible", "unfound", "impossible"] as const).map((status) => (
            <li key={status} class={status}>
              <span class="sign">
                <Sign status={status} />
              </span>
              {STATUS_NAMES[status]}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Pointed({ hand, isAsking }: { hand: Hand; isAsking: boolean }) {
  const slot = useStore(pointedSlot);
  const outlook = isAsking ? undefined : hand.hours?.get(slot ?? -1);
  if (!outlook || outlook.status === "own") {
    return (
      <p class="pointed">
        {isAsking
          ? "Working it out…"
          : "Choose an hour. Each shows the change in cost: lower is better."}
      </p>
    );
  }
  return (
    <p class={`pointed ${outlook.status}`}>
      <b>{STATUS_NAMES[outlook.status]}.</b> {outlookWords(outlook)}
    </p>
  );
}

export function ProposalPanel({ hands, way }: { hands: Hands; way: Way }) {
  const { ways = [] } = hands;
  const accept = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => accept.current?.focus({ preventScroll: true }), [ways]);
  const nameOf = ({ isSwap, others }: Way) =>
    isSwap && others <= 1
      ? "Swap"
      : isSwap
      ? `Swap, with ${others - 1} more`
      : `Move ${counted(others, "other")}`;
  return (
    <section class="card panel" aria-label="What would change">
      <h2>{way.isSwap ? "Swap these lessons?" : "Make these changes?"}</h2>
      {ways.length > 1 && (
        <Segments
          label="Ways to make room"
          options={ways.map((
            own,
            index,
          ) => [`${index}`, `${nameOf(own)} (${roughCost(own.costChange)})`])}
          value={`${ways.indexOf(way)}`}
          onChange={(index) => hands.choose(Number(index))}
        />
      )}
      <div id="proposal">
        <ol class="moves">
          {way.moves.map((words, index) => <li key={index}>{words}</li>)}
        </ol>
        {way.notes.map((note) => <p key={note} class="pointed possible">{note}</p>)}
        <Costs
          total={signedCost(way.costChange)}
          lines={way.costs.map(({ label, change }) => [label, signedCost(change)])}
        />
      </div>
      <div class="buttons decide">
        <button
          ref={accept}
          type="button"
          class="primary"
          aria-describedby="proposal"
          aria-disabled={hands.isAsking}
          onClick={() => hands.isAsking || hands.accept(way)}
        >
          Accept
        </button>
        <button type="button" onClick={hands.release}>Cancel</button>
      </div>
    </section>
  );
}
