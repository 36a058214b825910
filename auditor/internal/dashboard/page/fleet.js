// The page of all vaults.

import { ending } from "./deal.js";
import { bytes, count, number, percent, relative, roughly, short } from "./format.js";
import { accountTile, footer, nextAuditTile } from "./frame.js";
import { el, hero, link, nameOf, pill, set, tile, when } from "./parts.js";
import { hasState, kinds, orders, routeOf, select } from "./query.js";
import { legend, recentRounds } from "./timeline.js";
import { judge, standingOf, standings, worstToBest } from "./verdict.js";

/** @import { Tone } from "./parts.js" */
/** @import { Listed, Query } from "./query.js" */
/** @import { Sight } from "./verdict.js" */

/** How many rows are drawn at first. The totals and the search cover every vault. */
const firstRows = 50;

/** @param {Sight} sight @param {Fleet} fleet @param {Query} query */
export function fleetPage(sight, fleet, query) {
  const all = fleet.vaults.map((vault) => ({ vault, standing: standingOf(vault, sight) }));
  const found = select(all, query);
  const shown = found.slice(0, Number(query.rows) || firstRows);
  const narrowed = Boolean(query.q || query.state || query.kind);
  const hasControls = all.length > 1 || narrowed;
  const summary = narrowed ? `${number(found.length)} of ${count(all.length, "vault")} ${found.length === 1 ? "matches" : "match"}.` : "";
  return [
    hero(judge(sight, fleet.vaults)),
    ...[...fleet.notes, fleet.doubt].map((note) => note && el("p.note.warn", note)),
    tiles(sight, fleet.vaults),
    set(el("section.card",
      el("h2.unseen", "Vaults"),
      hasControls && controls(),
      hasControls && totals(all, query),
      set(el(narrowed ? "p.soft" : "p.unseen", summary), { role: "status" }),
      shown.length > 0 && table(shown),
      found.length > shown.length && set(el("button", `Show more: ${number(shown.length)} of ${number(found.length)} are listed`),
        { "type": "button", "data-rows": String(4 * shown.length) }),
      legend()), { "data-key": "vaults" }),
    footer(fleet),
  ];
}

/** @param {Sight} sight @param {Row[]} vaults */
function tiles(sight, vaults) {
  const audited = vaults.filter((vault) => vault.detection);
  const least = audited.reduce((odds, vault) => Math.min(odds, vault.detection ?? 1), 1);
  return el("dl.tiles",
    tile("Under audit", bytes(audited.reduce((total, vault) => total + vault.bytes, 0)), `in ${count(audited.length, "vault")}`),
    nextAuditTile(sight, audited.length > 0),
    accountTile(sight.auditor),
    tile("Odds of detection", audited.length > 0 ? percent(least) : "None", "of a 1% loss, each round", audited.length > 1 && "in the vault with the lowest"));
}

/** The fields have no values here, so that redrawing can't disturb the reader. main.js fills them in from the address. */
function controls() {
  /** @param {string} name @param {string} label @param {Record<string, {label: string}>} choices */
  const menu = (name, label, choices) => set(el("select", ...Object.entries(choices).map(([value, choice]) => set(el("option", choice.label), { value }))),
    { name, "aria-label": label });
  return set(el("div.controls",
    set(el("input"), {
      "type": "search", "name": "q", "placeholder": "Search name, id, owner, provider", "aria-label": "Search by name, id, owner or provider",
      "aria-keyshortcuts": "/", "title": "Press / to search", "autocomplete": "off", "autocapitalize": "off", "spellcheck": "false",
    }),
    menu("kind", "Kind of vault", kinds), menu("sort", "Order", orders)), { role: "search" });
}

/** These count every vault, whatever the search, so that no filter hides trouble.
 * @param {Listed[]} all @param {Query} query */
function totals(all, query) {
  /** @param {string} state @param {Tone} tone @param {string} label */
  const total = (state, tone, label) => {
    const n = all.filter(({ standing }) => hasState(state, standing)).length;
    return (n > 0 || state === query.state) && set(link(routeOf({ ...query, state, rows: "" }), `${label} `, el("b", number(n))),
      { "class": tone, "data-key": `total ${state}`, "aria-current": state === query.state && "true" });
  };
  return set(el("nav.totals", total("", "info", "All"), total("attention", "warn", "Need attention"),
    ...worstToBest.map((standing) => total(standing, standings[standing].tone, standings[standing].label))),
  { "aria-label": "Filter by state" });
}

/** @param {Listed[]} shown */
function table(shown) {
  const columns = { state: "State", vault: "Vault", rounds: "Recent rounds", pass: "Last pass", left: "Time left" };
  return el("table.fleet",
    el("thead", el("tr", ...Object.entries(columns).map(([name, label]) => set(el(`th.${name}`, label), { scope: "col" })))),
    el("tbody", ...shown.map(row)));
}

/** @param {Listed} listed */
function row({ vault, standing }) {
  const { id, last_pass, time_left, deposit } = vault;
  const { tone, label } = standings[standing];
  const about = [vault.blocks > 0 && bytes(vault.bytes), vault.kind === "in_place" && "in place", deposit && `deposit ${deposit.text}`].filter(Boolean);
  return set(el("tr",
    el("td.state", pill(tone, label)),
    set(el("th",
      link(`/vaults/${id}`, nameOf(vault), el("span.unseen", `, ${id.slice(0, 10)}`)),
      el("div.soft", el("code", short(id)), about.map((fact) => ` · ${fact}`).join("")),
      vault.note && el("div.why", vault.note, vault.more_notes ? el("span.soft", ` And ${count(vault.more_notes, "more note")}.`) : undefined)), { scope: "row" }),
    el("td.rounds", recentRounds(vault)),
    set(el("td", last_pass ? el("div", when(last_pass)) : "none", last_pass && el("div.soft.ago", relative(last_pass, false))), { "data-label": "Last pass" }),
    set(el("td", time_left && el("div", roughly(time_left.seconds)), time_left && el("div.soft", ending(time_left))), { "data-label": "Time left" })),
  { "data-key": id });
}
