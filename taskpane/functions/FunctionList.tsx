import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Body1Strong,
  Caption1,
  Link,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { helpPath, labelOf, signatureOf, type FunctionHelp } from "../../functions/help";
import { message } from "../../src/messages/message";
import type { TableInserter } from "../InsertTable";
import { useText } from "../language";
import { Example } from "./Example";

const useStyles = makeStyles({
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { "& button": { padding: `${tokens.spacingVerticalS} 0`, textAlign: "left" } },
  description: { color: tokens.colorNeutralForeground2 },
  panel: { margin: 0 },
  details: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    paddingBottom: tokens.spacingVerticalM,
    overflowWrap: "anywhere",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  signature: { fontFamily: tokens.fontFamilyMonospace },
  parameters: {
    margin: 0,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: `0 0 ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}` },
  },
});

export function FunctionList({
  entries,
  inserter,
}: {
  entries: FunctionHelp[];
  inserter: TableInserter;
}): ReactElement {
  const classes = useStyles();
  return (
    <Accordion collapsible multiple>
      {entries.map((entry) => (
        <AccordionItem key={entry.name} value={entry.name} className={classes.item}>
          <AccordionHeader className={classes.header} expandIconPosition="end">
            <span>
              <Body1Strong block>{entry.name}</Body1Strong>{" "}
              <Caption1 block className={classes.description}>
                {entry.description}
              </Caption1>
            </span>
          </AccordionHeader>
          <AccordionPanel className={classes.panel}>
            <Details entry={entry} inserter={inserter} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}

/** The workbench lies one folder below the root of the site, and Excel's page in it. */
function siteRoot(): string {
  return /\/workbench\/(index\.html)?$/.test(location.pathname) ? "../" : "./";
}

function Details({ entry, inserter }: { entry: FunctionHelp; inserter: TableInserter }): ReactElement {
  const classes = useStyles();
  const { t, language } = useText();
  return (
    <div className={classes.details}>
      <code className={classes.signature}>{signatureOf(entry)}</code>
      <dl className={classes.parameters}>
        {entry.parameters.map((parameter) => (
          <Fragment key={parameter.name}>
            <dt>{labelOf(parameter)}</dt>
            <dd>{parameter.description}</dd>
          </Fragment>
        ))}
      </dl>
      {entry.examples.map((example) => (
        <Example key={example.formula} example={example} inserter={inserter} />
      ))}
      <Link href={siteRoot() + helpPath(entry.name, language)} target="_blank" rel="noopener">
        <Caption1>{t(message("helpTab.onHelpPage", { name: entry.name }))}</Caption1>
      </Link>
    </div>
  );
}
