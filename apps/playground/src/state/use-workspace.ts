import { LIMITS } from "@tote-solver/core";
import { startTransition, useCallback, useRef, useState } from "react";
import { call } from "../worker/client.ts";
import type { PresetId } from "../worker/presets.ts";
import type { InvalidInput, Solved } from "../worker/problem-calls.ts";
import { LinkError } from "./link.ts";
import { DEFAULT_PLACE, type Place } from "./place.ts";
import { useAddressSync } from "./use-address.ts";

interface WorkspaceState {
  /** The input as typed. */
  draft: string;
  /** The last valid input, with its solution. */
  solved?: Solved;
  /** Set if the draft is not a valid input. */
  inputError?: InvalidInput;
  place: Place;
  /** Why a link or a file was not opened. */
  notice?: string;
  /** The user's own input, saved when a preset, a file or the tour replaced it. */
  savedInput?: string;
  /** True if the draft was typed or came from a link. False for a preset, a file or an example. */
  isUserInput: boolean;
  /** Counts the inputs that were opened, so that the views can reset for each new one. */
  openCount: number;
  /** Whether the user has changed anything. Until then, the address bar is not updated. */
  hasChanged: boolean;
}

export interface Workspace extends WorkspaceState {
  setPlace(change: Partial<Place>): void;
  editDraft(draft: string): void;
  openInput(input: string, place?: Partial<Place>): void;
  openPreset(id: PresetId, place?: Partial<Place>): void;
  openFile(file: File): void;
  restoreInput(): void;
  dismissNotice(): void;
}

/**
 * The page reads at most this much of a file. It is one byte more than the parser accepts, so the parser
 * still rejects a file that is too large.
 */
const MAX_FILE_BYTES = LIMITS.inputBytes + 1;

/**
 * Holds the state of the tables page: the input, its solution and the place (the view, the selected cells and
 * so on). If two inputs are loading at the same time, the one that was requested last is used.
 */
export function useWorkspace(): Workspace {
  const [state, setState] = useState<WorkspaceState>({
    draft: "",
    place: DEFAULT_PLACE,
    isUserInput: false,
    openCount: 0,
    hasChanged: false,
  });
  const latestLoadId = useRef(0);
  const update = useCallback(
    (change: (old: WorkspaceState) => Partial<WorkspaceState>) =>
      setState((old) => ({ ...old, hasChanged: true, ...change(old) })),
    [],
  );
  const showError = useCallback(
    (error: Error) => update(() => ({ notice: `Something went wrong: ${error.message}.` })),
    [update],
  );

  const editDraft = useCallback(
    (draft: string) => {
      const loadId = ++latestLoadId.current;
      update(() => ({ draft, isUserInput: true, notice: undefined }));
      call("load", { source: draft }).then(({ solved, inputError }) => {
        if (loadId === latestLoadId.current) update((old) => ({ solved: solved ?? old.solved, inputError }));
      }, showError);
    },
    [update, showError],
  );

  /** Replaces the input and the place together. If the input is invalid, it only sets the notice, and returns false. */
  const openSource = useCallback(
    async (
      getSource: () => Promise<string | Uint8Array>,
      place: Partial<Place> = {},
      extraState: Partial<WorkspaceState> = {},
      sourceName = "",
    ) => {
      const loadId = ++latestLoadId.current;
      const { solved, inputError } = await call("load", { source: await getSource() });
      if (loadId !== latestLoadId.current) return true;
      if (!solved) {
        const excerpt = inputError?.lineText ? ` The line is “${inputError.lineText}”.` : "";
        update(() => ({ notice: `${sourceName} was not opened: ${inputError?.message}.${excerpt}` }));
        return false;
      }
      // A new input redraws the whole page. In a transition, React does that in short slices and stays responsive.
      startTransition(() =>
        update((old) => ({
          draft: solved.input,
          solved,
          inputError: undefined,
          notice: undefined,
          place: { ...DEFAULT_PLACE, view: old.place.view, ...place },
          savedInput: old.isUserInput ? old.draft : old.savedInput,
          isUserInput: false,
          openCount: old.openCount + 1,
          ...extraState,
        })),
      );
      return true;
    },
    [update],
  );

  const presetLoader = useCallback(
    (id: PresetId) => () => call("preset", { id, seed: Math.floor(Math.random() * 1e9) }),
    [],
  );
  const { solved, place, hasChanged, savedInput } = state;
  useAddressSync(solved && hasChanged ? { input: solved.input, place } : undefined, (link) => {
    const showSample = (notice?: string): Promise<boolean> =>
      openSource(presetLoader("sample-1"), {}, { notice, hasChanged: false });
    if (!link) return void (solved || showSample().catch(showError));
    const rejectLink = (reason: string): void => {
      if (solved) update(() => ({ notice: reason, hasChanged: false }));
      else showSample(`${reason} The first sample is shown instead.`).catch(showError);
    };
    if (link instanceof LinkError) return rejectLink(link.message);
    openSource(
      async () => link.input,
      link.place,
      { hasChanged: false, isUserInput: true },
      "This link",
    ).then((isOpened) => {
      if (!isOpened)
        rejectLink("This link is damaged: it does not hold a problem that the playground can show.");
    }, showError);
  });

  return {
    ...state,
    editDraft,
    setPlace: useCallback((change) => update((old) => ({ place: { ...old.place, ...change } })), [update]),
    openInput: useCallback(
      (input, newPlace) => void openSource(async () => input, newPlace).catch(showError),
      [openSource, showError],
    ),
    openPreset: useCallback(
      (id, newPlace) => void openSource(presetLoader(id), newPlace).catch(showError),
      [openSource, presetLoader, showError],
    ),
    openFile: useCallback(
      (file) => {
        const readBytes = async (): Promise<Uint8Array> =>
          new Uint8Array(await file.slice(0, MAX_FILE_BYTES).arrayBuffer());
        openSource(readBytes, {}, {}, file.name).catch(showError);
      },
      [openSource, showError],
    ),
    restoreInput: useCallback(() => {
      update((old) => ({
        savedInput: old.isUserInput ? old.draft : undefined,
        place: { ...DEFAULT_PLACE, view: old.place.view },
      }));
      editDraft(savedInput ?? "");
    }, [update, editDraft, savedInput]),
    dismissNotice: () => update(() => ({ notice: undefined })),
  };
}
