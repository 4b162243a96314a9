"use client";
import { type ReactNode, useEffect, useState } from "react";
import { PYTHON_NOTICE_URL } from "../../sandbox/downloads.ts";
import { Masthead } from "../../site/masthead.tsx";
import { type CodeLinkContents, isCodeLink, readCodeLink } from "../../state/code-link.ts";
import { LANGUAGES, useDraft, useLanguage } from "../../state/drafts.ts";
import { useFragment } from "../../state/use-location.ts";
import { ToggleButtons } from "../../ui/controls.tsx";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { ExercisePanel } from "./exercise-panel.tsx";
import { EXERCISES } from "./exercises/index.ts";
import { PythonDownload } from "./python-download.tsx";
import { useJudge } from "./use-judge.ts";
import "./code.css";

const SAMPLE_INPUT = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";
/** A link ends with a checksum of its contents, so its last characters are enough to identify it. */
const LINK_ID_LENGTH = 12;

function useCodeLink(fragment: string): CodeLinkContents | { status: "none" | "reading" } {
  const [decodedLink, setDecodedLink] = useState<{ fragment: string; link: CodeLinkContents }>();
  useEffect(() => {
    if (isCodeLink(fragment)) void readCodeLink(fragment).then((link) => setDecodedLink({ fragment, link }));
  }, [fragment]);
  if (!isCodeLink(fragment)) return { status: "none" };
  return decodedLink?.fragment === fragment ? decodedLink.link : { status: "reading" };
}

function Exercises({ fragment }: { fragment: string }): ReactNode {
  const judge = useJudge();
  const link = useCodeLink(fragment);
  const sharedCode = link.status === "valid" ? link.shared : undefined;
  const exercise = EXERCISES.find(({ id }) => id === (sharedCode?.exercise ?? fragment)) ?? EXERCISES[0]!;
  const [preferredLanguage, setPreferredLanguage] = useLanguage();
  const language = sharedCode?.language ?? preferredLanguage;
  const draftName = `${exercise.id}.${language}`;
  const ownDrafts = {
    code: useDraft(draftName, exercise.starters[language]),
    input: useDraft("input", SAMPLE_INPUT),
  };
  // Code from a link is stored separately, and only for this tab, so that opening a link never changes the
  // user's own code.
  const linkDraftName = `link.${fragment.slice(-LINK_ID_LENGTH)}`;
  const linkDrafts = {
    code: useDraft(linkDraftName, sharedCode?.code ?? "", "sessionStorage"),
    input: useDraft(`${linkDraftName}.input`, sharedCode?.input ?? "", "sessionStorage"),
  };
  if (link.status === "reading") return null;

  const copyToOwnDraft = (): void => {
    ownDrafts.code.replaceAndKeepOld(linkDrafts.code.text);
    setPreferredLanguage(language);
    location.hash = exercise.id;
  };
  const alternativeLanguage = language === "python" ? "javascript" : "python";
  const switchLanguage = (): void => {
    setPreferredLanguage(alternativeLanguage);
    location.hash = exercise.id;
  };
  return (
    <main className="code-page stack">
      <nav aria-label="Exercises" className="step-links exercises">
        {EXERCISES.map(({ id, title }, index) => (
          <a key={id} href={`#${id}`} aria-current={id === exercise.id ? "step" : undefined}>
            {`${index + 1}. ${title}`}
          </a>
        ))}
      </nav>
      {link.status === "invalid" && (
        <p className="alert" role="alert">{`${link.reason} Your own code is shown instead.`}</p>
      )}
      <ExercisePanel
        key={sharedCode ? linkDraftName : draftName}
        {...{ exercise, language, judge }}
        {...(sharedCode ? linkDrafts : ownDrafts)}
        switchLanguageButton={
          <button type="button" onClick={switchLanguage}>
            {`Use ${LANGUAGES[alternativeLanguage]} instead`}
          </button>
        }
      >
        <div className="row spread">
          <h1>{exercise.title}</h1>
          {!sharedCode && (
            <ToggleButtons
              label="Language"
              value={language}
              options={LANGUAGES}
              onChange={setPreferredLanguage}
            />
          )}
        </div>
        <div className="stack tight brief">{exercise.brief}</div>
        {sharedCode && (
          <p className="success row">
            {`This ${LANGUAGES[language]} came in a link. Your own code is untouched. Edits to this one stay with the link, in this tab.`}
            <a href={`#${exercise.id}`}>Back to my code</a>
            <button type="button" onClick={copyToOwnDraft}>
              Make it my code
            </button>
          </p>
        )}
      </ExercisePanel>
      <PythonDownload
        hasPythonStarted={judge.run?.request.language === "python" && judge.run.languageStatus === "started"}
      />
      <p className="quiet">
        Your code runs in this browser, and cannot reach the network. Python is{" "}
        <a href={PYTHON_NOTICE_URL}>Pyodide</a>, with the standard library only.
      </p>
    </main>
  );
}

export function CodeScreen(): ReactNode {
  const fragment = useFragment();
  return (
    <div className="page">
      <Masthead page="code" />
      <ErrorBoundary>{fragment !== undefined && <Exercises fragment={fragment} />}</ErrorBoundary>
    </div>
  );
}
