/** `npm run dev`: serves the workbench, and reloads it whenever a source file changes. */
import { context } from "esbuild";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const root = path.join(__dirname, "..");
const outdir = path.join(root, "dist/dev");

async function main(): Promise<void> {
  const page = readFileSync(path.join(root, "hosts/workbench/index.html"), "utf8")
    .replace(/<%=.*%>/, "data:,")
    .replace(
      "</head>",
      '<link rel="stylesheet" href="main.css" /><script type="module" src="main.js"></script></head>',
    );
  mkdirSync(outdir, { recursive: true });
  writeFileSync(path.join(outdir, "index.html"), page);
  const builder = await context({
    entryPoints: [path.join(root, "hosts/workbench/main.tsx")],
    outdir,
    bundle: true,
    format: "esm",
    sourcemap: true,
    loader: { ".png": "dataurl", ".svg": "dataurl" },
    banner: { js: 'new EventSource("/esbuild").addEventListener("change", () => location.reload());' },
    logLevel: "info",
  });
  await builder.watch();
  await builder.serve({ host: "127.0.0.1", servedir: outdir });
}

void main();
