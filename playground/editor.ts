import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import {
  Compartment,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Diagnostic } from 'pentaglot';

export interface EditorOptions {
  label: string;
  isReadOnly?: boolean;
  onEdit?(): void;
  onCursor(line: number): void;
}

const MATCHED = Decoration.line({ class: 'matched' });

const setMarks = StateEffect.define<DecorationSet>();

/** An edit clears the marks, whose lines may be gone. */
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { docChanged, effects }) =>
    effects.find((effect) => effect.is(setMarks))?.value ??
    (docChanged ? Decoration.none : current),
  provide: (field) => EditorView.decorations.from(field),
});

/** A CodeMirror editor, in the terms that the playground needs. Lines count from 1. */
export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  constructor(parent: HTMLElement, { label, isReadOnly = false, onEdit, onCursor }: EditorOptions) {
    const listener = EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (docChanged) onEdit?.();
      else if (selectionSet) onCursor(state.doc.lineAt(state.selection.main.head).number);
    });
    const extensions = [
      lineNumbers(),
      history(),
      EditorView.lineWrapping,
      // Ctrl+Enter runs the program. Tab is left alone, so that the keyboard can leave the editor.
      keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
      syntaxHighlighting(classHighlighter),
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      this.language.of([]),
      marks,
      listener,
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    if (insert !== this.text) this.view.dispatch({ changes });
  }

  highlightAs(language: Extension): void {
    this.view.dispatch({ effects: this.language.reconfigure(language) });
  }

  markLines(lines: number[], scrolls: boolean): void {
    const starts = lines.map((line) => this.offsetOf({ line, column: 1 }));
    const decorations = Decoration.set(
      starts.map((start) => MATCHED.range(start)),
      true,
    );
    this.view.dispatch({ effects: setMarks.of(decorations) });
    if (scrolls && starts.length > 0) this.reveal(starts[0]);
  }

  showDiagnostics(diagnostics: Diagnostic[]): void {
    const { state } = this.view;
    const ranges = diagnostics.map(({ severity, message, ...place }) => {
      const from = this.offsetOf(place);
      const to = state.wordAt(from)?.to ?? from;
      return {
        from,
        to: Math.min(Math.max(to, from + 1), state.doc.lineAt(from).to),
        severity,
        message,
      };
    });
    this.view.dispatch(setDiagnostics(state, ranges));
  }

  goTo(place: Pick<Diagnostic, 'line' | 'column'>): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(place) }, scrollIntoView: true });
    this.view.focus();
  }

  /** Scrolls only the editor: on a phone, the page must stay where the user is typing. */
  private reveal(offset: number): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    const isInSight =
      top >= scrollDOM.scrollTop && bottom <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (!isInSight) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }

  private offsetOf({ line, column }: Pick<Diagnostic, 'line' | 'column'>): number {
    const { doc } = this.view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return (
      from +
      Array.from(text)
        .slice(0, column - 1)
        .join('').length
    );
  }
}
