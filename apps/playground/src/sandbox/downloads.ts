/**
 * Pyodide is Python for the browser. The build sets its folder, whose name includes its version, and the size
 * of each file in bytes.
 */
const PYODIDE = JSON.parse(process.env.PYODIDE ?? "") as { folder: string; sizes: Record<string, number> };

export const PYTHON_MEGABYTES: number = Object.values(PYODIDE.sizes).reduce((sum, size) => sum + size) / 1e6;
export const PYTHON_NOTICE_URL: string = `${PYODIDE.folder}NOTICE.txt`;

export async function fetchOrThrow(address: string): Promise<Response> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`${address.split("?")[0]} could not be loaded. Check the connection, and run again`);
  return response;
}

/** Opens the cache and deletes other Pyodide versions from it. Returns undefined if storage is blocked. */
async function openCache(): Promise<Cache | undefined> {
  try {
    const cache = await caches.open(`tote-python ${new URL(".", location.href)}`);
    for (const request of await cache.keys())
      if (!request.url.includes(PYODIDE.folder)) await cache.delete(request);
    return cache;
  } catch {
    return undefined;
  }
}

/** Whether Python can start offline. It is "unknown" if the browser blocks storage. */
export type PythonCacheStatus = "cached" | "missing" | "unknown";

export async function pythonCacheStatus(): Promise<PythonCacheStatus> {
  const cache = await openCache();
  if (!cache) return "unknown";
  const cacheLookups = Object.keys(PYODIDE.sizes).map((name) => cache.match(PYODIDE.folder + name));
  return (await Promise.all(cacheLookups)).every(Boolean) ? "cached" : "missing";
}

/** Returns Pyodide's files by name. Downloads and caches any missing ones. Progress goes from 0 to 1. */
export async function loadPythonFiles(onProgress: (progress: number) => void): Promise<Record<string, Blob>> {
  const cache = await openCache();
  let receivedBytes = 0;
  const loadFile = async ([name, size]: [string, number]): Promise<[string, Blob]> => {
    const address = PYODIDE.folder + name;
    const cached = await cache?.match(address);
    if (cached) {
      receivedBytes += size;
      return [name, await cached.blob()];
    }
    const byteCounter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        receivedBytes += chunk.length;
        onProgress(Math.min(1, receivedBytes / 1e6 / PYTHON_MEGABYTES));
        controller.enqueue(chunk);
      },
    });
    const file = await fetchOrThrow(address)
      .then(({ body }) => new Response(body?.pipeThrough(byteCounter)).blob())
      .catch(() => undefined);
    // Checks the size, because a public Wi-Fi network may send its sign-in page instead of the file.
    if (file?.size !== size)
      throw new Error(
        `Python is not on this device yet, and its ${Math.round(PYTHON_MEGABYTES)} MB could not be fetched. Connect once, and try again`,
      );
    await cache?.put(address, new Response(file)).catch(() => {});
    return [name, file];
  };
  return Object.fromEntries(await Promise.all(Object.entries(PYODIDE.sizes).map(loadFile)));
}
