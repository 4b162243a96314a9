import { type ComponentType, type ReactNode, useEffect, useImperativeHandle, useRef, useState } from "react";
import type { EditorProps } from "./editor.tsx";

let loadedEditor: ComponentType<EditorProps> | undefined;

/**
 * Shows a plain text field until the editor has loaded, or if it cannot load. The editor is loaded later
 * because it is a third of the page's JavaScript.
 */
export function CodeField(props: EditorProps): ReactNode {
  const { ref, text, describedBy, onType, onRun } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<{
    Editor?: typeof loadedEditor;
    selection?: EditorProps["selection"];
  }>({
    Editor: loadedEditor,
  });
  useEffect(() => {
    if (loadedEditor) return;
    const load = async (): Promise<void> => {
      loadedEditor = (await import("./editor.tsx").catch(() => undefined))?.default;
      const focusedField = field.current === document.activeElement ? field.current : null;
      const selection = focusedField
        ? { anchor: focusedField.selectionStart, head: focusedField.selectionEnd }
        : undefined;
      setEditor({ Editor: loadedEditor, selection });
    };
    const frame = requestAnimationFrame(() => setTimeout(load));
    return () => cancelAnimationFrame(frame);
  }, []);
  const { Editor, selection } = editor;
  useImperativeHandle(Editor ? undefined : ref, () => ({
    goTo(line) {
      const end = text.split("\n", line).join("\n").length;
      field.current?.focus();
      field.current?.setSelectionRange(end, end);
    },
  }));
  if (Editor) return <Editor {...props} selection={selection} />;
  return (
    <textarea
      ref={field}
      className="plain-editor"
      aria-label="Your code, as plain text"
      aria-describedby={describedBy}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      value={text}
      onChange={({ target }) => onType(target.value)}
      onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onRun()}
    />
  );
}
