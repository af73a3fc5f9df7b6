import { patchWorkbook } from "../../hosts/xlsx/patch";
import { recalculate } from "../../hosts/xlsx/recalculate";
import { bookOfTemplate } from "../../hosts/xlsx/template-book";
import { writeWorkbook } from "../../hosts/xlsx/write";
import { templates } from "../../templates";

/** Each named single input that starts as a number. */
function numericInputs({ names = {}, blocks }) {
  const startOf = (range) => range.split(":")[0];
  return Object.entries(names).flatMap(([name, at]) => {
    const value = blocks.findLast((block) => startOf(block.at) === at && block.values)?.values[0][0];
    return typeof value === "number" && value !== 0 ? [{ name, at, value }] : [];
  });
}

describe.each(templates)("$id", (template) => {
  test("recalculates after an edit to what the sheet gives with that entry typed in", async () => {
    const [input] = numericInputs(template);
    const value = input ? 1.5 * input.value : 7;
    const at = input?.at ?? template.firstInput;
    const name = input?.name ?? `'${template.sheetName}'!${at}`;
    const saved = writeWorkbook(await bookOfTemplate(template));
    expect(await recalculate(saved, [])).toMatchObject({ edits: [], errors: [], unevaluated: [] });

    const edited = await recalculate(saved, [{ name, value }]);
    expect(edited.edits.length).toBeGreaterThan(0);
    const patched = patchWorkbook(saved, edited.edits);
    expect((await recalculate(patched, [])).edits).toEqual([]);

    // The workbench's way: the template itself in Univer. Undoing the edit must then lead back to the same cells.
    const typed = writeWorkbook(
      await bookOfTemplate({ ...template, blocks: [...template.blocks, { at, values: [[value]] }] }),
    );
    const undo = [{ name, value: input?.value ?? null }];
    expect((await recalculate(typed, [])).edits).toEqual([]);
    expect((await recalculate(patched, undo)).edits).toEqual((await recalculate(typed, undo)).edits);
  });
});
