import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Language } from "../src/design/text";

const KEY = "spindlesheet.language";

/** A pane in a third-party frame may be denied storage. The choice then lasts until the pane closes. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function storedLanguage(): Language | undefined {
  const stored = withStorage((storage) => storage.getItem(KEY));
  return stored === "de" || stored === "en" ? stored : undefined;
}

const useStyles = makeStyles({
  switch: { alignSelf: "flex-end", margin: tokens.spacingHorizontalS, marginTop: "auto" },
});

export function LanguageSwitch({
  language,
  onChange,
}: {
  language: Language;
  onChange: (language: Language) => void;
}): ReactElement {
  const other = language === "de" ? "en" : "de";
  function change(): void {
    withStorage((storage) => storage.setItem(KEY, other));
    onChange(other);
  }
  return (
    <Button className={useStyles().switch} appearance="subtle" size="small" lang={other} onClick={change}>
      {other === "de" ? "Deutsch" : "English"}
    </Button>
  );
}
