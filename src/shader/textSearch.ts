// Searches one text for many parts, without reading all of it for each.

const gramLength = 6;

/** The places in a text, chained by the hash of the few characters that start there. */
interface GramIndex {
  /** By hash. */
  firstPlaces: Int32Array;
  counts: Int32Array;
  /** By place: the next with its hash, or -1. */
  nextPlaces: Int32Array;
}

/** A function that answers as `text.indexOf` does. */
export function searchIn(text: string): (part: string) => number {
  let index: GramIndex | undefined;
  return (part) => {
    if (part.length < gramLength) return text.indexOf(part);
    const { firstPlaces, counts, nextPlaces } = (index ??= indexGrams(text));
    const hashAt = (at: number): number => gramHash(part, at) % counts.length;
    let rarestAt = 0;
    for (let at = 1; at + gramLength <= part.length; at++) {
      if (counts[hashAt(at)]! < counts[hashAt(rarestAt)]!) rarestAt = at;
    }
    for (let place = firstPlaces[hashAt(rarestAt)]!; place >= 0; place = nextPlaces[place]!) {
      if (place >= rarestAt && text.startsWith(part, place - rarestAt)) return place - rarestAt;
    }
    return -1;
  };
}

function indexGrams(text: string): GramIndex {
  const firstPlaces = new Int32Array(text.length + 1).fill(-1);
  const counts = new Int32Array(firstPlaces.length);
  const nextPlaces = new Int32Array(text.length);
  for (let place = text.length - gramLength; place >= 0; place--) {
    const hash = gramHash(text, place) % counts.length;
    nextPlaces[place] = firstPlaces[hash]!;
    firstPlaces[hash] = place;
    counts[hash]!++;
  }
  return { firstPlaces, counts, nextPlaces };
}

function gramHash(text: string, start: number): number {
  let hash = 0;
  for (let at = start; at < start + gramLength; at++)
    hash = Math.imul(hash, 131) + text.charCodeAt(at);
  return hash & 0x7fffffff;
}
