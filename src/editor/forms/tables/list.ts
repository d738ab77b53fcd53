import type { Table } from "../model/table.ts";
import { EVENTS, NOTES } from "./changes.ts";
import { CLASSES } from "./classes.ts";
import { COVER_LIMITS, DUTIES, MEETINGS } from "./duties.ts";
import { LESSONS } from "./lessons.ts";
import { MOVES } from "./moves.ts";
import { ROOMS } from "./rooms.ts";
import { RULES } from "./rules.ts";
import { SUBJECTS } from "./subjects.ts";
import { TEACHERS } from "./teachers.ts";
import { BELLS, GENERAL, HOLIDAYS, PERIODS, TERMS } from "./year.ts";

export const TABLES: ReadonlyMap<string, Table> = new Map(
  [
    ...[TEACHERS, CLASSES, ROOMS, SUBJECTS, LESSONS, PERIODS],
    ...[GENERAL, TERMS, HOLIDAYS, BELLS, DUTIES, MEETINGS, COVER_LIMITS, ...RULES],
    ...[MOVES, NOTES, EVENTS],
  ].map((table) => [table.id, table]),
);
