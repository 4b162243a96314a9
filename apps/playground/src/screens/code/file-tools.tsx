import { type ReactNode, useState } from "react";
import { SOURCE_FILE_NAMES } from "../../sandbox/protocol.ts";
import { codeFragmentOf, type SharedCode } from "../../state/code-link.ts";
import type { Draft } from "../../state/drafts.ts";
import { CopyableText } from "../../ui/copyable.tsx";
import { download } from "../../ui/download.ts";
import { counted } from "../../words/numbers.ts";

interface FileToolsProps {
  draft: Draft;
  starterCode: string;
  codeToShare: SharedCode;
  /** Whether to offer a download. It is offered only for a whole program, which can run outside this page. */
  canDownload: boolean;
}

export function FileTools({ draft, starterCode, codeToShare, canDownload }: FileToolsProps): ReactNode {
  // A link is shown only while the code and the input are the same as when the link was made.
  const [link, setLink] = useState<{ address: string; contents: string }>();
  const contents = JSON.stringify(codeToShare);
  const fileName = SOURCE_FILE_NAMES[codeToShare.language];
  const createLink = async (): Promise<void> =>
    setLink({ address: location.origin + location.pathname + (await codeFragmentOf(codeToShare)), contents });
  return (
    <div className="stack tight">
      <p className="row">
        {canDownload && (
          <button type="button" onClick={() => download(fileName, new Blob([draft.text]))}>
            {`Download ${fileName}`}
          </button>
        )}
        <button type="button" onClick={createLink}>
          Link to this code
        </button>
        <button type="button" onClick={() => draft.replaceAndKeepOld(starterCode)}>
          Reset
        </button>
      </p>
      {link?.contents === contents && <CopyableText label="Link" text={link.address} />}
      {draft.earlier.length > 0 && (
        <details className="earlier" open={draft.text === starterCode}>
          <summary>{`${counted(draft.earlier.length, "earlier version")} of your code`}</summary>
          <ol className="stack tight">
            {draft.earlier.map((text) => (
              <li key={text}>
                <pre>{text.trim().split("\n", 4).join("\n")}</pre>
                <button type="button" onClick={() => draft.replaceAndKeepOld(text)}>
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
