import { Caption1, Field, makeStyles, Select, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { assign } from "../../files/columns";
import type { ImportLayout, Preview } from "../../files/spectrum/preview";
import { CellError, type Cell } from "../../functions/cells/cell";
import type { DecimalMark } from "../../functions/cells/quantities/number-text";
import { KIND_OF, type Role } from "../../functions/cells/spectrum/roles";
import type { Bilingual } from "../../src/design/text";
import { useText } from "../language";

const ROLE_NAMES: Record<Role, Bilingual> = {
  name: ["Name", "Bezeichnung"],
  force: ["Force", "Kraft"],
  mass: ["Mass", "Masse"],
  "force to": ["Force to", "Kraft bis"],
  speed: ["Speed of rotation", "Drehzahl"],
  feed: ["Feed", "Vorschub"],
  time: ["Time", "Zeit"],
  duration: ["Duration", "Dauer"],
  timestamp: ["Timestamp", "Zeitstempel"],
  share: ["Share of time", "Zeitanteil"],
  travel: ["Travel", "Weg"],
  "step travel": ["Travel of the step", "Teilweg"],
  position: ["Position", "Position"],
  torque: ["Motor torque", "Motormoment"],
  current: ["Motor current", "Motorstrom"],
  "peak speed": ["Peak speed", "Spitzendrehzahl"],
  "peak feed": ["Peak feed", "Spitzenvorschub"],
  acceleration: ["Acceleration", "Beschleunigung"],
};

/** The units on offer, by the unit of a bare number. */
const UNITS: Record<string, string[]> = {
  N: ["N", "daN", "kN", "MN", "kgf", "lbf"],
  kg: ["kg", "t", "lb"],
  "min⁻¹": ["min⁻¹", "s⁻¹", "rad/s"],
  "mm/s": ["mm/s", "m/s", "mm/min", "m/min", "in/s", "in/min"],
  "N·m": ["N·m", "N·cm", "mN·m", "lbf·in", "lbf·ft", "oz·in", "%"],
  A: ["A", "mA", "%"],
  s: ["s", "ms", "min", "h"],
  mm: ["mm", "µm", "m", "in"],
  "mm/s²": ["mm/s²", "m/s²", "in/s²", "g"],
};

const SAMPLES = 3;

const useStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 5fr) minmax(0, 3fr)",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    "& select": { minWidth: 0, width: "100%" },
  },
  title: { gridColumn: "1 / -1", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  samples: { color: tokens.colorNeutralForeground3, marginLeft: tokens.spacingHorizontalS },
});

function sampleOf(cell: Cell): string {
  return cell instanceof CellError ? cell.code : String(cell).slice(0, 40);
}

interface ColumnsProps {
  preview: Preview;
  layout: ImportLayout;
  onChange(layout: ImportLayout): void;
}

/** Each column of the file with its first values, and its role and unit to correct. */
export function Columns({ preview: { rows, headings }, layout, onChange }: ColumnsProps): ReactElement {
  const classes = useStyles();
  const { say } = useText();

  function choose(index: number, role: Role | "", unit?: string): void {
    const columns =
      role && role !== "name"
        ? assign(layout.columns, { index, role, unit })
        : layout.columns.filter((column) => column.index !== index);
    const otherName = layout.nameColumn === index ? undefined : layout.nameColumn;
    // A new unit alone does not confirm an order that was assumed.
    const isAssumed = layout.isAssumed && layout.columns.some((one) => one.index === index && one.role === role);
    onChange({ ...layout, columns, isAssumed, nameColumn: role === "name" ? index : otherName });
  }

  return (
    <>
      {layout.isAssumed && (
        <Caption1>
          {say(
            "There is no header, so these roles are assumed. Correct any that is wrong.",
            "Es gibt keine Kopfzeile, die Bedeutungen sind angenommen. Korrigieren Sie, was nicht stimmt.",
          )}
        </Caption1>
      )}
      {headings.map((heading, index) => {
        const cells = rows.slice(layout.firstRow).flatMap((row) => row[index] ?? []);
        const column = layout.columns.find((one) => one.index === index);
        if (!heading.text && !column && cells.length === 0) return null;
        const title = heading.text || say(`Column ${index + 1}`, `Spalte ${index + 1}`);
        const bare = column ? KIND_OF[column.role].unit : "";
        // The chosen unit outlives a change between roles of one kind. Else the file's own holds, fitting or not.
        const unitFor = (role: Role | ""): string | undefined =>
          column && role && role !== "name" && KIND_OF[role].unit === bare ? column.unit : heading.unit;
        return (
          <div key={index} className={classes.column}>
            <div className={classes.title}>
              <Text weight="semibold">{title}</Text>
              <Caption1 className={classes.samples}>{cells.slice(0, SAMPLES).map(sampleOf).join(" | ")}</Caption1>
            </div>
            <Select
              size="small"
              aria-label={say(`Role of ${title}`, `Bedeutung von ${title}`)}
              value={column?.role ?? (layout.nameColumn === index ? "name" : "")}
              onChange={(_, { value }) => choose(index, value as Role | "", unitFor(value as Role | ""))}
            >
              <option value="">{say("Ignore", "Ignorieren")}</option>
              {Object.entries(ROLE_NAMES).map(([role, name]) => (
                <option key={role} value={role}>
                  {say(...name)}
                </option>
              ))}
            </Select>
            {column && bare && (
              <Select
                size="small"
                aria-label={say(`Unit of ${title}`, `Einheit von ${title}`)}
                value={column.unit ?? bare}
                onChange={(_, { value }) => choose(index, column.role, value)}
              >
                {[...new Set([...(UNITS[bare] ?? []), column.unit ?? bare])].map((unit) => (
                  <option key={unit}>{unit}</option>
                ))}
              </Select>
            )}
          </div>
        );
      })}
      <Field size="small" label={say("Decimal mark", "Dezimalzeichen")}>
        <Select
          value={layout.decimalMark ?? ""}
          onChange={(_, { value }) => onChange({ ...layout, decimalMark: (value as DecimalMark) || undefined })}
        >
          <option value="">{say("As the numbers show", "Wie die Zahlen es zeigen")}</option>
          <option value=".">{say("Point: 1,200 is 1200", "Punkt: 1,200 ist 1200")}</option>
          <option value=",">{say("Comma: 1.200 is 1200", "Komma: 1.200 ist 1200")}</option>
        </Select>
      </Field>
    </>
  );
}
