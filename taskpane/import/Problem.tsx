import { makeStyles, MessageBar, MessageBarBody, MessageBarTitle } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({ message: { overflowWrap: "anywhere" } });

export function Problem({ title, message }: { title: string; message: string }): ReactElement {
  return (
    <MessageBar className={useStyles().message} intent="error" layout="multiline" role="alert">
      <MessageBarBody>
        <MessageBarTitle>{title}</MessageBarTitle>
        {message}
      </MessageBarBody>
    </MessageBar>
  );
}
