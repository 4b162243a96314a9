import { type ReactNode, useState } from "react";
import { codeFragmentOf, type SharedCode } from "../../state/code-link.ts";
import type { Draft } from "../../state/drafts.ts";
import { Copyable } from "../../ui/copyable.tsx";
import { download } from "../../ui/download.ts";
import { counted } from "../../words/numbers.ts";

const FILE_NAMES = { python: "main.py", javascript: "main.js" };

interface FileToolsProps {
  draft: Draft;
  starter: string;
  shared: SharedCode;
  /** Only a whole program makes sense as a file. */
  canDownload: boolean;
}

export function FileTools({ draft, starter, shared, canDownload }: FileToolsProps): ReactNode {
  const [link, setLink] = useState<{ address: string; of: string }>();
  const now = JSON.stringify(shared);
  const fileName = FILE_NAMES[shared.language];
  const share = async (): Promise<void> =>
    setLink({ address: location.origin + location.pathname + (await codeFragmentOf(shared)), of: now });
  return (
    <div className="stack tight">
      <p className="row">
        {canDownload && (
          <button type="button" onClick={() => download(fileName, new Blob([draft.text]))}>
            {`Download ${fileName}`}
          </button>
        )}
        <button type="button" onClick={share}>
          Link to this code
        </button>
        <button type="button" onClick={() => draft.replace(starter)}>
          Reset
        </button>
      </p>
      {link?.of === now && <Copyable label="Link" text={link.address} />}
      {draft.earlier.length > 0 && (
        <details className="earlier" open={draft.text === starter}>
          <summary>{`${counted(draft.earlier.length, "earlier version")} of your code`}</summary>
          <ol className="stack tight">
            {draft.earlier.map((text) => (
              <li key={text}>
                <pre>{text.trim().split("\n", 4).join("\n")}</pre>
                <button type="button" onClick={() => draft.replace(text)}>
                  {`Restore (${counted(text.trim().split("\n").length, "line")})`}
                </button>
              </li>
            ))}
          </ol>
        </details>
      )}
    </div>
  );
}
