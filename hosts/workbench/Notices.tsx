import { type ReactElement, useSyncExternalStore } from "react";
import { message, sentences } from "../../src/messages/message";
import { useText } from "../../taskpane/language";
import type { Marks } from "./marks";

const MOST_LISTED = 8;

function listed(addresses: string[]): { cells: string } {
  return { cells: [...addresses.slice(0, MOST_LISTED), ...(addresses.length > MOST_LISTED ? ["…"] : [])].join(", ") };
}

/** Names the marked cells that matter most, since they may be out of view. */
export function Notices({ marks }: { marks: Marks }): ReactElement | null {
  const { t } = useText();
  const { circular, verdicts, precisionAsDisplayed } = useSyncExternalStore(marks.subscribe, marks.doubts);
  const notices = [
    ...(precisionAsDisplayed ? [message("mark.precision")] : []),
    ...(circular.length > 0 ? [message("mark.circles", listed(circular))] : []),
    ...(verdicts.length > 0 ? [message("mark.verdicts", listed(verdicts))] : []),
  ];
  if (notices.length === 0) return null;
  return (
    <div role="note" className="message-bar error">
      <strong>{t(message("mark.notProven"))}</strong> {t(sentences(...notices))}
    </div>
  );
}
