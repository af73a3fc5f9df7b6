import { Button, Caption1, Field, makeStyles, mergeClasses, Textarea, tokens } from "@fluentui/react-components";
import { useRef, useState, type DragEvent, type ReactElement } from "react";
import { message } from "../../src/messages/message";
import { useText } from "../language";

const useStyles = makeStyles({
  zone: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  over: { backgroundColor: tokens.colorBrandBackground2 },
  line: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
});

interface SourceProps {
  onFile(file: File): void;
  onText(text: string): void;
}

/** A text box takes the clipboard, since not every host lets a pane read it. */
export function Source({ onFile, onText }: SourceProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const chooser = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [typed, setTyped] = useState("");

  function drag(event: DragEvent, over: boolean): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(over);
    if (event.type === "drop" && event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
  }

  return (
    <div
      className={mergeClasses(classes.zone, isOver && classes.over)}
      onDragOver={(event) => drag(event, true)}
      onDragLeave={(event) => drag(event, false)}
      onDrop={(event) => drag(event, false)}
    >
      <div className={classes.line}>
        <Button onClick={() => chooser.current?.click()}>{t(message("importTab.chooseAFile"))}</Button>
        <Caption1>{t(message("importTab.orDrop"))}</Caption1>
      </div>
      <input
        ref={chooser}
        hidden
        type="file"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          target.value = ""; // So that the same file can be chosen again once it is corrected
        }}
      />
      <Field size="small" label={t(message("importTab.orPasteRows"))}>
        <Textarea
          rows={2}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
          onPaste={(event) => {
            const text = event.clipboardData.getData("text/plain");
            if (typed || !text.trim().includes("\n")) return;
            // A long trace would freeze the box, so a table goes straight to the preview.
            event.preventDefault();
            onText(text);
          }}
        />
      </Field>
      {typed && <Button onClick={() => onText(typed)}>{t(message("importTab.readTheText"))}</Button>}
    </div>
  );
}
