// Draws the screen that the address names, whenever the state has changed.
import { isLive, pause } from "./api.js";
import { droppedFiles, receive } from "./form/files.js";
import { keepRead } from "./form/reading.js";
import { plain } from "./form/wording.js";
import { keyed } from "./lit/directives/keyed.js";
import { html, render } from "./lit/lit-html.js";
import { refresh } from "./refresh.js";
import { changed, set, state } from "./state.js";
import { analysis } from "./views/analysis.js";
import { formFor, jobScreen } from "./views/job.js";
import { jobsAndFiles } from "./views/jobs.js";

const LIVE_MILLIS = 400;
const IDLE_MILLIS = 2000;

/** Each alert that has been brought into view, with its text. */
const seen = new WeakMap();

const shownForm = () => (state.route ? state.shown.job && formFor(state.shown.job) : state.forms.new);

function signIn(event) {
  event.preventDefault();
  localStorage.token = event.target.token.value.trim().replace(/.*token=/, "");
  set(state, { refusedToken: false });
  refresh();
}

function signOut() {
  localStorage.removeItem("token");
  changed();
}

const tokenForm = () =>
  html`<h1 tabindex="-1">Enter the token</h1>
  <form @submit=${signIn}>
    <div class="fields"><label class="field"><b>Token</b><input name="token" type="password" autocomplete="off" required>
      <span class="hint">It is in the address that the server printed when it started.</span></label></div>
    ${state.refusedToken ? html`<p class="refusal" role="alert">That is not this server's token.</p>` : ""}
    <button class="main">Open</button>
  </form>`;

function screen() {
  if (!localStorage.token) return tokenForm();
  if (!state.commands) return "";
  return state.route === "jobs" ? jobsAndFiles() : state.route ? jobScreen(state.shown) : analysis();
}

const link = (route, text) =>
  html`<a href="#${route}" aria-current=${state.route === route ? "page" : "false"}>${text}</a>`;

const page = () =>
  html`<nav><b>Discern</b>${
    localStorage.token &&
    html`${link("", "Analysis")}${link("jobs", "Jobs and files")}<button type="button" @click=${signOut}>Sign out</button>`
  }</nav>
  <div class="banners">
    ${state.offline ? html`<p id="offline" class="refusal" role="alert">The server does not answer. Its jobs go on when it is back.</p>` : ""}
    ${
      state.problem &&
      html`<p class="refusal" role="alert">${plain(state.problem)}
      <button type="button" aria-label="Close" @click=${() => set(state, { problem: "" })}>×</button></p>`
    }
  </div>
  <main>${keyed(state.route, screen())}</main>`;

function draw() {
  const form = state.commands && localStorage.token && shownForm();
  if (form) keepRead(form);
  const focused = document.activeElement;
  render(page(), document.body);
  const heading = document.querySelector("h1");
  document.title = state.route && heading ? `${heading.textContent} – Discern` : "Discern";
  // A control that has done its work may go, and the keyboard then stays near it.
  if (!focused.isConnected) (document.getElementsByName(focused.name)[0] ?? heading)?.focus({ preventScroll: true });
  for (const alert of document.querySelectorAll("main [role=alert]")) {
    const text = (alert.querySelector("p") ?? alert).textContent;
    const typing = focused.matches("#reading ~ * input") && alert.closest("#reading");
    if (seen.get(alert) !== text && !typing) alert.scrollIntoView({ block: "nearest" });
    seen.set(alert, text);
  }
}

function navigate() {
  const route = location.hash.match(/^#(jobs|\d+)$/)?.[1] ?? "";
  set(state, { route, shown: {}, problem: "" });
  scrollTo(0, 0);
  document.querySelector("h1")?.focus({ preventScroll: true });
  refresh();
}

/** A file that is dropped beside every place for one is a table, or its sheet, for this screen's form. */
async function drop(event) {
  if (event.defaultPrevented || !event.dataTransfer.files.length) return;
  event.preventDefault();
  const form = state.commands && shownForm();
  if (!form) return set(state, { problem: "This screen takes no file. Drop a table under “Analysis”." });
  form.open.form = true;
  receive(form, await droppedFiles(event.dataTransfer), true);
}

addEventListener("statechange", draw);
addEventListener("hashchange", navigate);
addEventListener("storage", () => refresh().then(changed));
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", drop);
addEventListener("visibilitychange", refresh);
// The second half of a double click would start a job again, or hit a button of the next screen.
addEventListener(
  "click",
  (event) => {
    if (event.detail > 1 && event.target.closest("button")) {
      event.preventDefault();
      event.stopPropagation();
    }
  },
  { capture: true },
);

const token = new URLSearchParams(location.search).get("token");
if (token) {
  localStorage.token = token;
  history.replaceState(null, "", location.pathname + location.hash);
}
navigate();
for (;;) {
  await pause(
    state.route && (!state.shown.job || isLive(state.shown.job)) && !state.shown.problem ? LIVE_MILLIS : IDLE_MILLIS,
  );
  if (!document.hidden) await refresh();
}
