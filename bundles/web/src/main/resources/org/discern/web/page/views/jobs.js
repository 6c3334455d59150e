// The lists of jobs, uploaded files and plug-ins, and what jobs are called.
import { isLive, remove } from "../api.js";
import { formOf, settingsOf } from "../form/request.js";
import { repeat } from "../lit/directives/repeat.js";
import { html } from "../lit/lit-html.js";
import { refresh } from "../refresh.js";
import { set, state } from "../state.js";
import { start } from "./submission.js";

const KINDS = { panel: "Panel", select: "Exact set", evaluate: "Cross-validation", apply: "Predictions" };

export function nameOf({ kind, k, table, request }) {
  const options = request?.options ?? {};
  const target = options.time ? "survival" : (options.outcome ?? options.class);
  const size = kind === "apply" ? null : (k ?? options.size);
  const panel = /^\d+$/.test(options.result) ? ` by job ${options.result}` : "";
  return (
    request?.name ??
    `${KINDS[kind] ?? kind}${size ? ` of ${size}` : ""}${target ? ` for ${target}` : ""}${panel}, on ${table}`
  );
}

export const settings = (job) => (job.request?.command ? settingsOf(formOf(job)).join(" · ") : "");

export function stateOf(job) {
  if (isLive(job) && state.offline) return "Unknown, since the server does not answer";
  if (job.cancelled)
    return isLive(job) ? "Cancelling" : job.state === "done" ? "Cancelled, with the best so far" : "Cancelled";
  return { queued: "Waiting", running: "Running", done: "Done", failed: "Failed" }[job.state];
}

/** A button whose failure is shown at the top of the window. */
export function action(text, work, label = text) {
  const run = async () => {
    if (state.acting) return;
    set(state, { acting: true, problem: "" });
    try {
      await work();
    } catch (failure) {
      state.problem = failure.status === 0 ? "" : failure.message;
    }
    set(state, { acting: false });
    refresh();
  };
  return html`<button type="button" aria-label=${label} @click=${run}>${text}</button>`;
}

export function jobActions(job) {
  const path = `jobs/${job.id}`;
  const removeJob = async () => {
    if (!confirm(`Remove job ${job.id}, “${nameOf(job)}”, with its result? That cannot be undone.`)) return;
    await remove(`${path}?remove=true`);
    location.replace("#jobs");
  };
  if (isLive(job)) return action("Cancel, and keep the best so far", () => remove(path), `Cancel job ${job.id}`);
  return [
    job.request?.command ? action("Run again", () => start(job.request), `Run again job ${job.id}`) : "",
    action("Remove", removeJob, `Remove job ${job.id}`),
  ];
}

const jobRow = (job) =>
  html`<li><div><a href="#${job.id}">${job.id}. <bdi>${nameOf(job)}</bdi></a>
    <p class="hint"><b class="state">${stateOf(job)}</b> · ${new Date(job.submitted).toLocaleString()}</p>
    <p class="hint settings">${settings(job)}</p></div><div class="buttons">${jobActions(job)}</div></li>`;

function uploadRow({ id, name, bytes }) {
  const users = state.jobs.filter((job) => JSON.stringify(job.request ?? {}).includes(id)).map((job) => job.id);
  const loss = users.length ? ` The results stay, but job ${users.join(", ")} cannot be run again.` : "";
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return html`<li><div><bdi>${name}</bdi><p class="hint">${size}${users.length ? ` · for job ${users.join(", ")}` : ""}</p></div>
    <div class="buttons">${action("Delete", () => confirm(`Delete ${name} from the server?${loss}`) && remove(`tables/${id}`), `Delete ${name}`)}</div></li>`;
}

const list = (id, items, row) =>
  items.length
    ? html`<ul id=${id}>${repeat(items, (item) => item.id, row)}</ul>`
    : html`<p id=${id}>There are none.</p>`;

export const jobsAndFiles = () =>
  html`<h1 tabindex="-1">Jobs and files</h1>
  ${
    state.jobs &&
    html`<section><h2>Jobs</h2>${list("job-list", state.jobs, jobRow)}</section>
    <section><h2>Uploaded files</h2>${list("upload-list", state.uploads, uploadRow)}</section>
    <section><details><summary>Plug-ins</summary><ul>
      ${state.plugins.map(
        (each) => html`<li><div><b>${each.id}</b> (${each.kind}${each.default ? ", the default" : ""})
        <p class="hint">${each.problem ?? each.description}</p></div></li>`,
      )}
      ${state.failedBundles.map((each) => html`<li><div><b>${each.bundle}</b> has failed<p class="hint">${each.problem}</p></div></li>`)}
    </ul></details></section>`
  }`;
