import { BALL_LABELS } from "../../functions/cells/design/labels";
import { readDesign } from "../../functions/cells/design/read";
import { WHOLE_LABELS } from "../../functions/cells/design/whole-labels";
import { readCatalog } from "../../functions/cells/parts/user-catalog";
import { readMoves } from "../../functions/cells/spectrum/moves";
import { axisCase } from "../../src/axis/check";
import { BUILT_IN, type Catalog } from "../../src/catalog/catalog";
import { leadOf } from "../../src/catalog/screw-of";
import { numberIn, textIn } from "../../src/catalog/table";
import type { BallDesign } from "../../src/design/design";
import { dutyOf, rpmFactor } from "../../src/design/duty";
import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import type { Spectrum } from "../../src/spectrum/spectrum";
import { MOUNTING_CHOICES } from "../design/screw-inputs";
import type { Template } from "../template";
import type { Variant } from "../variant";
import { given, loadsOf, percent, PHASE_COLUMNS, phaseRows, spectrumIn, verdictOf, type Loads } from "./facts";
import { Form, SENDER, YES_NO, type Answer, type EnquiryForm, type Question, type Source } from "./form";

interface Facts {
  design: BallDesign;
  verdict?: string;
  part?: string;
  size?: string;
  diameter?: number;
  lead?: number;
  hand?: string;
  nutType?: string;
  preload?: number;
  topSpeed?: number;
  loads?: { all: Loads; moving: Loads };
  direction?: string;
  phases?: Answer[][];
}

/** What the ball screw is checked against, alone or as part of an axis. */
function screwCaseOf(source: Source): { name: string; design: BallDesign; spectrum?: Spectrum; screws?: Catalog } {
  const args = source.args.map(given);
  const name = String(args[0]![0][0]);
  if (source.name === "AXIS.CHECK") {
    const [, , rows, moves, own] = args;
    const axis = axisCase(name, readDesign(rows!, WHOLE_LABELS), readMoves(moves!), own && readCatalog(own));
    return { name, design: axis.screwDesign, spectrum: axis.spectrum, screws: axis.screws };
  }
  const [, rows, , own] = args;
  return {
    name,
    design: readDesign(rows!, BALL_LABELS),
    spectrum: spectrumIn(source),
    screws: own && readCatalog(own),
  };
}

function factsOf(source: Source): Facts {
  const verdict = verdictOf(source);
  const { name, design, spectrum, screws = BUILT_IN } = screwCaseOf(source);
  const part = screws.find(name, ["ball nut"]);
  const duty = dutyOf(design, spectrum);
  const lead = leadOf(part);
  const [rpm, rating, hand] = [rpmFactor(duty, lead), numberIn(part, "Ca"), textIn(part, "Hand")];
  const { preload } = design;
  const reverses = [1, -1].every((sign) => duty.spectrum.phases.some(({ peak }) => sign * peak > 0));
  return {
    design,
    verdict,
    part: part.id,
    size: textIn(part, "Size"),
    diameter: numberIn(part, "Nominal diameter"),
    lead,
    hand: design.hand ?? (hand === "both" ? undefined : hand),
    nutType: textIn(part, "Nut type"),
    preload: preload && ("force" in preload ? preload.force : rating && rating * preload.shareOfRating),
    topSpeed: rpm && rpm * duty.topSpeed,
    loads: loadsOf(duty, design),
    // Forces of one sign may have been typed as magnitudes, so they do not prove one direction.
    direction: reverses ? "both ways" : undefined,
    phases: phaseRows(duty, lead),
  };
}

const FINISH: Question[] = [
  ["Material, with its ISO or DIN standard"],
  ["Material number and quality standard"],
  ["Surface treatment"],
  ["Hardness and its depth"],
  ["Finish of the ball track"],
  ["Accuracy class"],
];

function addDuty(form: Form, { design, loads, direction, topSpeed, lead, phases }: Facts): void {
  form.section("Loads and speed", [
    ["Driven part", ["screw", "nut"]],
    ["Largest static load", "N", loads?.all.largest],
    ["Static load in tension", "N", loads?.all.tension],
    ["Static load in compression", "N", loads?.all.compression],
    ["Largest moving load", "N", loads?.moving.largest],
    ["Moving load in tension", "N", loads?.moving.tension],
    ["Moving load in compression", "N", loads?.moving.compression],
    ["The load acts", ["one way", "both ways"], direction],
    ["Radial force", "N"],
    ["Off-centre force", "N"],
    ["Its distance from the axis", "mm"],
    ["Safety factor already in these loads", ""],
    ["Shock factor to add to them", "", design.shock],
    ["Highest speed", "1/min", topSpeed],
    ["Highest feed", "mm/min", topSpeed && lead && topSpeed * lead],
  ]);
  form.spectrum("Load spectrum", PHASE_COLUMNS, phases);
  form.section("Life", [
    ["Life in hours of the machine", "h", design.lifeHours],
    ["Share of those hours in which the spectrum runs", "%", percent(design.utilisation)],
    ["Life in revolutions", "million", design.lifeKm && lead && design.lifeKm / lead],
    ["Reliability", "%", percent(design.reliability)],
  ]);
}

function addInstallation(form: Form, { design }: Facts): void {
  form.section("Installation and surroundings", [
    ["Mounting of the ends", MOUNTING_CHOICES, design.mounting],
    ["Free length, between the bearings", "mm", design.length],
    ["Stroke", "mm", design.stroke],
    ["Angle to the horizontal", "degrees; 90 is vertical"],
    ["Most play allowed", "mm"],
    ["Stiffness wanted of screw, nut and bearing", "N/µm", design.stiffness],
    ["Most idle torque allowed", "N·m"],
    ["Dust or dirt", YES_NO],
    ["Moisture", YES_NO],
    ["Chemicals"],
    ["Protection", ["bellows", "spiral cover", "plastic wipers", "felt wipers"]],
    ["Temperature in operation", "°C"],
    ["Ambient temperature", "°C"],
    ["Lubrication", ["grease", "oil"], design.lubrication],
    ["Anything unusual in service"],
  ]);
}

function addScrewAndNut(form: Form, { diameter, lead, hand, nutType, preload }: Facts): void {
  form.section("Screw", [
    ["Nominal diameter", "mm", diameter],
    ["Lead", "mm", lead],
    ["Hand", ["right", "left"], hand],
    ["Threaded length", "mm"],
    ["Overall length", "mm"],
    ["Lead deviation allowed in 300 mm", "µm at 20 °C"],
    ["Lead deviation allowed over the thread", "mm at 20 °C"],
    ["Drawing that gives the lead deviation"],
    ["Chart of the lead deviation wanted", YES_NO],
    ["Most wobble allowed", "mm"],
    ["The screw is prestressed in", ["tension", "compression"]],
    ["Prestressing force", "N"],
    ...FINISH,
    ["Roughness class"],
    ["Roughness Ra", "µm"],
  ]);
  form.section("Nut", [
    ["Kind of nut", ["single", "double", "driven"], nutType],
    ["Design of a double nut"],
    ["Preload", "N", preload],
    ["Most axial play of a single nut", "mm"],
    ["Room in length", "mm"],
    ["Room in diameter", "mm"],
    ["Drawing of the housing"],
    ["Most axial deflection", "µm"],
    ["Force for that deflection", "N"],
    ["Most lost motion on reversal", "µm"],
    ["Force for that lost motion", "N"],
    ...FINISH,
  ]);
}

function kammererForm({ language }: Variant, source?: Source): Template {
  const facts = source ? factsOf(source) : { design: {} };
  const form = new Form(
    {
      id: "enquiry-kammerer",
      title: message("template.enquiryKammerer"),
      description: message("template.enquiryKammererAbout"),
      sheetName: write(message("sheetName.enquiryKammerer"), { language }),
    },
    language,
    source,
  );
  form.section("From", [...SENDER, ["Customer number"]]);
  form.section("Request", [
    ["Part that we sized", undefined, facts.part],
    ["Its size", undefined, facts.size],
    ["Verdict of our check", undefined, facts.verdict],
    ["Project", ["new design", "redesign"]],
    ["Date of the enquiry"],
    ["Order: number, date and date of confirmation"],
    ["Our drawings, with their dates"],
    ["Quantity in one order", "pieces"],
    ["Quantity a month", "pieces"],
    ["Quantity a year", "pieces"],
  ]);
  addDuty(form, facts);
  addInstallation(form, facts);
  addScrewAndNut(form, facts);
  form.section("Remarks and approval", [["Remarks"], ["Approved for us by"], ["Checked for Kammerer by"]]);
  return form.finish();
}

export function kammererSheet(style: Variant = {}): EnquiryForm {
  return {
    ...kammererForm(style),
    calls: /^(BALLSCREW|AXIS)\.CHECK$/,
    filledFrom: (source) => kammererForm(style, source),
  };
}

export const kammererEnquiry = kammererSheet();
