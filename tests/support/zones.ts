import { contentLines } from "../../src/publish/feeds/lines.ts";
import ICAL from "../tools/ical.ts";

/** How ical.js reads a VTIMEZONE: the offset in minutes at a local time such as 2026-09-01T08:00. */
export function offsetReader(block) {
  const zone = new ICAL.Timezone(new ICAL.Component(ICAL.parse(contentLines(block))));
  return (local) => zone.utcOffset(ICAL.Time.fromDateTimeString(`${local.slice(0, 16)}:00`)) / 60;
}
