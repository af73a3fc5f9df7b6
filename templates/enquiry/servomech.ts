import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { readDesign } from "../../functions/cells/design/read";
import { rpmFactor } from "../../src/design/duty";
import { InputError } from "../../src/errors";
import type { JackDesign } from "../../src/jack/design";
import { dutiesOf } from "../../src/jack/duties";
import type { Jack } from "../../src/jack/jack";
import { findJack } from "../../src/jack/jacks";
import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import type { Mounting } from "../../src/shaft/mounting";
import type { Template } from "../template";
import type { Variant } from "../variant";
import { loadsOf, percent, PHASE_COLUMNS, phaseRows, spectrumIn, verdictOf, type Loads } from "./facts";
import { Form, SENDER, YES_NO, type Answer, type EnquiryForm, type Question, type Source } from "./form";

type Model = Jack["model"];

interface Facts {
  design: JackDesign;
  jack?: Jack;
  verdict?: string;
  feed?: number;
  /** Both in daN, as Servomech asks for them */
  whole?: { all: Loads; moving: Loads };
  onOneJack?: { all: Loads; moving: Loads };
  phases?: Answer[][];
}

const DECANEWTONS_PER_NEWTON = 0.1;

function factsOf(source: Source, model: Model): Facts {
  const verdict = verdictOf(source);
  const jack = findJack(String(source.args[0]![0][0]));
  if (jack.model !== model) throw new InputError(message("enquiry.otherModel", { jack: jack.id, model: jack.model }));
  const design = readDesign(source.args[1]!, JACK_LABELS);
  const spectrum = spectrumIn(source);
  const { whole: duty } = dutiesOf(jack, design, spectrum);
  const rpm = rpmFactor(duty, jack.lead);
  // Without a number of jacks the load is one jack's, and the design is silent on any others.
  const { jacks = 1, loadShare } = design;
  const share = jacks === 1 ? 1 : loadShare && Math.max(loadShare, 1 / jacks);
  return {
    design,
    jack,
    verdict,
    feed: rpm && (rpm * duty.topSpeed * jack.lead) / 60,
    whole: design.jacks ? loadsOf(duty, design, DECANEWTONS_PER_NEWTON) : undefined,
    onOneJack: share ? loadsOf(duty, design, share * DECANEWTONS_PER_NEWTON) : undefined,
    phases: spectrum && phaseRows(duty, jack.lead),
  };
}

function loadQuestions(subject: string, loads?: Loads): Question[] {
  return [
    [`${subject}, largest`, "daN", loads?.largest],
    [`${subject}, tension`, "daN", loads?.tension],
    [`${subject}, compression`, "daN", loads?.compression],
  ];
}

/** Servomech's form knows the first three. */
function eulerCases(model: Model): Record<Mounting, string> {
  const end = model === "A" ? "screw end" : "nut";
  return {
    "fixed-free": `Euler I: housing fixed and ${end} free`,
    "pinned-pinned": `Euler II: housing and ${end} hinged`,
    "fixed-pinned": `Euler III: housing fixed and ${end} guided`,
    "fixed-fixed": `Euler IV: housing and ${end} fixed`,
  };
}

function servomechForm(model: Model, { language }: Variant, source?: Source): Template {
  const facts: Facts = source ? factsOf(source, model) : { design: {} };
  const { design, jack, whole, onOneJack } = facts;
  const form = new Form(
    {
      id: `enquiry-servomech-${model.toLowerCase()}`,
      title: message("template.enquiryServomech", { model }),
      description:
        model === "A" ? message("template.enquiryServomechAboutA") : message("template.enquiryServomechAboutB"),
      sheetName: write(message("sheetName.enquiryServomech", { model }), { language }),
    },
    language,
    source,
  );
  const cases = eulerCases(model);
  const mounting = design.bucklingMounting ?? design.mounting;
  form.section("From", SENDER);
  form.section("Request", [
    ["Application"],
    ["Jack that we sized", undefined, jack?.id],
    ["Its screw", undefined, jack?.screwSize],
    ["Verdict of our check", undefined, facts.verdict],
    ["Quantity", "pieces"],
  ]);
  form.section("Installation", [
    ["Jacks in the application", "", design.jacks],
    ["Layout of the drive", ["line", "centre", "H"], design.layout],
    ["Position", ["vertical upwards", "vertical downwards", "horizontal"]],
    ["Stroke", "mm", design.stroke],
    ["Length of the screw", "mm"],
    ["Free length for buckling", "mm", design.bucklingLength ?? design.length],
    ["Mounting", Object.values(cases).slice(0, 3), mounting && cases[mounting]],
    ["Vibration", YES_NO],
  ]);
  form.section("Static load", [
    ...loadQuestions("Static load of all jacks", whole?.all),
    ...loadQuestions("Static load on one jack", onOneJack?.all),
    ["Point of the stroke at which it acts", "mm"],
  ]);
  form.section("Moving load", [
    ...loadQuestions("Moving load of all jacks", whole?.moving),
    ...loadQuestions("Moving load on one jack", onOneJack?.moving),
    ["Point of the stroke at which it acts", "mm"],
    ["Shock factor to add to the loads", "", design.shock],
  ]);
  if (facts.phases)
    form.spectrum(`Load spectrum of ${design.jacks ? "all jacks" : "one jack"}`, PHASE_COLUMNS, facts.phases);
  form.section("Speed, duty and life", [
    ["Highest lifting speed", "mm/s", facts.feed],
    ["Time for one working stroke", "s", design.strokeTime],
    ["Duty cycle", "%", percent(design.dutyCycle)],
    ["Cycles an hour", ""],
    ["Working hours a day", "h"],
    ["Life in cycles", ""],
    ["Life in hours of the machine", "h", design.lifeHours],
    ["Share of those hours in which the cycle runs", "%", percent(design.utilisation)],
    ["Life in calendar days", ""],
    ["Life as travel", "km", design.lifeKm],
    ["Reliability", "%", percent(design.reliability)],
  ]);
  form.section("Surroundings and remarks", [
    ["Temperature", "°C"],
    ["Humidity", "%"],
    ["Dust", YES_NO],
    ["Aggressive substances"],
    ["Experience from similar applications"],
    ["Remarks"],
  ]);
  return form.finish();
}

export const servomechSheets = (["A", "B"] as const).map((model) => (style: Variant = {}): EnquiryForm => ({
  ...servomechForm(model, style),
  calls: /^JACK\.(CHECK|SYSTEM)$/,
  filledFrom: (source) => servomechForm(model, style, source),
}));

export const servomechEnquiries = servomechSheets.map((build) => build());
