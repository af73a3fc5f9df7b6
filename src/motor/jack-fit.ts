import { textIn } from "../catalog/table";
import type { Check, Subject } from "../design/check";
import { phrase } from "../design/text";
import { servoFlanges } from "../jack/motor-flanges";
import { drivingTorque } from "../shaft/drive";
import type { Axis } from "./axis";
import type { Motor } from "./motor";

const FLANGE: Subject = {
  name: ["Flange", "Flansch"],
  unit: "",
  source: phrase("Servomech's motor attachments", "Motoranbau nach Servomech"),
};
const OVERLOAD: Subject = {
  name: ["Torque limit", "Momentgrenze"],
  unit: "N·m",
  source: phrase("The jack's capacity", "Tragkraft des Hubgetriebes"),
};

/** Whether the motor bolts to the jack. */
export function flangeRows({ mechanism: { jack }, gearRatio }: Axis, { part }: Motor): Check[] {
  if (!jack) return [];
  const value = textIn(part, "Size") ?? part.id;
  if (gearRatio !== 1) {
    const working = phrase(
      "Not checked: your gear sits between motor and jack, and must fit both.",
      "Nicht geprüft: Ihr Getriebe sitzt zwischen Motor und Hubgetriebe und muss zu beiden passen.",
    );
    return [{ subject: FLANGE, value, working }];
  }
  const flanges = servoFlanges(jack);
  const listed = flanges.map(({ motor }) => motor);
  if (listed.length === 0 || !/^BM \d/.test(value)) {
    const working = phrase(
      "Servomech lists no flange for this pair. Ask for one, or drive the input shaft through a coupling.",
      "Servomech nennt für dieses Paar keinen Flansch. Anfragen, oder die Antriebswelle über eine Kupplung treiben.",
    );
    return [{ subject: FLANGE, value, verdict: "OPEN", working }];
  }
  const offered = listed.join(", ");
  const own = flanges.find(({ motor }) => motor === value);
  return [
    {
      subject: FLANGE,
      value,
      verdict: own ? "OK" : "FAIL",
      working: ({ say }) =>
        `${jack.series} ${jack.size} ${say("takes", "passt zu")} ${offered}.` +
        (own ? ` ${say("Order", "Bestellen")}: ${own.version}, ${own.code}.` : ""),
    },
  ];
}

/** A remark where the motor, run against a stop, can push harder than the jack may. */
export function overloadRows({ mechanism, travel, topSpeed, gearRatio }: Axis, { peakTorque }: Motor): Check[] {
  const { jack } = mechanism;
  if (!jack || !peakTorque) return [];
  const [efficiency] = mechanism.backEfficiencies(topSpeed / gearRatio);
  const limit = drivingTorque(jack.capacity, travel, efficiency);
  if (peakTorque <= limit) return [];
  return [
    {
      subject: OVERLOAD,
      value: limit,
      working: ({ math, say }) =>
        math`T = ${jack.capacity}·${travel} / (2000π·${efficiency}) = ${limit} < ${peakTorque}. ` +
        say(
          "The motor's peak torque can overload the jack. Limit the torque in the drive.",
          "Das Spitzenmoment des Motors kann das Hubgetriebe überlasten. Das Moment im Regler begrenzen.",
        ),
    },
  ];
}
