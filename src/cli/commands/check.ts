import { check } from "../../pipeline/check.ts";
import { readLock } from "../../pipeline/published.ts";
import { decidedLessons } from "../../school/splits.ts";
import { counted } from "../../school/words.ts";
import { command } from "../command.ts";
import { studentsSecret } from "../environment.ts";
import { DATE_FLAG, INPUT_FLAGS, LOCK_FLAG, REVISION_FLAGS } from "../flags.ts";
import { openSchool } from "../open-school.ts";

export default command({
  usage: "[INPUT]",
  mostArguments: 1,
  flags: {
    ...LOCK_FLAG,
    ...DATE_FLAG,
    effective: REVISION_FLAGS.effective,
    "drop-dates": REVISION_FLAGS["drop-dates"],
    ...INPUT_FLAGS,
  },
  examples: ["check school.xml", "check school.xml --json"],
  async run([input], flags, terminal) {
    const { school } = await openSchool(input, flags, terminal);
    const { date, effective } = flags;
    const secret = studentsSecret();
    terminal.report(
      check(school, readLock(school, flags.lock), {
        date,
        effective,
        secret,
        dropDates: flags["drop-dates"],
      }),
    );
    const data = {
      teachers: school.teachers.length,
      groups: school.groups.length,
      rooms: school.rooms.length,
      lessons: decidedLessons(school.lessons, []).length,
    };
    const counts = Object.entries(data).map(([plural, count]) =>
      counted(count, plural.slice(0, -1))
    );
    terminal.summary(`${school.source.file} has no mistakes: ${counts.join(", ")}.`, data);
  },
});
