import { type ReactElement, useRef, useState, useSyncExternalStore } from "react";
import { message, sentences, type Text } from "../../src/messages/message";
import { useText } from "../../taskpane/language";
import { failureText } from "../../workbook/workbook";
import type { OpenWorkbook } from "./open-workbook";
import { type Asked, Question } from "./Question";

/** Opens and saves workbooks, and says what state the work is in. */
export function FileBar({ workbook }: { workbook: OpenWorkbook }): ReactElement {
  const { t } = useText();
  const { fileName, unsaved, kept, storageFault, foreign } = useSyncExternalStore(workbook.subscribe, workbook.status);
  const [question, setQuestion] = useState<{ asked: Asked; answer: (agreed: boolean) => void }>();
  const [fault, setFault] = useState<Text>();
  const [busy, setBusy] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  async function ask(asked: Asked): Promise<boolean> {
    const agreed = await new Promise<boolean>((answer) => setQuestion({ asked, answer }));
    setQuestion(undefined);
    return agreed;
  }

  const mayReplace = (): Promise<boolean> =>
    ask({
      title: message("fileBar.askDiscard"),
      text: message("fileBar.hasChanges", { fileName }),
      action: message("fileBar.discard"),
    });

  const mayLose = (items: Text[]): Promise<boolean> =>
    ask({
      title: message("fileBar.askLosses"),
      text: message("fileBar.willLack"),
      items,
      action: message("fileBar.saveAnyway"),
    });

  function run(failure: Text, work: () => Promise<void>): void {
    setFault(undefined);
    setBusy(true);
    work()
      .catch((error: unknown) => setFault(sentences(failure, failureText(error))))
      .finally(() => setBusy(false));
  }

  function openPicked(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Otherwise the browser ignores the same file when it is picked again.
    input.value = "";
    if (file) run(message("fileBar.notOpened", { fileName: file.name }), () => workbook.open(file, mayReplace));
  }

  const state = !unsaved ? message("fileBar.saved") : kept ? message("fileBar.kept") : message("fileBar.unsaved");
  return (
    <>
      <div className="file-bar" aria-busy={busy}>
        <button disabled={busy} onClick={() => picker.current?.click()}>
          {t(message("fileBar.open"))}
        </button>
        <button disabled={busy} onClick={() => run(message("fileBar.notSaved"), () => workbook.save(mayLose))}>
          {t(message("fileBar.save"))}
        </button>
        <button disabled={busy} onClick={() => run(message("fileBar.noExample"), () => workbook.startOver(mayReplace))}>
          {t(message("fileBar.startOver"))}
        </button>
        <input ref={picker} hidden type="file" accept=".xlsx,.xlsm" onChange={({ target }) => openPicked(target)} />
        <strong>{fileName}</strong>
        <span>{t(busy && !question ? message("fileBar.working") : state)}</span>
      </div>
      {[fault, storageFault]
        .filter((text) => text !== undefined)
        .map(t)
        .map((alert) => (
          <div key={alert} role="alert" className="message-bar error">
            {alert}
          </div>
        ))}
      {foreign.length > 0 && (
        <div role="note" className="message-bar error">
          <strong>{t(message("fileBar.notRecalculated"))}</strong>{" "}
          {t(message("fileBar.foreign", { cells: foreign.join(", ") }))}
        </div>
      )}
      {question && <Question asked={question.asked} onAnswer={question.answer} />}
    </>
  );
}
