// Draws the page that the address names, and follows the reader's keys.

import { isConnected, known, poll } from "./feed.js";
import { fleetPage } from "./fleet.js";
import { short } from "./format.js";
import { notice } from "./frame.js";
import { el } from "./parts.js";
import { patch } from "./patch.js";
import { parseQuery, routeOf } from "./query.js";
import { roundPage } from "./round.js";
import { vaultPage } from "./vault.js";
import { judge, sightOf } from "./verdict.js";

/** @import { Child } from "./parts.js" */
/** @import { Sight } from "./verdict.js" */

const [view, indicator, news] = ["view", "link", "news"].map((id) => /** @type {HTMLElement} */ (document.getElementById(id)));

/** The route of a vault or a round, or undefined on the list.
 * @type {string | undefined} */
let detailRoute;
let detailFailed = false;
let query = parseQuery("");
/** Where the reader left the list. */
let left = { scroll: 0, vault: "" };
/** What to do once a new page has been drawn.
 * @type {(() => void) | undefined} */
let onArrival;

/** @param {string} selector
 * @returns {HTMLElement | null} */
const find = (selector) => view.querySelector(selector);

/** @returns {{content: Child[], title: string, sight?: Sight}} */
function page() {
  const { auditor, fleet, detail } = known;
  const back = routeOf(query);
  if (fleet && !detailRoute) {
    const sight = sightOf(fleet, isConnected());
    return { sight, content: fleetPage(sight, fleet, query), title: judge(sight, fleet.vaults).title };
  }
  // The vault's own answer may fail while the auditor's comes.
  const sight = auditor && sightOf(auditor, isConnected() && !(detailFailed && detail && "timeline" in detail));
  if (detail === null) return { sight, content: notice(back, "Not found", "The auditor knows no such vault or round."), title: "Not found" };
  if (!sight || !detail) {
    const title = "Can't tell right now";
    return { sight, title, content: notice(back, title, isConnected() ? "The auditor can't read this from the chain." : "This page can't reach the auditor.") };
  }
  if ("timeline" in detail) {
    return { sight, content: vaultPage(sight, detail, back), title: `${judge(sight, [detail]).title} · ${short(detail.id)} ${detail.name ?? ""}` };
  }
  const vault = fleet?.vaults.find(({ id }) => id === detail.record.vault);
  return { sight, content: roundPage(sight, vault, detail, back), title: `Round ${detail.record.round}` };
}

/** @param {HTMLElement} node @param {string} text */
function announce(node, text) {
  if (node.textContent !== text) node.textContent = text; // A screen reader speaks at each change.
}

function draw() {
  const { content, title, sight } = page();
  const live = Boolean(sight && !sight.stale);
  const drawn = el("div", ...content);
  drawn.querySelector("h1")?.setAttribute("tabindex", "-1");
  patch(view, [...drawn.childNodes]);
  view.classList.toggle("stale", !live);
  for (const field of /** @type {NodeListOf<HTMLInputElement>} */ (view.querySelectorAll("input, select"))) {
    const value = query[/** @type {keyof typeof query} */ (field.name)];
    if (field.value !== value) field.value = value;
  }
  indicator.className = `pill ${live ? "good" : "warn"}`;
  announce(indicator, live ? "Live" : isConnected() && !detailFailed ? "Chain unreachable" : "Disconnected");
  announce(news, title);
  document.title = `${title} · Holdfast`;
  onArrival?.();
  onArrival = undefined;
}

function refresh() {
  poll(detailRoute, (failed) => {
    detailFailed = failed;
    draw();
  });
}

function readAddress() {
  const route = /^#(\/vaults\/0x[0-9a-f]{64}(\/rounds\/\d+)?)$/i.exec(location.hash)?.[1];
  if (!route) query = parseQuery(location.hash.replace(/^[^?]*\??/, ""));
  return route;
}

addEventListener("hashchange", () => {
  const from = detailRoute;
  detailRoute = readAddress();
  if (!from && !detailRoute && known.fleet) return draw();
  if (!from) left = { scroll: scrollY, vault: detailRoute?.split("/")[2] ?? "" };
  // The old page stays until the new one's facts are there, since a list from before may be out of date.
  known.detail = undefined;
  onArrival = () => {
    (find(`tr[data-key="${left.vault}"] a`) ?? find("h1"))?.focus({ preventScroll: true });
    scrollTo(0, detailRoute ? 0 : left.scroll);
  };
  refresh();
});

/** Typing and the menus replace the address, so that Back does not go through every letter.
 * @param {Partial<typeof query>} change */
function ask(change) {
  query = { ...query, rows: "", ...change };
  draw();
  history.replaceState(null, "", `#${routeOf(query)}`);
}

view.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) ask({ [target.name]: target.value });
});

const rowLinks = () => /** @type {HTMLElement[]} */ ([...view.querySelectorAll("tbody a")]);

view.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const before = rowLinks().length;
  ask({ rows: target.dataset.rows });
  rowLinks()[before]?.focus();
});

addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const search = find("input");
  const links = rowLinks();
  const at = links.findIndex((link) => link === target);
  if (key === "/" && search && target !== search) {
    search.focus();
  } else if (key === "/" && detailRoute) {
    addEventListener("hashchange", () => { onArrival = () => find("input")?.focus(); }, { once: true });
    location.hash = routeOf(query);
  } else if (target === search && key === "Enter" && links.length === 1) {
    links[0].click();
  } else if ((target === search && key === "Enter") || ((target === search || at >= 0) && key === "ArrowDown")) {
    links[at + 1]?.focus();
  } else if (at >= 0 && key === "ArrowUp") {
    (links[at - 1] ?? search)?.focus();
  } else {
    return;
  }
  event.preventDefault();
});

document.addEventListener("visibilitychange", refresh);
// Timers stand still while the machine sleeps, and what was shown before must not pass for news.
setInterval(() => !isConnected() && indicator.classList.contains("good") && draw(), 1000);
history.scrollRestoration = "manual";
detailRoute = readAddress();
refresh();
