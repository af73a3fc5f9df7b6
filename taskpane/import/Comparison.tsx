import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ImportedSpectrum } from "../../files/spectrum/import";
import type { Summary } from "../../files/spectrum/summary";
import { message } from "../../src/messages/message";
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
  const { t } = useText();
  const unit = motion === "feed" ? "mm/s" : "min⁻¹";
  const lines: [keyof Summary, string | false][] = [
    ["rows", t(message("importTab.rows"))],
    ["meanLoad", t(message("importTab.meanLoad"))],
    ["peakPositive", before.peakPositive > 0 && t(message("importTab.positivePeak"))],
    ["peakNegative", before.peakNegative < 0 && t(message("importTab.negativePeak"))],
    [
      "meanSpeed",
      motion !== "uniform" &&
        `${t(message(motion === "feed" ? "importTab.meanSpeed" : "importTab.meanRotation"))} [${unit}]`,
    ],
    [
      "topSpeed",
      motion !== "uniform" &&
        `${t(message(motion === "feed" ? "importTab.topSpeed" : "importTab.topRotation"))} [${unit}]`,
    ],
  ];
  return (
    <table className={classes.table} aria-label={t(message("importTab.beforeAndAfter"))}>
      <thead>
        <tr>
          <td />
          <th scope="col">{t(message("importTab.read"))}</th>
          <th scope="col">{t(message("importTab.toInsert"))}</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(
          ([key, label]) =>
            label && (
              <tr key={key}>
                <th scope="row">{label}</th>
                <td>{t(before[key])}</td>
                <td>{t(after[key])}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
