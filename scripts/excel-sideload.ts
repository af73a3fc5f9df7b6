import { spawn } from "node:child_process";
import { once } from "node:events";

/** Runs Microsoft's sideloader and shows its output. It exits with 0 after an error too, so the output decides. */
export async function sideloads(command: string, cwd: string): Promise<boolean> {
  const child = spawn(command, { cwd, stdio: ["inherit", "pipe", "pipe"], shell: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => (output += chunk)).pipe(process.stdout, { end: false });
  }
  const [status] = await once(child, "close");
  return status === 0 && !/Error:|Unable to /.test(output);
}
