import { de } from "./de";
import * as installDraft from "./drafts/install";
import * as leadDraft from "./drafts/lead";
import * as mendsDraft from "./drafts/mends";
import * as paneDraft from "./drafts/pane";
import * as reportDraft from "./drafts/report";
import * as selftestDraft from "./drafts/selftest";
import * as startDraft from "./drafts/start";
import { en } from "./en";

export type Language = keyof typeof CATALOGS;
type Over<A, B> = {
  [G in keyof A | keyof B]: G extends keyof B
    ? G extends keyof A
      ? Omit<A[G], keyof B[G]> & B[G]
      : B[G]
    : A[G & keyof A];
};
export type English = Over<
  Over<
    Over<
      Over<
        Over<Over<Over<typeof en, typeof installDraft.en>, typeof mendsDraft.en>, typeof startDraft.en>,
        typeof selftestDraft.en
      >,
      typeof paneDraft.en
    >,
    typeof reportDraft.en
  >,
  typeof leadDraft.en
>;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [installDraft, mendsDraft, startDraft, selftestDraft, paneDraft, reportDraft, leadDraft];

function withDrafts(catalog: Groups, language: "en" | "de"): Groups {
  const all = { ...catalog };
  for (const draft of DRAFTS) {
    for (const [group, entries] of Object.entries(draft[language] as Groups))
      all[group] = { ...all[group], ...entries };
  }
  return all;
}

export const CATALOGS: Record<"en" | "de", Groups> = { en: withDrafts(en, "en"), de: withDrafts(de, "de") };
