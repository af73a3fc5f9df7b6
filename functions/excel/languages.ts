import { CATALOGS } from "../../src/messages/catalogs";
import { untranslatedCount } from "../../src/messages/write";

let arrival: Promise<void> | undefined;

/** functions.js holds only English. If the other languages do not come, results stay English. */
export function addLanguages(loading: Promise<{ CATALOGS: object }>): void {
  arrival = loading
    .then((loaded) => void Object.assign(CATALOGS, loaded.CATALOGS))
    .catch((error) => console.warn("Spindlesheet could not load its translations.", error))
    .finally(() => (arrival = undefined));
}

/** An answer that lacked a translation is given again once the languages have arrived. Any other does not wait. */
export function onceTranslated<Result>(answer: () => Result): Result | Promise<Result> {
  if (!arrival) return answer();
  const before = untranslatedCount();
  try {
    const result = answer();
    if (untranslatedCount() === before) return result;
  } catch (error) {
    if (untranslatedCount() === before) throw error;
  }
  return arrival.then(answer);
}
