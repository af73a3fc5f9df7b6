import axe from "axe-core";
import type { Server } from "node:http";
import path from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { startWorkbenchServer, urlOf } from "../../hosts/cli/serve";
import { findChromium } from "../../scripts/chromium.cjs";
import { write } from "../../src/messages/write";
import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import type { Template } from "../../templates/template";

/** Long enough for a busy two-core machine. Only a failing wait takes this long. */
export const patience = 120_000;

/** SPINDLESHEET_SITE names another build, such as that of an installed package. */
const site = process.env.SPINDLESHEET_SITE ?? path.join(__dirname, "../../dist/site");

declare global {
  interface Window {
    shownValue: typeof shownValue;
  }
}

/** Runs in the page. Univer's getRawValue misses spilled cells, and getValue gives formatted text. */
function shownValue(address: string): unknown {
  const sheet = window.univerAPI.getActiveWorkbook()!.getActiveSheet();
  const range = sheet.getRange(address);
  const spilled = () =>
    sheet
      .getSheet()
      .getCellWithFilteredInterceptors(
        range.getRow(),
        range.getColumn(),
        "unformatted",
        (one) => !("displayOnly" in one && one.displayOnly),
      );
  return range.getRawValue() ?? spilled()?.v;
}

/** The built workbench in Chromium, driven as a user drives it. */
export class WorkbenchPage {
  /** Uncaught errors, errors in the console, and requests to any other server. */
  readonly faults: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly server: Server,
  ) {}

  /** `start` takes the place of the sheet that the workbench opens on; null keeps that. */
  static async open({
    width = 1280,
    height = 900,
    scale = 1,
    start = ballScrewLifeExample as Template | null,
  } = {}): Promise<WorkbenchPage> {
    const server = (await startWorkbenchServer(site, [0])).unref();
    const browser = await chromium.launch({ executablePath: findChromium() });
    const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: scale });
    const workbench = new WorkbenchPage(page, browser, server);
    try {
      await workbench.load(urlOf(server));
      if (start) await workbench.startWith(start);
    } catch (error) {
      await workbench.close();
      throw new Error(`The workbench did not start. ${workbench.faults.join("\n")}`, { cause: error });
    }
    return workbench;
  }

  private async load(url: string): Promise<void> {
    this.page.setDefaultTimeout(patience);
    this.page.on("pageerror", (error) => this.faults.push(error.stack ?? error.message));
    this.page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    await this.page.route(
      (requested) => !requested.href.startsWith(url),
      (route) => {
        this.faults.push(`Outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.addInitScript(`window.shownValue = ${shownValue}`);
    await this.page.goto(url);
    await this.page.waitForFunction(() => window.univerAPI);
  }

  private async startWith(template: Template): Promise<void> {
    await this.page.evaluate(async (json) => {
      const workbook = window.univerAPI.getActiveWorkbook()!;
      const first = workbook.getActiveSheet();
      for (const name of workbook.getDefinedNames()) name.delete();
      await window.paneWorkbook.insertTemplate(JSON.parse(json));
      workbook.deleteSheet(first);
    }, JSON.stringify(template));
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.server.close();
  }

  /** Clicks a cell, which must be in view without scrolling. */
  async select(address: string): Promise<void> {
    const position = await this.page.evaluate((at) => {
      const cell = window.univerAPI.getActiveWorkbook()!.getActiveSheet().getRange(at).getCell();
      return { x: (cell.startX + cell.endX) / 2, y: (cell.startY + cell.endY) / 2 };
    }, address);
    await this.page.locator("canvas[id^=univer-sheet-main-canvas]").click({ position });
    await this.page.waitForFunction(
      (at) => window.univerAPI.getActiveWorkbook()!.getActiveCell()?.getA1Notation().split(":")[0] === at,
      address,
    );
  }

  /** Types into a cell and leaves its editor open. */
  async startTyping(address: string, text: string): Promise<void> {
    await this.select(address);
    await this.page.keyboard.type(text);
    await this.waitForEditor(true);
  }

  /** Closes the cell editor with a key. */
  async finishTyping(key = "Enter"): Promise<void> {
    await this.page.keyboard.press(key);
    await this.waitForEditor(false);
  }

  async type(address: string, text: string): Promise<void> {
    await this.startTyping(address, text);
    await this.finishTyping();
  }

  /** Pastes text as if it came from another program. */
  async paste(address: string, text: string): Promise<void> {
    await this.select(address);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** A cell's value, once it is filled and no longer `previous`. */
  async value(address: string, previous: unknown = null): Promise<unknown> {
    const found = await this.page.waitForFunction(
      ([at, stale]) => {
        const value = window.shownValue(at) ?? "";
        return value !== "" && value !== stale && { value };
      },
      [address, previous] as const,
    );
    return ((await found.jsonValue()) as { value: unknown }).value;
  }

  /** Waits until a cell holds `expected`, to nine digits. Values in between come and go as the sheet recalculates. */
  async waitForNumber(address: string, expected: number): Promise<void> {
    const deadline = Date.now() + patience;
    let value: unknown = null;
    while (!(Math.abs(Number(value) / expected - 1) < 1e-9)) {
      try {
        value = await this.value(address, value);
        if (Date.now() > deadline) throw new Error("The cell keeps changing.");
      } catch (cause) {
        throw new Error(`${address} holds ${value}, not ${expected}.`, { cause });
      }
    }
  }

  async waitForText(address: string, expected: string): Promise<void> {
    await this.page.waitForFunction(([at, text]) => window.shownValue(at) === text, [address, expected]);
  }

  async waitForMatch(address: string, expected: RegExp): Promise<void> {
    await this.page.waitForFunction(([at, pattern]) => pattern.test(String(window.shownValue(at))), [
      address,
      expected,
    ] as const);
  }

  /** Waits until a cell is shown in a colour, conditional formats included. */
  async waitForFill(address: string, expected: string): Promise<void> {
    await this.page.waitForFunction(
      ([at, fill]) => {
        const sheet = window.univerAPI.getActiveWorkbook()!.getActiveSheet();
        const { startRow, startColumn } = sheet.getRange(at).getRange();
        const shown = sheet.getSheet().getCell(startRow, startColumn)?.s;
        return typeof shown === "object" && shown?.bg?.rgb === fill;
      },
      [address, `rgb(${[1, 3, 5].map((digit) => parseInt(expected.slice(digit, digit + 2), 16))})`],
    );
  }

  async openTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name, exact: true }).and(this.page.locator("#pane *")).click();
  }

  /** Fails on any serious or critical accessibility finding in the pane as it stands. */
  async expectAccessible(): Promise<void> {
    await this.page.evaluate(axe.source);
    // Fluent's focus sentinels are hidden yet focusable by design: they pass the focus on at once.
    const { violations } = await this.page.evaluate(() =>
      (window as unknown as { axe: typeof axe }).axe.run({
        include: [["#pane"], [".fui-DialogSurface"]],
        exclude: [["[data-tabster-dummy]"]],
      }),
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    if (serious.length > 0)
      throw new Error(
        JSON.stringify(
          serious.map(({ id, nodes }) => [id, nodes[0].html]),
          null,
          2,
        ),
      );
  }

  /** Presses a template's button in the pane. */
  async insert({ title, sheetName }: Template, expectedName = sheetName): Promise<void> {
    await this.page.getByRole("button", { name: `Insert ${write(title)}`, exact: true }).click();
    await this.waitForSheet(expectedName);
  }

  async waitForSheet(name: string): Promise<void> {
    await this.page.waitForFunction(
      (wanted) => window.univerAPI.getActiveWorkbook()!.getActiveSheet().getSheetName() === wanted,
      name,
    );
  }

  /** The grid is a canvas that paints and animates on its own, so only its pixels tell when it has settled. */
  async waitForStillPicture(): Promise<void> {
    const deadline = Date.now() + patience;
    let picture = await this.page.screenshot();
    while (Date.now() < deadline) {
      const next = await this.page.screenshot();
      if (next.equals(picture)) return;
      picture = next;
    }
    throw new Error("The page keeps changing.");
  }

  private async waitForEditor(open: boolean): Promise<void> {
    await this.page.waitForFunction((wanted) => window.univerAPI.getActiveWorkbook()!.isCellEditing() === wanted, open);
  }
}
