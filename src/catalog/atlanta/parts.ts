import { message } from "../../messages/message";
import type { PartRow } from "../parts-table";
import type { Entry, Table } from "../table";

/** ATLANTA's parts go by their order codes. */
export function orderedAs(code: Entry): PartRow["values"] {
  return { Part: `ATLANTA ${code}`, "Order code": code };
}

/** The nut with the root diameter of its screw, which the nut tables do not print. */
export function withRootOf(screws: Table, size: string | undefined, nut: PartRow): PartRow {
  const screw = screws.rows.find(({ values }) => values.Size === size);
  if (!screw) throw new Error(`${screws.name} has no ${size}`);
  return {
    ...nut,
    values: { ...nut.values, "Root diameter": screw.values["Root diameter"] },
    notes: [...(nut.notes ?? []), message("partNote.rootFromScrews", { maker: "ATLANTA" })],
  };
}
