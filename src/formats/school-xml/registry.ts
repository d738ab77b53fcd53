import type { Problems } from "../../diagnostics/problems.ts";
import { didYouMean, plain } from "../../diagnostics/suggest.ts";
import { LIMITS } from "../../school/limits.ts";
import type { Source } from "../../school/source.ts";
import type { XmlElement } from "../xml/element.ts";

interface Entry {
  readonly id: string;
  readonly name?: string;
  readonly source: Source;
}

/** A file with more unknown ids than this needs no suggestions, which are slow to find. */
const MOST_HINTS = 30;

interface Kind {
  /** The elements that define an entry. While one lacks its id, unknown ids are not reported. */
  readonly elements?: readonly string[];
  readonly most?: number;
  /** Says what an id is, if it is of another kind. */
  readonly otherwise?: (id: string) => string | undefined;
}

/** Everything of one kind, by id. */
export class Registry<T extends Entry> {
  readonly #byId = new Map<string, T>();
  readonly #byName = new Map<string, T>();
  /** A duplicate id is often a copied line, so each one excuses one unknown id. */
  #duplicates = 0;
  #hints = 0;

  constructor(
    readonly noun: string,
    private readonly problems: Problems,
    private readonly kind: Kind = {},
  ) {}

  get all(): T[] {
    return [...this.#byId.values()];
  }

  get(id: string): T | undefined {
    return this.#byId.get(id);
  }

  add<Added extends T>(element: XmlElement, entry: Added): Added {
    const { most = LIMITS.ids } = this.kind;
    if (this.#byId.size >= most) {
      this.problems.fatal(element.source, `This ${this.noun} is past the limit of ${most}.`);
    }
    const earlier = this.#byId.get(entry.id);
    if (earlier) {
      this.#duplicates++;
      this.problems.error(
        element.sourceOf("id"),
        `The id "${entry.id}" already belongs to the ${this.noun} on line ${earlier.source.line}.`,
        "Give one of them another id.",
      );
    } else if (entry.id) {
      this.#byId.set(entry.id, entry);
      if (entry.name) this.#byName.set(entry.name, entry);
    }
    return entry;
  }

  /** Reports an id that is not known, once for all its uses. */
  find(id: string, source: () => Source): T | undefined {
    const { problems, noun, kind: { elements = [noun] } } = this;
    const found = this.#byId.get(id);
    if (found || problems.lostIds.has(id)) return found;
    if (elements.some((name) => problems.hasNameless.has(name))) return undefined;
    const place = source();
    problems.once(`${noun} ${id} ${place.file}`, place.line, () => {
      const hint = ++this.#hints > MOST_HINTS ? undefined : this.#hintFor(id);
      if (!hint && this.#duplicates-- > 0) return void problems.lostIds.add(id);
      problems.error(
        place,
        `There is no ${noun} with the id "${id.slice(0, 200)}".`,
        hint ?? `Add the ${noun}, or use the id of one that the file has.`,
      );
    });
  }

  /** What the ids in an attribute refer to. */
  many(element: XmlElement, attribute: string): T[] {
    const whole = element.get(attribute) ?? "";
    const only = this.#byId.get(whole);
    if (only && !/\s/.test(whole)) return [only];
    const ids = [...new Set(element.words(attribute))];
    const isOneSlip = ids.length > 1 && ids.some((id) => !this.get(id)) &&
      (this.#byName.has(whole) || this.#isListWithCommas(whole));
    const placeOf = element.wordSources(attribute);
    return (isOneSlip ? [whole] : ids).flatMap((id) => {
      const found = this.find(id, () => placeOf(id));
      element.faulty ||= !found;
      return found ?? [];
    });
  }

  one(element: XmlElement, attribute: string): T | undefined {
    return this.many(element, attribute)[0];
  }

  #isListWithCommas(text: string): boolean {
    return /[,;+&/]/.test(text) && text.split(/[\s,;+&/]+/).every((id) => !id || this.get(id));
  }

  #hintFor(id: string): string | undefined {
    if (this.#isListWithCommas(id)) return "Separate ids with spaces alone.";
    const typed = plain(id);
    const alike = this.all.find((entry) => plain(entry.id) === typed);
    if (alike) return `Did you mean "${alike.id}"? Capitals and accents count.`;
    const named = this.all.find(({ name }) => name && plain(name) === typed);
    if (named) return `That is a name. Its id is "${named.id}".`;
    return this.kind.otherwise?.(id) ?? didYouMean(id, this.#byId.keys());
  }
}
