import { type ReactElement, useEffect, useState } from "react";
import { message } from "../../src/messages/message";
import { useText } from "../../taskpane/language";
import type { Grid } from "./grid";
import { type SelectedError, selectedError } from "./selected-error";

/** Says why the selected cell is an error. Excel shows the same message beside the cell. */
export function MessageBar({ univerAPI, messages }: Omit<Grid, "injector">): ReactElement {
  const { t } = useText();
  const [error, setError] = useState<SelectedError>();
  useEffect(() => {
    const refresh = (): void => setError(selectedError({ univerAPI, messages }));
    refresh();
    // Moving the selection, changing sheets and storing a result are all commands.
    const subscription = univerAPI.addEvent(univerAPI.Event.CommandExecuted, refresh);
    return (): void => subscription.dispose();
  }, [univerAPI, messages]);

  return (
    <div role="status" className={error ? "message-bar error" : "message-bar"}>
      {error ? (
        <>
          <strong>{t(message("cellError.at", { code: error.code, address: error.address }))}</strong> {t(error.cause)}
        </>
      ) : (
        t(message("cellError.prompt"))
      )}
    </div>
  );
}
