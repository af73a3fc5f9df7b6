import type { Jack, Series } from "../../../jack/jack";
import { message, type Text } from "../../../messages/message";
import { once } from "../../lazy";
import type { Part } from "../../part";
import type { Row } from "../../table";
import { readFigures, type Figures } from "./figures";
import { listIn, PRINTED, rowWhere } from "./printed";
import { builtInNuts, nutsFor } from "./screws";

export interface ListedJack {
  jack: Jack;
  figures: Figures;
  gear: Row;
}

interface Screw {
  nuts: Part[];
  notes: Text[];
}

/** "3 : 32" is 32/3. The tooth counts that may follow in brackets give the same ratio. */
function ratiosOf({ values }: Row): [code: string, ratio: number][] {
  return Object.entries(values).flatMap(([code, entry]) => {
    const turns = /^(\d+) : ([\d.]+)/.exec(String(entry));
    return turns ? [[code, Number(turns[2]) / Number(turns[1])]] : [];
  });
}

function offersOf(gear: Row, model: Jack["model"], { nuts, notes }: Screw): ListedJack[] {
  const name = String(gear.values.Gear);
  const [series, size] = name.split(" ") as [Series, string];
  const limits = rowWhere(PRINTED.series, { Series: series }).values;
  const nut = nuts[nuts.length - 1];
  const screwSize = String(nut.values.Size);
  const [diameter, lead] = screwSize.split("x").map(Number);
  return ratiosOf(gear).map(([ratioCode, ratio]) => {
    const combination = { series, size: Number(size), model, ratioCode, screwSize, diameter, lead };
    const figures = readFigures(gear, combination);
    const jack = {
      id:
        series === "HS" ? `${name} ${ratioCode} BS ${screwSize}` : `${name} BS ${screwSize} Mod.${model} ${ratioCode}`,
      ...combination,
      ratio,
      capacity: Number(gear.values.Capacity),
      maxInputSpeed: Number(limits["Max input speed"]),
      maxDutyCycle: Number(limits["Max duty cycle"]) / 100,
      nuts,
      nut,
      nutIsNamed: false,
      notes: [...gear.notes, ...notes, ...figures.notes],
    };
    return { jack, figures, gear };
  });
}

function travellingScrews({ values }: Row): Screw[] {
  return builtInNuts()
    .filter((nut) => nut.values.Gear === values.Gear)
    .map((nut) => ({
      nuts: [nut],
      notes: nut.values.Supply === "on request" ? [message("partNote.onRequest")] : [],
    }));
}

function turningScrews({ values }: Row): Screw[] {
  const listed = rowWhere(PRINTED.combinations, { Gear: String(values.Gear) });
  const [overview, matrix] = [listIn(listed, "Overview"), listIn(listed, "Matrix")];
  return [...new Set([...matrix, ...overview])]
    .map((size) => ({
      nuts: nutsFor(size),
      notes: overview.length > 0 && !overview.includes(size) ? [message("partNote.onlyInMatrix")] : [],
    }))
    .filter(({ nuts }) => nuts.length > 0);
}

/** Every combination of gear, screw and ratio that the catalog lists and gives figures for. */
export const listedJacks = once((): readonly ListedJack[] => [
  ...PRINTED.modAGears.rows.flatMap((gear) => travellingScrews(gear).flatMap((screw) => offersOf(gear, "A", screw))),
  ...[...PRINTED.wormGears.rows, ...PRINTED.bevelGears.rows].flatMap((gear) =>
    turningScrews(gear).flatMap((screw) => offersOf(gear, "B", screw)),
  ),
]);

const figuresById = once(() => new Map(listedJacks().map(({ jack, figures }) => [jack.id, figures])));

export function figuresOf({ id }: Jack): Figures {
  const figures = figuresById().get(id);
  if (!figures) throw new Error(`${id} is not a catalog jack`);
  return figures;
}
