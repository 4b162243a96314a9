import type { ReactNode } from "react";
import type { Shared } from "../../../state/link.ts";
import { useFragmentOf } from "../../../state/use-address.ts";

/** The way out of a course page's frame, to the step that the frame is at. */
export function OpenInPlayground({ shared }: { shared: Shared | undefined }): ReactNode {
  const fragment = useFragmentOf(shared);
  return (
    <a href={location.pathname + (fragment ?? location.hash)} target="_blank" rel="noreferrer">
      Open in the playground
    </a>
  );
}
