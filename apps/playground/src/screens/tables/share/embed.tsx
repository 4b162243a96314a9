import type { ReactNode } from "react";
import type { SharedView } from "../../../state/link.ts";
import { useFragmentOf } from "../../../state/use-address.ts";

/** A link from the embedded view to the full playground, with the same input and step. */
export function OpenInPlayground({ shared }: { shared: SharedView | undefined }): ReactNode {
  const fragment = useFragmentOf(shared);
  return (
    <a href={location.pathname + (fragment ?? location.hash)} target="_blank" rel="noreferrer">
      Open in the playground
    </a>
  );
}
