import { readDataFile, type DataFile } from "../../data-file";
import { partsTable } from "../../parts-table";
import type { Table } from "../../table";
import zarfHeavy from "./zarf-heavy.json";
import zarfLight from "./zarf-light.json";
import zarnHeavy from "./zarn-heavy.json";
import zarnLight from "./zarn-light.json";
import zklf from "./zklf.json";
import zkln from "./zkln.json";

function bearings(family: string, file: DataFile): Table {
  return partsTable(readDataFile(file), "bearing", ({ values }) => {
    const code = String(values["Order code"]);
    const [series, size, suffix] = code.split(/[ .]/);
    // The ZKLF table repeats two ZKLN bearings.
    if (series !== family) return [];
    return {
      values: { Part: `Kammerer ${family} ${size} ${suffix}`, Family: family, Size: size },
      aliases: code.includes(".") ? [`Kammerer ${code}`] : undefined,
    };
  });
}

export const zarfBearings: Table[] = [bearings("ZARF", zarfLight), bearings("ZARF", zarfHeavy)];
export const zarnBearings: Table[] = [bearings("ZARN", zarnLight), bearings("ZARN", zarnHeavy)];
export const angularContactBearings: Table[] = [bearings("ZKLN", zkln), bearings("ZKLF", zklf)];
