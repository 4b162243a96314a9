import { useEffect } from "react";

/** Calls `onFile` when a file is dropped anywhere on the page. */
export function useDroppedFiles(onFile: (file: File) => void): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) onFile(file);
    };
    const listenerController = new AbortController();
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, onDrag, { signal: listenerController.signal });
    return () => listenerController.abort();
  }, [onFile]);
}
