import { Caption1, Field, makeStyles, Select, Spinner, Subtitle2, Text } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { previewSpectrum, type Preview } from "../../files/spectrum/preview";
import { openTable, openText } from "../../files/table";
import type { TableFile } from "../../files/table-file";
import { message, type Text as Wording } from "../../src/messages/message";
import { failureText } from "../../workbook/workbook";
import { useText } from "../language";
import type { TabProps } from "../tab";
import { Problem } from "./Problem";
import { Reading } from "./Reading";
import { Source } from "./Source";

type Opener = (sheet?: string) => Promise<TableFile> | TableFile;

/** While it opens, it has neither a preview nor a failure. A file whose sheet fails still offers its others. */
interface Opened {
  turn: number;
  /** Absent for pasted text */
  name?: string;
  opener: Opener;
  file?: TableFile;
  preview?: Preview;
  failure?: Wording;
}

const useStyles = makeStyles({ source: { display: "grid", overflowWrap: "anywhere" } });

export function ImportTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const [opened, setOpened] = useState<Opened>();
  const turns = useRef(0);

  async function open(name: string | undefined, opener: Opener, sheet?: string): Promise<void> {
    const next: Opened = { turn: ++turns.current, name, opener, file: sheet ? opened?.file : undefined };
    setOpened({ ...next });
    try {
      next.file = await opener(sheet);
      next.preview = previewSpectrum(next.file);
    } catch (error) {
      next.failure = failureText(error);
    }
    if (next.turn === turns.current) setOpened(next);
  }

  function openFile(chosen: File): void {
    const bytes = chosen.arrayBuffer();
    void open(chosen.name, async (sheet) => openTable(new Uint8Array(await bytes), chosen.name, { sheet }));
  }

  const { file, preview, failure } = opened ?? {};
  return (
    <>
      {!opened && <Text>{t(message("importTab.introduction"))}</Text>}
      <Source onFile={openFile} onText={(text) => void open(undefined, () => openText(text))} />
      {opened && (
        <div className={classes.source}>
          <Subtitle2 as="h2" style={{ margin: 0 }}>
            {opened.name ?? t(message("importTab.pastedText"))}
          </Subtitle2>
          <Caption1>{file && t(file.format)}</Caption1>
        </div>
      )}
      {opened && file?.sheets && file.sheets.length > 1 && (
        <Field size="small" label={t(message("importTab.sheet"))}>
          <Select value={file.sheet} onChange={(_, { value }) => void open(opened.name, opened.opener, value)}>
            {file.sheets.map((sheet) => (
              <option key={sheet} value={sheet}>
                {sheet}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {opened && !preview && !failure && <Spinner size="tiny" label={t(message("importTab.opening"))} />}
      {failure && <Problem title={t(message("importTab.notOpened"))} cause={failure} />}
      {file && preview && <Reading key={opened?.turn} workbook={workbook} file={file} preview={preview} />}
    </>
  );
}
