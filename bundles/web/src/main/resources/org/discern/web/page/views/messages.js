// Refusals and warnings, each with the controls that it points to.
import { offered } from "../form/options.js";
import { mentioned, plain } from "../form/wording.js";
import { html } from "../lit/lit-html.js";
import { field } from "./fields.js";

/** The controls for the options in a message, but for those that stand beside it already. */
function wayOut(form, text, beside) {
  const keys = mentioned(text).filter((key) => key in offered(form) && !beside.includes(key));
  return html`${keys.length ? html`<div class="fields">${keys.map((key) => field(form, key, ""))}</div>` : ""}
    ${text.includes("diskMegabytes") ? html`<a href="#jobs">Jobs and files</a>` : ""}`;
}

export const refusal = (form, text, beside = []) =>
  text ? html`<div class="refusal" role="alert"><p>${plain(text)}</p>${wayOut(form, text, beside)}</div>` : "";

export const warning = (form, text, beside) =>
  html`<div class="warning"><p>${plain(text)}</p>${wayOut(form, text, beside)}</div>`;
