// The page of Excel's shared runtime. functions.js has run by now, so cells never wait for React.

/** The page holds this notice, and shows it by itself after a while, unless the pane has replaced it. */
function showNotice(reason: string): void {
  document.getElementById("reason")!.textContent = reason;
  document.getElementById("not-started")!.style.visibility = "visible";
}

async function showPane(): Promise<void> {
  try {
    const { mount } = await import(/* webpackChunkName: "pane" */ "../../taskpane/main");
    mount(document.getElementById("pane")!);
  } catch (error) {
    showNotice(String(error));
  }
}

if (typeof Office === "undefined") showNotice("office.js did not load. / office.js wurde nicht geladen.");
else void Office.onReady(() => void showPane());

export {};
