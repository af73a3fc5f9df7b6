import { de } from "./de";
import * as cliDraft from "./drafts/cli";
import * as factsDraft from "./drafts/facts";
import * as figuresDraft from "./drafts/figures";
import * as layoutDraft from "./drafts/layout";
import * as leadDraft from "./drafts/lead";
import * as paneDraft from "./drafts/pane";
import * as reportDraft from "./drafts/report";
import * as sheetsDraft from "./drafts/sheets";
import * as wordingDraft from "./drafts/wording";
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
        Over<
          Over<
            Over<Over<Over<typeof en, typeof reportDraft.en>, typeof factsDraft.en>, typeof figuresDraft.en>,
            typeof cliDraft.en
          >,
          typeof paneDraft.en
        >,
        typeof layoutDraft.en
      >,
      typeof wordingDraft.en
    >,
    typeof sheetsDraft.en
  >,
  typeof leadDraft.en
>;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [
  reportDraft,
  factsDraft,
  figuresDraft,
  cliDraft,
  paneDraft,
  layoutDraft,
  wordingDraft,
  sheetsDraft,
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
