import type { ReactElement } from "react";

export function FunctionsTab(): ReactElement {
  return <></>;
}
