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
  const [language, choose] = useLanguage();
  const box = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const running = currentTag && box.current?.querySelector<HTMLElement>("[aria-current]");
    if (running) box.current!.scrollTop = running.offsetTop - box.current!.clientHeight / 2;
  }, [currentTag]);
  const open = async (): Promise<void> => {
    const shared = { exercise: "marking", language, code: programOf(listing, language), input: "" };
    location.href = PAGES.code.address + (await codeFragmentOf(shared));
  };
  return (
    <div className="listing">
      {children}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol ref={box} aria-label="The code" tabIndex={0}>
        {[...listing.lines.entries()].map(
          ([index, { depth, text, tag, isFromLearner }]) =>
            text[language] && (
              <li
                key={index}
                className={isFromLearner ? "from-learner" : undefined}
                aria-current={tag && tag === currentTag ? "step" : undefined}
                style={{ "--depth": depth } as CSSProperties}
              >
                {text[language]}
              </li>
            ),
        )}
      </ol>
      <div className="row spread listing-tools">
        <ToggleButtons label="Language" value={language} options={LANGUAGES} onChange={choose} />
        {canRun && (
          <button type="button" onClick={open}>
            Open on the Code page
          </button>
        )}
      </div>
    </div>
  );
}
