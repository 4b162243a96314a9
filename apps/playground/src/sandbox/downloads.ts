/** The folder is named for the version, and the sizes are by file. Both are set when the site is built. */
const PYODIDE = JSON.parse(process.env.PYODIDE ?? "") as { folder: string; sizes: Record<string, number> };

export const PYTHON_MEGABYTES: number = Object.values(PYODIDE.sizes).reduce((sum, size) => sum + size) / 1e6;
export const PYTHON_NOTICE: string = `${PYODIDE.folder}NOTICE.txt`;

export async function download(address: string): Promise<Response> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`${address.split("?")[0]} could not be loaded. Check the connection, and run again`);
  return response;
}

/** Undefined where storage is refused. Other versions' files are dropped. */
async function openStore(): Promise<Cache | undefined> {
  try {
    const store = await caches.open(`tote-python ${new URL(".", location.href)}`);
    for (const request of await store.keys())
      if (!request.url.includes(PYODIDE.folder)) await store.delete(request);
    return store;
  } catch {
    return undefined;
  }
}

/** Pyodide's files, which are kept for the next visit. `onProgress` goes from 0 to 1. */
export async function pythonFiles(onProgress: (share: number) => void): Promise<Record<string, Blob>> {
  const store = await openStore();
  let received = 0;
  const load = async ([name, size]: [string, number]): Promise<[string, Blob]> => {
    const address = PYODIDE.folder + name;
    const stored = await store?.match(address);
    if (stored) {
      received += size;
      return [name, await stored.blob()];
    }
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        received += chunk.length;
        onProgress(Math.min(1, received / 1e6 / PYTHON_MEGABYTES));
        controller.enqueue(chunk);
      },
    });
    const file = await new Response((await download(address)).body?.pipeThrough(counter))
      .blob()
      .catch(() => undefined);
    // A network's sign-in page must not be kept in a file's place.
    if (file?.size !== size)
      throw new Error(`${address} arrived incomplete. Check the connection, and run again`);
    await store?.put(address, new Response(file)).catch(() => {});
    return [name, file];
  };
  return Object.fromEntries(await Promise.all(Object.entries(PYODIDE.sizes).map(load)));
}
