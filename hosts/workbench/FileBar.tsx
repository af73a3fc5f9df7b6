import { type ReactElement, useRef, useState, useSyncExternalStore } from "react";
import type { Desk } from "./desk";
import { type Asked, Question } from "./Question";

/** Opens and saves workbooks, and says what state the work is in. */
export function FileBar({ desk }: { desk: Desk }): ReactElement {
  const { fileName, unsaved, kept, storageFault, foreign } = useSyncExternalStore(desk.subscribe, desk.status);
  const [question, setQuestion] = useState<{ asked: Asked; answer: (agreed: boolean) => void }>();
  const [fault, setFault] = useState<string>();
  const [busy, setBusy] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  async function ask(asked: Asked): Promise<boolean> {
    const agreed = await new Promise<boolean>((answer) => setQuestion({ asked, answer }));
    setQuestion(undefined);
    return agreed;
  }

  const mayReplace = (): Promise<boolean> =>
    ask({ title: "Discard unsaved changes?", text: `${fileName} has changes that are in no file.`, action: "Discard" });

  const mayLose = (items: string[]): Promise<boolean> =>
    ask({ title: "Save with losses?", text: "The saved file will not have:", items, action: "Save anyway" });

  function run(failure: string, work: () => Promise<void>): void {
    setFault(undefined);
    setBusy(true);
    work()
      .catch((error: unknown) => setFault(`${failure} ${error instanceof Error ? error.message : String(error)}`))
      .finally(() => setBusy(false));
  }

  function openPicked(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Otherwise the browser ignores the same file when it is picked again.
    input.value = "";
    if (file) run(`${file.name} was not opened.`, () => desk.open(file, mayReplace));
  }

  const state = !unsaved ? "No unsaved changes" : kept ? "Unsaved changes, kept in this browser" : "Unsaved changes";
  return (
    <>
      <div className="file-bar" aria-busy={busy}>
        <button disabled={busy} onClick={() => picker.current?.click()}>
          Open xlsx
        </button>
        <button disabled={busy} onClick={() => run("The workbook was not saved.", () => desk.save(mayLose))}>
          Save xlsx
        </button>
        <button disabled={busy} onClick={() => run("The example was not opened.", () => desk.startOver(mayReplace))}>
          Start over
        </button>
        <input ref={picker} hidden type="file" accept=".xlsx,.xlsm" onChange={({ target }) => openPicked(target)} />
        <strong>{fileName}</strong>
        <span>{busy && !question ? "Working…" : state}</span>
      </div>
      {[fault, storageFault].filter(Boolean).map((message) => (
        <div key={message} role="alert" className="message-bar error">
          {message}
        </div>
      ))}
      {foreign.length > 0 && (
        <div role="note" className="message-bar error">
          <strong>Not recalculated</strong> These formulas cannot be evaluated here. They show the values from the file,
          so what depends on them may be out of date: {foreign.join(", ")}
        </div>
      )}
      {question && <Question asked={question.asked} onAnswer={question.answer} />}
    </>
  );
}
