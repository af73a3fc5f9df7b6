/** The names of the tables that are parsed in a fresh process by the time `use` returns. */
function parsedBy(use) {
  const parsed = [];
  jest.resetModules();
  jest.doMock("../../src/catalog/lazy", () => {
    const actual = jest.requireActual("../../src/catalog/lazy");
    const watched = (heading, read) => () => (parsed.push(heading.name), read());
    return { ...actual, lazyTable: (heading, read) => actual.lazyTable(heading, watched(heading, read)) };
  });
  use(require);
  return [...new Set(parsed)];
}

test("a formula on plain figures parses no table", () => {
  const parsed = parsedBy((load) => {
    load("../../functions/index");
    expect(load("../../functions/tr").ptr([[1000]], [[100]], [["Tr 24x5"]])[0][0]).toBeGreaterThan(0);
  });
  expect(parsed).toEqual([]);
});

test("a whole id parses the tables of its maker alone", () => {
  const parsed = parsedBy((load) => load("../../src/catalog/catalog").BUILT_IN.find("ATLANTA 84 32 332"));
  expect(new Set(parsed.map((name) => name.split(" ")[0]))).toEqual(new Set(["ATLANTA"]));
});

test("the motors are listed without parsing a nut", () => {
  const parsed = parsedBy((load) => load("../../src/catalog/catalog").BUILT_IN.ofType("motor"));
  expect(parsed).toContain("Servomech BM servomotors");
  expect(parsed).not.toContain("Kammerer EFM");
});
