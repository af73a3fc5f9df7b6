import { message } from "../../src/messages/message";
import { CellError, type Argument } from "../cells/cell";
import { displayStyle, setDisplayLanguage } from "../display-language";
import { customFunctions } from "../index";
import { associate, calculate, toExcel } from "./call";
import { addLanguages, onceTranslated } from "./languages";
import { gapCount } from "./late";
import { loadWithWorkbook } from "./startup";

function answer(name: string, args: Argument[]): unknown[][] | Promise<unknown[][]> {
  void loadWithWorkbook();
  const before = gapCount();
  const result = calculate(customFunctions[name], args);
  if (gapCount() === before) return toExcel(result);
  // After a failure, the next call asks for the chunk again.
  return import(/* webpackChunkName: "complete" */ "./complete").then(
    (complete) => complete.answer(name, args, displayStyle().language),
    () => toExcel([[new CellError("#N/A", message("call.notLoaded", { name }), displayStyle())]]),
  );
}

for (const name of Object.keys(customFunctions)) associate(name, (args) => onceTranslated(() => answer(name, args)));

addLanguages(import(/* webpackChunkName: "translations" */ "../../src/messages/catalogs?translations"));

// This bundle shares no module with the pane's, so it asks Excel itself.
if (typeof Office !== "undefined") void Office.onReady(() => setDisplayLanguage(Office.context?.displayLanguage));
