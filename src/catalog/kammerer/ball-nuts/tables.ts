import { message } from "../../../messages/message";
import { quantity } from "../../../messages/quantity";
import { readDataFile, withMisprint } from "../../data-file";
import type { Misprint, Table } from "../../table";
import dpfm from "./dpfm.json";
import dpm from "./dpm.json";
import driven from "./driven.json";
import efm from "./efm.json";
import em from "./em.json";
import ezm from "./ezm.json";
import herkules from "./herkules.json";
import meanDiameters from "./mean-diameters.json";
import mfm from "./mfm.json";
import miniatureEfm from "./miniature-efm.json";
import miniatureEm from "./miniature-em.json";
import miniatureEzm from "./miniature-ezm.json";
import miniatureScrewFile from "./miniature-screws.json";
import {
  ballNuts,
  miniatureRoot,
  miniatureScrews,
  rootFromSisters,
  withStiffnessPreload,
  type Supplement,
} from "./parts";
import screwDiameters from "./screw-diameters.json";

const SHIFTED_HEADINGS: Misprint = {
  where: "Every row",
  column: "Headings",
  printed: "shifted",
  used: "realigned",
  reason: "Empty headings push the others to the right of their figures; the sister tables give the order.",
};

const LOST_LEADS: Misprint = {
  where: "Every row",
  column: "Standard leads",
  printed: "empty cells",
  used: null,
  reason: "The grid of leads is lost but for a few cells of sizes 8 to 12; the nut tables give each size's leads.",
};

const misprintedEfmId: Supplement = ({ values }) => ({
  values: {},
  aliases: values.Size === "50x5" ? ["Kammerer EFM 50x5-7.5-5"] : undefined,
});

const twoStarts: Supplement = ({ values }) => {
  const [, pitch] = String(values.Size).split("P");
  return { values: {}, notes: pitch ? [message("partNote.twoStarts", { pitch: quantity(Number(pitch), "mm") })] : [] };
};

const standardNuts = [
  ballNuts(withStiffnessPreload(readDataFile(efm), 5), "single", misprintedEfmId),
  ballNuts(withStiffnessPreload(readDataFile(dpfm), 10), "double"),
  ballNuts(withStiffnessPreload(readDataFile(em), 5), "single"),
  ballNuts(withStiffnessPreload(withMisprint(readDataFile(dpm), SHIFTED_HEADINGS), 10), "double"),
  ballNuts(withStiffnessPreload(readDataFile(ezm), 5), "single"),
  // Kammerer also pictures a centre-flange double nut, but MFM has the length and stiffness of a single one.
  ballNuts(withStiffnessPreload(readDataFile(mfm), 5), "single"),
];

export const kammererBallNutTables: Table[] = [
  ...standardNuts,
  ballNuts(withStiffnessPreload(readDataFile(driven), 5), "driven", rootFromSisters(standardNuts)),
  ballNuts(readDataFile(herkules), "single", twoStarts),
  ballNuts(readDataFile(miniatureEfm), "single", miniatureRoot),
  ballNuts(withMisprint(readDataFile(miniatureEm), SHIFTED_HEADINGS), "single", miniatureRoot),
  ballNuts(withMisprint(readDataFile(miniatureEzm), SHIFTED_HEADINGS), "single", miniatureRoot),
  miniatureScrews(readDataFile(miniatureScrewFile)),
  readDataFile(meanDiameters),
  withMisprint(readDataFile(screwDiameters), LOST_LEADS),
];
