import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";

export interface ExcelError {
  error: string;
  message: string;
}
export type Value = number | string | boolean | null | ExcelError;

/** A lone value is sent as one cell, and `null` as an omitted argument. */
export type Argument = Value | Value[][];

export interface Runtime {
  /** The names that the script passed to CustomFunctions.associate, in order. */
  associated: string[];
  /** Calls made in one turn of the event loop travel in one message, as in a recalculation. */
  call(name: string, ...args: Argument[]): Promise<Value[][] | ExcelError>;
  /** Ends the wait of the scripts that the bundle has asked for, or will: they come from dist/site, or fail to. */
  deliverScripts(outcome: "load" | "error"): void;
  close(): void;
}

type Entry = [id: number, succeeded: boolean, value: unknown, errorCode?: number];
type Outcome = { id: number; failed?: boolean; value: unknown; errorCode?: number };
type Action = { Name: string; ArgumentInfo: { Arguments: (Entry | Outcome)[][] } };

export const productionBundle = path.join(__dirname, "../../dist/site/functions.js");
const microsoftRuntime = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");

// The numbers of the protocol between Excel and the runtime.
const messageType = { response: 2, event: 3 };
const invocation = { category: 1, type: 1000, allowErrors: 4 };
const errorCodes: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** In bytes. A larger result never arrives, and its cell stays busy (OfficeDev/office-js, issues 4654 and 2786). */
const largestPayload = 5e6;

/** Runs a script in Microsoft's unmodified custom-functions runtime, and plays Excel's end of the bridge. */
export function startRuntime(script = readFileSync(productionBundle, "utf8")): Runtime {
  const waiting = new Map<number, (result: Value[][] | ExcelError) => void>();
  const timers = new Set<NodeJS.Timeout>();
  let entries: unknown[] = [];
  let lastId = 0;

  const bridge = {
    onMessageFromHost: undefined as ((text: string) => void) | undefined,
    sendMessageToHost(text: string) {
      const { id, message } = JSON.parse(text);
      for (const outcome of outcomesOf(message)) {
        const lost = text.length > largestPayload / 3 && Buffer.byteLength(JSON.stringify(outcome)) > largestPayload;
        waiting.get(outcome.id)?.(lost ? { error: "#BUSY!", message: "" } : fromWire(outcome));
        waiting.delete(outcome.id);
      }
      const accepted = { statusCode: 200, headers: {}, body: '{"Results":[]}' };
      later(() => send({ id, type: messageType.response, message: accepted }));
    },
  };
  const send = (message: object) => bridge.onMessageFromHost!(JSON.stringify(message));
  function later(action: (...args: unknown[]) => void, delay = 0, ...args: unknown[]) {
    const timer = setTimeout(() => {
      timers.delete(timer);
      action(...args);
    }, delay);
    timers.add(timer);
    return timer;
  }
  function flush() {
    const message = { entries };
    entries = [];
    send({ type: messageType.event, message });
  }

  // A plain global object, as in a browser. Node's default one makes each use of Math or Array a slow call.
  const page = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
  Object.assign(page, emptyPage(), { setTimeout: later, clearTimeout, _richApiNativeBridge: bridge });
  vm.runInContext("var window = globalThis, self = globalThis;", page);
  vm.runInContext(readFileSync(microsoftRuntime, "utf8"), page);
  // It has asked for more scripts, which never come, and would throw when it gives up on them.
  timers.forEach(clearTimeout);

  const associated: string[] = [];
  const { associate } = page.CustomFunctions;
  page.CustomFunctions.associate = (name: string, run: unknown) => {
    associated.push(name);
    associate(name, run);
  };
  type Script = { src: string } & Record<`on${string}`, (event: object) => void>;
  const requested: Script[] = [];
  let outcome: string | undefined;
  const deliver = () => {
    for (const element of requested.splice(0)) {
      const file = path.join(path.dirname(productionBundle), element.src);
      if (outcome === "load") vm.runInContext(readFileSync(file, "utf8"), page);
      element[`on${outcome}`]({ type: outcome, target: element });
    }
  };
  page.document.head = {
    appendChild(element: Script) {
      requested.push(element);
      if (outcome) later(deliver);
    },
  };
  page.document.getElementsByTagName = () => [];
  vm.runInContext(script, page);

  return {
    associated,
    call(name, ...args) {
      const id = ++lastId;
      const call = JSON.stringify([id, name, args.map(toWire), "Sheet1!A1", invocation.allowErrors]);
      if (entries.push([invocation.category, invocation.type, "", call, ""]) === 1) later(flush);
      return new Promise((resolve) => waiting.set(id, resolve));
    },
    deliverScripts(type) {
      outcome = type;
      deliver();
    },
    close: () => timers.forEach(clearTimeout),
  };
}

/** The least of a browser that the runtime needs. It can load nothing, so no telemetry script runs. */
function emptyPage() {
  const ignore = () => undefined;
  const src = "https://localhost/custom-functions-runtime.js";
  const element = { src, setAttribute: ignore, appendChild: ignore, addEventListener: ignore };
  return {
    console,
    performance,
    history: {},
    location: { href: "https://localhost/taskpane.html", search: "", hash: "" },
    navigator: { userAgent: "" },
    addEventListener: ignore,
    external: { GetHostInfo: () => "Excel$Win32$16.01$en-US" },
    document: {
      readyState: "loading",
      addEventListener: ignore,
      getElementsByTagName: () => [element],
      createElement: () => ({ ...element }),
    },
  };
}

function toWire(argument: Argument) {
  if (argument === null) return null;
  const rows = Array.isArray(argument) ? argument : [[argument]];
  return rows.map((row) =>
    row.map((cell) => (cell && typeof cell === "object" ? { type: "CustomFunctionError", code: cell.error } : cell)),
  );
}

function outcomesOf(request: { body?: { Actions?: Action[] } }): Outcome[] {
  return (request.body?.Actions ?? [])
    .filter(({ Name }) => Name.startsWith("SetInvocation"))
    .flatMap(({ ArgumentInfo }) => ArgumentInfo.Arguments[0])
    .map((entry) =>
      Array.isArray(entry) ? { id: entry[0], failed: !entry[1], value: entry[2], errorCode: entry[3] } : entry,
    );
}

function fromWire({ failed, value, errorCode = 0 }: Outcome): Value[][] | ExcelError {
  if (failed) return { error: errorCodes[errorCode] ?? `code ${errorCode}`, message: String(value) };
  return (value as (Exclude<Value, ExcelError> | { code: string; message?: string })[][]).map((row) =>
    row.map((cell) => (cell && typeof cell === "object" ? { error: cell.code, message: cell.message ?? "" } : cell)),
  );
}
