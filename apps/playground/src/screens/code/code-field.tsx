import { type ComponentType, type ReactNode, useEffect, useImperativeHandle, useRef, useState } from "react";
import type { EditorProps } from "./editor.tsx";

let loadedEditor: ComponentType<EditorProps> | undefined;

/**
 * Shows a plain text field until the editor has loaded, or if it cannot load. The editor is loaded
 * separately, because it is a third of the page's JavaScript.
 */
export function CodeField(props: EditorProps): ReactNode {
  const { ref, text, describedBy, onEdit, onRun } = props;
  const textArea = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<{
    Editor?: typeof loadedEditor;
    selection?: EditorProps["selection"];
  }>({
    Editor: loadedEditor,
  });
  useEffect(() => {
    if (loadedEditor) return;
    const loadEditor = async (): Promise<void> => {
      loadedEditor = (await import("./editor.tsx").catch(() => undefined))?.default;
      const focusedField = textArea.current === document.activeElement ? textArea.current : null;
      const selection = focusedField
        ? { anchor: focusedField.selectionStart, head: focusedField.selectionEnd }
        : undefined;
      setEditor({ Editor: loadedEditor, selection });
    };
    const animationFrameId = requestAnimationFrame(() => setTimeout(loadEditor));
    return () => cancelAnimationFrame(animationFrameId);
  }, []);
  const { Editor, selection } = editor;
  useImperativeHandle(Editor ? undefined : ref, () => ({
    goToLine(line) {
      const lineEnd = text.split("\n", line).join("\n").length;
      textArea.current?.focus();
      textArea.current?.setSelectionRange(lineEnd, lineEnd);
    },
  }));
  if (Editor) return <Editor {...props} selection={selection} />;
  return (
    <textarea
      ref={textArea}
      className="plain-editor"
      aria-label="Your code, as plain text"
      aria-describedby={describedBy}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      value={text}
      onChange={({ target }) => onEdit(target.value)}
      onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onRun()}
    />
  );
}
