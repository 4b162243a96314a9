import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

export const SITE: string = join(import.meta.dirname, "../apps/playground/out");

/** Serves the exported playground on this machine only. Port 0 takes any free one. */
export async function serveSite(
  port: number,
  path = "/",
  folder = SITE,
): Promise<{ server: Server; url: string }> {
  const serve = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(path)) return void response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    serve(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}` };
}
