// The page of one vault, which says what to do next.

import { dealCard, ending } from "./deal.js";
import { bytes, compact, count, number, period, relative, roughly, short } from "./format.js";
import { accountTile, footer, nextAuditTile, trail } from "./frame.js";
import { card, el, facts, hero, nameOf, oddsCard, set, tile, when } from "./parts.js";
import { legend, list, strip } from "./timeline.js";
import { judge, standings } from "./verdict.js";

/** @import { Sight } from "./verdict.js" */

/** @param {Sight} sight @param {Vault} vault @param {string} back The list's route. */
export function vaultPage(sight, vault, back) {
  return [
    trail(back, el("code", short(vault.id))),
    el("div", el("h1", nameOf(vault)), el("p.soft", el("code", vault.id))),
    hero(judge(sight, [vault]), "h2"),
    set(card("What to do next", ...whatNext(sight, vault)), { "data-key": "next" }),
    tiles(sight, vault),
    vault.deal && set(dealCard(vault.deal), { "data-key": "deal" }),
    vault.scheme && el("div.pair", factsCard(vault), vault.odds.length > 0 && oddsCard(vault.odds)),
    set(card("Timeline", strip(vault), legend(true), list(vault), vault.gas_partial && el("p.soft", "holdfast history shows the older records.")),
      { "data-key": "timeline" }),
    footer(sight.auditor),
  ];
}

/** @type {Record<Step["who"], string>} */
const parties = { owner: "Owner", auditor: "Auditor", provider: "Provider", anyone: "Anyone" };

/** @param {Sight} sight @param {Vault} vault */
function whatNext({ stale, auditor }, vault) {
  const tasks = [...vault.tasks];
  if (stale && !vault.reason_codes.includes("chain_unreachable")) {
    tasks.unshift({ notes: [stale], steps: [{ who: "auditor", text: "Check that holdfast watch still runs, and read its log." }] });
  } else if (auditor.doubt) {
    tasks.push({ notes: [auditor.doubt], steps: [{ who: "auditor", text: "If this lasts, read the log of holdfast watch." }] });
  }
  if (tasks.length === 0) return [el("p", "Nothing. The auditor goes on by its schedule.")];
  const commands = tasks.flatMap((task) => task.steps.flatMap((step) => step.command ?? []));
  return [
    ...tasks.map(({ code, state, notes, steps }) => set(el("div.tasks",
      ...notes.map((note) => el(`p.note.${state && standings[state]?.tone === "bad" ? "bad" : "warn"}`, note)),
      el("ol", ...steps.map(({ who, text, command }) => el("li", el("b", `${parties[who]}: `), text, command && el("code.command", command))))),
    { "data-key": code })),
    commands.length > 0 && el("p.soft", "Each party runs its commands in its own home.",
      commands.some((command) => / [A-Z]+( |$)/.test(command)) && " Fill in the words in capitals."),
  ];
}

/** @param {Sight} sight @param {Vault} vault */
function tiles(sight, vault) {
  const { last_pass, time_left } = vault;
  return el("dl.tiles",
    last_pass ? tile("Last pass", relative(last_pass, false), when(last_pass)) : tile("Last pass", vault.scheme ? "None" : "Unknown"),
    nextAuditTile(sight, vault.odds.length > 0),
    accountTile(sight.auditor),
    time_left
      ? tile("Time left", roughly(time_left.seconds), ending(time_left), when(time_left.at))
      : tile("Stored", vault.scheme ? bytes(vault.bytes) : "Unknown", vault.scheme && count(vault.blocks, "block")));
}

/** @param {Tally} tally */
const tallied = (tally) => Object.entries(tally).filter(([, n]) => n).map(([outcome, n]) => `${number(n)} ${outcome}`).join(", ") || "none";

/** @param {number} n */
const proofs = (n) => (n > 1e6 ? "over a million more proofs" : `about ${count(n, "more proof")}`);

/** @param {Vault} vault */
const factsCard = (vault) => card("Vault", facts({
  "Kind": vault.kind && (vault.kind === "in_place" ? "audited in place" : "backup"),
  "Holds": `version ${vault.version}, ${bytes(vault.bytes)}`,
  "Owner": el("code", vault.owner),
  "Provider": el("div", el("code", vault.provider),
    vault.provider_proofs !== undefined && el("div.soft", `Its account can pay for ${proofs(vault.provider_proofs)}.`)),
  "Terms": `${vault.scheme}, ${period(vault.window_seconds)} to answer`,
  "Last full proof": vault.last_full_check && when(vault.last_full_check),
  "Contract rounds": tallied(vault.contract),
  "Attested rounds": tallied(vault.attested),
  "Posted rounds": vault.posted > 0 && `${number(vault.posted)}, not judged by the contract`,
  "Gas spent": `${compact(vault.gas)}, on ${vault.gas_partial ? "the latest records" : "rounds and updates"}`,
}));
