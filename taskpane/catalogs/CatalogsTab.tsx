import type { ReactElement } from "react";

export function CatalogsTab(): ReactElement {
  return <></>;
}
