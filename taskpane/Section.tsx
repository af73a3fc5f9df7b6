import { makeStyles, Subtitle2, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  section: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalM },
  title: { margin: 0 },
});

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const classes = useStyles();
  return (
    <section className={classes.section}>
      <Subtitle2 as="h2" className={classes.title}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}
