import { iecFlangeTables, servomotorFlangeTable } from "../catalog/servomech/fittings/tables";
import { textIn } from "../catalog/table";
import type { Jack } from "./jack";

/** The four kinds of jack, each with its own flanges, accessories and order code. */
export type Build = keyof typeof iecFlangeTables;

export interface IecFlange {
  /** Frame and form: "80 B5" */
  code: string;
  /** The inputs that take it: Vers.3 and Vers.4 with a hollow shaft, Vers.5 and Vers.6 with a coupling, MF on an HS */
  versions: readonly string[];
}

export interface ServoFlange {
  /** "BM 63". It does not settle the fit: MA 25 takes BM 63 L, but not BM 63 S. */
  motorSize: string;
  /** "BM 63 L" */
  motor: string;
  /** The input without a second shaft: "Vers.3" */
  version: string;
  /** The motor's IEC interface: "71 B14" */
  code: string;
}

export function buildOf({ series, model }: Jack): Build {
  return series === "MA" ? `MA Mod.${model}` : series;
}

/** As the flange tables head it. */
function gearName({ series, size }: Jack): string {
  return series === "HS" ? `HS ${size}` : `${series} ${size} BS`;
}

/** The IEC motors that Servomech lists for this jack (sections 2.13 and 3.14). */
export function iecFlanges(jack: Jack): IecFlange[] {
  return iecFlangeTables[buildOf(jack)].rows.flatMap((row) => {
    const mount = textIn(row, gearName(jack));
    if (!mount) return [];
    const versions = jack.series === "HS" ? ["MF"] : mount === "F" ? ["Vers.3", "Vers.4"] : ["Vers.5", "Vers.6"];
    const frames = String(row.values.Frame).split(" - ");
    return frames.map((frame) => ({ code: `${frame} ${row.values.Form}`, versions }));
  });
}

/** The BM servomotors that Servomech lists for this jack, one entry a motor. */
export function servoFlanges(jack: Jack): ServoFlange[] {
  const flanges = iecFlanges(jack);
  return servomotorFlangeTable.rows
    .filter((row) => textIn(row, buildOf(jack))?.split(", ").includes(gearName(jack)))
    .flatMap(({ values }) => {
      const motor = String(values.Servomotor).replace(" IEC", "");
      return flanges
        .filter(({ code }) => code === values["IEC interface"])
        .map(({ code, versions }) => ({ motorSize: motor.replace(/ \S+$/, ""), motor, version: versions[0], code }));
    });
}
