import { endBearingRows } from "../../src/ballscrew/accessory-checks";
import { ballOfferOf } from "../../src/ballscrew/offer";
import { floatingBearing } from "../../src/ballscrew/screw-ends";
import { BUILT_IN, type Catalog } from "../../src/catalog/catalog";
import type { Part } from "../../src/catalog/part";
import { numberIn, textIn } from "../../src/catalog/table";
import type { AxisDesign, BallDesign, SlidingDesign } from "../../src/design/design";
import { dutyOf } from "../../src/design/duty";
import { lengthToOrder, stockScrew } from "../../src/design/stock-screw";
import type { JackDesign } from "../../src/jack/design";
import type { Jack } from "../../src/jack/jack";
import { jackOfferOf } from "../../src/jack/offer";
import { joined, message, present, type Text } from "../../src/messages/message";
import { quantity } from "../../src/messages/quantity";
import { term } from "../../src/messages/write";
import type { Axis } from "../../src/motor/axis";
import type { Spectrum } from "../../src/spectrum/spectrum";
import { bareThreadNamed, offerOfPart, offerOfThread } from "../../src/trapezoidal/offer";
import type { Geometry, OrderedPart } from "./facts";

/** What a design is built from. */
export interface Hardware {
  parts: OrderedPart[];
  /** The catalog rows whose figures were used */
  rows: Part[];
  geometry: Geometry;
}

export function statedGeometry(design: AxisDesign): Omit<Geometry, "kind"> {
  const { length, stroke, bucklingLength, mounting, bucklingMounting, inclination, loadType } = design;
  return { length, stroke, bucklingLength, mounting, bucklingMounting, inclination, loadType };
}

/** A stock screw by its order code, or else the size to have made. */
function screwLine(size: string, needed: number, { hand, screwMaterial }: SlidingDesign, stock?: Part): OrderedPart {
  const stockLength = stock && numberIn(stock, "Length");
  return {
    role: message("orderedPart.screw"),
    count: 1,
    name: stock?.id ?? size,
    detail: joined([
      stock && size,
      hand === "left" && message("orderedPart.leftHand"),
      screwMaterial && term(screwMaterial),
      stockLength !== undefined && message("orderedPart.stockLength", { length: quantity(stockLength, "mm") }),
      needed > 0 ? message("orderedPart.needed", { length: quantity(needed, "mm") }) : message("orderedPart.noLength"),
    ]),
  };
}

function nutLine(name: Text, detail: Text): OrderedPart {
  return { role: message("orderedPart.nut"), count: 1, name, detail };
}

export function slidingHardware(name: string, design: SlidingDesign, own?: Catalog): Hardware {
  const catalog = own ?? BUILT_IN;
  const thread = bareThreadNamed(name, own);
  const part = thread ? undefined : catalog.find(name, ["trapezoidal nut"]);
  const { nut, diameter, lead, hand } = thread ? offerOfThread(thread, design) : offerOfPart(part!, catalog, design);
  const size = (part && textIn(part, "Size")) ?? name;
  const stock = part && stockScrew(part, catalog, design);
  const nutDetail = joined([
    size,
    nut.material && term(nut.material),
    nut.length !== undefined && message("orderedPart.long", { length: quantity(nut.length, "mm") }),
  ]);
  return {
    parts: [
      nutLine(part?.id ?? message("orderedPart.madeToOrder"), nutDetail),
      screwLine(size, lengthToOrder(design, nut.length), hand === "left" ? { ...design, hand } : design, stock),
    ],
    rows: present([part, stock]),
    geometry: { kind: "sliding", ...statedGeometry(design), diameter, lead, nutLength: nut.length },
  };
}

export function ballHardware(name: string, design: BallDesign, spectrum?: Spectrum, catalog = BUILT_IN): Hardware {
  const part = catalog.find(name, ["ball nut"]);
  const offer = ballOfferOf(part, design);
  const { diameter, lead, shaft, process } = offer;
  const [size, nutLength] = [textIn(part, "Size") ?? `${diameter}x${lead}`, numberIn(part, "Nut length")];
  const stock = stockScrew(part, catalog, design);
  const { end } = endBearingRows(offer, design, dutyOf({ ...design, lead }, spectrum));
  const count = design.mounting === "fixed-fixed" ? 2 : 1;
  const floats = design.mounting !== "fixed-fixed" && design.mounting !== "fixed-free";
  // Only Kammerer's ends, which have a lock nut of their own, come with a floating bearing.
  const floating = floats && end?.lockNut && floatingBearing(diameter, lead, shaft?.rootDiameter ?? 0);
  const journal = end && message("orderedPart.journal", { diameter: quantity(end.journal, "mm") });
  const toleranceClass =
    design.toleranceClass !== undefined && message("orderedPart.class", { toleranceClass: design.toleranceClass });
  return {
    parts: present<OrderedPart>([
      nutLine(part.id, joined([size, process && term(process), toleranceClass])),
      screwLine(size, lengthToOrder(design, nutLength), design, stock),
      end && { role: message("orderedPart.endBearing"), count, name: end.bearing.id, detail: journal },
      end?.lockNut && { role: message("orderedPart.lockNut"), count, name: end.lockNut.id },
      floating && {
        role: message("orderedPart.floatingBearing"),
        count: 1,
        name: floating,
        detail: message("orderedPart.unchecked"),
      },
    ]),
    rows: present([part, stock, end?.bearing, end?.lockNut]),
    geometry: { kind: "ball", ...statedGeometry(design), diameter, lead, nutLength },
  };
}

/** An order code stands as it was typed. None is completed here: its defaults would not suit a motor or a lift's shafts. */
export function jackHardware(named: Jack, typed: string, design: JackDesign): Hardware {
  const { jack } = jackOfferOf(named, design);
  const { id, model, diameter, lead, nut, strokeCode } = jack;
  const { jacks = 1 } = design;
  const stroke = strokeCode ? Number(strokeCode.slice(1)) : design.stroke;
  const detail = joined([
    stroke !== undefined && message("orderedPart.stroke", { stroke: quantity(stroke, "mm") }),
    !strokeCode && message("orderedPart.completeCode"),
  ]);
  return {
    parts: present<OrderedPart>([
      {
        role: message("orderedPart.jack"),
        count: jacks,
        name: `Servomech ${strokeCode ? typed.replace(/^\s*Servomech\s*/i, "") : id}`,
        detail,
      },
      model === "B" && { ...nutLine(nut.id, jack.screwSize), count: jacks },
    ]),
    rows: [{ ...BUILT_IN.find(id, ["jack"]), notes: jack.notes }, nut],
    geometry: {
      kind: "jack",
      ...statedGeometry(design),
      stroke: design.stroke ?? stroke,
      diameter,
      lead,
      jacks,
      layout: design.layout,
      travelling: model === "A" ? "screw" : "nut",
    },
  };
}

export function withMotor({ parts, rows, geometry }: Hardware, motor: Part, { hasBrake, gearRatio }: Axis): Hardware {
  const brake = message(hasBrake ? "orderedPart.withBrake" : "orderedPart.withoutBrake");
  return {
    parts: present<OrderedPart>([
      ...parts,
      { role: message("orderedPart.motor"), count: 1, name: motor.id, detail: brake },
      gearRatio !== 1 && {
        role: message("orderedPart.gear"),
        count: 1,
        name: joined(["i", gearRatio], " = "),
        detail: message("orderedPart.unchecked"),
      },
    ]),
    rows: [...rows, motor],
    geometry: { ...geometry, motor: motor.id },
  };
}

/** The jack or screw that a motor's design names. Its bearings are ordered from its own check. */
export function drivenHardware({ design, mechanism }: Axis, own?: Catalog): Hardware {
  const { jack, thread, lead, turning, name, screwSize } = mechanism;
  if (jack) return jackHardware(jack, design.jack ?? jack.id, design);
  const { screw } = design;
  const named = screw ? (own?.has(screw) ? own : BUILT_IN).matches(screw) : [];
  const part = named.find(({ id }) => id === name);
  const diameter = typeof turning === "object" ? turning.diameter : undefined;
  const line = screwLine("", lengthToOrder(design, part && numberIn(part, "Nut length")), {});
  const isNut = part?.type.endsWith("nut");
  return {
    parts: present([part && isNut && nutLine(part.id, screwSize), { ...line, name: isNut ? screwSize : name }]),
    rows: present([part]),
    geometry: { kind: thread ? "sliding" : "ball", ...statedGeometry(design), diameter, lead },
  };
}
