import { makeStyles, MessageBar, MessageBarBody, MessageBarTitle } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Text } from "../../src/messages/message";
import { useText } from "../language";

const useStyles = makeStyles({ message: { overflowWrap: "anywhere" } });

export function Problem({ title, cause }: { title: string; cause: Text }): ReactElement {
  const written = useText().t(cause);
  return (
    <MessageBar className={useStyles().message} intent="error" layout="multiline" role="alert">
      <MessageBarBody>
        <MessageBarTitle>{title}</MessageBarTitle>
        {written.charAt(0).toUpperCase() + written.slice(1)}
      </MessageBarBody>
    </MessageBar>
  );
}
