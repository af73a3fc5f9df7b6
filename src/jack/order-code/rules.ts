import { InputError } from "../../errors";
import { anyOf } from "../../wording";
import type { Jack } from "../jack";
import { iecFlanges } from "../motor-flanges";
import type { Option } from "./options";

const LARGEST_WITH_MAGNETIC_SWITCHES = 25;
const LARGEST_SJ_WITH_TRUNNIONS = 300;

type Codes = Partial<Record<string, string>>;

function flangeConflict(jack: Jack, { Input: input = "", "Motor flange": flange }: Codes): string | undefined {
  const name = `${jack.series} ${jack.size}`;
  const flanges = iecFlanges(jack);
  const fitting = flanges.filter(({ versions }) => versions.includes(input)).map(({ code }) => code);
  if (flange && !fitting.includes(flange)) {
    const listed = flanges.find(({ code }) => code === flange);
    if (listed) return `${flange} on ${name} needs ${anyOf(listed.versions)}, not ${input}.`;
    const offered = anyOf(flanges.map(({ code }) => code));
    return `Servomech lists no flange ${flange} for ${name}${offered && `, only ${offered}`}.`;
  }
  if (/^Vers\.[3-6]$/.test(input) && fitting.length === 0)
    return `Servomech lists no motor flange for ${input} on ${name}.`;
  return undefined;
}

function switchConflict(jack: Jack, codes: Codes): string | undefined {
  const switches = codes["Limit switches"];
  if (!switches?.startsWith("FCM")) return undefined;
  if (jack.size > LARGEST_WITH_MAGNETIC_SWITCHES)
    return `Magnetic switches (${switches}) are offered up to size ${LARGEST_WITH_MAGNETIC_SWITCHES}, not on size ${jack.size}. Use FCP.`;
  return (
    codes["Anti-turn"] && `Magnetic switches (${switches}) are not offered with the anti-turn device (AR). Use FCP.`
  );
}

function tubeConflict(codes: Codes): string | undefined {
  const mounted = codes["Anti-turn"] ?? codes["Limit switches"];
  return mounted && !codes["Protective tube"] ? `${mounted} is mounted on the protective tube. Add T.` : undefined;
}

function trunnionConflict(jack: Jack, codes: Codes): string | undefined {
  if (!codes["Trunnion plate"]) return undefined;
  if (jack.series === "SJ" && jack.size > LARGEST_SJ_WITH_TRUNNIONS)
    return `Servomech lists no trunnion plate (SC) for SJ ${jack.size}.`;
  if (jack.model === "B") return undefined;
  if (!codes["Bronze guides"]) return "A trunnion plate (SC) on Mod.A needs bronze guides. Add G.";
  const end = codes["Screw end"];
  return end && !end.startsWith("TF") ? `A trunnion plate (SC) on Mod.A needs the rod end TF, not ${end}.` : undefined;
}

/** Refuses what Servomech's accessory and flange pages (sections 2.13, 2.14, 3.14 and 3.15) rule out. */
export function requireOffered(jack: Jack, options: readonly Option[]): void {
  const codes: Codes = Object.fromEntries(options.map(({ field, code }) => [field, code]));
  const conflict =
    switchConflict(jack, codes) ?? trunnionConflict(jack, codes) ?? tubeConflict(codes) ?? flangeConflict(jack, codes);
  if (conflict) throw new InputError(conflict);
}
