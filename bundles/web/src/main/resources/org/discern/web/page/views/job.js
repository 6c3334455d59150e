// One job: its progress, its report or its refusal, and what can follow from it.
import { isLive, result } from "../api.js";
import { offered, TARGETS, variablesOf } from "../form/options.js";
import { formOf, takenBy, targetOf } from "../form/request.js";
import { mentioned, plain } from "../form/wording.js";
import { html } from "../lit/lit-html.js";
import { newForm, set, state } from "../state.js";
import { commandChoice } from "./analysis.js";
import { field, fold, tableSlots } from "./fields.js";
import { action, jobActions, nameOf, settings, stateOf } from "./jobs.js";
import { refusal } from "./messages.js";
import "./report.js";
import { jobForm, start } from "./submission.js";

const REVOKE_MILLIS = 60_000;

const predicts = (job) => job.state === "done" && (job.kind === "panel" || job.kind === "select");

/** The form that belongs to a job: for new samples if it has a result, or to mend it if it failed. */
export function formFor(job) {
  // With the time, so that a server that starts from an empty folder does not meet old forms.
  const key = `${job.id}/${job.submitted}`;
  if (predicts(job)) {
    const target = targetOf(job.request?.options);
    state.forms[key] ??= newForm({ command: "apply", target, options: { result: String(job.id) } });
  } else if (job.state === "failed" && job.request?.command) {
    state.forms[key] ??= formOf(job);
  }
  return state.forms[key];
}

async function download(job, format) {
  const href = URL.createObjectURL(await (await result(job.id, format)).blob());
  Object.assign(document.createElement("a"), { href, download: `discern-job-${job.id}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_MILLIS);
}

function validate({ kind, k, request }) {
  const options = { ...takenBy("evaluate", request.options), ...(kind === "panel" && { size: k }) };
  return start({ command: "evaluate", table: request.table, options });
}

function change(job) {
  state.forms.new = formOf(job);
  location.hash = "";
}

function progress(job) {
  const [name, best, bound] =
    job.kind === "panel" ? ["loss", job.numbers.loss, job.numbers.bound] : [job.phase, job.best, job.bound];
  const figure = (value) => (value == null ? "–" : Number(value.toPrecision(4)));
  return html`<p class="stage" role="status">${job.state === "running" ? job.stage : "Waiting for other jobs to end"}</p>
    <dl class="measures">${
      best == null
        ? ""
        : html`<div><dt>Best ${name} so far</dt><dd>${figure(best)}</dd></div>
      <div><dt>Bound</dt><dd>${figure(bound)}</dd></div>`
    }<div><dt>Seconds</dt><dd>${Math.round(job.seconds)}</dd></div></dl>`;
}

function newSamples(form) {
  const known = variablesOf(form).length ? TARGETS[form.target] : [];
  const rest = Object.keys(offered(form)).filter((key) => key !== "labels" && !known.includes(key));
  return html`<div id="new-samples" class="drop">${jobForm(
    form,
    html`<p>Drop a table of new samples here. Their outcomes need not be known. Where they are, the predictions are scored.</p>
      ${tableSlots(form)}
      <div class="fields">${known.map((key) => field(form, key, "Only if it is named otherwise than in the training table."))}</div>
      ${fold(form, "More options", rest)}`,
    "Predict",
  )}</div>`;
}

function failure(job, form) {
  if (!form) return html`<p class="refusal" role="alert">${plain(job.problem)}</p>`;
  const rest = Object.keys(offered(form)).filter((key) => key !== "labels" && !mentioned(job.problem).includes(key));
  const switchable = /discern[: ](panel|select)/.test(job.problem) && ["panel", "select"].includes(job.kind);
  return jobForm(
    form,
    html`${job.cancelled ? "" : refusal(form, job.problem, ["labels"])}${switchable ? commandChoice(form) : ""}
      <div class="drop">${tableSlots(form)}</div>${fold(form, "More options", rest)}`,
    "Run with these changes",
  );
}

export function jobScreen({ job, report, problem }) {
  if (!job)
    return html`<h1 tabindex="-1">Job ${state.route}</h1>${problem && html`<p class="refusal" role="alert">${plain(problem)}</p>`}`;
  const form = formFor(job);
  const done = job.state === "done";
  const own = job.request?.command === "panel" || job.request?.command === "select";
  const panel = job.request?.options?.result;
  const open = predicts(job) && Boolean(form.open.form ?? form.files.table);
  return html`<h1 tabindex="-1" class="job">${job.id}. <bdi>${nameOf(job)}</bdi></h1>
    <p class="hint settings"><b class="state">${stateOf(job)}</b>${settings(job) && ` · ${settings(job)}`}</p>
    <div class="buttons">
      ${
        predicts(job)
          ? html`<button type="button" class="main" aria-expanded=${open}
        @click=${() => set(form.open, { form: !open })}>Use on new samples</button>`
          : ""
      }
      ${report ? action("Save the report", () => download(job, "html")) : ""}
      ${done ? ["csv", "json"].map((format) => action(format.toUpperCase(), () => download(job, format))) : ""}
      ${own && done && !job.request.options?.score ? action("Cross-validate", () => validate(job)) : ""}
      ${own ? action("Edit", () => change(job), "Edit the settings") : ""}
      ${/^\d+$/.test(panel) ? html`<a class="button" href="#${panel}">Back to its panel</a>` : ""}
      ${jobActions(job)}
    </div>
    ${open ? newSamples(form) : ""}
    ${isLive(job) && !state.offline ? progress(job) : ""}
    ${job.state === "failed" ? failure(job, form) : ""}
    ${problem && html`<p class="refusal" role="alert">${plain(problem)}</p>`}
    ${report && html`<discern-report .page=${report}></discern-report>`}
    ${job.commandLine && html`<details><summary>The same as a command</summary><code>${job.commandLine}</code></details>`}`;
}
