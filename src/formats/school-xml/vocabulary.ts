/** The names and types of school.xml, read from the schema itself, for checks and for messages. */
import { Problems } from "../../diagnostics/problems.ts";
import { SourceText } from "../../diagnostics/source-text.ts";
import { readShipped } from "../../platform/assets.ts";
import type { XmlElement } from "../xml/element.ts";
import { parseElements } from "../xml/parse.ts";
import { isScreenable, valueScreen } from "./screen.ts";

export interface ValueType {
  readonly name: string;
  /** Completes a message after the words "must be". */
  readonly expected: string;
  readonly choices: readonly string[];
  /** False for every wrong value, and for some right ones. */
  surelyAccepts(value: string): boolean;
}

interface AttributeType {
  readonly type: ValueType;
  readonly help: string;
  readonly required: boolean;
}

export interface ElementType {
  readonly attributes: ReadonlyMap<string, AttributeType>;
  readonly requiredAttributes: readonly string[];
  /** The name of each child's type. */
  readonly children: ReadonlyMap<string, string>;
  /** The children that must be there. Set only for a type whose children stand at most once. */
  readonly required?: readonly string[];
  /** The children of such a type that may stand several times all the same. */
  readonly repeatable: readonly string[];
  readonly text?: ValueType;
  /** Whether the fields above say all that the schema asks of such an element. */
  readonly isComplete: boolean;
}

export type Vocabulary = ReadonlyMap<string, ElementType>;

let shipped: { text: string; vocabulary: Vocabulary } | undefined;

/** schema/school.xsd, which is read once. */
export function shippedSchema(): { text: string; vocabulary: Vocabulary } {
  if (shipped) return shipped;
  const text = readShipped("schema/school.xsd");
  return shipped = { text, vocabulary: readVocabulary(text) };
}

export function readVocabulary(schemaText: string): Vocabulary {
  const schema = parseElements(new SourceText("school.xsd", schemaText), new Problems());
  const nameOf = (element: XmlElement) => element.get("name") ?? "";
  const helpOf = (element: XmlElement) =>
    element.entries("xs:annotation", "xs:documentation")[0].text;
  const inside = (element: XmlElement, name: string) =>
    element.descendants().filter((d) => d.name === name);
  const groups = new Map(schema.all("xs:attributeGroup").map((group) => [nameOf(group), group]));
  const values = new Map(
    schema.all("xs:simpleType").map((type) => [nameOf(type), {
      name: nameOf(type),
      expected: helpOf(type),
      choices: inside(type, "xs:enumeration").map((choice) => choice.get("value") ?? ""),
      surelyAccepts: valueScreen(type),
    }]),
  );
  const known = new Map<XmlElement, [string, AttributeType][]>();
  const attributesOf = (holder: XmlElement): [string, AttributeType][] =>
    known.getOrInsertComputed(holder, () =>
      holder.name === "xs:attribute"
        ? [[nameOf(holder), {
          type: values.get(holder.get("type") ?? "") as ValueType,
          help: helpOf(holder),
          required: holder.get("use") === "required",
        }]]
        : (groups.get(holder.get("ref") ?? "") ?? holder).children.flatMap(attributesOf));
  const isPlainSchema = [...schema.all("xs:element"), ...groups.values()].every((part) =>
    isScreenable(part)
  );
  return new Map(
    schema.all("xs:complexType").map((type) => {
      const children = inside(type, "xs:element");
      const base = type.child("xs:simpleContent")?.child("xs:extension")?.get("base");
      return [nameOf(type), {
        attributes: new Map(attributesOf(type)),
        requiredAttributes: attributesOf(type).filter(([, own]) => own.required).map(([name]) =>
          name
        ),
        children: new Map(children.map((child) => [nameOf(child), child.get("type") ?? ""])),
        required: nameOf(type) === "school"
          ? children.filter((child) => !child.has("minOccurs")).map(nameOf)
          : undefined,
        repeatable: children.filter((child) => child.has("maxOccurs")).map(nameOf),
        text: values.get(base ?? ""),
        isComplete: isPlainSchema && isScreenable(type),
      }];
    }),
  );
}
