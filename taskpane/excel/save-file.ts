import { message } from "../../src/messages/message";
import { PaneError } from "../../workbook/workbook";
import { download } from "../download";

/** Their WebKit view drops a download without any error (OfficeDev/office-js, issues 2700 and 3385). */
const WITHOUT_DOWNLOADS = ["Mac", "iOS"];

export async function saveFile(name: string, text: string): Promise<void> {
  if (WITHOUT_DOWNLOADS.includes(String(Office.context.platform))) throw new PaneError(message("handover.noDownloads"));
  download(text, name);
}
