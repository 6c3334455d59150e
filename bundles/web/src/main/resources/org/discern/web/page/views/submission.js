// A form, and the button that starts its job.
import { post } from "../api.js";
import { labelOf } from "../form/options.js";
import { requestOf, unpicked } from "../form/request.js";
import { html } from "../lit/lit-html.js";
import { set, state } from "../state.js";
import { refusal } from "./messages.js";

/** Why the job cannot start yet, if it cannot. */
function obstacle(form) {
  const [sending] = Object.values(form.sending);
  const [failed] = Object.keys(form.failedUploads);
  const [column] = unpicked(form);
  if (sending) return `Uploading ${sending.name}: ${Math.floor(100 * sending.share)}%`;
  if (form.answers?.length) return "First say which file is which.";
  if (!form.files.table) return "First choose a table.";
  if (failed) return "A file did not arrive. See above.";
  if (column) return `First pick the ${labelOf(column).toLowerCase()}.`;
  const refused = form === state.forms.new && !form.reading?.stage && form.reading?.result?.refusal;
  return refused ? "The table cannot be read yet. See above." : "";
}

/** Starts a job, and shows it unless the user has gone elsewhere meanwhile. */
export async function start(request) {
  const { route } = state;
  const { id } = await post("jobs", request);
  if (state.route === route) location.hash = id;
}

async function submit(form, event) {
  event.preventDefault();
  if (form.submitting) return;
  if (obstacle(form)) return event.target.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
  set(form, { submitting: true, problem: "" });
  const problem = await start(requestOf(form)).catch((failure) => failure.message);
  set(form, { submitting: false, problem });
}

export const jobForm = (form, content, verb) =>
  html`<form novalidate @submit=${(event) => submit(form, event)}>${content}
    ${refusal(form, form.problem)}
    ${
      verb &&
      html`<p class="start"><button class="main" aria-disabled=${Boolean(obstacle(form) || form.submitting)}>${verb}</button>
      <span role="status">${obstacle(form)}</span></p>`
    }
  </form>`;
