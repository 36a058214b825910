// What several pages have around their own content.

import { relative, roughly, secondsUntil, short } from "./format.js";
import { el, hero, link, set, tile, when } from "./parts.js";

/** @import { Child } from "./parts.js" */
/** @import { Sight } from "./verdict.js" */

/** @param {string} back The list's route, with its filters.
 * @param {...Child} places */
export const trail = (back, ...places) =>
  set(el("nav", link(back, "All vaults"), ...places.flatMap((place) => [" / ", place])), { "aria-label": "Breadcrumb" });

/** @param {Auditor} auditor */
export const footer = ({ chain, auditor }) => el("footer", `Chain ${chain.id} · contract `, el("code", short(chain.contract)),
  " · auditor's account ", el("code", auditor), chain.dev && el("div", "A dev chain's record is as trustworthy as whoever runs it."));

/** @param {string} back @param {string} title @param {string} detail */
export const notice = (back, title, detail) => [trail(back), hero({ tone: "warn", title, detail: [detail] })];

/** @param {Sight} sight @param {boolean} auditable */
export function nextAuditTile({ auditor, stale }, auditable) {
  if (stale || !auditable) return tile("Next audit", stale ? "Unknown" : "None", el("code", auditor.schedule));
  return tile("Next audit", relative(auditor.next_audit, true), when(auditor.next_audit), el("code", auditor.schedule));
}

const tenYears = 3653 * 86400;

/** @param {Auditor} auditor */
export function accountTile({ account }) {
  if (!account) return tile("Gas account", "Not read yet");
  const { balance, refilled, low, lasts_until, checked_at } = account;
  // Four digits are enough to read, and cutting off the rest promises nothing.
  const rounded = balance.text.replace(/^([1-9]\d*\.\d{2}|0\.0*\d{4})\d+/, "$1");
  const seconds = lasts_until ? Math.max(0, secondsUntil(lasts_until)) : Infinity;
  const lasts = !lasts_until ? "nothing is being spent" : seconds > tenYears ? "lasts over 10 years" : `lasts about ${roughly(seconds)}`;
  return tile("Gas account", set(el("span", rounded), { title: balance.text }),
    refilled ? "can't run dry on this chain" : low ? el("b.warn.toned", `Running dry: ${lasts}`) : lasts, el("span", "as of ", when(checked_at)));
}
