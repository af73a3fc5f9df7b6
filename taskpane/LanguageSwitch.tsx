import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Language } from "../src/messages/catalogs";
import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { languageOf, LANGUAGES } from "./language";

const KEY = "spindlesheet.language";

/** A pane in a third-party frame may be denied storage. The choice then lasts until the pane closes. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The user's last choice, or else the language of the host's locale. */
export function firstLanguage(locale: string): Language {
  const stored = withStorage((storage) => storage.getItem(KEY));
  return LANGUAGES.find((language) => language === stored) ?? languageOf(locale);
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
  function change(other: Language): void {
    withStorage((storage) => storage.setItem(KEY, other));
    onChange(other);
  }
  return (
    <div className={useStyles().switch}>
      {/* Keyed by place, so that the pressed button stays and keeps the keyboard's focus. */}
      {LANGUAGES.filter((other) => other !== language).map((other, place) => (
        <Button key={place} appearance="subtle" size="small" lang={other} onClick={() => change(other)}>
          {write(message("pane.language"), { language: other })}
        </Button>
      ))}
    </div>
  );
}
