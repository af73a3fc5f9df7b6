import type { Text } from "./messages/message";
import { write } from "./messages/write";

/** An error that a user reads. Its `message` is English, and `text` can be written in any language. */
export class WordedError extends Error {
  constructor(readonly text: Text) {
    super(write(text));
  }
}

/** Input that cannot be used. The message says what came and what would do. */
export class InputError extends WordedError {
  override name = "InputError";
}

/** An unknown or ambiguous part, or a gap in a table. */
export class LookupError extends WordedError {
  override name = "LookupError";
}
