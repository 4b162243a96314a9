import { type ReactNode, useEffect, useState } from "react";
import { isPythonStored, PYTHON_MEGABYTES, pythonFiles } from "../../sandbox/downloads.ts";

/** Says whether Python would start with no network, and fetches it ahead of time. A run may have fetched it too. */
export function PythonStore({ hasStarted }: { hasStarted: boolean }): ReactNode {
  const [isStored, setIsStored] = useState<boolean>();
  const [share, setShare] = useState<number>();
  const [failure, setFailure] = useState("");
  useEffect(() => {
    if (hasStarted || isStored === undefined) void isPythonStored().then(setIsStored);
  }, [hasStarted, isStored]);
  const fetchNow = async (): Promise<void> => {
    setFailure("");
    setShare(0);
    await pythonFiles(setShare).catch(({ message }: Error) => setFailure(`${message}.`));
    setIsStored(await isPythonStored());
    setShare(undefined);
  };
  if (isStored === undefined) return null;
  if (isStored) return <p className="quiet">Python is stored on this device, and works offline.</p>;
  return (
    <p className="row">
      <span className={failure ? "alert" : "quiet"} aria-live="polite">
        {failure ||
          `Python needs ${Math.round(PYTHON_MEGABYTES)} MB at its first run, and works offline after that.`}
      </span>
      <button type="button" disabled={share !== undefined} onClick={fetchNow}>
        {share === undefined ? "Fetch Python now" : `Fetching: ${Math.round(100 * share)}%`}
      </button>
    </p>
  );
}
