export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Both ends count. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

/** The unbroken runs among whole numbers that are in order. */
export function runsOf(numbers: Iterable<number>): number[][] {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs;
}

/** As `Map.groupBy`, for things that have several keys. */
export function groupByEach<T, Key>(
  things: Iterable<T>,
  keysOf: (thing: T) => Iterable<Key>,
): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const thing of things) {
    for (const key of keysOf(thing)) groups.get(key)?.push(thing) ?? groups.set(key, [thing]);
  }
  return groups;
}

/** The sets into which things fall, if those of each of `ties` stay together. */
export function tiedSets<T>(things: readonly T[], ties: Iterable<readonly T[]>): T[][] {
  const tiesOf = groupByEach(ties, (tie) => tie);
  return connected(things, (thing) => tiesOf.get(thing) ?? []);
}

export function sortedIds(things: readonly { readonly id: string }[]): string[] {
  return things.map(({ id }) => id).sort();
}

/** Things that share any key, directly or through others, come in one list. */
export function connected<T>(
  things: readonly T[],
  keysOf: (thing: T) => readonly unknown[],
): T[][] {
  const leaders = things.map((_, index) => index);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  const holders = new Map<unknown, number>();
  things.forEach((thing, index) => {
    for (const key of keysOf(thing)) {
      leaders[leaderOf(index)] = leaderOf(holders.getOrInsert(key, index));
    }
  });
  return [...Map.groupBy(things, (_, index) => leaderOf(index)).values()];
}

/** Without repeats, from the lowest. */
export function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** An order for `sort`, by code units: unlike `localeCompare`, it is the same on every machine. */
export function byText<T>(textOf: (thing: T) => string): (a: T, b: T) => number {
  return (a, b) => {
    const one = textOf(a);
    const other = textOf(b);
    return one < other ? -1 : Number(one > other);
  };
}

/** The first thing with each key, in their order. */
export function firstOfEach<T>(things: Iterable<T>, keyOf: (thing: T) => unknown): T[] {
  return [...Map.groupBy(things, keyOf).values()].map(([first]) => first);
}
