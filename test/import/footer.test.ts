import { importSpectrum } from "../../files/spectrum/import";
import { openText } from "../../files/table";

const TRACE = ["Timestamp [s];Force [N];Speed", "0;100;60", "1;300;60", "2;200;60"];
const imported = (...lines) => importSpectrum(openText(lines.join("\n")));

test("a footer of statistics changes no figure, and its row is told", async () => {
  const withFooter = await imported(...TRACE, "", "Max;300;60", "Min.;100;60", "Mittelwert:;200;60");
  expect(withFooter).toEqual({ ...(await imported(...TRACE)), footerRow: 6 });
});

test("statistics with figures after them are refused", async () => {
  await expect(imported(...TRACE, "Max;300;60", "3;100;60")).rejects.toThrow("row 5");
});

test("a phase named Max stays", async () => {
  const { after } = await imported("Phase;Force;Speed;Time", "Feed;100;60;5", "Max;900;60;1");
  expect(after.peakPositive).toBe(900);
});
