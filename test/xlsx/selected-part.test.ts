import { reportLines } from "../../hosts/cli/recalc-report";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { book, dynamic } from "./recalculate-book";

test("recalc reports a selection whose first part changes", async () => {
  const formula = '_xldudf_TR_SELECT(_xlfn.VSTACK(_xlfn.HSTACK("force",A1),{"feed",5;"length",300;"mounting",3}))';
  const empty = book({ S: { A1: 1000, A3: dynamic(formula, "A3") } });
  const saved = patchWorkbook(empty, (await recalculate(empty, [])).edits);
  const [same] = (await recalculate(saved, [])).verdicts;
  expect(same.changedPart).toBeUndefined();
  const { verdicts } = await recalculate(saved, [{ name: "S!A1", value: 20000 }]);
  expect(verdicts[0].changedPart).toEqual({ before: same.title, after: verdicts[0].title });
  expect(reportLines({ file: "a.xlsx", verdicts }).join()).toContain(`${same.title} → ${verdicts[0].title}`);
});

test("recalc reports the pair that an axis selects, and its verdict", async () => {
  const design = '_xlfn.VSTACK(_xlfn.HSTACK("mass",A1),{"inclination",90;"length",800;"mounting",3;"life km",300})';
  const empty = book({
    S: { A1: 100, A3: dynamic(`_xldudf_AXIS_SELECT(${design},{500,100,500,0,30;-500,100,500,0,30})`, "A3") },
  });
  const saved = patchWorkbook(empty, (await recalculate(empty, [])).edits);
  const [{ kind, before, after, changedPart }] = (await recalculate(saved, [{ name: "S!A1", value: 600 }])).verdicts;
  expect([kind, before, after]).toEqual(["selection", "OK", "OK"]);
  expect(changedPart).toEqual({ before: expect.stringContaining(" + "), after: expect.stringContaining(" + ") });
});
