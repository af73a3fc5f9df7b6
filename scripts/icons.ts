// Renders assets/icon.svg at the sizes that Office asks for.
import { readFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "./chromium.cjs";

const assets = path.join(__dirname, "../assets");

async function renderIcons(): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage();
  await page.setContent(`<body style="margin: 0">${readFileSync(path.join(assets, "icon.svg"), "utf8")}`);
  for (const size of [16, 32, 64, 80, 128]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: path.join(assets, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

void renderIcons();
