import { Tabs } from "radix-ui";
import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import type { Place } from "../../state/place.ts";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { MarkingView } from "./marking/marking-view.tsx";
import { VIEW_TITLES, type ViewProps } from "./view.ts";

/** The marking view opens first, so it is in the main bundle. The other views load on demand. */
const VIEW_COMPONENTS: Record<Place["view"], ComponentType<ViewProps>> = {
  marking: MarkingView,
  budget: lazy(() => import("./budget/budget-view.tsx")),
  predict: lazy(() => import("./predict/predict-view.tsx")),
  beat: lazy(() => import("./beat/beat-view.tsx")),
  mistakes: lazy(() => import("./mistakes/mistakes-view.tsx")),
  season: lazy(() => import("./season/season-view.tsx")),
};

const CAPTIONS: Partial<Record<Place["view"], string>> = {
  marking: "Step 1: the best chance of getting the matches right, for each number of doubles and triples.",
  budget: "Step 2: the most expected wins, for each number of ticket types and coins.",
};

/** `openCount` counts the opened inputs. It is in the React key, so a new input resets zoom and playback. */
export function CurrentView({ openCount, ...props }: ViewProps & { openCount: number }): ReactNode {
  const { view } = props.place;
  const View = VIEW_COMPONENTS[view];
  return (
    <ErrorBoundary key={`${view} ${openCount}`}>
      {CAPTIONS[view] && !props.isPresenting && <p className="caption">{CAPTIONS[view]}</p>}
      <Suspense>
        <View {...props} />
      </Suspense>
    </ErrorBoundary>
  );
}

export function ViewTabs({
  place,
  setPlace,
  children,
}: Pick<ViewProps, "place" | "setPlace"> & { children: ReactNode }): ReactNode {
  return (
    <Tabs.Root
      className="card views"
      value={place.view}
      onValueChange={(view) => setPlace({ view: view as Place["view"], isBuilding: false })}
    >
      <Tabs.List className="tabs" aria-label="Views">
        {Object.entries(VIEW_TITLES).map(([view, name]) => (
          <Tabs.Trigger key={view} value={view}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={place.view} tabIndex={-1}>
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}
