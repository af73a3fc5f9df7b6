import type { AxisDesign, BallDesign, DriveDesign, LifeDesign, SlidingDesign } from "../../../src/design/design";
import { InputError } from "../../../src/errors";
import type { Carriage } from "../../../src/spectrum/moves";
import type { Hand } from "../../../src/thread/thread";
import { choice, readHand, readMaterial, readMounting, readScrewMaterial } from "../choices";
import { between, magnitude, share, signed, type Reader } from "../quantity";
import { KINDS } from "../units";
import { factorLabel, label, listLabel, quantityLabel, shareLabel, type Labels } from "./label";

const readOneHand: Reader<Hand> = (value) => {
  const hand = readHand(value);
  if (hand === "both") throw new InputError("a screw has one hand. Use right or left.");
  return hand;
};

/** A force, or a share of the dynamic rating: "5 %", or 0.05 from a cell formatted as per cent. */
const readPreload: Reader<NonNullable<LifeDesign["preload"]>> = (value, notation) => {
  const isShare = typeof value === "number" ? Math.abs(value) < 1 : String(value).includes("%");
  return isShare ? { shareOfRating: share()(value, notation) } : { force: between(KINDS.force, 0)(value, notation) };
};

const readFeed: Reader<number> = (value, notation) => {
  const feed = magnitude(KINDS.feed)(value, notation);
  if (feed === 0) throw new InputError("it is 0. Give the feed at which the load is moved.");
  return feed;
};

const readOrientation = choice({ horizontal: ["waagerecht", "waagrecht"], vertical: ["senkrecht", "vertikal"] });

const readInclination: Reader<number> = (value, notation) => {
  if (typeof value !== "string" || /\d/.test(value)) return between(KINDS.angle, -90, 90)(value, notation);
  return readOrientation(value) === "vertical" ? 90 : 0;
};

export const LANGUAGE_LABEL = label(
  "language, Sprache",
  choice({ en: ["English", "Englisch"], de: ["German", "Deutsch"] }),
);

export const AXIS_LABELS: Labels<AxisDesign> = {
  force: label("force, load, axial force, Kraft, Last, Axialkraft", signed(KINDS.force), KINDS.force),
  mass: quantityLabel("mass, Masse", KINDS.mass),
  inclination: label(
    "orientation, inclination, incline, slope, tilt, angle, incline angle, inclination angle, axis orientation, mounting orientation, " +
      "mounting position, Einbaulage, Neigung, Neigungswinkel, Lage, Ausrichtung, Orientierung",
    readInclination,
    KINDS.angle,
  ),
  guideFriction: factorLabel(
    "guide friction, guide friction coefficient, guideway friction, rail friction, slide friction, way friction, " +
      "Führungsreibung, Führungsreibwert, Reibwert Führung, Reibwert der Führung",
    0,
    1,
  ),
  feed: label("feed, feed rate, Vorschub, Geschwindigkeit, Hubgeschwindigkeit", readFeed, KINDS.feed),
  stroke: quantityLabel("stroke, Hub", KINDS.length),
  strokeTime: quantityLabel("stroke time, Hubzeit", KINDS.time),
  length: quantityLabel("length, screw length, Länge, Spindellänge", KINDS.length),
  mounting: label("mounting, Lagerung", readMounting),
  bucklingLength: quantityLabel("buckling length, Knicklänge", KINDS.length),
  bucklingMounting: label("buckling mounting, Knicklagerung, Knickfall", readMounting),
  loadType: label(
    "load type, Lastart, Belastungsart",
    choice({ compression: ["Druck", "push"], tension: ["Zug", "pull"] }),
  ),
  bucklingSafety: factorLabel("buckling safety, Knicksicherheit", 1),
  lubrication: label("lubrication, Schmierung", choice({ grease: ["Fett"], oil: ["Öl"], dry: ["trocken"] })),
  selfLocking: label(
    "self-locking, Selbsthemmung",
    choice({
      no: ["FALSE", "none", "nein", "FALSCH"],
      static: ["TRUE", "yes", "1", "required", "statisch", "ja", "WAHR"],
      dynamic: ["dynamisch"],
    }),
  ),
  dutyCycle: shareLabel("duty cycle, Einschaltdauer, ED"),
  hand: label("hand, Drehsinn, Gangrichtung, Gewinderichtung", readOneHand),
  lead: quantityLabel("lead, Steigung", KINDS.length),
  maker: listLabel("maker, manufacturer, Hersteller"),
  family: listLabel("family, series, Baureihe, Familie"),
  language: LANGUAGE_LABEL,
};

const DRIVE_LABELS: Labels<DriveDesign> = {
  speed: quantityLabel("speed, Drehzahl", KINDS.speed),
  bearingEfficiency: shareLabel("bearing efficiency, Lagerwirkungsgrad", 10),
};

export const LIFE_LABELS: Labels<LifeDesign> = {
  staticSafety: factorLabel("static safety, statische Sicherheit", 1),
  lifeHours: quantityLabel("life hours, life, Lebensdauer, Lebensdauer Stunden, Betriebsstunden", KINDS.hours),
  lifeKm: quantityLabel("life km, Lebensdauer km, Laufleistung", KINDS.distance),
  utilisation: shareLabel("utilisation, utilization, Nutzungsfaktor, Nutzungsgrad, Auslastung"),
  reliability: shareLabel("reliability, Zuverlässigkeit"),
  shock: factorLabel("shock, shock factor, Stoßfaktor, Stoß", 1, 10),
  preload: label("preload, Vorspannung", readPreload, KINDS.force),
};

export const SLIDING_LABELS: Labels<SlidingDesign> = {
  ...AXIS_LABELS,
  ...DRIVE_LABELS,
  nutMaterial: label("nut material, Mutterwerkstoff, Mutternwerkstoff, Muttermaterial", readMaterial),
  nutLength: quantityLabel("nut length, Mutterlänge, Mutternlänge", KINDS.length),
  screwMaterial: label("screw material, Spindelwerkstoff", readScrewMaterial),
  friction: factorLabel("friction, Reibwert", 0.001, 1),
  rules: label(
    "rules, Regeln",
    choice({ maker: ["own", "default", "Hersteller"], strict: ["streng"], ATLANTA: [], PTS: [], Kammerer: [] }),
  ),
};

export const BALL_LABELS: Labels<BallDesign> = {
  ...AXIS_LABELS,
  ...DRIVE_LABELS,
  ...LIFE_LABELS,
  stiffness: quantityLabel("stiffness, Steifigkeit", KINDS.stiffness),
  bearingStiffness: quantityLabel("bearing stiffness, Lagersteifigkeit", KINDS.stiffness),
  endBearing: label(
    "end bearing, Festlager",
    choice({ ZARF: [], ZARN: [], ZKLN: [], ZKLF: [], own: ["eigenes", "none"] }),
  ),
};

export const CARRIAGE_LABELS: Labels<Carriage> = {
  mass: AXIS_LABELS.mass,
  inclination: AXIS_LABELS.inclination,
  guideFriction: AXIS_LABELS.guideFriction,
  language: LANGUAGE_LABEL,
};
