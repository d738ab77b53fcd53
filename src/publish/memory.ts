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

/** `new` on a class that extends this adds the class's private fields to the given object. */
class Holder {
  constructor(holder: object) {
    return holder;
  }
}

/**
 * As a WeakMap, but each value lies in its key, where no copy of the key takes it along. Most views
 * live for one page, and in a WeakMap or a cache they would make every collection slow.
 */
export function attachments<Key extends object, Value>() {
  return class Attachment extends Holder {
    #value?: Value;

    static get(key: Key): Value | undefined {
      return #value in key ? (key as unknown as Attachment).#value : undefined;
    }

    static set(key: Key, value: Value): Value {
      return (#value in key ? key as unknown as Attachment : new Attachment(key)).#value = value;
    }
  };
}
