// The three pages: all vaults, one vault, one round.

import { dealCard, dealLine } from "./deal.js";
import { absolute, bytes, compact, count, number, percent, period, short } from "./format.js";
import { card, el, facts, hero, link, oddsCard, pill, tile, when } from "./parts.js";
import { legend, list, strip } from "./timeline.js";
import { judge, outcomeOf, states, toneOf, worstFirst } from "./verdict.js";

/** The overview lists the worst vaults first, and stops after this many. */
const mostCards = 200;

/** @param {Status} status @param {boolean} connected */
export function overview(status, connected) {
  const fresh = connected && status.chain.reachable;
  const hidden = status.vaults.length - mostCards;
  return [
    hero(judge(status, status.vaults, connected)),
    tiles(status, status.vaults),
    ...worstFirst(status.vaults).slice(0, mostCards).map((vault) => vaultCard(vault, fresh)),
    hidden > 0 && el("footer", `${count(hidden, "more vault")}, none in a worse state than these.`),
    legend(),
    footer(status),
  ];
}

/** @param {Status} status @param {Vault[]} vaults */
function tiles(status, vaults) {
  /** @param {(vault: Vault) => number} of */
  const sum = (of) => vaults.reduce((total, vault) => total + (vault.state === "closed" ? 0 : of(vault)), 0);
  const odds = vaults.flatMap((vault) => vault.odds.filter(({ loss }) => loss === 0.01).map(({ detection }) => detection));
  const gas = vaults.reduce((total, vault) => total + vault.gas, 0);
  return el("dl.tiles",
    tile("Under audit", bytes(sum((vault) => vault.bytes)), count(sum((vault) => vault.blocks), "block")),
    tile("Next audit", sum((vault) => vault.blocks) ? when(status.next_audit, true) : "None", el("code", status.schedule)),
    tile("Odds of detection", odds.length ? percent(Math.min(...odds)) : "None", "of a 1% loss, each round"),
    tile("Gas spent", compact(gas), vaults.some((vault) => vault.gas_partial) ? "on the latest records" : "on rounds and updates"));
}

/** @param {Vault} vault */
const notes = (vault) => vault.notes.map((note) => el("p.note.warn", note));

/** @param {Vault} vault @param {boolean} fresh */
function vaultCard(vault, fresh) {
  const last = vault.last_round;
  return el("section.card",
    el("div.row", el("h2", link(`/vaults/${vault.id}`, "Vault ", el("code", short(vault.id)))), pill(toneOf(vault, fresh), states[vault.state].label)),
    ...notes(vault),
    strip(vault),
    vault.scheme && el("div.row.soft",
      el("span", `Version ${vault.version} · ${bytes(vault.bytes)} · ${vault.scheme}`, vault.deal && ` · ${dealLine(vault.deal)}`),
      last && el("span", link(`/vaults/${vault.id}/rounds/${last.round}`, `Round ${last.round}`), ` ${last.outcome} `, when(last.time),
        last.verified_by === "contract" ? last.outcome === "passed" && ", verified by the contract" : `, ${last.verified_by}`)));
}

/** @param {Status} status */
const footer = ({ chain }) => el("footer", `Chain ${chain.id} · contract `, el("code", short(chain.contract)),
  chain.dev && " · A dev chain's record is as trustworthy as whoever runs it.");

/** @param {Tally} tally */
const tallied = (tally) => Object.entries(tally).filter(([, n]) => n).map(([outcome, n]) => `${number(n)} ${outcome}`).join(", ") || "none";

/** @param {Status} status @param {Vault} vault @param {boolean} connected */
export function vaultPage(status, vault, connected) {
  return [
    el("nav", link("/", "All vaults"), " / ", el("code", short(vault.id))),
    hero(judge(status, [vault], connected)),
    ...notes(vault),
    tiles(status, [vault]),
    vault.scheme && el("div.pair",
      card("Vault", facts({
        "Id": el("code", vault.id),
        "Owner": el("code", vault.owner),
        "Provider": el("code", vault.provider),
        "Terms": `${vault.scheme}, ${period(vault.window_seconds)} to answer`,
        "Contract rounds": tallied(vault.contract),
        "Attested rounds": tallied(vault.attested),
        "Posted rounds": vault.posted > 0 && `${number(vault.posted)}, not judged by the contract`,
      })),
      vault.odds.length > 0 && oddsCard(vault.odds)),
    vault.deal && dealCard(vault.deal),
    card("Timeline", strip(vault), list(vault), vault.gas_partial && el("p.soft", "holdfast history shows the older records.")),
    footer(status),
  ];
}

/** @param {string} hash @param {number} block @param {string} time */
const transaction = (hash, block, time) => el("div", el("code", hash), el("div.soft", `chain block ${number(block)}, ${absolute(time)}`));

/** Who vouches for a round's outcome.
 * @param {AuditRecord} round */
function witness({ verified_by, outcome }) {
  if (verified_by === "attested") return " This round is checked off chain, and its opener attests the outcome.";
  if (verified_by === "posted") return " The proof was only posted: this auditor checked it, and the contract has not.";
  return outcome === "passed" && " The contract verified the proof.";
}

/** @param {Status} status @param {Round} round */
export function roundPage(status, { record: round, weak, odds }) {
  const { tone, label, meaning } = outcomeOf({ ...round, weak });
  return [
    el("nav", link("/", "All vaults"), " / ", link(`/vaults/${round.vault}`, el("code", short(round.vault))), ` / round ${round.round}`),
    hero({ tone, title: `Round ${round.round}: ${label.toLowerCase()}`, detail: [round.conceded ? "The provider conceded that it has lost data." : meaning, witness(round)] }),
    el("div.pair",
      card("Challenge", facts({
        "Samples": round.full ? `A full check of ${count(round.blocks, "block")}` : round.scoped ? `${count(round.samples ?? 0, "block")}, in part of the vault` : `${number(round.samples ?? 0)} of ${count(round.blocks, "block")}`,
        "Opened": absolute(round.time),
        "Deadline": absolute(round.deadline),
        "Opened by": el("code", round.opener),
        "Deal": round.paid && `period ${round.period} of deal ${round.deal}`,
      })),
      !round.scoped && !round.full && oddsCard(odds)),
    card("On the chain", facts({
      "Opening": transaction(round.tx, round.block, round.time),
      "Outcome": round.end_tx ? transaction(round.end_tx, round.end_block ?? 0, round.end_time ?? round.time) : "No transaction has recorded one.",
      "Judging": round.judged_tx ? el("code", round.judged_tx) : round.judge_by && `None. The time for it runs until ${absolute(round.judge_by)}.`,
      "Evidence hash": round.evidence && el("code", round.evidence),
      "Gas": number(round.gas) + (round.proof_gas ? `, of which ${number(round.proof_gas)} for the proof` : ""),
      "Check it yourself": el("code", `holdfast history --verify --rpc URL --contract ${status.chain.contract} --vault ${round.vault}`),
    })),
    footer(status),
  ];
}

/** @param {string} title @param {string} detail */
export const notice = (title, detail) => [el("nav", link("/", "All vaults")), hero({ tone: "warn", title, detail: [detail] })];
