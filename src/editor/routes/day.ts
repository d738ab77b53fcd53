/** The screen "The day". */
import * as v from "valibot";
import { inputError } from "../../diagnostics/diagnostic.ts";
import { schoolDatesOf } from "../../year/calendar/school-days.ts";
import { addAbsence, removeAbsence, returnsView, ticks, touches } from "../day/absences.ts";
import { applyPlan, planView } from "../day/cover.ts";
import { listView } from "../forms/lists.ts";
import { datesWords } from "../forms/model/words.ts";
import { WorkingCopy } from "../forms/model/working-copy.ts";
import { todayOf } from "../session/today.ts";
import { action, DATE, query } from "./route.ts";

const SPAN = { from: DATE, to: DATE };
const PLAN = { ...SPAN, fixed: v.record(v.string(), v.string()) };
/** The page offers this many school days at a click. */
const DAYS_AHEAD = 5;

export const DAY_ROUTES = {
  "day": query(v.partial(v.object(SPAN)), (session, asked) => {
    const { current } = session;
    const dates = current.lock ? schoolDatesOf(current.lock) : [];
    const today = todayOf(session);
    const from = asked.from ?? dates.find((date) => date >= today) ?? today;
    const span = { from, to: asked.to && asked.to > from ? asked.to : from };
    const schoolDates = dates.filter((date) => from <= date && date <= span.to);
    const copy = new WorkingCopy(current);
    const list = listView("changes", copy, (line) => touches(line, span));
    return {
      ...span,
      words: datesWords(from, span.to),
      isPast: from < today,
      hasSchool: schoolDates.length > 0,
      before: dates.findLast((date) => date < from),
      ahead: dates.filter((date) => date >= from).slice(0, DAYS_AHEAD),
      teachers: ticks("teacher", span, schoolDates, copy),
      rooms: ticks("room", span, schoolDates, copy),
      returns: returnsView(span, copy),
      list,
    };
  }),

  "day/tick": action(
    v.object({
      ...SPAN,
      kind: v.picklist(["teacher", "room"]),
      id: v.string(),
      hours: v.optional(v.string()),
      isAbsent: v.boolean(),
    }),
    async (session, { isAbsent, ...absence }) => {
      if (absence.to < absence.from) throw inputError("The last day lies before the first.");
      const copy = new WorkingCopy(session.current);
      const withdrawn = isAbsent ? addAbsence(absence, copy) : removeAbsence(absence, copy);
      const [away, back] = absence.kind === "room" ? ["closed", "open"] : ["absent", "present"];
      const name = copy.names(absence.kind).label(absence.id);
      await copy.save(session, `Mark ${name} as ${isAbsent ? away : back}`);
      return { withdrawn: withdrawn ?? 0 };
    },
  ),

  "day/plan": query(v.object(PLAN), planView),

  "day/apply": action(v.object({ ...PLAN, version: v.number() }), (session, request) => {
    if (request.version === session.version) return applyPlan(session, request);
    throw inputError("The plan has changed meanwhile.", "Look at it again, and apply it then.");
  }),
};
