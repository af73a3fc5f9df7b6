import { Caption1, Field, makeStyles, Select, Spinner, Subtitle2, Text } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { previewSpectrum, type Preview } from "../../files/spectrum/preview";
import { openTable, openText, type TableFile } from "../../files/table";
import { useText } from "../language";
import type { TabProps } from "../Pane";
import { Problem } from "./Problem";
import { Reading } from "./Reading";
import { Source } from "./Source";
import { messageOf } from "./useImport";

type Opener = (sheet?: string) => Promise<TableFile> | TableFile;

/** While it opens, it has neither a preview nor a failure. A file whose sheet fails still offers its others. */
interface Opened {
  turn: number;
  /** Absent for pasted text */
  name?: string;
  opener: Opener;
  file?: TableFile;
  preview?: Preview;
  failure?: string;
}

const useStyles = makeStyles({ source: { display: "grid", overflowWrap: "anywhere" } });

export function ImportTab({ workbook }: TabProps): ReactElement {
  const classes = useStyles();
  const { say } = useText();
  const [opened, setOpened] = useState<Opened>();
  const turns = useRef(0);

  async function open(name: string | undefined, opener: Opener, sheet?: string): Promise<void> {
    const next: Opened = { turn: ++turns.current, name, opener, file: sheet ? opened?.file : undefined };
    setOpened({ ...next });
    try {
      next.file = await opener(sheet);
      next.preview = previewSpectrum(next.file);
    } catch (error) {
      next.failure = messageOf(error);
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
      {!opened && (
        <Text>
          {say(
            "Import a load spectrum or a recorded drive trace from CSV, TSV or xlsx. A long trace is reduced to at most 50 phases.",
            "Importieren Sie ein Lastkollektiv oder eine Antriebsaufzeichnung aus CSV, TSV oder xlsx. Eine lange Aufzeichnung wird auf höchstens 50 Phasen verdichtet.",
          )}
        </Text>
      )}
      <Source onFile={openFile} onText={(text) => void open(undefined, () => openText(text))} />
      {opened && (
        <div className={classes.source}>
          <Subtitle2 as="h2" style={{ margin: 0 }}>
            {opened.name ?? say("Pasted text", "Eingefügter Text")}
          </Subtitle2>
          <Caption1>{file?.format}</Caption1>
        </div>
      )}
      {opened && file?.sheets && file.sheets.length > 1 && (
        <Field size="small" label={say("Sheet", "Blatt")}>
          <Select value={file.sheet} onChange={(_, { value }) => void open(opened.name, opened.opener, value)}>
            {file.sheets.map((sheet) => (
              <option key={sheet} value={sheet}>
                {sheet}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {opened && !preview && !failure && <Spinner size="tiny" label={say("Opening", "Wird geöffnet")} />}
      {failure && <Problem title={say("Not opened", "Nicht geöffnet")} message={failure} />}
      {file && preview && <Reading key={opened?.turn} workbook={workbook} file={file} preview={preview} />}
    </>
  );
}
