"use client";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Masthead } from "../../site/masthead.tsx";
import { PAGES } from "../../site/pages.ts";
import { PresentButton, Slide, useIsPresenting } from "../../site/presenting.tsx";
import { useUrlFlag } from "../../state/use-location.ts";
import { useWorkspace } from "../../state/use-workspace.ts";
import { Select } from "../../ui/controls.tsx";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { useDroppedFiles } from "../../ui/use-dropped-files.ts";
import { Editor } from "./editor/editor.tsx";
import { Result } from "./result.tsx";
import { OpenInPlayground } from "./share/embed.tsx";
import { TOUR_STEPS } from "./tour/stops.ts";
import { Tour } from "./tour/tour.tsx";
import { VIEW_TITLES } from "./view.ts";
import { CurrentView, ViewTabs } from "./views.tsx";
import "./tables.css";

const ShareDialog = lazy(() => import("./share/share-dialog.tsx"));
const Worksheet = lazy(() => import("./worksheet/worksheet.tsx"));

export function TablesScreen(): ReactNode {
  const workspace = useWorkspace();
  const { solved, place, setPlace, openInput, openPreset, openFile, openCount, notice, draft, inputError } =
    workspace;
  const isEmbedded = useUrlFlag("embed");
  const isPresenting = useIsPresenting();
  const [openPanel, setOpenPanel] = useState<"share" | "worksheet">();
  const closePanel = (): void => setOpenPanel(undefined);
  useDroppedFiles(openFile);

  const shared = solved && { input: solved.input, place };
  const goToTourStep = (stepIndex?: number): void => {
    if (stepIndex === undefined) setPlace({ lesson: undefined });
    else openPreset(TOUR_STEPS[stepIndex]!.preset, { ...TOUR_STEPS[stepIndex]!.place, lesson: stepIndex });
  };
  const tour = place.lesson !== undefined && <Tour step={place.lesson} onGoToStep={goToTourStep} />;
  const view = solved && (
    <CurrentView {...{ solved, place, setPlace, openInput, openCount, isEmbedded, isPresenting }} />
  );
  const alert = notice && (
    <p className="alert row spread notice" role="alert">
      <span>{notice}</span>
      <button type="button" onClick={workspace.dismissNotice}>
        Dismiss
      </button>
    </p>
  );

  if (isPresenting) {
    const topBar = (
      <>
        <h1>{VIEW_TITLES[place.view]}</h1>
        <Select
          label="View"
          value={place.view}
          options={VIEW_TITLES}
          onChange={(chosen) => setPlace({ view: chosen, isBuilding: false })}
        />
      </>
    );
    return (
      <Slide bar={topBar}>
        {alert}
        {view}
      </Slide>
    );
  }
  if (isEmbedded) {
    return (
      <main className="card stack embedded">
        <div className="row spread">
          <h1>{`Tote: ${VIEW_TITLES[place.view].toLowerCase()}`}</h1>
          <OpenInPlayground shared={shared} />
        </div>
        {alert}
        <div>
          {tour}
          {view}
        </div>
      </main>
    );
  }
  if (openPanel === "worksheet" && solved) {
    return (
      <ErrorBoundary>
        <Suspense>
          <Worksheet solved={solved} onClose={closePanel} />
        </Suspense>
      </ErrorBoundary>
    );
  }
  return (
    <div className="page">
      <Masthead page="tables">
        <PresentButton />
        <button type="button" onClick={() => setOpenPanel("worksheet")}>
          Worksheet
        </button>
        <button type="button" onClick={() => setOpenPanel("share")}>
          Share
        </button>
      </Masthead>
      <ErrorBoundary>
        <Suspense>
          {openPanel === "share" && shared && <ShareDialog shared={shared} onClose={closePanel} />}
        </Suspense>
      </ErrorBoundary>
      <main>
        <div className="welcome">
          <div>
            <h1>Learn dynamic programming from a football pool</h1>
            <p>
              Which tickets should you buy, and how should you mark them, to win the most? Two tables answer
              that. They are finished below; the lesson lets you discover them.
            </p>
          </div>
          <a className="button primary" href={PAGES.lesson.address}>
            Start the lesson
          </a>
        </div>
        {alert}
        {solved && (
          <div className="columns">
            <Result solved={solved} view={place.view} />
            <div className="stage">
              <ViewTabs {...{ place, setPlace }}>
                {tour}
                {view}
              </ViewTabs>
            </div>
            <Editor
              {...{ draft, solved, inputError }}
              onEdit={workspace.editDraft}
              onOpenPreset={openPreset}
              onOpenFile={openFile}
              onRestoreInput={workspace.savedInput === undefined ? undefined : workspace.restoreInput}
            />
          </div>
        )}
      </main>
    </div>
  );
}
