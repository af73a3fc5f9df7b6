import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Language } from "../../src/messages/catalogs";
import { message } from "../../src/messages/message";
import type { UnitSystem } from "../../src/messages/quantity";
import { write } from "../../src/messages/write";
import type { Workbook } from "../../workbook/workbook";
import { LANGUAGES, useText } from "../language";
import { useAction } from "../Outcome";

const useStyles = makeStyles({
  bar: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM} 0`,
    "& select": { minWidth: 0 },
  },
  wide: { gridColumn: "1 / -1" },
});

/** What gives a design to someone without the add-in: the report, and a copy with values. */
export function Handover({ workbook }: { workbook: Workbook }): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const { busy, run, outcome } = useAction();
  const [language, setLanguage] = useState<Language>();
  const [units, setUnits] = useState<UnitSystem>();
  const report = (): ReturnType<typeof run> =>
    run(async () => (await import("./save-report")).saveReport(workbook, { language, units }));
  return (
    <div className={classes.bar}>
      <Button size="small" appearance="primary" disabledFocusable={busy} onClick={() => void report()}>
        {t(message("handover.report"))}
      </Button>
      <Select
        size="small"
        aria-label={t(message("handover.language"))}
        onChange={(_, { value }) => setLanguage(LANGUAGES.find((one) => one === value))}
      >
        <option value="">{t(message("handover.ownLanguage"))}</option>
        {LANGUAGES.map((one) => (
          <option key={one} value={one}>
            {write(message("pane.language"), { language: one })}
          </option>
        ))}
      </Select>
      <Select
        size="small"
        aria-label={t(message("handover.units"))}
        onChange={(_, { value }) => setUnits((value || undefined) as UnitSystem | undefined)}
      >
        <option value="">{t(message("handover.ownUnits"))}</option>
        <option value="metric">{t(message("unitChoice.metric"))}</option>
        <option value="inch">{t(message("unitChoice.inch"))}</option>
      </Select>
      <Button
        size="small"
        className={classes.wide}
        disabledFocusable={busy}
        onClick={() => void run(() => workbook.copyWithValues())}
      >
        {t(message("handover.copy"))}
      </Button>
      {outcome && <div className={classes.wide}>{outcome}</div>}
    </div>
  );
}
