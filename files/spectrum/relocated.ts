import { InputError } from "../../src/errors";
import { joined, type Text } from "../../src/messages/message";

/**
 * The readers of ranges put a place in the range before an error's cause. This gives the error with the place that
 * `placeFor` makes of that one's slots, such as `row` and `column`. Any other error stays as it is.
 */
export function relocated(error: unknown, placeFor: (slots: Record<string, Text>) => Text | undefined): unknown {
  if (!(error instanceof InputError) || typeof error.text !== "object" || !("items" in error.text)) return error;
  const [where, ...cause] = error.text.items;
  const place = typeof where === "object" && "key" in where && placeFor(where.values ?? {});
  return place ? new InputError(joined([place, ...cause], error.text.joint)) : error;
}
