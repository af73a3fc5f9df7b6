import { storedName } from "../../../files/formula-names";
import { customFunctions } from "../../../functions";
import { element, RELATIONSHIPS, SPREADSHEET } from "./markup";

/** Which add-in a file needs, and where Excel finds it. With the wrong store, Excel shows an error at each opening. */
export type AddInReference = Record<"id" | "version" | "store" | "storeType", string>;

/** As in manifest.xml. The store is the one that Excel records for an add-in installed for one user. */
export const REFERENCE: AddInReference = {
  id: "15f1478d-3c97-4545-9063-a5ddc5a8bbe6",
  version: "1.0.0.0",
  store: "developer",
  storeType: "Registry",
};

/** Names the add-in's instance within one file, so any fixed GUID will do. */
const INSTANCE = "{6B0E3F52-8C1D-4A77-9E24-5D3A90C7B1F8}";

const OFFICE = "http://schemas.microsoft.com/office";

/** What cm="1" on a cell points to: its array formula is a dynamic one, which spills. */
export function metadataXml(): string {
  const flags =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const type = {
    name: "XLDAPR",
    minSupportedVersion: 120000,
    ...Object.fromEntries(flags.split(" ").map((flag) => [flag, 1])),
  };
  const dynamic = element("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = element("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, dynamic);
  return element("metadata", { xmlns: SPREADSHEET, "xmlns:xda": `${OFFICE}/spreadsheetml/2017/dynamicarray` }, [
    element("metadataTypes", { count: 1 }, element("metadataType", type)),
    element("futureMetadata", { name: "XLDAPR", count: 1 }, `<bk><extLst>${extension}</extLst></bk>`),
    element("cellMetadata", { count: 1 }, '<bk><rc t="1" v="0"/></bk>'),
  ]);
}

export function taskPanesXml(): string {
  const reference = element("wetp:webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": "rId1" });
  const pane = element("wetp:taskpane", { dockstate: "right", visibility: 0, width: 350, row: 0 }, reference);
  return element("wetp:taskpanes", { "xmlns:wetp": `${OFFICE}/webextensions/taskpanes/2010/11` }, pane);
}

/** Tells Excel which add-in the stored names belong to. */
export function webExtensionXml(reference: AddInReference): string {
  const ids = Object.keys(customFunctions)
    .sort()
    .map((name) => element("we:customFunctionIds", {}, storedName(name)));
  const extension = (uri: string, content: string): string =>
    element("a:ext", { "xmlns:a": "http://schemas.openxmlformats.org/drawingml/2006/main", uri }, content);
  return element("we:webextension", { "xmlns:we": `${OFFICE}/webextensions/webextension/2010/11`, id: INSTANCE }, [
    element("we:reference", reference),
    "<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/>",
    element("we:extLst", {}, [
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", '<we:containsCustomFunctions val="1"/>'),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", element("we:customFunctionIdList", {}, ids)),
    ]),
  ]);
}
