import { memo, type ReactNode, useRef, useState } from "react";
import { ToggleButtons } from "../../../ui/controls.tsx";
import type { PresetId } from "../../../worker/presets.ts";
import type { InvalidInput, Solved } from "../../../worker/problem-calls.ts";
import { type FormFields, fieldsOf, inputTextOf } from "./fields.ts";
import { Form } from "./form.tsx";
import { RawText } from "./raw-text.tsx";
import "./editor.css";

interface EditorProps {
  draft: string;
  /** The last valid input. */
  solved: Solved;
  inputError: InvalidInput | undefined;
  onEdit(draft: string): void;
  onOpenPreset(id: PresetId): void;
  onOpenFile(file: File): void;
  /** Brings back the user's own input. Defined only after a preset or a file has replaced it. */
  onRestoreInput: (() => void) | undefined;
}

const PRESET_NAMES: Partial<Record<PresetId, string>> = {
  "sample-1": "Sample 1",
  "sample-2": "Sample 2",
  "greedy-fails": "Greedy fails",
  "coupon-13": "13 matches",
  "full-size": "Full size",
  random: "Random",
};

export const Editor = memo(function Editor({
  draft,
  solved,
  inputError,
  onEdit,
  onOpenPreset,
  onOpenFile,
  onRestoreInput,
}: EditorProps): ReactNode {
  const [mode, setMode] = useState<"form" | "text">("form");
  const [formState, setFormState] = useState<{ draft: string; fields: FormFields }>();
  const fileInput = useRef<HTMLInputElement>(null);
  const isFromForm = formState?.draft === draft;
  const editFields = (fields: FormFields): void => {
    const text = inputTextOf(fields);
    setFormState({ draft: text, fields });
    onEdit(text);
  };
  const openPreset = (id: PresetId): void => {
    onOpenPreset(id);
    // On a narrow screen the editor is below the result, so scroll up to show what the preset changed.
    if (matchMedia("(max-width: 899px)").matches) document.querySelector(".result")?.scrollIntoView();
  };
  // Switches to text mode if the text is invalid and did not come from the form. The form cannot show such
  // text, and editing the form would discard it.
  const shownMode = inputError && !isFromForm ? "text" : mode;
  return (
    <section className="card stack editor" aria-label="Problem">
      <div className="row spread">
        <h2>Problem</h2>
        <span className="row">
          <ToggleButtons
            label="Editor"
            value={shownMode}
            options={{ form: "Form", text: "Text" }}
            onChange={(chosen) => setMode(chosen)}
          />
          <button
            type="button"
            title="Or drop a file anywhere on the page"
            onClick={() => fileInput.current?.click()}
          >
            Open…
          </button>
        </span>
      </div>
      <input
        ref={fileInput}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onOpenFile(target.files[0]);
          target.value = "";
        }}
      />
      <ul className="presets" aria-label="Presets">
        {Object.entries(PRESET_NAMES).map(([id, name]) => (
          <li key={id}>
            <button type="button" onClick={() => openPreset(id as PresetId)}>
              {name}
            </button>
          </li>
        ))}
      </ul>
      {onRestoreInput && (
        <button type="button" onClick={onRestoreInput}>
          Restore my input
        </button>
      )}
      {shownMode === "form" ? (
        <Form
          fields={isFromForm ? formState.fields : fieldsOf(solved.problem)}
          errorLine={inputError?.line}
          onChange={editFields}
        />
      ) : (
        <RawText
          text={draft}
          errorLine={inputError?.line}
          onChange={(text) => {
            setMode("text");
            onEdit(text);
          }}
        />
      )}
      {inputError && (
        <p className="alert refusal" role="alert">
          {shownMode === "form"
            ? inputError.message.replace(/^line \d+, column \d+: /, "")
            : inputError.message}
          . The tables still show the last good input.
        </p>
      )}
    </section>
  );
});
