import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ImportedSpectrum } from "../../files/spectrum/import";
import type { Summary } from "../../files/spectrum/summary";
import { useText } from "../language";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: `${tokens.spacingVerticalXXS} 0`, textAlign: "right" },
    "& tr": { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& thead th": { fontWeight: tokens.fontWeightSemibold },
    "& tbody th": { textAlign: "left", fontWeight: tokens.fontWeightRegular },
  },
});

/** The figures of the file beside those of the table that will be inserted. */
export function Comparison({ result: { before, after, motion } }: { result: ImportedSpectrum }): ReactElement {
  const classes = useStyles();
  const { say, math } = useText();
  const unit = motion === "feed" ? "mm/s" : "min⁻¹";
  const lines: [keyof Summary, string | false][] = [
    ["rows", say("Rows", "Zeilen")],
    ["meanLoad", say("Mean load [N]", "Mittlere Last [N]")],
    ["peakPositive", before.peakPositive > 0 && say("Positive peak [N]", "Positive Spitze [N]")],
    ["peakNegative", before.peakNegative < 0 && say("Negative peak [N]", "Negative Spitze [N]")],
    ["meanSpeed", motion !== "uniform" && `${say("Mean speed", "Mittleres Tempo")} [${unit}]`],
    ["topSpeed", motion !== "uniform" && `${say("Top speed", "Höchstes Tempo")} [${unit}]`],
  ];
  return (
    <table className={classes.table} aria-label={say("Before and after", "Vorher und nachher")}>
      <thead>
        <tr>
          <td />
          <th scope="col">{say("Read", "Gelesen")}</th>
          <th scope="col">{say("To insert", "Ergebnis")}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(
          ([key, label]) =>
            label && (
              <tr key={key}>
                <th scope="row">{label}</th>
                <td>{math`${before[key]}`}</td>
                <td>{math`${after[key]}`}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
