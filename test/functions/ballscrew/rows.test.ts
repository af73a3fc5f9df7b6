import { records } from "../design/design-tables";
import { checkNut } from "./ballscrew-tables";

const TRAVEL = [
  [0, 0],
  [100, 100.002],
  [200, 200.003],
];
const AXIS = { length: 1000, mounting: 3, "life hours": 1000, "self-locking": "static", nut: { Stiffness: 500 } };

const tables = (language) => [
  ...Object.values(checkNut({ ...AXIS, language })),
  ...records("BALLSCREW.INSPECT", TRAVEL, 5, "P", 0, 10, language),
  ...records("BALLSCREW.DRAGTORQUE", [[2], [2.1]], 2, 3, 1200, 40, language),
  ...records("BALLSCREW.MEASUREDSTIFFNESS", 4000, 5, 21, 700, language),
];

const ENDS = [/Kammerer.*screw ends/, /Kammerer.*Spindelenden/];
const SPRINGS = [/in series.*Kammerer/, /in Reihe.*Kammerer/];
const MAKERS = [/ATLANTA.*Kammerer.*Servomech/, /ATLANTA.*Kammerer.*Servomech/];
const iso = (test) => [`ISO 3408-3, ${test}`, `ISO 3408-3, ${test}`];

test.each([
  ["Life", "h", "Lebensdauer", /Nominal life.*Kammerer/, /Nominelle Lebensdauer.*Kammerer/],
  ["Static load", "N", "Statische Last", /Static rating/, /Statische Tragzahl/],
  ["Speed limit", "min⁻¹", "Grenzdrehzahl", /maker's limit.*K\/d/, /Herstellers.*K\/d/],
  ["Self-locking", "", "Selbsthemmung", ...MAKERS],
  ["Stiffness", "N/µm", "Steifigkeit", ...SPRINGS],
  ["Deflection", "µm", "Einfederung", ...SPRINGS],
  ["End bearing", "", "Lagerung", ...ENDS],
  ["Bearing load", "N", "Lagerlast", ...ENDS],
  ["Bearing speed", "min⁻¹", "Lagerdrehzahl", ...ENDS],
  ["Bearing life", "h", "Lagerlebensdauer", /Axial load only, exponent 3/, /Nur Axiallast, Exponent 3/],
  ["Lock nut", "N", "Sicherungsmutter", ...ENDS],
  ["Spiral cover", "", "Spiralfederabdeckung", /Kammerer.*covers/, /Kammerer.*abdeckungen/],
  ["ep", "µm", "Mittlere Wegabweichung", ...iso("E1.1")],
  ["vup", "µm", "Wegschwankung über den Nutzweg", ...iso("E2")],
  ["v300", "µm", "Wegschwankung über 300 mm", ...iso("E3")],
  ["Best class", "", "Beste Klasse", /E1 to E3, table A\.2/, /E1 bis E3, Tabelle A\.2/],
  ["Torque deviation", "%", "Abweichung des Leerlaufdrehmoments", ...iso("E12")],
  ["Mean torque", "N·m", "Mittleres Leerlaufdrehmoment", ...iso("E12")],
  ["Torque variation", "%", "Schwankung des Leerlaufdrehmoments", ...iso("E12")],
  ["Rnu1", "N/µm", "Steifigkeit Rnu1", ...iso("E13")],
])("the row %s has its unit, its German name and its source", (name, Unit, germanName, source, germanSource) => {
  const [english, german] = ["en", "de"].map((language) => tables(language).find(({ Check }) => Check === name));
  expect(english).toMatchObject({ Unit, Source: expect.stringMatching(source) });
  expect(german).toMatchObject({ Unit, Source: expect.stringMatching(germanSource) });
  expect(german.Working.split(": ")[0]).toBe(germanName);
});
