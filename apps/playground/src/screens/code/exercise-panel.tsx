import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { Language } from "../../sandbox/protocol.ts";
import type { Draft } from "../../state/drafts.ts";
import type { JudgeRequest } from "../../worker/judge/protocol.ts";
import { CodeField } from "./code-field.tsx";
import type { EditorHandle } from "./editor.tsx";
import type { Exercise } from "./exercises/exercise.ts";
import { FileTools } from "./file-tools.tsx";
import { HintsAndSolution } from "./help.tsx";
import { errorLineOf, Results } from "./results/results.tsx";
import type { Judge } from "./use-judge.ts";

interface ExercisePanelProps {
  exercise: Exercise;
  language: Language;
  code: Draft;
  input: Draft;
  judge: Judge;
  /** Shown if this language cannot start. */
  switchLanguageButton: ReactNode;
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
  switchLanguageButton,
  children,
}: ExercisePanelProps): ReactNode {
  const editor = useRef<EditorHandle>(null);
  const resultsPanel = useRef<HTMLDivElement>(null);
  const inputField = useRef<HTMLTextAreaElement>(null);
  const keyHelpId = useId();
  // All exercises share one judge, so its last run may belong to another exercise or language.
  const [request, setRequest] = useState<JudgeRequest>();
  const run = judge.run?.request === request ? judge.run : undefined;
  const isRunning = run?.activity !== undefined;
  const startRun = (task: JudgeRequest["task"]): void => {
    const newRequest = { task, language, code: code.text, input: input.text };
    setRequest(newRequest);
    judge.start(newRequest);
  };
  const stopRun = useEffectEvent(judge.stop);
  useEffect(() => () => stopRun(), []);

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
            onEdit={(text) => {
              code.setText(text);
              judge.warmUp();
            }}
            onRun={() => startRun(exercise.task)}
          />
        </div>
        <p className="row run-row">
          <button type="button" className="primary" onClick={() => startRun(exercise.task)}>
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
          {...{ run, isStale, switchLanguageButton }}
          onGoToLine={(line) => editor.current?.goToLine(line)}
          onUseAsInput={(text) => {
            input.setText(text);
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
                onChange={({ target }) => input.setText(target.value)}
              />
            </label>
            <p>
              <button type="button" onClick={() => startRun("once")}>
                Run on my input
              </button>
            </p>
          </div>
        )}
        <HintsAndSolution {...{ exercise, language }} />
        <FileTools
          draft={code}
          starterCode={exercise.starters[language]}
          canDownload={isProgram}
          codeToShare={{
            exercise: exercise.id,
            language,
            code: code.text,
            input: isProgram ? input.text : "",
          }}
        />
      </div>
    </div>
  );
}
