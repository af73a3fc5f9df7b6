import { Caption1, Field, Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { driveLabels, type DriveEntries, type DriveLabel } from "../../files/spectrum/drive";
import type { ImportLayout } from "../../files/spectrum/preview";
import type { Bilingual } from "../../src/design/text";
import { useText } from "../language";

/** Each field's name, the unit of a bare number, and what an empty field stands for. */
const FIELDS: Record<DriveLabel, { name: Bilingual; unit?: string; empty?: string }> = {
  lead: { name: ["Lead", "Steigung"], unit: "mm" },
  efficiency: { name: ["Efficiency", "Wirkungsgrad"] },
  "torque constant": { name: ["Torque constant", "Momentkonstante"], unit: "N·m/A" },
  "rated torque": { name: ["Rated torque", "Nennmoment"], unit: "N·m" },
  "sample time": { name: ["Sample time", "Abtastzeit"], unit: "s" },
  "gear ratio": { name: ["Gear ratio", "Übersetzung"], empty: "1" },
  inertia: { name: ["Inertia", "Trägheit"], unit: "kg·m²", empty: "0" },
  "friction torque": { name: ["Friction torque", "Reibmoment"], unit: "N·m", empty: "0" },
};

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    alignItems: "end",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    "& input": { minWidth: 0, width: "100%" },
  },
  wide: { gridColumn: "1 / -1" },
});

interface DriveFieldsProps {
  layout: ImportLayout;
  onChange(drive: DriveEntries): void;
}

/** What it takes to turn a drive's torque or current into the force on the nut. */
export function DriveFields({ layout, onChange }: DriveFieldsProps): ReactElement | null {
  const classes = useStyles();
  const { say } = useText();
  const { required, optional } = driveLabels(layout);
  if (required.length === 0) return null;
  return (
    <div className={classes.fields}>
      <Text weight="semibold" className={classes.wide}>
        {say("From the motor to the nut", "Vom Motor zur Mutter")}
      </Text>
      {[...required, ...optional].map((label) => {
        const { name, unit, empty } = FIELDS[label];
        return (
          <Field key={label} size="small" required={!empty} label={say(...name) + (unit ? ` [${unit}]` : "")}>
            <Input
              value={layout.drive?.[label] ?? ""}
              placeholder={empty}
              onChange={(_, { value }) => onChange({ ...layout.drive, [label]: value })}
            />
          </Field>
        );
      })}
      <Caption1 className={classes.wide}>
        {say(
          "An efficiency of 0.9 suits a ball screw; a sliding nut has far less. Inertia is that of the turning parts, at the motor. Without it, all torque counts as force.",
          "Der Wirkungsgrad 0,9 passt zum Kugelgewindetrieb; eine Gleitmutter hat weit weniger. Die Trägheit ist die der drehenden Teile am Motor. Ohne sie zählt das ganze Moment als Kraft.",
        )}
      </Caption1>
    </div>
  );
}
