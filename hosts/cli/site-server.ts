import { readFile, realpath, stat } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import path from "node:path";

const contentTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

/** Serves the files under `root` and no others. A folder answers with its index.html. */
export function serveFolder(root: string): RequestListener {
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    sendFile(root, request, response).catch(() => {
      response.writeHead(404, { "Content-Type": contentTypes[".txt"] }).end("Not found\n");
    });
  };
}

async function sendFile(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  let file = path.join(root, decodeURIComponent(pathname));
  if (pathname.endsWith("/")) file = path.join(file, "index.html");
  file = await resolveInside(root, file);

  if ((await stat(file)).isDirectory()) {
    // A page's relative links only work from an address that ends in a slash.
    response.writeHead(302, { Location: `./${path.posix.basename(pathname)}/${search}` }).end();
    return;
  }
  const body = await readFile(file);
  response.writeHead(200, {
    "Content-Type": contentTypes[path.extname(file)] ?? "application/octet-stream",
    "Content-Length": body.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

/** Compares real paths, so that neither `..` nor a symbolic link leads out of the folder. */
async function resolveInside(root: string, file: string): Promise<string> {
  const [realRoot, realFile] = await Promise.all([realpath(root), realpath(file)]);
  if (!realFile.startsWith(realRoot + path.sep)) throw new Error(`${file} is outside ${root}`);
  return realFile;
}
