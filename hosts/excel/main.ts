// The page of Excel's shared runtime. functions.js has run by now, so cells never wait for React.

async function showPane(element: HTMLElement): Promise<void> {
  try {
    const { mount } = await import(/* webpackChunkName: "pane" */ "../../taskpane/main");
    mount(element);
  } catch (error) {
    // In English, since the message catalogs are in the chunk that did not load.
    element.textContent = `The Spindlesheet pane did not load. Check the connection and reload it. ${String(error)}`;
  }
}

/** Without this, the cells of a reopened workbook stay #BUSY! until someone opens the pane. */
async function loadWithWorkbook(): Promise<void> {
  try {
    await Office.addin.setStartupBehavior(Office.StartupBehavior.load);
  } catch (error) {
    console.warn("Spindlesheet could not ask to load with this workbook.", error);
  }
}

void Office.onReady(() => {
  void loadWithWorkbook();
  void showPane(document.getElementById("pane")!);
});

export {};
