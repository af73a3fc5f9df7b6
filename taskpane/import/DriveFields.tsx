import { Caption1, Field, Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { driveLabels, type DriveEntries, type DriveLabel } from "../../files/spectrum/drive";
import type { ImportLayout } from "../../files/spectrum/preview";
import { message, type Message } from "../../src/messages/message";
import { useText } from "../language";

/** Each field's name, the unit of a bare number, and what an empty field stands for. */
const FIELDS: Record<DriveLabel, { name: Message; unit?: string; empty?: string }> = {
  lead: { name: message("importTab.lead"), unit: "mm" },
  efficiency: { name: message("importTab.efficiency") },
  "torque constant": { name: message("importTab.torqueConstant"), unit: "N·m/A" },
  "rated torque": { name: message("importTab.ratedTorque"), unit: "N·m" },
  "sample time": { name: message("importTab.sampleTime"), unit: "s" },
  "gear ratio": { name: message("importTab.gearRatio"), empty: "1" },
  inertia: { name: message("importTab.inertia"), unit: "kg·m²", empty: "0" },
  "friction torque": { name: message("importTab.frictionTorque"), unit: "N·m", empty: "0" },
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
  const { t } = useText();
  const { required, optional } = driveLabels(layout);
  if (required.length === 0) return null;
  return (
    <div className={classes.fields}>
      <Text weight="semibold" className={classes.wide}>
        {t(message("importTab.fromTheMotorToThe"))}
      </Text>
      {[...required, ...optional].map((label) => {
        const { name, unit, empty } = FIELDS[label];
        return (
          <Field key={label} size="small" required={!empty} label={t(name) + (unit ? ` [${unit}]` : "")}>
            <Input
              value={layout.drive?.[label] ?? ""}
              placeholder={empty}
              onChange={(_, { value }) => onChange({ ...layout.drive, [label]: value })}
            />
          </Field>
        );
      })}
      <Caption1 className={classes.wide}>{t(message("importTab.driveAdvice"))}</Caption1>
    </div>
  );
}
