import { axisCase } from "../axis/check";
import type { WholeDesign } from "../axis/design";
import { type Order } from "../ballscrew/acceptance/inspection";
import type { TravelPoint } from "../ballscrew/acceptance/travel";
import { type Catalog } from "../catalog/catalog";
import { message } from "../messages/message";
import { write, type Style } from "../messages/write";
import { motorCase } from "../motor/check-and-select";
import type { MotorDesign } from "../motor/design";
import type { Move } from "../spectrum/moves";
import type { Spectrum } from "../spectrum/spectrum";
import type { DiagramSet } from "./chart";
import { drawingOf } from "./drawing";
import { damageChart, lifeChart } from "./life-charts";
import { motorChart } from "./motor-chart";
import { ballCase, slidingCase, type ScrewCase } from "./screw-case";
import { bucklingChart, jointChart, speedChart, strokeChart } from "./shaft-charts";
import { travelChart } from "./travel-chart";

const SCREW_DIAGRAMS = [
  ["buckling", message("diagram.buckling"), bucklingChart],
  ["speed", message("diagram.speed"), speedChart],
  ["joint", message("diagram.joint"), jointChart],
  ["stroke", message("diagram.stroke"), strokeChart],
  ["life", message("diagram.life"), lifeChart],
  ["damage", message("diagram.damage"), damageChart],
] as const;

export function screwDiagrams(screwCase: ScrewCase, style: Style): DiagramSet {
  const diagrams = SCREW_DIAGRAMS.map(([id, title, sketch]) => ({
    id,
    title: write(title, style),
    drawing: drawingOf(sketch(screwCase), style),
  }));
  return { part: screwCase.part, diagrams, units: style.units };
}

export function motorDiagrams(
  name: string,
  design: MotorDesign,
  spectrum: Spectrum | undefined,
  own: Catalog | undefined,
  style: Style,
): DiagramSet {
  const { title, axis, motor } = motorCase(name, design, spectrum, own);
  const drawing = drawingOf(motorChart(axis, motor), style);
  return {
    part: write(title, style),
    units: style.units,
    diagrams: [{ id: "motor", title: write(message("diagram.motor"), style), drawing }],
  };
}

/** The motor's diagram, and then the screw's. */
export function axisDiagrams(
  screw: string,
  motor: string,
  design: WholeDesign,
  moves: readonly Move[],
  own: Catalog | undefined,
  style: Style,
): DiagramSet {
  const { kind, screws, spectrum, screwDesign, motorDesign } = axisCase(screw, design, moves, own);
  const ofScrew = screwDiagrams(
    (kind === "ball" ? ballCase : slidingCase)(screw, screwDesign, spectrum, screws),
    style,
  );
  const ofMotor = motorDiagrams(motor, motorDesign, spectrum, own, style);
  return { ...ofMotor, diagrams: [...ofMotor.diagrams, ...ofScrew.diagrams] };
}

export function travelDiagrams(measured: readonly TravelPoint[], order: Order, style: Style): DiagramSet {
  return {
    part: write(message("travelChart.part", { toleranceClass: order.toleranceClass }), style),
    units: style.units,
    diagrams: [
      {
        id: "travel",
        title: write(message("diagram.travel"), style),
        drawing: drawingOf(travelChart(measured, order), style),
      },
    ],
  };
}
