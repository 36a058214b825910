// Polls the API, and redraws the page that the address names whenever its facts change.

import { setClock } from "./format.js";
import { el, refreshTimes } from "./parts.js";
import { judge } from "./verdict.js";
import { notice, overview, roundPage, vaultPage } from "./views.js";

const pollEvery = 2000;
const patience = 10000;

const view = /** @type {HTMLElement} */ (document.getElementById("view"));
const indicator = /** @type {HTMLElement} */ (document.getElementById("link"));

/** The last answer for each part of the current page, shown as stale when the auditor is gone.
 * @type {{status?: Status, detail?: Vault | Round | null}} */
let known = {};
let drawn = "";
let latestPoll = 0;
let timer = 0;

/** @param {string} route
 * @returns {Promise<any>} null for what does not exist. */
async function get(route) {
  const response = await fetch(`api/v1${route}`, { signal: AbortSignal.timeout(patience) });
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

const route = () => /^#(\/vaults\/0x[0-9a-f]{64}(\/rounds\/\d+)?)$/i.exec(location.hash)?.[1];

/** @param {boolean} connected */
function page(connected) {
  const { status, detail } = known;
  if (status && !route()) return overview(status, connected);
  if (detail === null) return notice("Not found", "The auditor knows no such vault or round.");
  if (!status || !detail) return notice("Can't tell right now", connected ? "The auditor can't read this from the chain." : "This page can't reach the auditor.");
  return "timeline" in detail ? vaultPage(status, detail, connected) : roundPage(status, detail);
}

/** @param {boolean} connected */
function draw(connected) {
  // Redrawing would lose the reader's selection and focus, so the ticking clocks alone don't cause it.
  const fresh = connected && known.status?.chain.reachable;
  const facts = JSON.stringify([location.hash, connected, known], (key, value) => (key === "now" || (fresh && key === "read_at") ? undefined : value));
  if (facts === drawn) return;
  drawn = facts;
  view.replaceChildren(...el("div", ...page(connected)).childNodes);
  indicator.className = `pill ${fresh ? "good" : "warn"}`;
  indicator.textContent = fresh ? "Live" : connected ? "Chain unreachable" : "Disconnected";
  if (known.status) document.title = `${judge(known.status, known.status.vaults, connected).title} · Holdfast`;
}

async function poll() {
  clearTimeout(timer);
  const thisPoll = ++latestPoll;
  const detailRoute = route();
  const [status, detail] = await Promise.allSettled([get("/status"), detailRoute && get(detailRoute)]);
  if (thisPoll !== latestPoll) return;
  timer = setTimeout(poll, pollEvery);
  const connected = status.status === "fulfilled" && status.value !== null;
  if (connected) {
    known.status = status.value;
    setClock(status.value.now);
    if (detail.status === "fulfilled") known.detail = detail.value;
  }
  draw(connected);
}

addEventListener("hashchange", () => {
  known = { status: known.status };
  scrollTo(0, 0);
  poll();
});
document.addEventListener("visibilitychange", poll);
setInterval(refreshTimes, 1000);
poll();
