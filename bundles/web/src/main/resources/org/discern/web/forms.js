// Fields for the commands' options, made from the server's own description of them.
import { element, get, upload } from "./api.js";

/** Each command's options, by their keys. */
export const options = {};

export async function loadOptions() {
  for (const job of (await get("openapi.json")).components.schemas.Submission.oneOf) {
    options[job.title] = job.properties.options.properties;
  }
}

/** Gives a form a field for each of a command's options that is wanted. */
export function addFields(form, command, wanted) {
  const fields = Object.entries(options[command])
    .filter(([key]) => wanted(key))
    .map(([name, schema]) => {
      const type = schema.format ? "file" : schema.type === "boolean" ? "checkbox" : "text";
      const help = element("span", { className: "hint" }, schema.description);
      return element("label", {}, element("b", {}, schema.title), element("input", { name, type }), help);
    });
  form.querySelector(".options").replaceChildren(...fields);
}

/** The options that are filled in. A file is uploaded. */
export async function values(form) {
  const given = {};
  for (const field of form.querySelectorAll("input:enabled:not([type=radio])")) {
    if (field.type === "checkbox" ? field.checked : field.value !== "") {
      given[field.name] = field.type === "file" ? await upload(field.files[0]) : field.checked || field.value;
    }
  }
  return given;
}

/** Those of some options that a command takes. */
export const takenBy = (command, given) =>
  Object.fromEntries(Object.entries(given).filter(([key]) => key in options[command]));
