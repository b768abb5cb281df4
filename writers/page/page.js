"use strict";
// Every form works without this script. It sends them in the background, and swaps the page in.
const byId = (id) => document.getElementById(id);
document.documentElement.classList.add("scripted");

function swap(html, address) {
  const next = new DOMParser().parseFromString(html, "text/html");
  const isElsewhere = new URL(address).search !== location.search;
  const focused = document.activeElement.id;
  document.title = next.title;
  document.documentElement.lang = next.documentElement.lang;
  document.body.replaceWith(next.body);
  if (isElsewhere) {
    history.pushState(null, "", address);
    scrollTo(0, 0);
  }
  (byId(focused) ?? byId("main")).focus({ preventScroll: true });
}

// whileBusy shows the progress of work that proves long.
async function whileBusy(work) {
  const poll = setInterval(async () => {
    byId("busy").hidden = false;
    const count = await fetch("progress").then((answer) => answer.text(), () => "");
    byId("checked").value = count;
  }, 300);
  document.body.ariaBusy = "true";
  try {
    await work();
  } catch {
    byId("gone").hidden = false;
  } finally {
    clearInterval(poll);
    byId("busy").hidden = true;
    document.body.ariaBusy = null;
  }
}

let upload = null; // lets a cancel stop a file that is still on its way

function send(address, options) {
  upload = new AbortController();
  return whileBusy(async () => {
    const answer = await fetch(address, { ...options, signal: upload.signal })
      .catch((error) => (error.name === "AbortError" ? fetch(location.href) : Promise.reject(error)));
    if (!answer.ok) throw new Error(answer.statusText);
    swap(await answer.text(), answer.url);
  });
}

function download(link) {
  upload = new AbortController();
  return whileBusy(async () => {
    const answer = await fetch(link.href, { signal: upload.signal }).catch(() => fetch(location.href));
    const name = /filename\*?=(?:utf-8'')?"?([^"]+)/.exec(answer.headers.get("Content-Disposition") ?? "");
    if (!name) return swap(await answer.text(), answer.url);
    const saved = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await answer.blob()) });
    saved.download = name[0].startsWith("filename*") ? decodeURIComponent(name[1]) : name[1];
    saved.click();
    setTimeout(() => URL.revokeObjectURL(saved.href), 60000);
  });
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  const fields = new FormData(form, event.submitter);
  event.preventDefault();
  if (form.method === "get") return send("?" + new URLSearchParams(fields));
  send(form.action, { method: "POST", body: form.enctype.startsWith("multipart") ? fields : new URLSearchParams(fields) });
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (event.target.id === "cancel") upload?.abort();
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.hasAttribute("download")) download(link);
  else send(link.href);
});

document.addEventListener("change", (event) => {
  if (event.target.id === "files") event.target.form.requestSubmit();
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  byId("files").files = event.dataTransfer.files;
  byId("upload").requestSubmit();
});
addEventListener("popstate", () => location.reload());
