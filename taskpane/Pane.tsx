import { FluentProvider, makeStyles, tokens, webLightTheme } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FirstFormulas } from "./FirstFormulas";
import { TemplateList } from "./TemplateList";
import type { Workbook } from "./workbook";

const useStyles = makeStyles({
  content: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXXL,
    padding: tokens.spacingHorizontalL,
  },
});

/** The whole pane. Its host shows the product's name above it. */
export function Pane({ workbook }: { workbook: Workbook }): ReactElement {
  const classes = useStyles();
  return (
    <FluentProvider theme={webLightTheme}>
      <div className={classes.content}>
        <TemplateList workbook={workbook} />
        <FirstFormulas />
      </div>
    </FluentProvider>
  );
}
