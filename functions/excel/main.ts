import { setDisplayLanguage } from "../display-language";
import { customFunctions } from "../index";
import { forExcel } from "./call";
import { addLanguages } from "./languages";

for (const [name, run] of Object.entries(customFunctions)) CustomFunctions.associate(name, forExcel(run));

addLanguages(import(/* webpackChunkName: "translations" */ "../../src/messages/catalogs?translations"));

// This bundle shares no module with the pane's, so it asks Excel itself.
if (typeof Office !== "undefined") void Office.onReady(() => setDisplayLanguage(Office.context?.displayLanguage));
