jest.mock("../../taskpane/main", () => ({ mount() {} }));
jest.mock("../../src/messages/catalogs?translations", () => jest.requireActual("../../src/messages/catalogs"), {
  virtual: true,
});

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** Runs both scripts of the page, in an Excel that records whether the workbook was marked. */
async function start() {
  const [functions, mark] = [{}, jest.fn()];
  Object.assign(globalThis, {
    document: { getElementById: () => ({}) },
    CustomFunctions: { associate: (name, run) => (functions[name] = run) },
    Office: {
      onReady: async (then) => then?.(),
      StartupBehavior: { load: "Load" },
      addin: { setStartupBehavior: mark },
    },
  });
  jest.resetModules();
  await import("../../functions/excel/main");
  await import("../../hosts/excel/main");
  await settle();
  const feed = async () => {
    expect(await functions["SCREW.FEED"]([[600]], [[5]], {})).toEqual([[50]]);
    await settle();
  };
  return { mark, feed };
}

test("a workbook is marked to load the add-in at its first call, and not before", async () => {
  const { mark, feed } = await start();
  expect(mark).not.toHaveBeenCalled();
  await feed();
  await feed();
  expect(mark.mock.calls).toEqual([["Load"]]);
});

test("a refusal costs no result, and the next call asks again", async () => {
  const { mark, feed } = await start();
  jest.spyOn(console, "warn").mockImplementation(() => {});
  mark.mockRejectedValueOnce(new Error("Refused"));
  for (let call = 0; call < 3; call++) await feed();
  expect(mark).toHaveBeenCalledTimes(2);
});
