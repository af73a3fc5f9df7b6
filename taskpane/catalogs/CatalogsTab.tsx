import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Row } from "../../src/catalog/table";
import { message } from "../../src/messages/message";
import { useTableInserter } from "../InsertTable";
import { useText } from "../language";
import type { TabProps } from "../tab";
import { Finder } from "./Finder";
import type { Inserting } from "./InsertChoices";
import { RowDetail } from "./RowDetail";

const useStyles = makeStyles({
  finder: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    "&[hidden]": { display: "none" },
  },
});

export function CatalogsTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const { busy, insert, feedback } = useTableInserter(workbook, t(message("catalogsTab.catalog")));
  const [live, setLive] = useState(false);
  const [opened, setOpened] = useState<Row>();
  const opener = useRef<HTMLElement>(undefined);
  useEffect(() => {
    if (!opened) opener.current?.focus();
  }, [opened]);

  const inserting: Inserting = {
    busy,
    live,
    setLive,
    insert: ({ values, formula }) => void insert({ values, formula: live ? formula : undefined, target: "cursor" }),
  };

  function open(row: Row, button: HTMLElement): void {
    opener.current = button;
    setOpened(row);
  }

  return (
    <>
      {/* Hidden and not removed, so that the way back finds the search as it was. */}
      <div className={classes.finder} hidden={opened !== undefined}>
        <Finder inserting={inserting} onOpen={open} />
      </div>
      {opened && <RowDetail row={opened} inserting={inserting} onClose={() => setOpened(undefined)} />}
      {feedback}
    </>
  );
}
