import type { AxisDesign, BallDesign, DriveDesign, LifeDesign, SlidingDesign } from "../../../src/design/design";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { Carriage } from "../../../src/spectrum/moves";
import type { Hand } from "../../../src/thread/thread";
import { readToleranceClass } from "../inspection/tolerance-class";
import { readLead } from "../parts/screws";
import { between, magnitude, positive, share, signed, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { LEAST_BARE_ACCELERATION } from "../spectrum/moves";
import { choice, readHand, readLoadMethod, readMaterial, readMounting, readScrewMaterial } from "./choices";
import { readCycles } from "./cycles";
import { readEndBearing } from "./end-bearing";
import {
  factorLabel,
  GREATEST,
  label,
  listLabel,
  massLabel,
  quantityLabel,
  REQUIRED,
  shareLabel,
  written,
  type Labels,
} from "./label";
import { AMBIENT, readTemperature } from "./temperature";

const readOneHand: Reader<Hand> = (value) => {
  const hand = readHand(value);
  if (hand === "both") throw new InputError(message("designBlock.oneHand"));
  return hand;
};

/** A force, or a share of the dynamic rating: "5 %", or 0.05 from a cell formatted as per cent. */
const readPreload: Reader<NonNullable<LifeDesign["preload"]>> = (value, notation) => {
  const isShare = typeof value === "number" ? Math.abs(value) < 1 : String(value).includes("%");
  return isShare ? { shareOfRating: share()(value, notation) } : { force: between(KINDS.force, 0)(value, notation) };
};

const readFeed: Reader<number> = (value, notation) => {
  const feed = magnitude(KINDS.feed)(value, notation);
  if (feed === 0) throw new InputError(message("designBlock.zeroFeed"));
  return feed;
};

const readAcceleration: Reader<number> = (value, notation) => {
  const acceleration = positive(KINDS.acceleration)(value, notation);
  if (acceleration >= LEAST_BARE_ACCELERATION || /[a-z]/i.test(String(value))) return acceleration;
  throw new InputError(message("designBlock.slowAcceleration", { number: acceleration }));
};

/** Makers print "20 % ED" or "20 %/10 min", and 10 minutes are our period too. */
const readDutyCycle: Reader<number> = (value, notation) =>
  share()(
    typeof value === "string" ? value.replace(/(?<=%) ?(?:ED|(?:\/|in|per|pro|je) ?10 ?min\w*\.?)$/i, "") : value,
    notation,
  );

const readOrientation = choice({
  horizontal: ["H", "horiz", "horizontally", "flat", "level", "waagerecht", "waagrecht", "liegend"],
  vertical: [
    "V",
    "vert",
    "vertically",
    "upright",
    "hanging",
    "senkrecht",
    "vertikal",
    "lotrecht",
    "stehend",
    "hängend",
  ],
});

const readInclination: Reader<number> = (value, notation) => {
  if (typeof value !== "string" || /\d/.test(value)) return between(KINDS.angle, -90, 90)(value, notation);
  return readOrientation(value) === "vertical" ? 90 : 0;
};

export const MASS_NAMES =
  "mass, weight, payload, load mass, load weight, total mass, total weight, lifted mass, lifted weight, " +
  "table mass, table weight, carriage mass, carriage weight, Tischmasse, Schlittenmasse, " +
  "Masse, Gewicht, Nutzlast, Lastmasse, Gesamtmasse, Gesamtgewicht";
/** A motor's design tells these from the mass that loads the screw. */
export const MOVED_MASS_NAMES = "moved mass, moving mass, moved weight, moving weight, bewegte Masse";
export const MASS_AFFIXES = `${GREATEST}, m`;
const FRICTION_NAMES =
  "friction, Reibwert, thread friction, friction coefficient, coefficient of friction, mu, µ, Reibung, " +
  "Reibzahl, Reibungszahl, Reibungskoeffizient, Gewindereibung";
const TOP_SPEED_NAMES = "max speed, maximum speed, maximal speed, speed max, top speed";
const LIFE_NAMES =
  "life, lifetime, service life, required life, design life, target life, life expectancy, " +
  "Lebensdauer, geforderte Lebensdauer, Solllebensdauer";

export const LANGUAGE_LABEL = label(
  "language, Sprache",
  choice({ en: ["English", "Englisch"], de: ["German", "Deutsch"] }),
);

export const UNITS_LABEL = label(
  "units, unit system, Einheiten, Einheitensystem",
  choice({ metric: ["SI", "mm", "metrisch"], inch: ["inches", "in", "imperial", "US", "US customary", "Zoll"] }),
);

export const AXIS_LABELS: Labels<AxisDesign> = {
  force: written(
    label(
      "force, load, axial force, Kraft, Last, Axialkraft, axial load, thrust, thrust force, thrust load, " +
        "axial thrust, applied load, applied force, operating load, working load, lifting force, lifting load, " +
        "max load, maximum load, max force, maximum force, Fa, Fax, Fmax, Axiallast, Axialbelastung, " +
        "Belastung, Betriebslast, Vorschubkraft, Schubkraft, Hubkraft, Hublast",
      signed(KINDS.force),
      KINDS.force,
    ),
    `${GREATEST}, F, Fa, Fax, Fmax`,
    "F, lifting capacity, Traglast, Tragkraft, Nennlast",
  ),
  mass: written(massLabel(`${MASS_NAMES}, ${MOVED_MASS_NAMES}`), MASS_AFFIXES, "m"),
  inclination: label(
    "orientation, inclination, incline, slope, tilt, angle, incline angle, inclination angle, axis orientation, mounting orientation, " +
      "mounting position, Einbaulage, Neigung, Neigungswinkel, Lage, Ausrichtung, Orientierung",
    readInclination,
    KINDS.angle,
  ),
  guideFriction: {
    ...label(
      "guide friction, guide friction coefficient, guideway friction, rail friction, slide friction, way friction, " +
        "Führungsreibung, Führungsreibwert, Reibwert Führung, Reibwert der Führung",
      between(KINDS.share, 0, 1),
      KINDS.share,
    ),
    hintedBy: [...FRICTION_NAMES.split(", "), "friction factor"],
  },
  feed: written(
    label(
      "feed, feed rate, Vorschub, Geschwindigkeit, Hubgeschwindigkeit, linear speed, linear velocity, velocity, " +
        "feed speed, travel speed, travel rate, traverse speed, traverse rate, lifting speed, lift speed, max feed, " +
        "max velocity, max linear speed, Vorschubgeschwindigkeit, Verfahrgeschwindigkeit, Lineargeschwindigkeit",
      readFeed,
      KINDS.feed,
    ),
    `${GREATEST}, v, vmax, vf`,
    `speed, ${TOP_SPEED_NAMES}, v, vmax, rapid, rapid traverse, Eilgang`,
  ),
  stroke: written(
    quantityLabel(
      "stroke, Hub, travel, stroke length, travel length, travel distance, lift height, lifting height, Hublänge, " +
        "Hubweg, Hubhöhe, Verfahrweg, Weg",
      KINDS.length,
    ),
    `${GREATEST}, s, h`,
  ),
  strokeTime: written(
    quantityLabel(
      "stroke time, Hubzeit, travel time, move time, lift time, lifting time, time per stroke, Verfahrzeit, " +
        "Hubdauer",
      KINDS.time,
    ),
    "t",
  ),
  acceleration: written(
    label(
      "acceleration, Beschleunigung, accel, linear acceleration, max acceleration",
      readAcceleration,
      KINDS.acceleration,
    ),
    `${GREATEST}, a, amax`,
    "a, amax",
  ),
  accelerationTime: written(
    quantityLabel(
      "acceleration time, Beschleunigungszeit, accel time, ramp time, ramp-up time, Hochlaufzeit, Rampenzeit",
      KINDS.time,
    ),
    "t, ta",
  ),
  length: written(
    quantityLabel(
      "length, screw length, Länge, Spindellänge, unsupported length, free length, shaft length, span, " +
        "bearing span, bearing distance, bearing spacing, distance between bearings, length between bearings, " +
        "distance between supports, Lagerabstand, Stützweite, freie Länge, ungestützte Länge",
      KINDS.span,
    ),
    `${GREATEST}, L`,
  ),
  mounting: label(
    "mounting, Lagerung, end fixity, fixity, end support, end supports, end condition, end conditions, " +
      "end mounting, support, supports, support type, support method, bearing support, bearing arrangement, " +
      "mounting type, mounting method, Euler case, Lagerungsart, Lagerungsfall, Lagerfall, Spindellagerung, " +
      "Einspannung, Eulerfall",
    readMounting,
  ),
  bucklingLength: written(
    quantityLabel("buckling length, Knicklänge, column length, compression length, freie Knicklänge", KINDS.span),
    `${GREATEST}, L, Lk, Lb`,
  ),
  bucklingMounting: label(
    "buckling mounting, Knicklagerung, Knickfall, buckling case, buckling end fixity, column end fixity",
    readMounting,
  ),
  loadType: label(
    "load type, Lastart, Belastungsart, type of load, load direction, Lastrichtung",
    choice({
      compression: ["compressive", "push", "both", "push-pull", "Druck", "Drucklast", "Zug und Druck"],
      tension: ["tensile", "pull", "Zug", "Zuglast"],
    }),
  ),
  bucklingSafety: written(
    factorLabel(
      "buckling safety, Knicksicherheit, buckling safety factor, column safety factor, Sicherheit gegen Knicken",
      1,
    ),
    `${REQUIRED}, S, Sk`,
  ),
  lubrication: label(
    "lubrication, Schmierung, lubricant, lube, Schmierstoff, Schmiermittel, Schmierungsart",
    choice({
      grease: ["greased", "Fett", "Fettschmierung"],
      oil: ["oiled", "Öl", "Ölschmierung"],
      dry: ["none", "unlubricated", "trocken", "Trockenlauf", "keine"],
    }),
  ),
  selfLocking: label(
    "self-locking, Selbsthemmung, self-lock, selbsthemmend",
    choice({
      no: ["FALSE", "none", "nein", "FALSCH"],
      static: ["TRUE", "yes", "1", "required", "statisch", "ja", "WAHR"],
      dynamic: ["dynamisch"],
    }),
  ),
  dutyCycle: written(label("duty cycle, Einschaltdauer, ED, duty", readDutyCycle, KINDS.share), `${GREATEST}, ED`),
  sideLoad: written(
    label(
      "side load, Querkraft, radial load, lateral load, side force, radial force, lateral force, transverse load, " +
        "Radialkraft, Radiallast, Seitenkraft, Seitenlast",
      magnitude(KINDS.force),
      KINDS.force,
    ),
    `${GREATEST}, Fr, Fq`,
  ),
  temperature: label(
    "temperature, Temperatur, ambient temperature, ambient, operating temperature, Umgebungstemperatur, " +
      "Betriebstemperatur",
    readTemperature,
    AMBIENT,
  ),
  overPeople: label(
    "over people, über Personen, above people, load over people, people under load, carries people, " +
      "Last über Personen, Personen unter der Last",
    choice({ yes: ["TRUE", "1", "y", "j", "ja", "WAHR"], no: ["FALSE", "n", "nein", "FALSCH"] }),
  ),
  counterweight: massLabel(
    "counterweight, Gegengewicht, counterbalance, counterweight mass, counter mass, balance weight, Gegenmasse, " +
      "Ausgleichsgewicht",
    (kind) => between(kind, 0),
  ),
  minDiameter: quantityLabel(
    "min diameter, Mindestdurchmesser, minimum diameter, min screw diameter, min Durchmesser, kleinster Durchmesser",
    KINDS.diameter,
  ),
  maxDiameter: quantityLabel(
    "max diameter, Höchstdurchmesser, maximum diameter, max screw diameter, max Durchmesser, größter Durchmesser",
    KINDS.diameter,
  ),
  rankBy: label(
    "rank by, Sortierung, sort by, order by, ranking, Rangfolge, sortieren nach",
    choice({
      torque: ["driving torque", "Drehmoment", "Moment"],
      capacity: ["rating", "size", "Tragzahl", "Tragfähigkeit"],
    }),
  ),
  hand: label(
    "hand, Drehsinn, Gangrichtung, Gewinderichtung, thread hand, thread direction, handedness, Steigungsrichtung",
    readOneHand,
  ),
  lead: written(
    label(
      "lead, Steigung, screw lead, thread lead, travel per revolution, travel per turn, Spindelsteigung, " +
        "Gewindesteigung",
      readLead,
      KINDS.lead,
    ),
    "P, Ph",
  ),
  maker: listLabel("maker, manufacturer, Hersteller, make, brand, vendor, supplier, Fabrikat, Lieferant"),
  family: listLabel("family, series, Baureihe, Familie, Serie"),
  language: LANGUAGE_LABEL,
  units: UNITS_LABEL,
};

const DRIVE_LABELS: Labels<DriveDesign> = {
  speed: written(
    quantityLabel(
      "speed, Drehzahl, rpm, screw speed, screw rpm, spindle speed, rotational speed, rotation speed, " +
        "speed of rotation, max rpm, max screw speed, Spindeldrehzahl, max Drehzahl, maximale Drehzahl",
      KINDS.speed,
    ),
    "n, nmax",
    `velocity, Geschwindigkeit, ${TOP_SPEED_NAMES}, n, nmax`,
  ),
  bearingEfficiency: shareLabel("bearing efficiency, Lagerwirkungsgrad", 10),
};

export const LIFE_LABELS: Labels<LifeDesign> = {
  staticSafety: written(
    factorLabel("static safety, statische Sicherheit, static safety factor, statischer Sicherheitsfaktor", 1),
    `${REQUIRED}, fs, S0`,
  ),
  lifeHours: written(
    quantityLabel(
      `life hours, ${LIFE_NAMES}, operating hours, service hours, L10h, Lh, Lebensdauer Stunden, Betriebsstunden`,
      KINDS.hours,
    ),
    `${REQUIRED}, L, L10, Lh, L10h`,
  ),
  lifeKm: written(
    quantityLabel("life km, Lebensdauer km, Laufleistung, travel life, life distance, Laufweg", KINDS.distance),
    `${REQUIRED}, L, L10`,
    LIFE_NAMES,
  ),
  lifeCycles: written(
    label(
      "life cycles, Lastspiele, cycles, number of cycles, required cycles, cycle life, double strokes, Doppelhübe, " +
        "Zyklen, Lebensdauer Zyklen",
      readCycles,
      KINDS.factor,
    ),
    REQUIRED,
  ),
  lifeMethod: label("life method, Lebensdauermethode, Lebensdauerverfahren", readLoadMethod),
  utilisation: shareLabel("utilisation, utilization, Nutzungsfaktor, Nutzungsgrad, Auslastung"),
  reliability: shareLabel("reliability, Zuverlässigkeit, Erlebenswahrscheinlichkeit"),
  shock: written(
    factorLabel(
      "shock, shock factor, Stoßfaktor, Stoß, load factor, service factor, application factor, fw, Lastfaktor, " +
        "Betriebsfaktor",
      1,
      10,
    ),
    "fw",
  ),
  preload: label("preload, Vorspannung, preload force, nut preload, Vorspannkraft", readPreload, KINDS.force),
};

const RULES = { maker: ["own", "default", "Hersteller"], strict: ["streng"] };

export const SLIDING_LABELS: Labels<SlidingDesign> = {
  ...AXIS_LABELS,
  ...DRIVE_LABELS,
  nutMaterial: label(
    "nut material, Mutterwerkstoff, Mutternwerkstoff, Muttermaterial, material, Werkstoff, Mutternmaterial, " +
      "Werkstoff der Mutter",
    readMaterial,
  ),
  nutLength: quantityLabel(
    "nut length, Mutterlänge, Mutternlänge, nut height, engagement length, length of engagement, " +
      "thread engagement, Mutterhöhe, Mutternhöhe",
    KINDS.length,
  ),
  screwMaterial: label(
    "screw material, Spindelwerkstoff, shaft material, Spindelmaterial, Werkstoff der Spindel",
    readScrewMaterial,
  ),
  friction: factorLabel(FRICTION_NAMES, 0.001, 1),
  collarDiameter: quantityLabel(
    "collar diameter, Bunddurchmesser, mean collar diameter, thrust collar diameter, Reibdurchmesser",
    KINDS.diameter,
  ),
  collarFriction: factorLabel("collar friction, Bundreibwert, collar friction coefficient, Bundreibung", 0.001, 1),
  rules: label("rules, Regeln", choice({ ...RULES, ATLANTA: [], PTS: [], Kammerer: [] })),
};

export const BALL_LABELS: Labels<BallDesign> = {
  ...AXIS_LABELS,
  ...DRIVE_LABELS,
  ...LIFE_LABELS,
  process: label(
    "process, Herstellverfahren, screw process, manufacturing process, Fertigungsverfahren, Fertigung, Herstellung",
    choice({
      ground: ["precision ground", "grinding", "geschliffen", "Schleifen"],
      rolled: ["precision rolled", "cold rolled", "rolling", "gerollt", "Rollen"],
      whirled: ["peeled", "whirling", "gewirbelt", "geschält", "Wirbeln"],
      any: ["all", "beliebig", "alle"],
    }),
  ),
  rules: label("rules, Regeln", choice(RULES)),
  nutType: label(
    "nut type, Mutterart, nut style, Mutterntyp, Muttertyp",
    choice({
      single: ["single nut", "Einzelmutter", "einfach"],
      double: ["double nut", "Doppelmutter", "doppelt"],
      driven: ["driven nut", "rotating nut", "angetrieben", "angetriebene Mutter"],
      any: ["all", "beliebig", "alle"],
    }),
  ),
  stiffness: written(
    quantityLabel(
      "stiffness, Steifigkeit, rigidity, axial stiffness, axial rigidity, Axialsteifigkeit",
      KINDS.stiffness,
    ),
    REQUIRED,
  ),
  bearingStiffness: quantityLabel("bearing stiffness, Lagersteifigkeit, bearing rigidity", KINDS.stiffness),
  endBearing: label("end bearing, Festlager, fixed bearing, thrust bearing", readEndBearing),
  frequency: written(
    quantityLabel(
      "frequency, Eigenfrequenz, natural frequency, min frequency, resonant frequency, resonance frequency, Frequenz",
      KINDS.frequency,
    ),
    REQUIRED,
  ),
  accuracy: label(
    "accuracy, Genauigkeit, position error, positioning accuracy, position accuracy, positioning error, " +
      "max position error, Positioniergenauigkeit, Positionsfehler, Positionsabweichung",
    (value, notation) =>
      positive(KINDS.deviation)(typeof value === "string" ? value.replace(/^\s*(?:±|\+\/?-)/, "") : value, notation),
    KINDS.deviation,
  ),
  temperatureRise: label(
    "temperature rise, Erwärmung, warming, screw warming, temperature increase, Temperaturanstieg, Temperaturerhöhung",
    between(KINDS.temperature, 0),
    KINDS.temperature,
  ),
  toleranceClass: label(
    "tolerance class, Toleranzklasse, accuracy class, accuracy grade, lead accuracy class, Genauigkeitsklasse",
    readToleranceClass,
  ),
};

export const CARRIAGE_LABELS: Labels<Carriage> = {
  mass: AXIS_LABELS.mass,
  counterweight: AXIS_LABELS.counterweight,
  inclination: AXIS_LABELS.inclination,
  guideFriction: AXIS_LABELS.guideFriction,
  language: LANGUAGE_LABEL,
};
