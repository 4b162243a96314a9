import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { type ReactNode, type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef } from "react";
import type { Language } from "../../sandbox/protocol.ts";
import "./editor.css";

const LANGUAGE_SUPPORT: Record<Language, { indent: string; load(): Promise<Extension> }> = {
  python: { indent: "    ", load: async () => (await import("@codemirror/lang-python")).python() },
  javascript: { indent: "  ", load: async () => (await import("@codemirror/lang-javascript")).javascript() },
};

const setErrorLine = StateEffect.define<number | undefined>();

/** Highlights the line that has an error. The highlight moves with the line when text is added above it. */
const errorHighlight = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const effect = effects.find((other) => other.is(setErrorLine));
    if (!effect) return decorations.map(changes);
    if (effect.value === undefined) return Decoration.none;
    const { from } = newDoc.line(Math.min(effect.value, newDoc.lines));
    return Decoration.set(Decoration.line({ class: "faulty" }).range(from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export interface EditorHandle {
  goToLine(line: number): void;
}

export interface EditorProps {
  ref: Ref<EditorHandle>;
  text: string;
  language: Language;
  errorLine: number | undefined;
  /** The id of the element that explains the keyboard shortcuts. */
  describedBy: string;
  /**
   * A plain text field is shown while this editor loads. If that field had the focus, this is its selection.
   * The editor then starts with the focus and with this selection.
   */
  selection?: { anchor: number; head: number };
  onEdit(text: string): void;
  onRun(): void;
}

export default function Editor({
  ref,
  text,
  language,
  errorLine,
  describedBy,
  selection,
  onEdit,
  onRun,
}: EditorProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const reportEdit = useEffectEvent((newText: string) => newText !== text && onEdit(newText));
  const runCode = useEffectEvent(onRun);
  const initialState = useEffectEvent(() => ({ doc: text, selection }));

  useEffect(() => {
    const runKeyBinding = {
      key: "Mod-Enter",
      run(): boolean {
        runCode();
        return true;
      },
    };
    const extensions = [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      indentUnit.of(LANGUAGE_SUPPORT[language].indent),
      syntaxHighlighting(classHighlighter),
      keymap.of([runKeyBinding, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      errorHighlight,
      EditorView.contentAttributes.of({
        "aria-label": "Your code",
        "aria-describedby": describedBy,
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && reportEdit(state.doc.toString())),
    ];
    const editor = new EditorView({
      parent: container.current!,
      state: EditorState.create({ ...initialState(), extensions }),
    });
    view.current = editor;
    if (initialState().selection) editor.focus();
    // The editor still works if the syntax highlighting cannot be loaded.
    LANGUAGE_SUPPORT[language].load().then(
      (syntax) => editor.dispatch({ effects: StateEffect.appendConfig.of(syntax) }),
      () => {},
    );
    return () => editor.destroy();
  }, [language, describedBy]);

  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text)
      view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);
  useEffect(() => view.current!.dispatch({ effects: setErrorLine.of(errorLine) }), [errorLine]);
  useImperativeHandle(ref, () => ({
    goToLine(line) {
      const editor = view.current!;
      editor.focus();
      editor.dispatch({
        selection: { anchor: editor.state.doc.line(Math.min(line, editor.state.doc.lines)).to },
        scrollIntoView: true,
      });
    },
  }));
  return <div ref={container} className="code-editor" />;
}
