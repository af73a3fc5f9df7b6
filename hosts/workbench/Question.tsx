import { type ReactElement, useEffect, useRef } from "react";
import { message, type Text } from "../../src/messages/message";
import { useText } from "../../taskpane/language";

export interface Asked {
  title: Text;
  text: Text;
  items?: Text[];
  /** The label of the button that goes ahead. */
  action: Text;
}

/** Asks before something is lost. Cancel has the focus, and Escape cancels too. */
export function Question({ asked, onAnswer }: { asked: Asked; onAnswer: (agreed: boolean) => void }): ReactElement {
  const { t } = useText();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="question" aria-labelledby="question" onClose={() => onAnswer(false)}>
      <h2 id="question">{t(asked.title)}</h2>
      <p>{t(asked.text)}</p>
      {asked.items && (
        <ul>
          {[...new Set(asked.items.map(t))].map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      )}
      <footer>
        <button onClick={() => onAnswer(false)}>{t(message("pane.cancel"))}</button>
        <button onClick={() => onAnswer(true)}>{t(asked.action)}</button>
      </footer>
    </dialog>
  );
}
