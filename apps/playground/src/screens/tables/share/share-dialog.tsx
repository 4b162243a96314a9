import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import type { SharedView } from "../../../state/link.ts";
import { useFragmentOf } from "../../../state/use-address.ts";
import { CopyableText } from "../../../ui/copyable.tsx";
import "./share.css";

export default function ShareDialog({ shared, onClose }: { shared: SharedView; onClose(): void }): ReactNode {
  // Share the state that the page had when the dialog opened, even if playback continues behind it.
  const [sharedAtOpening] = useState(shared);
  const [previousFocus] = useState(() => document.activeElement as HTMLElement | null);
  const fragment = useFragmentOf(sharedAtOpening);
  const pageUrl = location.origin + location.pathname;
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="card stack dialog" onCloseAutoFocus={() => previousFocus?.focus()}>
          <div className="row spread">
            <Dialog.Title>Share this view</Dialog.Title>
            <Dialog.Close className="icon plain" aria-label="Close">
              ×
            </Dialog.Close>
          </div>
          <Dialog.Description className="quiet">
            The link itself holds the input, the view and the step. Nothing is uploaded.
          </Dialog.Description>
          {fragment && (
            <>
              <CopyableText label="Link" text={pageUrl + fragment} />
              <CopyableText
                label="Embed code"
                text={`<iframe src="${pageUrl.replaceAll("&", "&amp;")}?embed${fragment}" title="Tote playground" width="100%" height="860" style="border:0"></iframe>`}
              />
            </>
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
