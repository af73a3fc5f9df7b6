import type { ReactElement } from "react";

export function ImportTab(): ReactElement {
  return <></>;
}
