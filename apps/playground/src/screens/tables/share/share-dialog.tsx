import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import type { Shared } from "../../../state/link.ts";
import { useFragmentOf } from "../../../state/use-address.ts";
import { Copyable } from "../../../ui/copyable.tsx";
import "./share.css";

export default function ShareDialog({ shared, onClose }: { shared: Shared; onClose(): void }): ReactNode {
  // Share the state that the page had when the dialog opened, even if playback continues behind it.
  const [sharedAtOpening] = useState(shared);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const fragment = useFragmentOf(sharedAtOpening);
  const page = location.origin + location.pathname;
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="card stack dialog" onCloseAutoFocus={() => opener?.focus()}>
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
              <Copyable label="Link" text={page + fragment} />
              <Copyable
                label="Embed code"
                text={`<iframe src="${page.replaceAll("&", "&amp;")}?embed${fragment}" title="Tote playground" width="100%" height="860" style="border:0"></iframe>`}
              />
            </>
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
