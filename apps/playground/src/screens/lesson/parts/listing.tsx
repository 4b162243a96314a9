import { type CSSProperties, type ReactNode, useEffect, useRef } from "react";
import { PAGES } from "../../../site/pages.ts";
import { codeFragmentOf } from "../../../state/code-link.ts";
import { LANGUAGES, useLanguage } from "../../../state/drafts.ts";
import { ToggleButtons } from "../../../ui/controls.tsx";
import { type Listing, programOf } from "../models/listings.ts";
import "./listing.css";

interface ListingViewProps {
  listing: Listing;
  /** Whether the code is complete, so that it can be opened on the Code page. */
  canRun?: boolean;
  /** The `tag` of the line that is running. That line is highlighted. */
  currentTag?: string;
  /** Content to show above the code. */
  children?: ReactNode;
}

export function ListingView({ listing, canRun, currentTag, children }: ListingViewProps): ReactNode {
  const [language, setLanguage] = useLanguage();
  const codeList = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const runningLine = currentTag && codeList.current?.querySelector<HTMLElement>("[aria-current]");
    if (runningLine) codeList.current!.scrollTop = runningLine.offsetTop - codeList.current!.clientHeight / 2;
  }, [currentTag]);
  const openOnCodePage = async (): Promise<void> => {
    const linkData = { exercise: "marking", language, code: programOf(listing, language), input: "" };
    location.href = PAGES.code.address + (await codeFragmentOf(linkData));
  };
  return (
    <div className="listing">
      {children}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol ref={codeList} aria-label="The code" tabIndex={0}>
        {[...listing.lines.entries()].map(
          ([index, { indentLevel, text, tag, isFromLearner }]) =>
            text[language] && (
              <li
                key={index}
                className={isFromLearner ? "from-learner" : undefined}
                aria-current={tag && tag === currentTag ? "step" : undefined}
                style={{ "--depth": indentLevel } as CSSProperties}
              >
                {text[language]}
              </li>
            ),
        )}
      </ol>
      <div className="row spread listing-tools">
        <ToggleButtons label="Language" value={language} options={LANGUAGES} onChange={setLanguage} />
        {canRun && (
          <button type="button" onClick={openOnCodePage}>
            Open on the Code page
          </button>
        )}
      </div>
    </div>
  );
}
