import { FluentProvider, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Language } from "../src/messages/catalogs";
import { message, type Message } from "../src/messages/message";
import { write } from "../src/messages/write";
import type { Workbook } from "../workbook/workbook";
import { CatalogsTab } from "./catalogs/CatalogsTab";
import { DiagramsTab } from "./diagrams/DiagramsTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { Handover } from "./handover/Handover";
import { ImportTab } from "./import/ImportTab";
import { LanguageContext } from "./language";
import { firstLanguage, LanguageSwitch } from "./LanguageSwitch";
import { SelectedCell } from "./selection/SelectedCell";
import type { TabProps } from "./tab";
import { TemplatesTab } from "./templates/TemplatesTab";
import { THEMES, useAppearance } from "./theme";

const TABS: { name: Message; Content: (props: TabProps) => ReactElement }[] = [
  { name: message("pane.sheets"), Content: TemplatesTab },
  { name: message("pane.catalogs"), Content: CatalogsTab },
  { name: message("pane.import"), Content: ImportTab },
  { name: message("pane.diagrams"), Content: DiagramsTab },
  { name: message("pane.help"), Content: FunctionsTab },
];

const useStyles = makeStyles({
  pane: { minHeight: "100%", display: "flex", flexDirection: "column" },
  head: { position: "sticky", top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
  tabs: {
    justifyContent: "space-evenly",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& button": { paddingLeft: tokens.spacingHorizontalXXS, paddingRight: tokens.spacingHorizontalXXS },
  },
  panel: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalM,
    "&[hidden]": { display: "none" },
  },
});

interface PaneProps {
  workbook: Workbook;
  /** The host's, such as de-DE */
  locale: string;
  /** Where the host has a theme of its own */
  dark?: boolean;
  /** For a host whose own texts follow the pane's language */
  onLanguage?: (language: Language) => void;
}

/** The whole pane. Its host shows the product's name above it. */
export function Pane({ workbook, locale, dark, onLanguage }: PaneProps): ReactElement {
  const classes = useStyles();
  const [language, setLanguage] = useState<Language>(() => firstLanguage(locale));
  const [shown, setShown] = useState(0);
  const [opened, setOpened] = useState([0]);
  useEffect(() => void (document.documentElement.lang = language), [language]);

  function show(index: number): void {
    setShown(index);
    setOpened([...new Set([...opened, index])]);
  }

  function choose(chosen: Language): void {
    setLanguage(chosen);
    onLanguage?.(chosen);
  }

  return (
    <FluentProvider theme={THEMES[useAppearance(dark)]} className={classes.pane} applyStylesToPortals={false}>
      <LanguageContext value={language}>
        <Handover workbook={workbook} />
        <div className={classes.head}>
          <TabList
            className={classes.tabs}
            size="small"
            selectedValue={shown}
            onTabSelect={(_, { value }) => show(Number(value))}
          >
            {TABS.map(({ name }, index) => (
              <Tab key={name.key} id={`tab-${index}`} aria-controls={`panel-${index}`} value={index}>
                {write(name, { language })}
              </Tab>
            ))}
          </TabList>
          <SelectedCell workbook={workbook} />
        </div>
        {TABS.map(({ name, Content }, index) => (
          <div
            key={name.key}
            id={`panel-${index}`}
            role="tabpanel"
            aria-labelledby={`tab-${index}`}
            hidden={index !== shown}
            className={classes.panel}
          >
            {opened.includes(index) && <Content workbook={workbook} active={index === shown} />}
          </div>
        ))}
        <LanguageSwitch language={language} onChange={choose} />
      </LanguageContext>
    </FluentProvider>
  );
}
