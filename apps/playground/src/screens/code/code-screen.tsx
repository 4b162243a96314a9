"use client";
import { type ReactNode, useEffect, useState } from "react";
import { PYTHON_NOTICE } from "../../sandbox/downloads.ts";
import { Masthead } from "../../site/masthead.tsx";
import { isCodeLink, readCodeLink, type SharedCode } from "../../state/code-link.ts";
import { LANGUAGES, useDraft, useLanguage } from "../../state/drafts.ts";
import { useFragment } from "../../state/use-location.ts";
import { ToggleButtons } from "../../ui/controls.tsx";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { EXERCISES } from "./exercises/index.ts";
import { PythonStore } from "./python-store.tsx";
import { useJudge } from "./use-judge.ts";
import { Workbench } from "./workbench.tsx";
import "./code.css";

const SAMPLE = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";
/** The end of a link is its checksum, which is enough to tell links apart. */
const LINK_NAME_LENGTH = 12;

/** What a link to code holds, or why it cannot be read; undefined while it is being read, and null if there is none. */
function useCodeLink(fragment: string): SharedCode | string | null | undefined {
  const [read, setRead] = useState<{ fragment: string; link: SharedCode | string }>();
  useEffect(() => {
    if (isCodeLink(fragment)) void readCodeLink(fragment).then((link) => setRead({ fragment, link }));
  }, [fragment]);
  if (!isCodeLink(fragment)) return null;
  return read?.fragment === fragment ? read.link : undefined;
}

function Exercises({ fragment }: { fragment: string }): ReactNode {
  const judge = useJudge();
  const link = useCodeLink(fragment);
  const shared = link instanceof Object ? link : undefined;
  const exercise = EXERCISES.find(({ id }) => id === (shared?.exercise ?? fragment)) ?? EXERCISES[0]!;
  const [chosen, choose] = useLanguage();
  const language = shared?.language ?? chosen;
  const name = `${exercise.id}.${language}`;
  const own = { code: useDraft(name, exercise.starters[language]), input: useDraft("input", SAMPLE) };
  // A link's code is kept apart, for this tab only, so that opening one never touches the reader's own.
  const linkName = `link.${fragment.slice(-LINK_NAME_LENGTH)}`;
  const visiting = {
    code: useDraft(linkName, shared?.code ?? "", "sessionStorage"),
    input: useDraft(`${linkName}.input`, shared?.input ?? "", "sessionStorage"),
  };
  if (link === undefined) return null;

  const adopt = (): void => {
    own.code.replace(visiting.code.text);
    choose(language);
    location.hash = exercise.id;
  };
  const other = language === "python" ? "javascript" : "python";
  const switchLanguage = (): void => {
    choose(other);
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
      {typeof link === "string" && (
        <p className="alert" role="alert">{`${link} Your own code is shown instead.`}</p>
      )}
      <Workbench
        key={shared ? linkName : name}
        {...{ exercise, language, judge }}
        {...(shared ? visiting : own)}
        otherLanguage={
          <button type="button" onClick={switchLanguage}>
            {`Use ${LANGUAGES[other]} instead`}
          </button>
        }
      >
        <div className="row spread">
          <h1>{exercise.title}</h1>
          {!shared && (
            <ToggleButtons label="Language" value={language} options={LANGUAGES} onChange={choose} />
          )}
        </div>
        <div className="stack tight brief">{exercise.brief}</div>
        {shared && (
          <p className="success row">
            {`This ${LANGUAGES[language]} came in a link. Your own code is untouched. Edits to this one stay with the link, in this tab.`}
            <a href={`#${exercise.id}`}>Back to my code</a>
            <button type="button" onClick={adopt}>
              Make it my code
            </button>
          </p>
        )}
      </Workbench>
      <PythonStore hasStarted={judge.run?.request.language === "python" && judge.run.hasStarted === true} />
      <p className="quiet">
        Your code runs in this browser, and cannot reach the network. Python is{" "}
        <a href={PYTHON_NOTICE}>Pyodide</a>, with the standard library only.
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
