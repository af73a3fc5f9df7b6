import { InputError } from "../../errors";
import { message, oneOf, type Message } from "../../messages/message";
import type { Jack } from "../jack";
import { iecFlanges } from "../motor-flanges";
import type { Option } from "./options";

const LARGEST_WITH_MAGNETIC_SWITCHES = 25;
const LARGEST_SJ_WITH_TRUNNIONS = 300;

type Codes = Partial<Record<string, string>>;

function flangeConflict(jack: Jack, { Input: input = "", "Motor flange": flange }: Codes): Message | undefined {
  const name = `${jack.series} ${jack.size}`;
  const flanges = iecFlanges(jack);
  const fitting = flanges.filter(({ versions }) => versions.includes(input)).map(({ code }) => code);
  if (flange && !fitting.includes(flange)) {
    const listed = flanges.find(({ code }) => code === flange);
    if (listed) return message("orderCode.flangeNeedsInput", { flange, name, versions: oneOf(listed.versions), input });
    if (flanges.length === 0) return message("orderCode.noFlange", { flange, name });
    return message("orderCode.otherFlanges", { flange, name, offered: oneOf(flanges.map(({ code }) => code)) });
  }
  if (/^Vers\.[3-6]$/.test(input) && fitting.length === 0)
    return message("orderCode.noFlangeForInput", { input, name });
  return undefined;
}

function switchConflict(jack: Jack, codes: Codes): Message | undefined {
  const switches = codes["Limit switches"];
  if (!switches?.startsWith("FCM")) return undefined;
  if (jack.size > LARGEST_WITH_MAGNETIC_SWITCHES)
    return message("orderCode.switchesTooLarge", {
      switches,
      largest: LARGEST_WITH_MAGNETIC_SWITCHES,
      size: jack.size,
    });
  return codes["Anti-turn"] ? message("orderCode.switchesWithAntiTurn", { switches }) : undefined;
}

function tubeConflict(codes: Codes): Message | undefined {
  const mounted = codes["Anti-turn"] ?? codes["Limit switches"];
  return mounted && !codes["Protective tube"] ? message("orderCode.needsTube", { mounted }) : undefined;
}

function trunnionConflict(jack: Jack, codes: Codes): Message | undefined {
  if (!codes["Trunnion plate"]) return undefined;
  if (jack.series === "SJ" && jack.size > LARGEST_SJ_WITH_TRUNNIONS)
    return message("orderCode.noTrunnions", { size: jack.size });
  if (jack.model === "B") return undefined;
  if (!codes["Bronze guides"]) return message("orderCode.trunnionsNeedGuides");
  const end = codes["Screw end"];
  return end && !end.startsWith("TF") ? message("orderCode.trunnionsNeedRodEnd", { end }) : undefined;
}

/** Refuses what Servomech's accessory and flange pages (sections 2.13, 2.14, 3.14 and 3.15) rule out. */
export function requireOffered(jack: Jack, options: readonly Option[]): void {
  const codes: Codes = Object.fromEntries(options.map(({ field, code }) => [field, code]));
  const conflict =
    switchConflict(jack, codes) ?? trunnionConflict(jack, codes) ?? tubeConflict(codes) ?? flangeConflict(jack, codes);
  if (conflict) throw new InputError(conflict);
}
