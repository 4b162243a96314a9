import { type ReactNode, useEffect, useState } from "react";
import {
  loadPythonFiles,
  PYTHON_MEGABYTES,
  type PythonCacheStatus,
  pythonCacheStatus,
} from "../../sandbox/downloads.ts";

/**
 * Says whether Python can start offline, and offers to download it. It checks the cache again when
 * `hasPythonStarted` becomes true, because starting Python downloads it.
 */
export function PythonDownload({ hasPythonStarted }: { hasPythonStarted: boolean }): ReactNode {
  const [status, setStatus] = useState<PythonCacheStatus>("unknown");
  const [progress, setProgress] = useState<number>();
  const [failure, setFailure] = useState("");
  useEffect(() => {
    if (hasPythonStarted || status === "unknown") void pythonCacheStatus().then(setStatus);
  }, [hasPythonStarted, status]);
  const downloadPython = async (): Promise<void> => {
    setFailure("");
    setProgress(0);
    await loadPythonFiles(setProgress).catch(({ message }: Error) => setFailure(`${message}.`));
    setStatus(await pythonCacheStatus());
    setProgress(undefined);
  };
  if (status === "unknown") return null;
  if (status === "cached")
    return <p className="quiet">Python is stored on this device, and works offline.</p>;
  return (
    <p className="row">
      <span className={failure ? "alert" : "quiet"} aria-live="polite">
        {failure ||
          `Python needs ${Math.round(PYTHON_MEGABYTES)} MB at its first run, and works offline after that.`}
      </span>
      <button type="button" disabled={progress !== undefined} onClick={downloadPython}>
        {progress === undefined ? "Fetch Python now" : `Fetching: ${Math.round(100 * progress)}%`}
      </button>
    </p>
  );
}
