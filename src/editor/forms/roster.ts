/** The list of students: a file in the school's folder, which a `<roster>` names. */
import { classesOf } from "../../school/classes.ts";
import { type Opened, soundSchoolOf } from "../session/opened.ts";
import type { Session } from "../session/session.ts";
import { type ChosenFile, type FileKind, keepFile } from "./chosen-file.ts";

const ROSTER: FileKind = {
  what: "a list of students",
  endings: [".csv", ".tsv", ".txt", ".xlsx", ".ods"],
  hint: "Save it as .xlsx, .ods or .csv.",
  stem: "students",
};

export function rosterView({ elements, read }: Opened) {
  const students = read?.school.students ?? [];
  const classes = read && students.length > 0 ? classesOf(read.school) : [];
  return {
    file: elements?.root.child("roster")?.get("src"),
    endings: ROSTER.endings,
    students: students.length,
    classes: classes.map((own) => ({
      name: own.name,
      students: students.filter(({ groups }) => groups.has(own)).length,
    })),
  };
}

/** A list with errors is not kept. */
export function takeRoster(session: Session, file: ChosenFile): Promise<void> {
  return keepFile(
    session,
    file,
    ROSTER,
    (src) =>
      session.edit(`Take the students from ${src}`, (patch) => {
        const roster = patch.root.child("roster");
        if (roster) patch.setAttribute(roster, "src", src);
        else patch.append(patch.root, [{ name: "roster", attributes: { src } }]);
      }, { verify: soundSchoolOf }),
  );
}
