import { ballScrewAxisTemplate } from "../../templates/ball-screw-axis";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

let workbench, pane;

const figure = (title) => pane.locator("figure", { hasText: title });
const enter = (address, content) =>
  workbench.page.evaluate(
    ([at, value]) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).setValue(value),
    [address, content],
  );

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
  pane = workbench.page.locator("#pane");
  await workbench.insert(ballScrewAxisTemplate);
  await workbench.openTab("Diagrams");
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("a design sheet is drawn, accessibly in light and dark", async () => {
  await pane.getByText("BALLSCREW.CHECK in Ball-screw axis!").waitFor();
  expect(await figure("Buckling against length").textContent()).toMatch(/Buckling [\d ]+.*: OK/);
  expect(await figure("Spectrum and damage").textContent()).toContain("83 % in phase 1"); // 600³ / (600³ + 350³)
  for (const colorScheme of ["light", "dark"]) {
    await workbench.page.emulateMedia({ colorScheme });
    await workbench.expectAccessible();
  }
});

test("the keyboard inserts a diagram as a sharp picture on white, even from the dark theme", async () => {
  await pane.getByRole("button", { name: "Insert Life against load" }).press("Enter");
  await pane.getByText("Inserted at the cursor.").waitFor();
  const picture = await workbench.page.evaluate(async () => {
    const [inserted] = window.univerAPI.getActiveWorkbook().getActiveSheet().getImages();
    const image = Object.assign(new Image(), { src: inserted.toBuilder().getSource() });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const hasCurve = data.some((red, at) => at % 4 === 0 && data[at + 2] - red > 150);
    return { isSharp: image.width > 1200, corner: [...data.slice(0, 4)], hasCurve };
  });
  expect(picture).toEqual({ isSharp: true, corner: [255, 255, 255, 255], hasCurve: true });
});

test("the tab follows the sheet, an edit and the cursor", async () => {
  await workbench.page.evaluate(() => void window.univerAPI.getActiveWorkbook().insertSheet("Own"));
  await pane.getByText("No design on this sheet").waitFor();
  await enter("A1", "87 30 005");
  await enter("A2", '=INDEX(TR.CHECK(A1,{"force",60000;"length",1000;"mounting",2}),2,6)');
  await enter("A15", '=INDEX(TR.CHECK(TRIM(A1),{"force",1}),2,6)');
  await pane.getByText("TR.CHECK in Own!A2").waitFor();
  expect(await figure("Buckling against length").locator("[data-fails]").count()).toBe(1);
  expect(await pane.textContent()).toContain("Not checked: feed is missing.");
  await enter("A1", "<b>no such nut");
  await pane.getByText(/TR.CHECK in A2 gives #N\/A.*<b>no such nut/).waitFor();
  await workbench.select("A14");
  await pane.getByText("has the expression TRIM(A1)").waitFor();
});
