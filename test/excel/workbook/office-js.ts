import { readFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import { answer } from "./requests";

const scripts = ["office.js", "excel-win32-16.01.js"].map((filename) => {
  const source = readFileSync(require.resolve(`@microsoft/office-js/dist/${filename}`), "utf8");
  return new Script(source, { filename });
});

// Office.js keeps waiting for scripts that never load. Its timers would fire during a later test file.
const timers = new Set<NodeJS.Timeout>();
afterEach(() => timers.forEach(clearTimeout));

/**
 * Runs Microsoft's unmodified Office.js in a vm, with `workbook` in Excel's place at the far end of the native bridge.
 * Returns the globals that add-in code needs.
 */
export function loadOfficeJs(workbook) {
  const bridge = {
    onMessageFromHost: undefined,
    sendMessageToHost(text) {
      const { id, message } = JSON.parse(text);
      const tooLarge = { Error: { Code: "RequestPayloadSizeLimitExceeded", Message: "The request is too large." } };
      const body = JSON.stringify(Buffer.byteLength(text) > 5e6 ? tooLarge : answer(workbook, message.body));
      const reply = { id, type: 2, message: { statusCode: 200, headers: {}, body } };
      setImmediate(() => bridge.onMessageFromHost(JSON.stringify(reply)));
    },
  };
  const window = createContext({ ...emptyPage(), _richApiNativeBridge: bridge });
  window.window = window.self = window.top = window.parent = window;
  for (const script of scripts) script.runInContext(window);
  // This Office.js is older than undo groups and does not pass the option on, so the model is told here.
  const { run } = window.Excel;
  window.Excel.run = (...args) => (args[0].mergeUndoGroup ? workbook.undo.group(() => run(...args)) : run(...args));
  workbook.sendEvent = (messageType, details) => {
    const targetId = window.OfficeExtension.Constants.eventWorkbookId;
    const entries = [{ messageCategory: 65536, messageType, targetId, message: JSON.stringify(details) }];
    bridge.onMessageFromHost(JSON.stringify({ id: 0, type: 3, message: { entries } }));
  };
  // Office.context needs a host that starts the add-in, so the model answers for it.
  const isSetSupported = (set, version) => set === "ExcelApi" && Number(version.split(".")[1]) <= workbook.apiVersion;
  return {
    Office: { context: { requirements: { isSetSupported } } },
    Excel: window.Excel,
    OfficeExtension: window.OfficeExtension,
  };
}

/** A page that loads nothing that is added to it, so Office.js cannot fetch its telemetry. */
function emptyPage() {
  const ignore = () => {};
  const element = () => ({ setAttribute: ignore, appendChild: ignore, style: {} });
  const officeScript = { src: "https://localhost/office.js", getAttribute: ignore };
  return {
    console,
    performance,
    setTimeout: (callback, delay) => {
      // The long ones wait for scripts that this page never loads, and would throw into a slow test.
      if (delay >= 1000) return undefined;
      const timer = setTimeout(callback, delay);
      timers.add(timer);
      return timer;
    },
    clearTimeout,
    setInterval: ignore,
    clearInterval: ignore,
    addEventListener: ignore,
    history: {},
    navigator: { userAgent: "" },
    location: { href: "https://localhost/taskpane.html", search: "", hash: "" },
    external: { GetHostInfo: () => "Excel$Win32$16.01$en-US" },
    document: {
      readyState: "complete",
      addEventListener: ignore,
      createElement: element,
      getElementsByTagName: (name) => [name === "script" ? officeScript : element()],
    },
  };
}
