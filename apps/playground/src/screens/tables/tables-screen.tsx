"use client";
import { type ReactNode, useEffect, useState } from "react";
import { useWorkspace } from "../../state/use-workspace.ts";
import { Editor } from "./editor/editor.tsx";
import { Header } from "./header.tsx";
import { Result } from "./result.tsx";
import { STOPS } from "./tour/stops.ts";
import { Tour } from "./tour/tour.tsx";
import { VIEWS } from "./view.ts";
import { CurrentView, ViewTabs } from "./views.tsx";
import "./tables.css";

export function TablesScreen(): ReactNode {
  const workspace = useWorkspace();
  const { solved, place, setPlace, openInput, openPreset, openFile, openings, notice, draft, refusal } =
    workspace;
  const [isEmbedded, setIsEmbedded] = useState(false);
  useEffect(() => setIsEmbedded(new URLSearchParams(location.search).has("embed")), []);
  useDroppedFiles(openFile);

  const goToStep = (lesson?: number): void => {
    if (lesson === undefined) setPlace({ lesson });
    else openPreset(STOPS[lesson]!.preset, { ...STOPS[lesson]!.place, lesson });
  };
  const lesson = place.lesson !== undefined && <Tour step={place.lesson} onStep={goToStep} />;
  const view = solved && <CurrentView {...{ solved, place, setPlace, openInput, openings, isEmbedded }} />;
  const alert = notice && (
    <p className="alert row spread notice" role="alert">
      <span>{notice}</span>
      <button type="button" onClick={workspace.dismissNotice}>
        Dismiss
      </button>
    </p>
  );

  if (isEmbedded) {
    return (
      <main className="card stack embedded">
        <div className="row spread">
          <h1>{`Tote: ${VIEWS[place.view].toLowerCase()}`}</h1>
          <a href={location.pathname + location.hash} target="_blank" rel="noreferrer">
            Open in the playground
          </a>
        </div>
        {alert}
        {lesson}
        <div>{view}</div>
      </main>
    );
  }
  return (
    <div className="page">
      <Header
        shared={solved && { input: solved.input, place }}
        isInLesson={Boolean(lesson)}
        onLesson={() => goToStep(lesson ? undefined : 0)}
      />
      <main>
        {alert}
        {solved && (
          <div className="columns">
            <Result solved={solved} isSpoiler={place.view === "beat"} />
            <div className="stack stage">
              {lesson}
              <ViewTabs {...{ place, setPlace }}>{view}</ViewTabs>
            </div>
            <Editor
              {...{ draft, solved, refusal }}
              onEdit={workspace.edit}
              onPreset={openPreset}
              onFile={openFile}
              onRestore={workspace.setAside === undefined ? undefined : workspace.restore}
            />
          </div>
        )}
      </main>
    </div>
  );
}

function useDroppedFiles(onFile: (file: File) => void): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) onFile(file);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, [onFile]);
}
