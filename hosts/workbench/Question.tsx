import { type ReactElement, useEffect, useRef } from "react";

export interface Asked {
  title: string;
  text: string;
  items?: string[];
  /** The label of the button that goes ahead. */
  action: string;
}

/** Asks before something is lost. Cancel has the focus, and Escape cancels too. */
export function Question({ asked, onAnswer }: { asked: Asked; onAnswer: (agreed: boolean) => void }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="question" aria-labelledby="question" onClose={() => onAnswer(false)}>
      <h2 id="question">{asked.title}</h2>
      <p>{asked.text}</p>
      {asked.items && (
        <ul>
          {asked.items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      )}
      <footer>
        <button onClick={() => onAnswer(false)}>Cancel</button>
        <button onClick={() => onAnswer(true)}>{asked.action}</button>
      </footer>
    </dialog>
  );
}
