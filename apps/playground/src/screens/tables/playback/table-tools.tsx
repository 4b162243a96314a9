import type { ReactNode } from "react";
import { figuresToPng } from "../../../drawing/png.ts";
import { download } from "../../../ui/download.ts";
import { useKeys } from "../../../ui/use-keys.ts";

interface ZoomButtonsProps {
  /** `zoomIn` is undefined at the closest zoom level, and `zoomOut` is undefined at the widest. */
  zoomIn?(): void;
  zoomOut?(): void;
}

export function ZoomButtons({ zoomIn, zoomOut }: ZoomButtonsProps): ReactNode {
  useKeys({ i: () => zoomIn?.(), o: () => zoomOut?.() });
  if (!zoomIn && !zoomOut) return null;
  return (
    <span className="row">
      <button type="button" title="Zoom in (I)" aria-disabled={!zoomIn} onClick={zoomIn}>
        Zoom in
      </button>
      <button type="button" title="Zoom out (O)" aria-disabled={!zoomOut} onClick={zoomOut}>
        Zoom out
      </button>
    </span>
  );
}

/** Buttons that save the table as CSV, or all figures of the enclosing `.table-view` as one picture. */
export function SaveButtons({ name, getCsv }: { name: string; getCsv(): Promise<string> }): ReactNode {
  const savePicture = async (button: Element): Promise<void> => {
    const figures = button.closest(".table-view")!.querySelectorAll<SVGSVGElement>("svg.figure");
    download(`${name}.png`, await figuresToPng([...figures]));
  };
  const saveCsv = async (): Promise<void> =>
    download(`${name}.csv`, new Blob([await getCsv()], { type: "text/csv" }));
  return (
    <span className="row">
      <button type="button" onClick={({ currentTarget }) => savePicture(currentTarget)}>
        Save picture
      </button>
      <button type="button" onClick={saveCsv}>
        Save CSV
      </button>
    </span>
  );
}
