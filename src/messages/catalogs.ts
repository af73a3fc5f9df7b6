import { de } from "./de";
import * as bundleDraft from "./drafts/bundle";
import * as frameDraft from "./drafts/frame";
import * as guardDraft from "./drafts/guard";
import * as hiwinDraft from "./drafts/hiwin";
import * as leadDraft from "./drafts/lead";
import * as namesDraft from "./drafts/names";
import * as rexrothDraft from "./drafts/rexroth";
import * as selectDraft from "./drafts/select";
import * as supportsDraft from "./drafts/supports";
import * as thkDraft from "./drafts/thk";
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
            Over<
              Over<Over<Over<typeof en, typeof frameDraft.en>, typeof hiwinDraft.en>, typeof thkDraft.en>,
              typeof rexrothDraft.en
            >,
            typeof supportsDraft.en
          >,
          typeof namesDraft.en
        >,
        typeof selectDraft.en
      >,
      typeof bundleDraft.en
    >,
    typeof guardDraft.en
  >,
  typeof leadDraft.en
>;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [
  frameDraft,
  hiwinDraft,
  thkDraft,
  rexrothDraft,
  supportsDraft,
  namesDraft,
  selectDraft,
  bundleDraft,
  guardDraft,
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
