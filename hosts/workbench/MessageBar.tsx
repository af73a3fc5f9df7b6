import { type ReactElement, useEffect, useState } from "react";
import { message } from "../../src/messages/message";
import { useText } from "../../taskpane/language";
import type { Grid } from "./grid";
import type { Marks } from "./marks";
import { type SelectedError, selectedError } from "./selected-error";

/** Says why the selected cell is an error or is marked. Excel shows an error's message beside the cell. */
export function MessageBar({ univerAPI, messages, marks }: Omit<Grid, "injector"> & { marks: Marks }): ReactElement {
  const { t } = useText();
  const [error, setError] = useState<SelectedError>();
  useEffect(() => {
    const refresh = (): void => setError(selectedError({ univerAPI, messages }, marks));
    refresh();
    // Moving the selection, changing sheets and storing a result are all commands.
    const subscription = univerAPI.addEvent(univerAPI.Event.CommandExecuted, refresh);
    const unsubscribe = marks.subscribe(refresh);
    return (): void => {
      subscription.dispose();
      unsubscribe();
    };
  }, [univerAPI, messages, marks]);

  return (
    <div role="status" className={error ? "message-bar error" : "message-bar"}>
      {error ? (
        <>
          <strong>{t(error.heading)}</strong> {t(error.cause)}
        </>
      ) : (
        t(message("cellError.prompt"))
      )}
    </div>
  );
}
