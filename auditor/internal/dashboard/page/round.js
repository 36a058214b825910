// The page of one round.

import { absolute, count, number, short } from "./format.js";
import { footer, trail } from "./frame.js";
import { card, el, facts, hero, link, nameOf, oddsCard, when } from "./parts.js";
import { outcomeOf } from "./verdict.js";

/** @import { Sight } from "./verdict.js" */

/** @param {string} hash @param {number} block @param {string} time */
const transaction = (hash, block, time) => el("div", el("code", hash), el("div.soft", `chain block ${number(block)}, ${absolute(time, true)}`));

/** Who vouches for a round's outcome.
 * @param {AuditRecord} round */
function witness({ verified_by, outcome }) {
  if (verified_by === "attested") return " This round is checked off chain, and its opener attests the outcome.";
  if (verified_by === "posted") return " The proof was only posted: this auditor checked it, and the contract has not.";
  return outcome === "passed" && " The contract verified the proof.";
}

/** @param {Sight} sight @param {Summary | undefined} vault @param {Round} round @param {string} back The list's route. */
export function roundPage(sight, vault, { record: round, weak, odds }, back) {
  const { tone, label, meaning } = outcomeOf({ ...round, weak });
  return [
    trail(back, link(`/vaults/${round.vault}`, vault?.name && nameOf(vault), " ", el("code", short(round.vault))), `round ${round.round}`),
    sight.stale && el("p.note.warn", sight.stale, " This round may have changed since it was read."),
    hero({ tone, title: `Round ${round.round}: ${label.toLowerCase()}`, detail: [round.conceded ? "The provider conceded that it has lost data." : meaning, witness(round)] }),
    el("div.pair",
      card("Challenge", facts({
        "Samples": round.full ? `A full check of ${count(round.blocks, "block")}` : round.scoped ? `${count(round.samples ?? 0, "block")}, in part of the vault` : `${number(round.samples ?? 0)} of ${count(round.blocks, "block")}`,
        "Opened": when(round.time, true),
        "Deadline": when(round.deadline, true),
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
      "Check it yourself": el("code", `holdfast history --verify --rpc URL --contract ${sight.auditor.chain.contract} --vault ${round.vault}`),
    })),
    footer(sight.auditor),
  ];
}
