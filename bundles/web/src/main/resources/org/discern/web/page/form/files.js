// Which file goes where, and its upload.
import { post, upload } from "../api.js";
import { changed, set, state } from "../state.js";

const MATRIX = /\.mtx(\.gz)?$/;
const MATRIX_LIST = /(features|genes|barcodes|cells)\.(tsv|txt)(\.gz)?$|\.mtx_(rows|cols)(\.gz)?$/;
const NEVER_A_SHEET = /\.(mtx|h5ad|h5)(\.gz)?$/;

export function clear(form, key) {
  form.sending[key]?.stop.abort();
  for (const part of [form.sending, form.files, form.failedUploads]) delete part[key];
  set(form, { problem: "" });
}

/** Uploads a file, or a matrix and its lists, in the place of what the form had there. */
export async function send(form, key, files) {
  const name = files[0].name;
  if (key === "table" && (form.lastTable ?? name) !== name) {
    // These named the last table's columns. A mended file has the same name, and keeps them.
    for (const option of Object.keys(state.commands.inspect)) delete form.options[option];
  }
  if (key === "table") form.lastTable = name;
  clear(form, key);
  const sending = { name, share: 0, stop: new AbortController() };
  const { signal } = sending.stop;
  set(form.sending, { [key]: sending });
  const total = files.reduce((sum, file) => sum + file.size, 0) || 1;
  try {
    const ids = [];
    for (const file of files) {
      const before = sending.share;
      ids.push((await upload(file, (bytes) => set(sending, { share: before + bytes / total }), signal)).id);
    }
    const id = ids.length > 1 ? (await post(`tables?join=${ids}`)).id : ids[0];
    if (!signal.aborted) form.files[key] = { id, name };
  } catch (failure) {
    if (!signal.aborted) form.failedUploads[key] = failure.message;
  }
  if (!signal.aborted) delete form.sending[key];
  changed();
}

/** The files as uploads: each by itself, but a 10x matrix with its lists. */
function uploadsOf(files) {
  const matrices = files.filter((file) => MATRIX.test(file.name));
  const lists = matrices.length === 1 ? files.filter((file) => MATRIX_LIST.test(file.name)) : [];
  return files.filter((file) => !lists.includes(file)).map((file) => [file, ...(file === matrices[0] ? lists : [])]);
}

/**
 * Takes files that were given for the table. Where one could as well be a sample sheet, the form asks.
 * Each answer is a text, and the uploads that it stands for.
 */
export function receive(form, files, dropped) {
  const uploads = uploadsOf(files);
  const [one, other] = uploads;
  const present = (form.sending.table ?? form.files.table)?.name;
  const name = (each) => each[0].name;
  let answers = [];
  if (uploads.length === 1) {
    answers = [{ text: `${name(one)} is a new table`, table: one }];
    if (dropped && present && present !== name(one)) {
      const sheet = { text: `${name(one)} is the sample sheet of ${present}`, labels: one };
      answers = form.files.labels?.name === name(one) ? [sheet] : [sheet, ...answers];
    }
  } else if (uploads.length === 2) {
    const both = (table, labels) => ({
      text: `${name(table)} is the table, and ${name(labels)} its sample sheet`,
      table,
      labels,
    });
    answers = [both(one, other), both(other, one)];
  }
  answers = answers.filter(({ labels }) => !labels || !NEVER_A_SHEET.test(name(labels)));
  if (answers.length === 1) return answer(form, answers[0]);
  if (!answers.length && files.length) {
    form.problem = "These are too many tables. Give one, and perhaps its sample sheet.";
  }
  set(form, { answers });
}

export function answer(form, { table, labels }) {
  if (table) send(form, "table", table);
  if (labels) send(form, "labels", labels);
  set(form, { answers: [] });
}

/** The files of a drop, and those inside a dropped folder. */
export async function droppedFiles({ items }) {
  const files = await Promise.all(
    [...items].map(async (item) => {
      const folder = item.webkitGetAsEntry();
      if (!folder?.isDirectory) return item.getAsFile() ?? [];
      const entries = await new Promise((resolve) => folder.createReader().readEntries(resolve));
      const shown = entries.filter((entry) => entry.isFile && !entry.name.startsWith("."));
      return Promise.all(shown.map((entry) => new Promise((resolve) => entry.file(resolve))));
    }),
  );
  return files.flat();
}
