import type { Problems } from "../../diagnostics/problems.ts";
import { LIMITS } from "../../school/limits.ts";
import type { InputFile } from "../input-file.ts";
import type { XmlElement } from "../xml/element.ts";

/** Allows more elements than in a school.xml, since FET takes one for each value. */
export function fetDocument(file: InputFile, problems: Problems): Promise<XmlElement> {
  return file.xml(problems, LIMITS.exportElements);
}
