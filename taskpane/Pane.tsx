import { FluentProvider, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { writerFor, type Bilingual, type Language } from "../src/design/text";
import type { Workbook } from "../workbook/workbook";
import { CatalogsTab } from "./catalogs/CatalogsTab";
import { DiagramsTab } from "./diagrams/DiagramsTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { ImportTab } from "./import/ImportTab";
import { LanguageContext, languageOf } from "./language";
import { LanguageSwitch, storedLanguage } from "./LanguageSwitch";
import { TemplatesTab } from "./templates/TemplatesTab";
import { THEMES, useAppearance } from "./theme";

/** A tab keeps its state while another shows; `active` tells it when to rest. */
export interface TabProps {
  workbook: Workbook;
  active: boolean;
}

const TABS: { name: Bilingual; Content: (props: TabProps) => ReactElement }[] = [
  { name: ["Sheets", "Blätter"], Content: TemplatesTab },
  { name: ["Catalogs", "Kataloge"], Content: CatalogsTab },
  { name: ["Import", "Import"], Content: ImportTab },
  { name: ["Diagrams", "Diagramme"], Content: DiagramsTab },
  { name: ["Help", "Hilfe"], Content: FunctionsTab },
];

const useStyles = makeStyles({
  pane: { minHeight: "100%", display: "flex", flexDirection: "column" },
  tabs: {
    position: "sticky",
    top: 0,
    zIndex: 2,
    justifyContent: "space-evenly",
    backgroundColor: tokens.colorNeutralBackground1,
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
}

/** The whole pane. Its host shows the product's name above it. */
export function Pane({ workbook, locale, dark }: PaneProps): ReactElement {
  const classes = useStyles();
  const [language, setLanguage] = useState<Language>(() => storedLanguage() ?? languageOf(locale));
  const [shown, setShown] = useState(0);
  const [opened, setOpened] = useState([0]);
  const { say } = writerFor(language);
  useEffect(() => void (document.documentElement.lang = language), [language]);

  function show(index: number): void {
    setShown(index);
    setOpened([...new Set([...opened, index])]);
  }

  return (
    <FluentProvider theme={THEMES[useAppearance(dark)]} className={classes.pane} applyStylesToPortals={false}>
      <LanguageContext value={language}>
        <TabList
          className={classes.tabs}
          size="small"
          selectedValue={shown}
          onTabSelect={(_, { value }) => show(Number(value))}
        >
          {TABS.map(({ name }, index) => (
            <Tab key={name[0]} id={`tab-${index}`} aria-controls={`panel-${index}`} value={index}>
              {say(...name)}
            </Tab>
          ))}
        </TabList>
        {TABS.map(({ name, Content }, index) => (
          <div
            key={name[0]}
            id={`panel-${index}`}
            role="tabpanel"
            aria-labelledby={`tab-${index}`}
            hidden={index !== shown}
            className={classes.panel}
          >
            {opened.includes(index) && <Content workbook={workbook} active={index === shown} />}
          </div>
        ))}
        <LanguageSwitch language={language} onChange={setLanguage} />
      </LanguageContext>
    </FluentProvider>
  );
}
