import { type ReactNode, useLayoutEffect } from "react";
import { setUrlFlag, useUrlFlag } from "../state/use-location.ts";
import { useKeys } from "../ui/use-keys.ts";

/** Presentation mode is a flag in the address, so that a link can open a page in that mode. */
export function useIsPresenting(): boolean {
  return useUrlFlag("present");
}

export function PresentButton(): ReactNode {
  return (
    <button
      type="button"
      className="present"
      title="Large text for a projector"
      onClick={() => setUrlFlag("present", true)}
    >
      Present
    </button>
  );
}

/** Fills the screen, with large text. `bar` is shown along the top. */
export function Slide({ bar, children }: { bar: ReactNode; children: ReactNode }): ReactNode {
  const leave = (): void => setUrlFlag("present", false);
  useKeys({ Escape: leave });
  useLayoutEffect(() => {
    const { classList } = document.documentElement;
    classList.add("presenting");
    return () => classList.remove("presenting");
  }, []);
  return (
    <main className="slide">
      <div className="slide-bar">
        {bar}
        <button type="button" title="Stop presenting (Esc)" onClick={leave}>
          Leave
        </button>
      </div>
      {children}
    </main>
  );
}
