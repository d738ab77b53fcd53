import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Item, Named } from "../../school/school.ts";
import type { XmlElement } from "../xml/element.ts";
import type { Reading } from "./reading.ts";
import type { Registry } from "./registry.ts";

type Tagged = Named & { readonly tags: readonly string[] };

interface Choosing<T> {
  readonly words?: readonly string[];
  /** Whom `subject:…` stands for. Without it that form is not known. */
  readonly partiesOf?: (item: Item) => readonly T[];
}

/** Each word is an id, `*`, `tag:…` or `subject:…`. An id that looks like one of those wins. */
export function choose<T extends Tagged>(
  element: XmlElement,
  attribute: string,
  registry: Registry<T>,
  reading: Reading,
  { words = element.words(attribute), partiesOf }: Choosing<T>,
): T[] {
  if (words.length === 0) return [];
  const chosen = words.flatMap((word): readonly T[] => {
    const source = () => element.sourceOf(attribute, word);
    const [, way, value] = (!registry.get(word) && /^(\*$|tag:|subject:)(.*)/.exec(word)) || [];
    if (way === "*") return registry.all;
    if (way === "subject:" && partiesOf) {
      const subject = reading.subjects.find(value, source);
      return reading.items.filter((item) => item.subject === subject).flatMap(partiesOf);
    }
    if (way !== "tag:") {
      const found = registry.find(word, source);
      element.faulty ||= !found && !partiesOf;
      return found ? [found] : [];
    }
    const tagged = registry.all.filter(({ tags }) => tags.includes(value));
    if (tagged.length > 0) return tagged;
    const hint = didYouMean(value, registry.all.flatMap(({ tags }) => tags));
    reading.error(element, `No ${registry.noun} has the tag "${value}".`, hint, attribute);
    return [];
  });
  reading.expand(chosen.length, element);
  return [...new Set(chosen)];
}
