import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Section } from "./Section";

const FORMULAS = [
  { formula: '=BALLSCREW.LIFE("98.4 kN", 12900)', gives: "Life in revolutions, from rating and load" },
  { formula: '=TR.PTR(6800, 40, "Tr24x5")', gives: "Surface pressure in a 40 mm nut, in N/mm²" },
  { formula: '=TR.TORQUE(6800, "Tr24x5")', gives: "Driving torque, in N·m" },
];

const useStyles = makeStyles({
  formula: {
    display: "block",
    marginBottom: tokens.spacingVerticalXXS,
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    // One click selects the whole formula for copying.
    userSelect: "all",
  },
  note: { color: tokens.colorNeutralForeground2 },
});

export function FirstFormulas(): ReactElement {
  const classes = useStyles();
  return (
    <Section title="Or type a formula">
      {FORMULAS.map(({ formula, gives }) => (
        <div key={formula}>
          <code className={classes.formula}>{formula}</code>
          <Caption1 className={classes.note}>{gives}</Caption1>
        </div>
      ))}
      <Caption1 className={classes.note}>
        Type =TR, =BALLSCREW or =SCREW in a cell for suggestions. Bare numbers are N, mm and 1/min; text may carry its
        own unit. If your Excel writes decimal commas, put ; between arguments.
      </Caption1>
    </Section>
  );
}
