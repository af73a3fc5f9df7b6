import { de } from "./de";
import * as guardDraft from "./drafts/guard";
import * as leadDraft from "./drafts/lead";
import * as marksDraft from "./drafts/marks";
import { en } from "./en";

export type Language = keyof typeof CATALOGS;
type Over<A, B> = {
  [G in keyof A | keyof B]: G extends keyof B
    ? G extends keyof A
      ? Omit<A[G], keyof B[G]> & B[G]
      : B[G]
    : A[G & keyof A];
};
export type English = Over<Over<Over<typeof en, typeof guardDraft.en>, typeof marksDraft.en>, typeof leadDraft.en>;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [guardDraft, marksDraft, leadDraft];

function withDrafts(catalog: Groups, language: "en" | "de"): Groups {
  const all = { ...catalog };
  for (const draft of DRAFTS) {
    for (const [group, entries] of Object.entries(draft[language] as Groups))
      all[group] = { ...all[group], ...entries };
  }
  return all;
}

export const CATALOGS: Record<"en" | "de", Groups> = { en: withDrafts(en, "en"), de: withDrafts(de, "de") };
