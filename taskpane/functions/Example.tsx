import { Body1Strong, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useId, useMemo, type ReactElement } from "react";
import type { FunctionHelp } from "../../functions/help";
import { message } from "../../src/messages/message";
import type { Insertion } from "../../workbook/workbook";
import type { TableInserter } from "../InsertTable";
import { useText } from "../language";
import { plainValues, runExample } from "./run-example";

/** As much of a table as fits a narrow pane. */
const PREVIEW = { rows: 5, columns: 4 };

const useStyles = makeStyles({
  example: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  // One click selects the whole formula for copying.
  formula: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, userSelect: "all" },
  foot: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  button: { flexShrink: 0 },
  table: {
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": {
      padding: tokens.spacingVerticalXXS,
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      textAlign: "left",
      verticalAlign: "top",
    },
  },
  number: { whiteSpace: "nowrap" },
});

interface ExampleProps {
  example: FunctionHelp["examples"][number];
  inserter: TableInserter;
}

export function Example({ example: { formula, result }, inserter }: ExampleProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const formulaId = useId();
  const values = useMemo(() => {
    const live = runExample(formula);
    return live && plainValues(live);
  }, [formula]);
  const [rows, columns] = [values?.length ?? 1, values?.[0].length ?? 1];
  const isTable = rows * columns > 1;

  // An example that takes a spreadsheet picks a single cell, whose documented result tells the width.
  const insert = (): void => void inserter.insert({ formula, values: values ?? [[result]], target: "cursor" });

  return (
    <div className={classes.example}>
      <code id={formulaId} className={classes.formula}>
        {formula.split(/([;(])/).map((part, index) => (
          <Fragment key={index}>
            {part}
            {/[;(]/.test(part) && <wbr />}
          </Fragment>
        ))}
      </code>
      {values && isTable && <Preview values={values} />}
      <div className={classes.foot}>
        {values && !isTable && <Body1Strong>= {t(values[0][0] ?? "")}</Body1Strong>}
        {isTable && <Caption1>{t(message("helpTab.size", { rows, columns }))}</Caption1>}
        {!values && <Caption1>{t(message("helpTab.insertToSee"))}</Caption1>}
        <Button
          size="small"
          className={classes.button}
          aria-describedby={formulaId}
          disabledFocusable={inserter.busy}
          onClick={insert}
        >
          {t(message("pane.insert"))}
        </Button>
      </div>
    </div>
  );
}

function Preview({ values }: Pick<Insertion, "values">): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  // A table of checks says little without its verdicts.
  const verdict = values[0][0] === "Check" ? values[0].indexOf("Verdict") : -1;
  const [header, ...body] = values
    .slice(0, PREVIEW.rows)
    .map((row) => row.filter((_, column) => column < PREVIEW.columns || column === verdict));
  return (
    <table className={classes.table} aria-label={t(message("helpTab.preview"))}>
      <thead>
        <tr>
          {header.map((cell, column) => (
            <th key={column}>{cell}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {body.map((row, index) => (
          <tr key={index}>
            {row.map((cell, column) => (
              <td key={column} className={typeof cell === "number" ? classes.number : undefined}>
                {t(cell ?? "")}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
