import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { Language } from "../../sandbox/protocol.ts";
import type { Draft } from "../../state/drafts.ts";
import type { Request } from "../../worker/judge/protocol.ts";
import { CodeField } from "./code-field.tsx";
import type { EditorHandle } from "./editor.tsx";
import type { Exercise } from "./exercises/exercise.ts";
import { FileTools } from "./file-tools.tsx";
import { Help } from "./help.tsx";
import { errorLineOf, Results } from "./results/results.tsx";
import type { Judge } from "./use-judge.ts";

interface ExercisePanelProps {
  exercise: Exercise;
  language: Language;
  code: Draft;
  input: Draft;
  judge: Judge;
  /** A button that switches to the other language. It is shown if this language cannot start. */
  otherLanguage: ReactNode;
  /** The content to show above the editor. */
  children: ReactNode;
}

/** The editor for one exercise in one language, with its buttons and results. */
export function ExercisePanel({
  exercise,
  language,
  code,
  input,
  judge,
  otherLanguage,
  children,
}: ExercisePanelProps): ReactNode {
  const editor = useRef<EditorHandle>(null);
  const resultsPanel = useRef<HTMLDivElement>(null);
  const inputField = useRef<HTMLTextAreaElement>(null);
  const keyHelpId = useId();
  // All exercises share one judge, so its last run may belong to another exercise or language.
  const [request, setRequest] = useState<Request>();
  const run = judge.run?.request === request ? judge.run : undefined;
  const isRunning = run?.activity !== undefined;
  const start = (task: Request["task"]): void => {
    const newRequest = { task, language, code: code.text, input: input.text };
    setRequest(newRequest);
    judge.start(newRequest);
  };
  const stop = useEffectEvent(judge.stop);
  useEffect(() => () => stop(), []);

  const [announcement, setAnnouncement] = useState("");
  const hasEnded = run !== undefined && !isRunning;
  useEffect(() => {
    const headline = hasEnded ? resultsPanel.current?.querySelector(".alert, .success") : undefined;
    setAnnouncement(headline?.textContent ?? "");
    headline?.scrollIntoView({ block: "nearest" });
  }, [hasEnded]);

  const isProgram = exercise.task === "suite";
  const isStale = run?.request.code !== code.text;
  return (
    <div className="exercise-panel">
      <div className="stack">
        {children}
        <div className="editor-area">
          <CodeField
            ref={editor}
            text={code.text}
            language={language}
            errorLine={errorLineOf(run)}
            describedBy={keyHelpId}
            onType={(text) => {
              code.type(text);
              judge.warmUp();
            }}
            onRun={() => start(exercise.task)}
          />
        </div>
        <p className="row run-row">
          <button type="button" className="primary" onClick={() => start(exercise.task)}>
            Run
          </button>
          <button type="button" aria-disabled={!isRunning} onClick={judge.stop}>
            Stop
          </button>
          <span id={keyHelpId} className="quiet">
            Ctrl+Enter runs. Tab indents; Esc and then Tab leaves the editor.
          </span>
        </p>
        {!code.isSaved && (
          <p className="alert">
            This browser is not letting the page save, so copy your code before you leave.
          </p>
        )}
      </div>
      <div ref={resultsPanel} className="side">
        <Results
          {...{ run, isStale, otherLanguage }}
          onLine={(line) => editor.current?.goTo(line)}
          onInput={(text) => {
            input.type(text);
            inputField.current?.focus();
          }}
        />
        <p className="visually-hidden" role="status">
          {announcement}
        </p>
      </div>
      <div className="stack">
        {isProgram && (
          <div className="stack tight">
            <label className="field">
              My input
              <textarea
                ref={inputField}
                rows={5}
                spellCheck={false}
                value={input.text}
                onChange={({ target }) => input.type(target.value)}
              />
            </label>
            <p>
              <button type="button" onClick={() => start("once")}>
                Run on my input
              </button>
            </p>
          </div>
        )}
        <Help {...{ exercise, language }} />
        <FileTools
          draft={code}
          starter={exercise.starters[language]}
          canDownload={isProgram}
          shared={{ exercise: exercise.id, language, code: code.text, input: isProgram ? input.text : "" }}
        />
      </div>
    </div>
  );
}
