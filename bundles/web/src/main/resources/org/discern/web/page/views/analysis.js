// The screen that leads from a table to a job.
import { send } from "../form/files.js";
import { choices, offered, TARGETS, variablesOf } from "../form/options.js";
import { isSet, unpicked } from "../form/request.js";
import { live } from "../lit/directives/live.js";
import { html } from "../lit/lit-html.js";
import { set, state } from "../state.js";
import { enter, field, fold, radios, tableSlots, tick } from "./fields.js";
import { refusal, warning } from "./messages.js";
import { preview } from "./preview.js";
import { jobForm } from "./submission.js";

const HINTS = {
  class: "What the panel is to tell apart.",
  outcome: "The number that the panel is to predict.",
  time: "The time to the event, or to the end of follow-up.",
  event: "Whether the event happened.",
  adjust: "In the model, but not in the panel, such as age.",
  layer: "Which of the file's matrices to read.",
  batch: "Only samples of one batch are compared.",
  group: "Samples of one donor are held out together.",
};

const TARGET_LABELS = { class: "Classes", outcome: "A number", survival: "Survival" };

export const commandChoice = (form) =>
  radios(
    "command",
    "What to find",
    {
      panel: html`<b>A panel</b> that predicts for new samples`,
      select: html`<b>The exact set</b>: the fewest features that separate every two samples of different classes`,
    },
    form.command,
    (command) => set(form, { command, problem: "" }),
  );

async function takeExample(form) {
  const response = await fetch("example.csv").catch(() => set(state, { offline: true }));
  if (response) send(form, "table", [new File([await response.blob()], "synthetic-tumours.csv")]);
}

/** The options that stand above the preview, once there are columns to pick them from. */
function pickers(form) {
  if (!variablesOf(form).length) return [];
  const layers = choices(form, "layer").length > 1 ? ["layer"] : [];
  return [...TARGETS[form.target], ...["adjust", ...layers, "batch", "group"].filter((key) => key in offered(form))];
}

function reading(form, shown) {
  const { stage, result } = form.reading ?? {};
  const beside = [...shown, "labels"];
  const whole = Boolean(result?.input) && !unpicked(form).length;
  // With the outcome still to be picked, the table was searched for classes, and need have none.
  const excused = unpicked(form).length && shown.length && /the classes/.test(result?.refusal);
  const rest = Object.keys(offered(form)).filter((key) => key in state.commands.inspect && !beside.includes(key));
  const retarget = (target) => set(form, { target, command: target === "class" ? form.command : "panel", problem: "" });
  return html`<section>
    <h2>2. What to predict</h2>
    ${radios("target", "The outcome is", TARGET_LABELS, form.target, retarget)}
    <div class="fields">${shown.map((key) => field(form, key, HINTS[key]))}</div>
    <p class="stage" role="status">${stage}</p>
    <div id="reading" aria-busy=${Boolean(stage)}>
      ${excused ? "" : refusal(form, result?.refusal, beside)}
      ${shown.length ? preview(result, whole) : ""}
      ${whole ? result.input.warnings.map((text) => warning(form, text, beside)) : ""}
    </div>
    ${fold(form, "More ways to read the table", rest)}
  </section>`;
}

function size(form) {
  const auto = !isSet(form.options.size);
  return field(
    form,
    "size",
    tick("auto", "Choose for me", auto, (on) => enter(form, "size", on ? "" : "10")),
  );
}

function questions(form) {
  const main = [form.command === "panel" ? "size" : "alpha", "include", "exclude"];
  const rest = Object.keys(offered(form)).filter((key) => !(key in state.commands.inspect) && !main.includes(key));
  return html`<section>
    <h2>3. The features</h2>
    ${form.target === "class" ? commandChoice(form) : ""}
    <div class="fields">
      ${form.command === "panel" ? size(form) : field(form, "alpha", "Leave it empty for the greatest that the table allows.")}
      ${field(form, "include", "")}${field(form, "exclude", "")}
    </div>
    ${tick("mitoRibo", "Leave out mitochondrial and ribosomal genes", form.options.mitoRibo, (on) => enter(form, "mitoRibo", on))}
    ${fold(form, "More options", rest)}
    <div class="fields"><label class="field"><b>Job name (optional)</b>
      <input name="name" maxlength="200" .value=${live(form.name)} @input=${(event) => set(form, { name: event.target.value })}></label></div>
  </section>`;
}

export function analysis() {
  const form = state.forms.new;
  const begun = form.files.table || form.sending.table;
  return html`<h1 tabindex="-1">Find the few features that predict your outcome</h1>
    ${jobForm(
      form,
      html`<section>
        <h2>1. Your table</h2>
        <div class="drop">
          <p>Drop a table here, or a table and its sample sheet. CSV, Excel, h5ad, 10x and GEO files are read as they are.</p>
          ${tableSlots(form)}
          ${begun ? "" : html`<button type="button" name="tableFile" id="example" @click=${() => takeExample(form)}>Take the example</button>`}
        </div>
      </section>
      ${begun ? [reading(form, pickers(form)), questions(form)] : ""}`,
      begun ? "Find it" : "",
    )}`;
}
