let asked = false;

/**
 * Without this, the cells of a reopened workbook stay #BUSY! until someone opens the pane. It marks the workbook, and
 * readers who lack the add-in then get an error. So it waits for a call, which an inserted design sheet makes too.
 */
export async function loadWithWorkbook(): Promise<void> {
  if (asked || typeof Office === "undefined") return;
  asked = true;
  try {
    await Office.onReady();
    await Office.addin?.setStartupBehavior(Office.StartupBehavior.load);
  } catch (error) {
    // The next call asks again.
    asked = false;
    console.warn("Spindlesheet could not ask to load with this workbook.", error);
  }
}
