// From a form to the body of a request, and back.
import { newForm, state } from "../state.js";
import { FEATURE_LISTS, keyOf, labelOf, offered, TARGETS } from "./options.js";

/** Mitochondrial genes and ribosomal proteins of any species, without the RPS6K kinases. */
const MITO_RIBO = String.raw`(?i:^(MT-|RP[LS](\d+[AXYL]?\d?|P\d|A)$))`;

export const isSet = (value) => (typeof value === "string" ? value.trim() !== "" : Boolean(value?.length ?? value));

/** An option's value as the server takes it. */
function sent(form, key, schema) {
  const value = form.options[key];
  const file = form.files[key];
  if (schema.format) return file?.id;
  if (FEATURE_LISTS.includes(key)) {
    return [...(value ?? "").split(/[\r\n\t]+/).filter(isSet), ...(file ? [`@${file.id}`] : [])];
  }
  if (key === "excludePattern") {
    const own = (value ?? "").trim().replace(/^['"‘“](.*)['"’”]$/, "$1");
    return [form.options.mitoRibo && MITO_RIBO, own].filter(isSet).join("|");
  }
  if (Array.isArray(value)) return schema.type === "array" ? value : value.join(",");
  return schema.type === "integer" || schema.type === "number" ? value?.trim() : value;
}

export function requestOf(form) {
  const options = Object.entries(offered(form)).map(([key, schema]) => [key, sent(form, key, schema)]);
  return {
    command: form.command,
    table: form.files.table?.id,
    options: Object.fromEntries([...options, ["result", form.options.result]].filter(([, value]) => isSet(value))),
    ...(isSet(form.name) && { name: form.name.trim() }),
  };
}

/** Those of a request's options that a command takes. */
export const takenBy = (command, options) =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([key]) => key in state.commands[command]));

export const targetOf = (options) => (options?.time ? "survival" : options?.outcome ? "outcome" : "class");

/** The form that would ask for the same job. */
export function formOf({ request, table }) {
  const file = (id, name) => ({ id, name: state.uploads.find((each) => each.id === id)?.name ?? name });
  const form = newForm({ command: request.command, target: targetOf(request.options), name: request.name ?? "" });
  form.files.table = file(request.table, table);
  form.lastTable = form.files.table.name;
  for (const [name, value] of Object.entries(request.options ?? {}).filter(([, given]) => given != null)) {
    const key = keyOf(name);
    if (key !== "result" && state.commands[form.command]?.[key]?.format) {
      form.files[key] = file(value, "A deleted file");
    } else if (FEATURE_LISTS.includes(key)) {
      const list = [value].flat().findLast((item) => /^@[0-9a-f]{24}$/.test(item));
      form.options[key] = [value]
        .flat()
        .filter((item) => item !== list)
        .join("\n");
      if (list) form.files[key] = file(list.slice(1), "A deleted file");
    } else if (key === "excludePattern" && String(value).startsWith(MITO_RIBO)) {
      Object.assign(form.options, { mitoRibo: true, [key]: value.slice(MITO_RIBO.length + 1) });
    } else {
      form.options[key] = typeof value === "number" ? String(value) : value;
    }
  }
  return form;
}

/** What a form sets, in words. */
export function settingsOf(form) {
  const given = (key) =>
    [form.options[key], form.files[key]?.name].flat().filter(isSet).join(", ").replaceAll("\n", ", ");
  return [
    ...Object.keys(offered(form))
      .filter((key) => given(key))
      .map((key) => (form.options[key] === true ? labelOf(key) : `${labelOf(key)}: ${given(key)}`)),
    ...(form.options.mitoRibo ? ["No mitochondrial or ribosomal genes"] : []),
  ];
}

/** The columns that are still to be picked. Classes are found by themselves, and a panel knows its outcome. */
export const unpicked = (form) =>
  form.target === "class" || form.command === "apply"
    ? []
    : TARGETS[form.target].filter((key) => !isSet(form.options[key]));

/** The request that shows how the form's table is read, or null while there is nothing to read. */
export function previewOf(form) {
  if (!form.files.table || form.sending.labels) return null;
  const options = takenBy("inspect", requestOf(form).options);
  if (!options.time || !options.event) Object.assign(options, { time: undefined, event: undefined });
  return { command: "inspect", table: form.files.table.id, options: { ...options, preview: true } };
}
