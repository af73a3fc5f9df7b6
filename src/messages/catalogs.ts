import { de } from "./de";
import * as axisDraft from "./drafts/axis";
import * as leadDraft from "./drafts/lead";
import * as movesDraft from "./drafts/moves";
import * as pairsDraft from "./drafts/pairs";
import * as servoDraft from "./drafts/servo";
import * as sheetsDraft from "./drafts/sheets";
import * as speedDraft from "./drafts/speed";
import * as stepperDraft from "./drafts/stepper";
import * as trainDraft from "./drafts/train";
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
            Over<Over<Over<typeof en, typeof movesDraft.en>, typeof servoDraft.en>, typeof stepperDraft.en>,
            typeof trainDraft.en
          >,
          typeof axisDraft.en
        >,
        typeof pairsDraft.en
      >,
      typeof sheetsDraft.en
    >,
    typeof speedDraft.en
  >,
  typeof leadDraft.en
>;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

const DRAFTS = [
  movesDraft,
  servoDraft,
  stepperDraft,
  trainDraft,
  axisDraft,
  pairsDraft,
  sheetsDraft,
  speedDraft,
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
