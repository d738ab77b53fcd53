import { useState } from "preact/hooks";
import { counted } from "../../../school/words.ts";
import { Dialog } from "../components/dialog.tsx";
import { Field } from "../components/layout.tsx";
import { act, useEditorState } from "../frame/client.ts";
import type { View } from "./types.ts";

/** People have got used to a published timetable, so by default few of its lessons move. */
const MOVES_ONCE_PUBLISHED = "10";

const ASKING = {
  improve: [
    "Improve",
    "The solver goes on from this timetable, and keeps it unless it finds a better one.",
  ],
  anew: ["Solve anew", "The solver starts from nothing, so nearly every lesson will move."],
} as const;

export function SolveButtons({ view }: { view: View }) {
  const { isPublished, isBusy } = useEditorState();
  const [aim, setAim] = useState<keyof typeof ASKING>();
  const [mostMoves, setMostMoves] = useState(isPublished ? MOVES_ONCE_PUBLISHED : "");
  const [movesPlaced, setMovesPlaced] = useState(false);
  if (view.cards.every(({ hold }) => hold === "source")) return null;
  if (!view.isSettled) {
    return (
      <button
        type="button"
        class="primary"
        disabled={isBusy}
        onClick={() => act("board/solve", { aim: "complete" })}
      >
        {view.cards.some(({ place }) => place) ? "Place the rest" : "Solve"}
      </button>
    );
  }
  return (
    <>
      {(["improve", "anew"] as const).map((own) => (
        <button
          key={own}
          type="button"
          disabled={isBusy}
          onClick={() => setAim(own)}
        >
          {ASKING[own][0]}…
        </button>
      ))}
      {aim && (
        <Dialog
          title={ASKING[aim][0]}
          confirm="Start"
          onClose={() => setAim(undefined)}
          onConfirm={() => {
            setAim(undefined);
            const limit = aim === "improve" && mostMoves ? Number(mostMoves) : undefined;
            act("board/solve", { aim, mostMoves: limit, movesPlaced });
          }}
        >
          <p>
            {ASKING[aim][1]} Pinned lessons keep their times. You can stop it, and undo it.
          </p>
          {aim === "improve" && (
            <Field label="The most lessons that may move (empty: any number)">
              <input
                type="number"
                min={1}
                step={1}
                value={mostMoves}
                onInput={({ currentTarget }) => setMostMoves(currentTarget.value)}
              />
            </Field>
          )}
          {view.placedByFile > 0 && (
            <p>
              <label>
                <input
                  type="checkbox"
                  checked={movesPlaced}
                  onChange={({ currentTarget }) => setMovesPlaced(currentTarget.checked)}
                />{" "}
                Also move the {counted(view.placedByFile, "lesson")} that the file itself places
              </label>
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}
