/** A size such as 50x20 and a dotted code such as 40.10.5 are one word each, so 50x5 never matches 50x50. */
const WORD = /\d+(?:\.\d+)*(?:x\d+(?:\.\d+)?)?|\p{L}+/gu;

/** The words of a name, without case, spacing or punctuation. */
export function wordsOf(name: string): string[] {
  const plain = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(\d),(?=\d)/g, "$1.")
    .replace(/(\d) ?[x×*] ?(?=\d)/g, "$1x");
  return plain.match(WORD) ?? [];
}

/** Whether `words` holds all of `wanted` in order, with others between them or not. */
export function holdsInOrder(words: readonly string[], wanted: readonly string[]): boolean {
  let found = 0;
  for (const word of words) if (word === wanted[found]) found++;
  return found === wanted.length;
}

export function startsWith(words: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((word, index) => words[index] === word);
}
