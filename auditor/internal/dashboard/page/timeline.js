// A vault's rounds and updates, as a strip of marks and as a list.

import { changeDetails, changeName } from "./deal.js";
import { absolute, compact, count, period } from "./format.js";
import { el, link, pill, set, when } from "./parts.js";
import { outcomeOf } from "./verdict.js";

/** Enough marks to fill the widest page. */
const stripLength = 62;
/** As many as a row's `recent` has at most. */
const rowLength = 14;

/** @param {Entry} entry */
function name(entry) {
  if (entry.type === "audit") return `Round ${entry.round}`;
  if (entry.type === "update") return `Version ${entry.version ?? 0}`;
  if (entry.type === "writer") return entry.allowed ? "Writer named" : "Writer removed";
  if (entry.type === "lock") return entry.lock_seconds ? `Lock of ${period(entry.lock_seconds)}` : "Lock removed";
  if (entry.type === "deal") return changeName(entry);
  if (entry.type === "migrate") return "Moved to this contract";
  return entry.type === "create" ? "Vault created" : "Notice to close";
}

/** @type {Record<VerifiedBy, string>} */
const judging = { contract: "on chain", attested: "attested", posted: "posted, and checked by this auditor" };

/** @param {Entry} entry */
function detail(entry) {
  const parts = entry.type === "audit"
    ? [
      entry.full ? "full check" : count(entry.samples ?? 0, "sample"), entry.scoped && "part of the vault",
      entry.paid && `deal period ${entry.period}`, judging[entry.verified_by ?? "contract"],
    ]
    : [
      ...changeDetails(entry),
      entry.kind, entry.writer && `${entry.type === "update" ? "by writer " : ""}${entry.writer.slice(0, 10)}`,
      entry.takes_effect && `from ${absolute(entry.takes_effect)}`, entry.origin && `from ${entry.origin.slice(0, 10)}`,
    ];
  return [...parts, `${compact(entry.gas)} gas`].filter(Boolean).join(" · ");
}

/** @param {Vault} vault @param {Entry} entry */
function mark(vault, entry) {
  const node = entry.outcome ? link(`/vaults/${vault.id}/rounds/${entry.round}`) : el(entry.type === "update" ? "span.change.info" : "span.change.idle");
  node.classList.add("mark");
  if (entry.outcome) node.classList.add(outcomeOf(entry).tone, entry.outcome, entry.verified_by ?? "contract");
  node.title = [name(entry), entry.outcome && outcomeOf(entry).label.toLowerCase(), absolute(entry.time)].filter(Boolean).join(", ");
  node.tabIndex = -1; // The vault's page lists the same rounds for the keyboard.
  return node;
}

/** @param {Vault} vault */
export function strip(vault) {
  const all = Array.from({ length: stripLength }, (_, i) => (vault.timeline[i] ? mark(vault, vault.timeline[i]) : el("span.mark.blank")));
  const node = el("div.strip", ...all);
  node.setAttribute("aria-hidden", "true");
  return node;
}

/** By the letters of a row's `recent`.
 * @type {Record<string, {label: string, look: string}>} */
const marks = {
  p: { label: "Passed", look: "good" },
  a: { label: "Attested", look: "good.attested" },
  u: { label: "Posted", look: "good.posted" },
  w: { label: "Weak", look: "warn" },
  f: { label: "Failed", look: "bad" },
  m: { label: "Missed", look: "bad.missed" },
  o: { label: "Open", look: "info.open" },
  v: { label: "Void", look: "idle.void" },
};

/** @param {Row} vault */
export function recentRounds({ recent }) {
  const letters = [...recent];
  const tally = [...new Set(letters)].map((letter) => `${letters.filter((other) => other === letter).length} ${marks[letter].label.toLowerCase()}`);
  const label = tally.join(", ") || "no rounds";
  const all = Array.from({ length: rowLength }, (_, i) => el(`i.mark.${marks[letters[i]]?.look ?? "blank"}`));
  return set(el("div.strip.small", ...all), { "role": "img", "aria-label": label, "title": label });
}

export function legend(withUpdates = false) {
  const keys = [...Object.values(marks), ...(withUpdates ? [{ label: "Update", look: "info.change" }] : [])];
  return set(el("p.legend.soft", ...keys.map(({ label, look }) => el("span", el(`i.mark.${look}`), label))), { "aria-hidden": "true" });
}

/** @param {Vault} vault */
export function list(vault) {
  return el("ol.timeline", ...vault.timeline.map((entry) => set(el("li",
    entry.outcome ? pill(outcomeOf(entry).tone, outcomeOf(entry).label) : pill("info", entry.type[0].toUpperCase() + entry.type.slice(1)),
    el("div", entry.outcome ? link(`/vaults/${vault.id}/rounds/${entry.round}`, name(entry)) : name(entry), " ", el("span.soft", detail(entry))),
    el("span.soft", when(entry.time, true))), { "data-key": `${name(entry)} ${entry.time}` })));
}
