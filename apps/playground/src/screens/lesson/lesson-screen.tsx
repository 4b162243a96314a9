"use client";
import type { ReactNode } from "react";
import { Masthead } from "../../site/masthead.tsx";
import { PresentButton, useIsPresenting } from "../../site/presenting.tsx";
import { useFragment } from "../../state/use-location.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { useCall } from "../../worker/use-call.ts";
import { ReadingView } from "./reading.tsx";
import { Slides } from "./slides.tsx";
import "./lesson.css";
import "./scene.css";

function Lesson(): ReactNode {
  const { result: examples } = useCall("examples", {});
  const fragment = useFragment() ?? "";
  if (useIsPresenting()) return examples && <Slides {...{ fragment, examples }} />;
  return (
    <div className="page">
      <Masthead page="lesson">
        <PresentButton />
      </Masthead>
      {examples && <ReadingView {...{ fragment, examples }} />}
    </div>
  );
}

export function LessonScreen(): ReactNode {
  return (
    <ErrorBoundary>
      <Lesson />
    </ErrorBoundary>
  );
}
