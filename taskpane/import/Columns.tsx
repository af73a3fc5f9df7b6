import { Caption1, Field, makeStyles, Select, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { assign } from "../../files/columns";
import type { ImportLayout, Preview } from "../../files/spectrum/preview";
import { CellError, type Cell } from "../../functions/cells/cell";
import type { DecimalMark } from "../../functions/cells/quantities/number-text";
import { KIND_OF, type Role } from "../../functions/cells/spectrum/roles";
import { message, type Message } from "../../src/messages/message";
import { useText } from "../language";

const ROLE_NAMES: Record<Role, Message> = {
  name: message("importTab.name"),
  force: message("importTab.force"),
  mass: message("importTab.mass"),
  "force to": message("importTab.forceTo"),
  speed: message("importTab.speedOfRotation"),
  feed: message("importTab.feed"),
  time: message("importTab.time"),
  duration: message("importTab.duration"),
  timestamp: message("importTab.timestamp"),
  share: message("importTab.shareOfTime"),
  travel: message("importTab.travel"),
  "step travel": message("importTab.travelOfTheStep"),
  position: message("importTab.position"),
  torque: message("importTab.motorTorque"),
  current: message("importTab.motorCurrent"),
  "peak speed": message("importTab.peakSpeed"),
  "peak feed": message("importTab.peakFeed"),
  acceleration: message("importTab.acceleration"),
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
  const { t } = useText();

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
      {layout.isAssumed && <Caption1>{t(message("importTab.rolesAssumed"))}</Caption1>}
      {headings.map((heading, index) => {
        const cells = rows.slice(layout.firstRow).flatMap((row) => row[index] ?? []);
        const column = layout.columns.find((one) => one.index === index);
        if (!heading.text && !column && cells.length === 0) return null;
        const title = heading.text || t(message("importTab.column", { number: index + 1 }));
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
              aria-label={t(message("importTab.roleOf", { title }))}
              value={column?.role ?? (layout.nameColumn === index ? "name" : "")}
              onChange={(_, { value }) => choose(index, value as Role | "", unitFor(value as Role | ""))}
            >
              <option value="">{t(message("importTab.ignore"))}</option>
              {Object.entries(ROLE_NAMES).map(([role, name]) => (
                <option key={role} value={role}>
                  {t(name)}
                </option>
              ))}
            </Select>
            {column && bare && (
              <Select
                size="small"
                aria-label={t(message("importTab.unitOf", { title }))}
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
      <Field size="small" label={t(message("importTab.decimalMark"))}>
        <Select
          value={layout.decimalMark ?? ""}
          onChange={(_, { value }) => onChange({ ...layout, decimalMark: (value as DecimalMark) || undefined })}
        >
          <option value="">{t(message("importTab.markAsShown"))}</option>
          <option value=".">{t(message("importTab.decimalPoint"))}</option>
          <option value=",">{t(message("importTab.decimalComma"))}</option>
        </Select>
      </Field>
    </>
  );
}
