import { LIMITS } from "@tote-solver/core";
import { startTransition, useCallback, useRef, useState } from "react";
import { call } from "../worker/client.ts";
import type { PresetId } from "../worker/presets.ts";
import type { Refusal, Solved } from "../worker/problem-calls.ts";
import { LinkError } from "./link.ts";
import { type Place, START } from "./place.ts";
import { useAddress } from "./use-address.ts";

interface State {
  /** The input as typed. */
  draft: string;
  /** The last valid input, with its solution. */
  solved?: Solved;
  /** Why the draft is not valid. */
  refusal?: Refusal;
  place: Place;
  /** Why a link or a file was not opened. */
  notice?: string;
  /** The user's own input, saved when a preset, a file or the tour replaced it. */
  savedInput?: string;
  /**
   * True if the user typed the draft or opened it from a link. False if it is a preset, a file or an example.
   */
  isUserInput: boolean;
  /** Counts the inputs that were opened, so that the views can reset for each new one. */
  openCount: number;
  /** Whether the user has changed anything. Until then, the address bar is not updated. */
  hasChanged: boolean;
}

export interface Workspace extends State {
  setPlace(change: Partial<Place>): void;
  edit(draft: string): void;
  openInput(input: string, place?: Partial<Place>): void;
  openPreset(id: PresetId, place?: Partial<Place>): void;
  openFile(file: File): void;
  restore(): void;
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
  const [state, setState] = useState<State>({
    draft: "",
    place: START,
    isUserInput: false,
    openCount: 0,
    hasChanged: false,
  });
  const latestLoadId = useRef(0);
  const update = useCallback(
    (change: (old: State) => Partial<State>) =>
      setState((old) => ({ ...old, hasChanged: true, ...change(old) })),
    [],
  );
  const fail = useCallback(
    (error: Error) => update(() => ({ notice: `Something went wrong: ${error.message}.` })),
    [update],
  );

  const edit = useCallback(
    (draft: string) => {
      const loadId = ++latestLoadId.current;
      update(() => ({ draft, isUserInput: true, notice: undefined }));
      call("load", { source: draft }).then(({ solved, refusal }) => {
        if (loadId === latestLoadId.current) update((old) => ({ solved: solved ?? old.solved, refusal }));
      }, fail);
    },
    [update, fail],
  );

  /** Replaces the input and the place together. If the input is invalid, it only sets the notice, and returns false. */
  const open = useCallback(
    async (
      getSource: () => Promise<string | Uint8Array>,
      place: Partial<Place> = {},
      extraState: Partial<State> = {},
      sourceName = "",
    ) => {
      const loadId = ++latestLoadId.current;
      const { solved, refusal } = await call("load", { source: await getSource() });
      if (loadId !== latestLoadId.current) return true;
      if (!solved) {
        const excerpt = refusal?.lineText ? ` The line is “${refusal.lineText}”.` : "";
        update(() => ({ notice: `${sourceName} was not opened: ${refusal?.message}.${excerpt}` }));
        return false;
      }
      // A new input redraws the whole page. In a transition, React does that in short slices and stays responsive.
      startTransition(() =>
        update((old) => ({
          draft: solved.input,
          solved,
          refusal: undefined,
          notice: undefined,
          place: { ...START, view: old.place.view, ...place },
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
  useAddress(solved && hasChanged ? { input: solved.input, place } : undefined, (link) => {
    const showSample = (notice?: string): Promise<boolean> =>
      open(presetLoader("sample-1"), {}, { notice, hasChanged: false });
    if (!link) return void (solved || showSample().catch(fail));
    const refuse = (reason: string): void => {
      if (solved) update(() => ({ notice: reason, hasChanged: false }));
      else showSample(`${reason} The first sample is shown instead.`).catch(fail);
    };
    if (link instanceof LinkError) return refuse(link.message);
    open(async () => link.input, link.place, { hasChanged: false, isUserInput: true }, "This link").then(
      (isOpened) => {
        if (!isOpened)
          refuse("This link is damaged: it does not hold a problem that the playground can show.");
      },
      fail,
    );
  });

  return {
    ...state,
    edit,
    setPlace: useCallback((change) => update((old) => ({ place: { ...old.place, ...change } })), [update]),
    openInput: useCallback(
      (input, newPlace) => void open(async () => input, newPlace).catch(fail),
      [open, fail],
    ),
    openPreset: useCallback(
      (id, newPlace) => void open(presetLoader(id), newPlace).catch(fail),
      [open, presetLoader, fail],
    ),
    openFile: useCallback(
      (file) => {
        const readBytes = async (): Promise<Uint8Array> =>
          new Uint8Array(await file.slice(0, MAX_FILE_BYTES).arrayBuffer());
        open(readBytes, {}, {}, file.name).catch(fail);
      },
      [open, fail],
    ),
    restore: useCallback(() => {
      update((old) => ({
        savedInput: old.isUserInput ? old.draft : undefined,
        place: { ...START, view: old.place.view },
      }));
      edit(savedInput ?? "");
    }, [update, edit, savedInput]),
    dismissNotice: () => update(() => ({ notice: undefined })),
  };
}
