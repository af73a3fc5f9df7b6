import { de } from "./de";
import * as dutyDraft from "./drafts/duty";
import * as jackDraft from "./drafts/jack";
import * as leadDraft from "./drafts/lead";
import * as lifeDraft from "./drafts/life";
import * as motorDraft from "./drafts/motor";
import * as runningDraft from "./drafts/running";
import * as selectDraft from "./drafts/select";
import * as shaftDraft from "./drafts/shaft";
import * as trDraft from "./drafts/tr";
import { en } from "./en";

export type Language = keyof typeof CATALOGS;
export type English =
  | typeof en
  | typeof dutyDraft.en
  | typeof trDraft.en
  | typeof lifeDraft.en
  | typeof runningDraft.en
  | typeof shaftDraft.en
  | typeof jackDraft.en
  | typeof motorDraft.en
  | typeof selectDraft.en
  | typeof leadDraft.en;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [dutyDraft, trDraft, lifeDraft, runningDraft, shaftDraft, jackDraft, motorDraft, selectDraft, leadDraft];

function withDrafts(catalog: Groups, language: "en" | "de"): Groups {
  const all = { ...catalog };
  for (const draft of DRAFTS) {
    for (const [group, entries] of Object.entries(draft[language] as Groups))
      all[group] = { ...all[group], ...entries };
  }
  return all;
}

export const CATALOGS: Record<"en" | "de", Groups> = { en: withDrafts(en, "en"), de: withDrafts(de, "de") };
