/** V8 lets its heap grow to four times what is alive, so whatever a build keeps counts fourfold. */

/** A copy in one piece. A joined string keeps all of its parts alive, and a slice its whole source. */
export function compact(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}

/** The same text in one piece. V8 joins a string's parts when a pattern first reads it. */
export function flattened(text: string): string {
  /^/.test(text);
  return text;
}

/**
 * Empties itself when full. That costs little, as files that share lessons are rendered in a row,
 * provided that it holds all the lessons of one page.
 */
export class Cache<Key, Value> {
  #values = new Map<Key, Value>();

  constructor(private readonly mostKept = 2500) {}

  get(key: Key, make: (key: Key) => Value): Value {
    return this.#values.get(key) ?? this.set(key, make(key));
  }

  peek(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  set(key: Key, value: Value): Value {
    if (this.#values.size >= this.mostKept) this.#values = new Map();
    this.#values.set(key, value);
    return value;
  }
}
