import type { Card } from "../../board/view.ts";
import type { Output } from "../../routes/list.ts";

export type { Card, Party } from "../../board/view.ts";
export type View = Output<"board">;
export type HourOutlook = Output<"board/hours">[number];
export type Way = Output<"board/drop">["ways"][number];

/** The lesson that is picked up. */
export interface Hand {
  readonly card: Card;
  /** By slot. Undefined until the server has answered, and for a lesson that cannot move. */
  readonly hours?: ReadonlyMap<number, HourOutlook>;
}
