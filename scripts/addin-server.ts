import { createServer, type Server, type ServerOptions } from "node:https";
import { serveFolder } from "../hosts/cli/site-server";

/** An HTTPS server for the built add-in. Excel on the web fetches functions.json from its own origin, hence CORS. */
export function createAddinServer(certificate: ServerOptions, site: string): Server {
  const serve = serveFolder(site);
  return createServer(certificate, (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    serve(request, response);
  });
}
