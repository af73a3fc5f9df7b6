import type { ReactElement } from "react";

export function DiagramsTab(): ReactElement {
  return <></>;
}
