// The control for each option of a form.
import { answer, clear, droppedFiles, receive, send } from "../form/files.js";
import { COLUMNS, choices, FEATURE_LISTS, labelOf, offered, TARGETS, variablesOf } from "../form/options.js";
import { isSet } from "../form/request.js";
import { plain } from "../form/wording.js";
import { live } from "../lit/directives/live.js";
import { html } from "../lit/lit-html.js";
import { set } from "../state.js";

/** No name in a table has a line feed. */
const BY_NAME = "\n";

export function enter(form, key, value) {
  form.options[key] = value;
  set(form, { problem: "" });
}

export const tick = (name, label, checked, change) =>
  html`<label class="tick"><input type="checkbox" name=${name} .checked=${live(Boolean(checked))}
    @change=${(event) => change(event.target.checked)}> ${label}</label>`;

export const radios = (name, legend, labels, chosen, change) =>
  html`<fieldset><legend>${legend}</legend>${Object.entries(labels).map(
    ([value, label]) => html`<label class="tick"><input type="radio" name=${name} value=${value}
      .checked=${live(value === chosen)} @change=${() => change(value)}> <span>${label}</span></label>`,
  )}</fieldset>`;

/** A place for a file, which takes what is dropped on it. */
export function slot(form, key, label = labelOf(key)) {
  const take = (files, dropped) => {
    if (key === "table" || (key === "labels" && files.length > 1)) receive(form, files, dropped);
    else if (files.length) send(form, key, files.slice(0, 1));
  };
  const choose = ({ target }) => {
    take([...target.files], false);
    // Else the same file could not be chosen again, once it is mended.
    target.value = "";
  };
  const drop = async (event) => {
    event.preventDefault();
    take(await droppedFiles(event.dataTransfer), true);
  };
  const sending = form.sending[key];
  const failure = form.failedUploads[key];
  const name = (sending ?? form.files[key])?.name;
  return html`<div class="slot" data-slot=${key} @drop=${drop}>
    <label><b>${label}</b> <span class="button">${name ? "Replace" : "Choose"}</span>
      <input type="file" name="${key}File" ?multiple=${key === "table"} @change=${choose}></label>
    ${
      name &&
      html`<span class="file"><bdi>${name}</bdi>
      <button type="button" name="${key}File" aria-label="Remove ${name}" @click=${() => clear(form, key)}>×</button></span>`
    }
    ${sending && html`<progress aria-label="Upload of ${name}" .value=${sending.share}></progress>`}
    ${
      failure &&
      html`<p class="refusal" role="alert">${plain(failure)}
      <button type="button" name="${key}File" @click=${() => clear(form, key)}>Go on without it</button></p>`
    }
  </div>`;
}

/** The table and its sample sheet, and the question which is which. */
export const tableSlots = (form) =>
  html`<div class="slots">${slot(form, "table")}${slot(form, "labels", "Sample sheet, if there is one")}</div>
  ${
    form.answers?.length
      ? html`<div class="question" role="alert"><p>Which is it?</p>${form.answers.map(
          (each) =>
            html`<button type="button" name="tableFile" @click=${() => answer(form, each)}>${each.text}</button>`,
        )}<button type="button" name="tableFile" @click=${() => answer(form, {})}>Neither</button></div>`
      : ""
  }`;

function describe({ name, numeric, distinct, levels, values }) {
  const few = levels.length && distinct <= 4;
  return `${name} (${few ? levels.join(", ") : numeric ? "numbers" : distinct ? `${distinct} values, such as ${values.find(isSet) ?? "…"}` : "left out"})`;
}

/** The groups of a list, each with its values and their texts. None if the option is typed. */
function groupsOf(form, key) {
  const unread = choices(form, "outcome").map((name) => ({ name, numeric: true, distinct: Infinity, levels: [] }));
  const columns =
    key in COLUMNS ? [...variablesOf(form), ...unread].filter((each) => each.distinct || each.reason) : [];
  const group = (suited) =>
    columns.filter((column) => COLUMNS[key](column) === suited).map((column) => [column.name, describe(column)]);
  const groups =
    variablesOf(form).length && key in COLUMNS
      ? {
          "Likely columns": [
            ...(key === "group" ? [["none", "None: all samples are independent"]] : []),
            ...group(true),
          ],
          "Other columns": [...group(false), [BY_NAME, "Another, by its name…"]],
        }
      : { Choices: (key in COLUMNS ? [] : choices(form, key)).map((value) => [value, value]) };
  return Object.entries(groups).filter(([, items]) => items.length);
}

function picker(key, groups, chosen, empty, change) {
  const option = ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
  const listed = chosen === "" || groups.some(([, items]) => items.some(([value]) => value === chosen));
  const pick = ({ target: { value } }) => change(value === BY_NAME ? (prompt("The column's name") ?? chosen) : value);
  return html`<select name=${key} @change=${pick}>${option(["", empty])}${listed ? "" : option([chosen, chosen])}${groups.map(
    ([label, items]) => html`<optgroup label=${label}>${items.map(option)}</optgroup>`,
  )}</select>`;
}

function control(form, key, schema) {
  const value = form.options[key] ?? "";
  const change = (now) => enter(form, key, now);
  const typed = (event) => change(event.target.value);
  const labelled = (input) => html`<label><b>${labelOf(key)}</b>${input}</label>`;
  if (key === "table" || schema.format) return slot(form, key);
  if (schema.type === "boolean") return tick(key, labelOf(key), value, change);
  if (FEATURE_LISTS.includes(key)) {
    return html`${labelled(html`<textarea name=${key} rows="2" spellcheck="false" placeholder="Paste their names"
      .value=${live(value)} @input=${typed}></textarea>`)}${slot(form, key, "Or a file of them")}`;
  }
  const groups = groupsOf(form, key);
  if (!groups.length) {
    // Not of the type number, which would hide a typing mistake from the request.
    return labelled(
      html`<input name=${key} autocomplete="off" spellcheck="false" .value=${live(String(value))} @input=${typed}>`,
    );
  }
  if (schema.type === "array" || key === "adjust") {
    const items = [value].flat().filter(isSet);
    return html`${labelled(picker(key, groups, "", "Add…", (item) => change([...new Set([...items, item])].filter(isSet))))}
      ${items.map(
        (
          item,
        ) => html`<span class="file"><bdi>${item}</bdi><button type="button" name=${key} aria-label="Remove ${item}"
        @click=${() => change(items.filter((other) => other !== item))}>×</button></span>`,
      )}`;
  }
  const found = !form.reading?.stage && !value && variablesOf(form).find((column) => column.use === key);
  const needed = TARGETS[form.target].includes(key);
  const unnamed = form.command === "apply" ? "As in the training table" : needed ? "Pick one…" : "Not given";
  const empty = key in COLUMNS ? unnamed : "Automatic";
  return labelled(picker(key, groups, value, found ? `Automatic: ${found.name}` : empty, change));
}

/** The server's help is shown, unless a hint is given. */
export function field(form, key, hint) {
  const schema = offered(form)[key] ?? {};
  const inUse = isSet(form.options[key]) || form.files[key] || form.sending[key] || form.failedUploads[key];
  return html`<div class="field ${inUse ? "" : "unset"}">${control(form, key, schema)}
    <span class="hint">${hint ?? plain(schema.description ?? "")}</span></div>`;
}

/** Rare options. While it is closed, those that are set stay in view. */
export function fold(form, title, keys) {
  const open = Boolean(form.open[title]);
  return html`<button type="button" class="fold" aria-expanded=${open} @click=${() => set(form.open, { [title]: !open })}>${title}</button>
    <div class="fields ${open ? "" : "folded"}">${keys.map((key) => field(form, key))}</div>`;
}
