import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Caption1,
  makeStyles,
  SearchBox,
  tokens,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { byPrefix } from "../../functions/help";
import type { Bilingual } from "../../src/design/text";
import { useTableInserter, type TableInserter } from "../InsertTable";
import { useText } from "../language";
import type { TabProps } from "../Pane";
import { FunctionList } from "./FunctionList";
import { Repair } from "./Repair";
import { findFunctions, HELP } from "./search";

const SUBJECTS: Record<string, Bilingual | undefined> = {
  BALLSCREW: ["Ball screws", "Kugelgewindetriebe"],
  JACK: ["Screw jacks", "Spindelhubgetriebe"],
  MOTOR: ["Servomotors", "Servomotoren"],
  SCREW: ["Any screw, catalogs", "Alle Spindeln, Kataloge"],
  TR: ["Trapezoidal screws", "Trapezgewindetriebe"],
};

const useStyles = makeStyles({
  functions: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalXS },
  search: { maxWidth: "none" },
  note: { color: tokens.colorNeutralForeground2 },
  group: { "& button": { paddingLeft: 0, textAlign: "left" } },
  prefix: { marginLeft: "auto", color: tokens.colorNeutralForeground2 },
  members: { margin: `0 0 ${tokens.spacingVerticalM}` },
});

export function FunctionsTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { say, language } = useText();
  const [query, setQuery] = useState("");
  const inserter = useTableInserter(workbook, say("Example", "Beispiel"));
  const found = findFunctions(query, language);
  const total = HELP[language].length;
  const searchLabel = say("Search functions", "Funktionen suchen");

  return (
    <>
      <div className={classes.functions}>
        <SearchBox
          className={classes.search}
          aria-label={searchLabel}
          placeholder={searchLabel}
          dismiss={{ "aria-label": say("Clear", "Leeren") }}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        <Caption1 role="status" className={classes.note}>
          {found.length === 0
            ? say("No function has all these words. Try fewer.", "Keine Funktion enthält alle diese Wörter.")
            : say(`${found.length} of ${total} functions`, `${found.length} von ${total} Funktionen`)}
        </Caption1>
        {query.trim() ? <FunctionList entries={found} inserter={inserter} /> : <Groups inserter={inserter} />}
      </div>
      <Caption1 className={classes.note}>
        {say(
          'Bare numbers are N, mm and 1/min; text such as "20\u00a0kN" may carry its own unit. Arguments in [brackets] are optional. If your Excel writes decimal commas, type ; between arguments.',
          'Zahlen ohne Einheit gelten als N, mm und 1/min; Text wie "20\u00a0kN" darf eine eigene Einheit tragen. Argumente in [Klammern] sind optional. Die Beispiele stehen in englischer Schreibweise; in einem deutschen Excel trennt ; die Argumente.',
        )}
      </Caption1>
      <Repair workbook={workbook} />
      {inserter.feedback}
    </>
  );
}

function Groups({ inserter }: { inserter: TableInserter }): ReactElement {
  const classes = useStyles();
  const { say, language } = useText();
  return (
    <Accordion collapsible multiple>
      {byPrefix(HELP[language]).map(({ prefix, members }) => (
        <AccordionItem key={prefix} value={prefix}>
          <AccordionHeader as="h2" className={classes.group}>
            {say(...(SUBJECTS[prefix] ?? ["", ""]))} <Caption1 className={classes.prefix}>{prefix}</Caption1>
          </AccordionHeader>
          <AccordionPanel className={classes.members}>
            <FunctionList entries={members} inserter={inserter} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
