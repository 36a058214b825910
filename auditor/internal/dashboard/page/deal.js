// A vault's deal, and its changes in the timeline.

import { absolute, count, number, period } from "./format.js";
import { card, facts } from "./parts.js";

/** @type {Record<DealChange, string>} */
const changes = {
  proposed: "proposed",
  started: "started",
  funded: "funded",
  staked: "stake added",
  notice: "notice given",
  resumed: "notice taken back",
  unpaid: "unproved",
  forfeited: "wrong proof judged",
  paid_empty: "paid for an empty vault",
  withdrawn: "withdrawal",
};

/** What an amount is, where the change does not say.
 * @type {Partial<Record<DealChange, string>>} */
const amounts = { proposed: "deposit", started: "stake", unpaid: "penalty", forfeited: "forfeit" };

/** @param {Entry} entry */
export function changeName({ deal, change, periods_unpaid, ends_at }) {
  if (change === "notice" && !ends_at) return `Deal ${deal}: called off`;
  return `Deal ${deal}: ${periods_unpaid ? `${count(periods_unpaid, "period")} ` : ""}${change ? changes[change] : "changed"}`;
}

/** @param {Entry} entry */
export const changeDetails = ({ change, amount, ends_at }) => [
  amount && [change && amounts[change], amount.text].filter(Boolean).join(" "),
  change === "notice" && ends_at && `ends ${absolute(ends_at)}`,
];

/** @type {Record<TimeLeft["until"], string>} */
const endings = { vault_closes: "until the vault closes", deal_ends: "until the deal ends", deal_notice: "until notice begins" };

/** @param {TimeLeft} left */
export const ending = (left) => endings[left.until];

/** @param {Deal} deal */
function standing(deal) {
  if (!deal.start) return deal.over ? "never started" : "not started yet";
  return deal.over ? "ended" : `running since ${absolute(deal.start)}`;
}

/** @param {Deal} deal */
export function dealCard(deal) {
  const run = deal.unpaid_in_a_row > 0 ? ` (${number(deal.unpaid_in_a_row)} in a row)` : "";
  return card(`Deal ${deal.number}`, facts({
    "Standing": standing(deal),
    "Terms": `periods of ${period(deal.period_seconds)}, judged ${deal.judged_on_demand ? "on demand" : "always"}`,
    "Deposit": deal.deposit.text,
    "Periods": `${number(deal.periods_paid)} paid, ${number(deal.periods_unpaid)} unpaid${run}`,
    "Stake": deal.stake.text,
    "Penalties": deal.penalties.text,
    "Notice": deal.ends_at ? `by the ${deal.notice_by}, for ${absolute(deal.ends_at)}` : "none",
  }));
}
