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

/** Whether Python would start with no network. Undefined where storage is refused. */
export async function isPythonStored(): Promise<boolean | undefined> {
  const store = await openStore();
  const stored = Object.keys(PYODIDE.sizes).map((name) => store?.match(PYODIDE.folder + name));
  return store && (await Promise.all(stored)).every(Boolean);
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
    const file = await download(address)
      .then(({ body }) => new Response(body?.pipeThrough(counter)).blob())
      .catch(() => undefined);
    // A network's sign-in page must not be kept in a file's place.
    if (file?.size !== size)
      throw new Error(
        `Python is not on this device yet, and its ${Math.round(PYTHON_MEGABYTES)} MB could not be fetched. Connect once, and try again`,
      );
    await store?.put(address, new Response(file)).catch(() => {});
    return [name, file];
  };
  return Object.fromEntries(await Promise.all(Object.entries(PYODIDE.sizes).map(load)));
}
