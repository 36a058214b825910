// Which vaults the list shows, and in what order. All of that is kept in the address.

import { needsAttention, worstToBest } from "./verdict.js";

/** @import { Standing } from "./verdict.js" */
/** @typedef {{q: string, state: string, kind: string, sort: string, rows: string}} Query An empty value is the default. */
/** @typedef {{vault: Row, standing: Standing}} Listed */

/** @type {Record<string, {label: string, holds: (vault: Row) => boolean}>} */
export const kinds = {
  "": { label: "All kinds", holds: () => true },
  "backup": { label: "Backups", holds: (vault) => vault.kind === "backup" },
  "in_place": { label: "In place", holds: (vault) => vault.kind === "in_place" },
  "deal": { label: "With a deal", holds: (vault) => Boolean(vault.deposit) },
};

const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {Listed} a @param {Listed} b */
const byName = ({ vault: a }, { vault: b }) =>
  Number(!a.name) - Number(!b.name) || collator.compare(a.name ?? "", b.name ?? "") || (a.id < b.id ? -1 : 1);

/** @type {Record<string, {label: string, rank: (listed: Listed) => number}>} */
export const orders = {
  "": { label: "Worst first", rank: ({ vault, standing }) => 2 * worstToBest.indexOf(standing) + Number(!vault.note) },
  "name": { label: "By name", rank: () => 0 },
  "pass": { label: "Oldest pass", rank: ({ vault }) => (vault.last_pass ? Date.parse(vault.last_pass) : 0) },
  "left": { label: "Least time left", rank: ({ vault }) => vault.time_left?.seconds ?? Number.MAX_SAFE_INTEGER },
};

/** A value that means nothing is dropped, since a mistyped filter must not show an empty, reassuring list.
 * @param {string} text What follows the question mark.
 * @returns {Query} */
export function parseQuery(text) {
  const given = new URLSearchParams(text);
  /** @param {string} name @param {string[]} known */
  const oneOf = (name, known) => known.find((value) => value === given.get(name)) ?? "";
  return {
    q: given.get("q") ?? "", state: oneOf("state", ["attention", ...worstToBest]), kind: oneOf("kind", Object.keys(kinds)),
    sort: oneOf("sort", Object.keys(orders)), rows: /^[1-9]\d*$/.exec(given.get("rows") ?? "")?.[0] ?? "",
  };
}

/** @param {Query} query */
export function routeOf(query) {
  const text = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return text ? `/?${text}` : "/";
}

/** @param {string} text */
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Hexadecimal is matched from its start, and with at least four digits or its 0x: less would find some of a thousand by chance.
 * @param {string} search Words that must each be in the name, or begin the id, the owner or the provider.
 * @returns {(vault: Row) => boolean} */
function matcher(search) {
  // A shortened id that was copied from the page counts by its start.
  const words = fold(search.replace(/(0x\w+)…\w+/g, "$1")).split(/\s+/).filter(Boolean);
  const starts = words.map((word) => (word.startsWith("0x") ? word : word.length >= 4 && `0x${word}`));
  return ({ name = "", id, owner, provider }) => words.every((word, i) => {
    const start = starts[i];
    return fold(name).includes(word) || (start && [id, owner, provider].some((hex) => hex.startsWith(start)));
  });
}

/** @param {string} state @param {Standing} standing */
export const hasState = (state, standing) => !state || (state === "attention" ? needsAttention(standing) : state === standing);

/** @param {Listed[]} all @param {Query} query */
export function select(all, { q, state, kind, sort }) {
  const matches = matcher(q);
  const { rank } = orders[sort];
  return all.filter(({ vault, standing }) => hasState(state, standing) && kinds[kind].holds(vault) && matches(vault))
    .sort((a, b) => rank(a) - rank(b) || byName(a, b));
}
