import { backlashTable } from "../catalog/kammerer/running/tables";
import { rowNamed } from "../catalog/table";
import { subject, type Check } from "../design/check";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Newtons } from "../units";
import { remark } from "../working/working";
import type { BallOffer } from "./offer";

const BACKLASH = subject("ballBacklash", "mm");

/** The most axial backlash that Kammerer prints for a single nut without preload. */
export function backlashRows({ maker, family, part }: BallOffer, preload: Newtons): Check[] {
  if (maker !== "Kammerer" || preload > 0 || part.values["Nut type"] !== "single") return [];
  const row = rowNamed(backlashTable, family?.startsWith("miniature") ? "miniature" : "single");
  const [least, most] = [Number(row?.values["Backlash from"]), Number(row?.values["Backlash to"])];
  const range = { least: quantity(least, "mm"), most: quantity(most, "mm") };
  return [{ subject: BACKLASH, value: most, working: remark(message("ballBacklash.range", range)) }];
}
