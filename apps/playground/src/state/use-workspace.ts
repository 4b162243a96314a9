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
  /** The last input that was good. */
  solved?: Solved;
  refusal?: Refusal;
  place: Place;
  /** Why a link or a file was not opened. */
  notice?: string;
  /** The user's own input, set aside by a preset, a file or the lesson. */
  setAside?: string;
  isOwn: boolean;
  /** Counts the inputs opened, so that the views can start afresh with each. */
  openings: number;
  /** Until something changes, the address is left as it is. */
  isTouched: boolean;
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

/** Enough to tell that a file is past core's limit, without reading all of a huge one. */
const MOST_FILE_BYTES = LIMITS.inputBytes + 1;

/** The input, its solution and the user's place in it. Of two loads that overlap, the later wins. */
export function useWorkspace(): Workspace {
  const [state, setState] = useState<State>({
    draft: "",
    place: START,
    isOwn: false,
    openings: 0,
    isTouched: false,
  });
  const latest = useRef(0);
  const update = useCallback(
    (change: (old: State) => Partial<State>) =>
      setState((old) => ({ ...old, isTouched: true, ...change(old) })),
    [],
  );
  const fail = useCallback(
    (error: Error) => update(() => ({ notice: `Something went wrong: ${error.message}.` })),
    [update],
  );

  const edit = useCallback(
    (draft: string) => {
      const turn = ++latest.current;
      update(() => ({ draft, isOwn: true, notice: undefined }));
      call("load", { source: draft }).then(({ solved, refusal }) => {
        if (turn === latest.current) update((old) => ({ solved: solved ?? old.solved, refusal }));
      }, fail);
    },
    [update, fail],
  );

  /** Replaces the input and the place together, or else changes nothing and says why. */
  const open = useCallback(
    async (
      getSource: () => Promise<string | Uint8Array>,
      place: Partial<Place> = {},
      extra: Partial<State> = {},
      name = "",
    ) => {
      const turn = ++latest.current;
      const { solved, refusal } = await call("load", { source: await getSource() });
      if (turn !== latest.current) return true;
      if (!solved) {
        const excerpt = refusal?.lineText ? ` The line is “${refusal.lineText}”.` : "";
        update(() => ({ notice: `${name} was not opened: ${refusal?.message}.${excerpt}` }));
        return false;
      }
      // A new input redraws the whole page, which a transition does in short slices.
      startTransition(() =>
        update((old) => ({
          draft: solved.input,
          solved,
          refusal: undefined,
          notice: undefined,
          place: { ...START, view: old.place.view, ...place },
          setAside: old.isOwn ? old.draft : old.setAside,
          isOwn: false,
          openings: old.openings + 1,
          ...extra,
        })),
      );
      return true;
    },
    [update],
  );

  const preset = useCallback(
    (id: PresetId) => () => call("preset", { id, seed: Math.floor(Math.random() * 1e9) }),
    [],
  );
  const { solved, place, isTouched, setAside } = state;
  useAddress(solved && isTouched ? { input: solved.input, place } : undefined, (link) => {
    const showSample = (notice?: string): Promise<boolean> =>
      open(preset("sample-1"), {}, { notice, isTouched: false });
    if (!link) return void (solved || showSample().catch(fail));
    const refuse = (why: string): void => {
      if (solved) update(() => ({ notice: why, isTouched: false }));
      else showSample(`${why} The first sample is shown instead.`).catch(fail);
    };
    if (link instanceof LinkError) return refuse(link.message);
    open(async () => link.input, link.place, { isTouched: false, isOwn: true }, "This link").then(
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
    openInput: useCallback((input, at) => void open(async () => input, at).catch(fail), [open, fail]),
    openPreset: useCallback((id, at) => void open(preset(id), at).catch(fail), [open, preset, fail]),
    openFile: useCallback(
      (file) => {
        const bytes = async (): Promise<Uint8Array> =>
          new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
        open(bytes, {}, {}, file.name).catch(fail);
      },
      [open, fail],
    ),
    restore: useCallback(() => {
      update((old) => ({
        setAside: old.isOwn ? old.draft : undefined,
        place: { ...START, view: old.place.view },
      }));
      edit(setAside ?? "");
    }, [update, edit, setAside]),
    dismissNotice: () => update(() => ({ notice: undefined })),
  };
}
