// Polls the API for what the present page shows.

import { setClock } from "./format.js";

const patience = 10000;
/** An answer that is older than this is stale, as after the reader's machine has slept. */
const longestAge = 90000;

/** The last answers, which stay when the auditor is gone. A detail is null if it does not exist.
 * @type {{auditor?: Auditor, fleet?: Fleet, detail?: Vault | Round | null}} */
export const known = {};

let answeredAt = 0;
let latestPoll = 0;
let timer = 0;

export const isConnected = () => Date.now() - answeredAt < longestAge;

/** @param {string} route
 * @returns {Promise<any>} null for what does not exist. */
async function get(route) {
  const response = await fetch(`api/v1${route}`, { signal: AbortSignal.timeout(patience) });
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

/** Goes on until it is called again.
 * @param {string | undefined} detailRoute That of a vault or a round, or none for the list.
 * @param {(detailFailed: boolean) => void} draw */
export async function poll(detailRoute, draw) {
  clearTimeout(timer);
  const thisPoll = ++latestPoll;
  const [head, detail] = await Promise.allSettled([get(detailRoute ? "/auditor" : "/fleet"), detailRoute && get(detailRoute)]);
  if (thisPoll !== latestPoll) return;
  const isLarge = !detailRoute && (known.fleet?.vaults.length ?? 0) > 100;
  timer = setTimeout(() => poll(detailRoute, draw), isLarge ? 5000 : 2000);
  answeredAt = 0;
  if (head.status === "fulfilled" && head.value?.chain) {
    answeredAt = Date.now();
    known.auditor = head.value;
    setClock(head.value.now);
    if (!detailRoute) known.fleet = head.value;
    else if (detail.status === "fulfilled") known.detail = detail.value;
  }
  draw(detail.status === "rejected");
}
