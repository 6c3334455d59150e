// Keeps a form's preview in step with its table and its options.
import { get, isLive, pause, post, remove } from "../api.js";
import { changed, set } from "../state.js";
import { previewOf } from "./request.js";

const TYPING_MILLIS = 250;
const POLL_MILLIS = 150;
const RETRY_MILLIS = 2000;

/** Reads the table again, if the form no longer says what was last read. Meanwhile its lists stay. */
export function keepRead(form) {
  const request = previewOf(form);
  const key = JSON.stringify(request);
  if (form.reading?.key === key) return;
  const table = form.files.table?.id;
  const result = form.reading?.table === table ? form.reading?.result : null;
  form.reading = { key, table, result, stage: request ? "Reading the table" : "" };
  if (request) read(form, form.reading, request);
}

async function read(form, reading, request) {
  await pause(TYPING_MILLIS);
  if (form.reading !== reading) return;
  let path;
  try {
    path = `jobs/${(await post("jobs", request)).id}`;
    for (let job = await get(path); isLive(job) && form.reading === reading; job = await get(path)) {
      set(reading, { stage: job.state === "queued" ? "Waiting for other jobs to end" : "Reading the table" });
      await pause(POLL_MILLIS);
    }
    if (form.reading === reading) set(reading, { stage: "", result: await get(`${path}/result`) });
  } catch (failure) {
    set(reading, { stage: "", result: { refusal: failure.message, preview: reading.result?.preview } });
    if (failure.status !== 400 && failure.status !== 422) pause(RETRY_MILLIS).then(() => set(reading, { key: "" }));
  }
  // A preview is no job to keep. If the server is gone, it stays behind, and is not listed.
  if (path)
    await remove(path)
      .then(() => remove(`${path}?remove=true`))
      .catch(changed);
}
