/** The school.xml that `import` writes, which needs no other program's file. */
import { EXCUSES, placedFaults } from "../../rules/placed.ts";
import { clockOf } from "../../school/dates.ts";
import type { School } from "../../school/school.ts";
import { periodAt } from "../../school/week.ts";
import { shippedSchema } from "../school-xml/vocabulary.ts";
import type { XmlElement } from "../xml/element.ts";
import { xmlDocument } from "../xml/write.ts";

/** Changes `root`. `schools` are the forms that its school takes in the course of the year. */
export function standaloneXml(root: XmlElement, schools: readonly School[]): string {
  const lines = root.entries("timetableItems", "timetableItem").flatMap((own) => own.all("placed"));
  for (const school of schools) stateFaults(lines, school);
  stateAssumedTimes(root, schools[0]);
  const order = [...shippedSchema().vocabulary.get("school")?.children.keys() ?? []];
  for (const { comments } of root.children.filter((child) => !isNeeded(child))) {
    root.addComments("before", Object.values(comments ?? {}).flat());
  }
  root.children = root.children.filter(isNeeded)
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  // An empty line opens each section.
  return xmlDocument(root, true).replace(/(?<=>\n)(?<!-->\n)(?= {2}<[\w!])/g, "\n");
}

function isNeeded({ name, attributes, children }: XmlElement): boolean {
  const isRequired = shippedSchema().vocabulary.get("school")?.required?.includes(name);
  return isRequired || (name !== "source" && attributes.size + children.length > 0);
}

/** The editor then shows them, and they can be corrected one by one. */
function stateAssumedTimes(root: XmlElement, { week }: School): void {
  const assumed = root.all("bells").flatMap((own) => own.assumption ? own.all("period") : []);
  for (const element of assumed.filter((own) => !own.has("start"))) {
    const period = periodAt(week, Number(element.get("hour")));
    if (period) {
      element.attributes.set("start", clockOf(period.start)).set("end", clockOf(period.end));
    }
  }
}

/** An export's faults are accepted as they come, but a school.xml must state each one. */
function stateFaults(lines: readonly XmlElement[], school: School): void {
  for (const { rule, lessons } of placedFaults(school).accepted) {
    lessons.forEach(({ placed }, index) => {
      const line = placed && lines[placed.entry];
      const excuse = EXCUSES.get(rule);
      const [name, word] = excuse ? ["despite", excuse] : ["overlaps", lessons[1 - index].item.id];
      line?.attributes.set(name, [...new Set([...line.words(name), word])].join(" "));
    });
  }
}
