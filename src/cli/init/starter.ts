/** The text of a new school.xml. */
import type { Attributes } from "../../formats/xml/element.ts";
import { escapeXml } from "../../formats/xml/write.ts";
import { readShipped } from "../../platform/assets.ts";
import { COPY, SCHEMA } from "./copy.ts";
import type { Facts } from "./facts.ts";
import { HOLIDAYS_CREDIT } from "./public-holidays.ts";

export const EXAMPLE = { name: "Linden Lane School", timezone: "Europe/London" };

export const SCHEMA_ATTRIBUTES = {
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:noNamespaceSchemaLocation": `${COPY}/${SCHEMA}`,
};

/** All are wishes, so that none can make a first timetable impossible. Built-in rules do the rest. */
const USUAL_RULES = `\
    <!-- What most schools want. Take a weight away, and that rule is never broken. -->
    <gaps students="*" mostPerDay="0" weight="20" name="Classes have no gaps"/>
    <hours teacher="*" most="6" weight="10" name="Teachers have at most six hours a day"/>
    <hours teacher="*" mostInRow="4" weight="5" name="Teachers have a pause after four hours"/>
    <gaps teacher="*" mostPerDay="2" weight="5" name="Teachers have at most two gaps a day"/>
`;
const RULES = `  <rules>\n${USUAL_RULES}  </rules>`;

/** The invented example, under the school's own name and dates. */
export function exampleSchool(facts: Facts): string {
  const year = parseInt(facts.start);
  const winter = { from: `${year}-12-21`, to: `${year + 1}-01-01`, name: "Winter holidays" };
  // Under another name, invented holidays would pass for the school's own.
  const isInvented = facts.name === EXAMPLE.name && facts.publicHolidays.length === 0 &&
    facts.start <= winter.from && winter.to <= facts.end;
  return readShipped("examples/tiny/school.xml")
    .replace("../../schema/", `${COPY}/schema/`)
    .replace(/(?<=<param name="language">)en/, facts.language)
    .replace(/^ *<calendar [^]*<\/calendar>/m, () => calendar(facts, isInvented ? [winter] : []))
    .replace("  </rules>", `${USUAL_RULES}$&`)
    .replace(/(?<=<school name=")[^"]*/, () => escapeXml(facts.name));
}

/** With the example's bells, and nobody in it. */
export function emptySchool(facts: Facts): string {
  const [bells] = /^ *<bells>[^]*<\/bells>/m.exec(readShipped("examples/tiny/school.xml")) ?? [""];
  return schoolOf(facts, [
    bells,
    '  <teachers/>\n  <subjects/>\n  <students id="school" name="Whole school"/>\n  <timetableItems/>',
    RULES,
  ]);
}

export function schoolWithSource(facts: Facts, source: Attributes, hasUsualRules: boolean): string {
  return schoolOf(facts, [`  <source${written(source)}/>`, ...hasUsualRules ? [RULES] : []]);
}

function schoolOf(facts: Facts, sections: readonly string[]): string {
  const config = `  <config>\n    <param name="language">${facts.language}</param>\n  </config>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<school${written({ name: facts.name, ...SCHEMA_ATTRIBUTES })}>

${[config, calendar(facts), ...sections].join("\n\n")}
</school>
`;
}

function calendar(
  { start, end, timezone, publicHolidays }: Facts,
  others: Facts["publicHolidays"] = [],
): string {
  const lines = [...others, ...publicHolidays].map(({ from, to, name }) =>
    `    <holiday${written({ from, to: to === from ? undefined : to, name })}/>\n`
  );
  if (publicHolidays.length > 0) lines.unshift(`    <!-- ${HOLIDAYS_CREDIT} -->\n`);
  const tag = `  <calendar${written({ start, end, timezone })}`;
  return lines.length > 0 ? `${tag}>\n${lines.join("")}  </calendar>` : `${tag}/>`;
}

function written(attributes: Attributes): string {
  return Object.entries(attributes).filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeXml(`${value}`)}"`).join("");
}
