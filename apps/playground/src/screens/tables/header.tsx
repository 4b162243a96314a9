import { lazy, type ReactNode, Suspense, useState } from "react";
import type { Shared } from "../../state/link.ts";

const ShareDialog = lazy(() => import("./share/share-dialog.tsx"));

interface HeaderProps {
  shared: Shared | undefined;
  isInLesson: boolean;
  onLesson(): void;
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

export function Header({ shared, isInLesson, onLesson }: HeaderProps): ReactNode {
  const [isSharing, setIsSharing] = useState(false);
  return (
    <header className="masthead">
      <h1>
        <svg viewBox="0 0 16 16" width={20} height={20} aria-hidden="true">
          <path className="single" d="M1 1h4v4H1z" />
          <path className="double" d="M1 6h9v4H1z" />
          <path className="triple" d="M1 11h14v4H1z" />
        </svg>
        Tote
      </h1>
      <p>
        A ticket wins if every match's result is marked on it: within a budget, which tickets should you buy,
        and how do you mark them?
      </p>
      <div className="row">
        <button type="button" onClick={onLesson}>
          {isInLesson ? "Leave the lesson" : "Start the lesson"}
        </button>
        <button type="button" onClick={() => setIsSharing(true)}>
          Share
        </button>
        <button
          type="button"
          className="icon"
          aria-label="Switch between light and dark"
          title="Light or dark"
          onClick={switchTheme}
        >
          <svg viewBox="0 0 16 16" width={15} height={15} aria-hidden="true">
            <circle cx={8} cy={8} r={6.5} fill="none" stroke="currentColor" strokeWidth={1.5} />
            <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
          </svg>
        </button>
      </div>
      <Suspense>
        {isSharing && shared && <ShareDialog shared={shared} onClose={() => setIsSharing(false)} />}
      </Suspense>
    </header>
  );
}
