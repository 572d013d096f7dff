// A CodeMirror editor that underlines errors, and knows the type of each part of its text.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Decoration, EditorView, hoverTooltip, keymap, lineNumbers, MatchDecorator, placeholder, ViewPlugin } from "@codemirror/view";
import { element } from "report/proof-tree.js";

function highlighting(keywords) {
  const decorator = new MatchDecorator({
    regexp: new RegExp(`(//.*)|("(?:[^"\\\\]|\\\\.)*")|\\b(?:${keywords.replaceAll(" ", "|")})\\b`, "g"),
    decoration: ([, comment, string]) => Decoration.mark({ class: comment ? "comment" : string ? "string" : "keyword" }),
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: decorator.createDeco(view),
      update(change) {
        this.decorations = decorator.updateDeco(change, this.decorations);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

export class Editor {
  #view;
  #parts = [];

  constructor({ parent, label, hint, keywords, onEdit, onCursor = () => {} }) {
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        // Tab is left to the browser, so that the keyboard can leave the editor.
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder(hint),
        highlighting(keywords),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        hoverTooltip((view, at, side) => this.#tooltip(at, side), { hoverTime: 80, hideOnChange: true }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) {
            this.#parts = [];
            onEdit();
          }
          if (update.docChanged || update.selectionSet) onCursor();
        }),
      ],
    });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  set text(text) {
    if (text !== this.text) this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** `parts` have their types as labels. The first of `places` is the offending one, and gets the whole message. */
  show({ parts = [], places = [], message = "" }) {
    this.#parts = parts;
    const end = this.#view.state.doc.length;
    const diagnostics = places.map(({ from, to, label, isOffending }) => ({
      from: Math.min(from, end),
      to: Math.min(to, end),
      severity: isOffending ? "error" : "info",
      message: isOffending ? message : label || "The error shows this part too.",
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** The smallest part around the selection, with its text. */
  get partAtCursor() {
    const { from, to } = this.#view.state.selection.main;
    const part = this.#smallestAround(from, to);
    return part && { type: part.label, text: this.#view.state.sliceDoc(part.from, part.to) };
  }

  #smallestAround(from, to) {
    const around = this.#parts.filter((part) => part.from <= from && to <= part.to);
    return around.reduce((best, part) => (best && best.to - best.from <= part.to - part.from ? best : part), null);
  }

  #tooltip(at, side) {
    const part = side < 0 ? this.#smallestAround(at - 1, at) : this.#smallestAround(at, at + 1);
    return part && { pos: at, above: true, create: () => ({ dom: element("div", "type-tip", part.label) }) };
  }
}
