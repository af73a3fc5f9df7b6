import { de } from "./de";
import * as ballDraft from "./drafts/ball";
import * as catalogDraft from "./drafts/catalog";
import * as cellsDraft from "./drafts/cells";
import * as jackDraft from "./drafts/jack";
import * as leadDraft from "./drafts/lead";
import * as motorDraft from "./drafts/motor";
import * as paneDraft from "./drafts/pane";
import * as readersDraft from "./drafts/readers";
import * as trDraft from "./drafts/tr";
import { en } from "./en";

export type Language = keyof typeof CATALOGS;
export type English =
  | typeof en
  | typeof trDraft.en
  | typeof ballDraft.en
  | typeof jackDraft.en
  | typeof motorDraft.en
  | typeof cellsDraft.en
  | typeof readersDraft.en
  | typeof catalogDraft.en
  | typeof paneDraft.en
  | typeof leadDraft.en;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [
  trDraft,
  ballDraft,
  jackDraft,
  motorDraft,
  cellsDraft,
  readersDraft,
  catalogDraft,
  paneDraft,
  leadDraft,
];

function withDrafts(catalog: Groups, language: "en" | "de"): Groups {
  const all = { ...catalog };
  for (const draft of DRAFTS) {
    for (const [group, entries] of Object.entries(draft[language] as Groups))
      all[group] = { ...all[group], ...entries };
  }
  return all;
}

export const CATALOGS: Record<"en" | "de", Groups> = { en: withDrafts(en, "en"), de: withDrafts(de, "de") };
