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
import { message, type Message } from "../../src/messages/message";
import { useTableInserter, type TableInserter } from "../InsertTable";
import { useText } from "../language";
import { SelfTest } from "../self-test/SelfTest";
import type { TabProps } from "../tab";
import { FunctionList } from "./FunctionList";
import { Repair } from "./Repair";
import { findFunctions, HELP } from "./search";

const SUBJECTS: Record<string, Message | undefined> = {
  AXIS: message("helpTab.wholeAxis"),
  BALLSCREW: message("helpTab.ballScrews"),
  JACK: message("helpTab.jacks"),
  MOTOR: message("helpTab.motors"),
  SCREW: message("helpTab.anyScrew"),
  TR: message("helpTab.trapezoidal"),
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
  const { t, language } = useText();
  const [query, setQuery] = useState("");
  const inserter = useTableInserter(workbook, t(message("helpTab.example")));
  const found = findFunctions(query, language);
  const total = HELP[language].length;
  const searchLabel = t(message("helpTab.search"));

  return (
    <>
      <div className={classes.functions}>
        <SearchBox
          className={classes.search}
          aria-label={searchLabel}
          placeholder={searchLabel}
          dismiss={{ "aria-label": t(message("helpTab.clear")) }}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        <Caption1 role="status" className={classes.note}>
          {found.length === 0
            ? t(message("helpTab.noneFound"))
            : t(message("helpTab.found", { count: found.length, total }))}
        </Caption1>
        {query.trim() ? <FunctionList entries={found} inserter={inserter} /> : <Groups inserter={inserter} />}
      </div>
      <Caption1 className={classes.note}>{t(message("helpTab.conventions"))}</Caption1>
      <Repair workbook={workbook} />
      {workbook.selfTest && <SelfTest runTest={workbook.selfTest} />}
      {inserter.feedback}
    </>
  );
}

function Groups({ inserter }: { inserter: TableInserter }): ReactElement {
  const classes = useStyles();
  const { t, language } = useText();
  return (
    <Accordion collapsible multiple>
      {byPrefix(HELP[language]).map(({ prefix, members }) => (
        <AccordionItem key={prefix} value={prefix}>
          <AccordionHeader as="h2" className={classes.group}>
            {t(SUBJECTS[prefix] ?? "")} <Caption1 className={classes.prefix}>{prefix}</Caption1>
          </AccordionHeader>
          <AccordionPanel className={classes.members}>
            <FunctionList entries={members} inserter={inserter} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
