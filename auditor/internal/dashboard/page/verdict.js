// What the page concludes from the auditor's facts, and in which words.

import { count, number } from "./format.js";
import { when } from "./parts.js";

/** @import { Child, Tone, Verdict } from "./parts.js" */

/** From the worst to the best. Only an owner can follow a command, so only its own dashboard shows one.
 * @type {Record<State, {tone: Tone, label: string, title: string, advice: string, command?: string}>} */
export const states = {
  failed: { tone: "bad", label: "Failed", title: "Data is damaged or lost",
    advice: "The provider could not prove that it holds the data, and has not proved every block since." },
  departed: { tone: "bad", label: "Out of step", title: "The provider has departed from the chain",
    advice: "It does not serve the state that was anchored.", command: "Run holdfast repair." },
  missed: { tone: "bad", label: "Missed", title: "The provider did not answer",
    advice: "No proof came before the deadline. The data may be intact, but nothing shows it." },
  overdue: { tone: "warn", label: "Overdue", title: "An audit is overdue",
    advice: "The last result is too old to rely on." },
  unknown: { tone: "warn", label: "Unknown", title: "Can't tell",
    advice: "The vault's record can't be read, or is not what it was." },
  weak: { tone: "warn", label: "Weakly audited", title: "The audits are too weak to rely on",
    advice: "They take so few samples that they would miss most losses." },
  unaudited: { tone: "warn", label: "Not audited", title: "Not audited yet",
    advice: "The data is anchored, but no round on the whole vault has passed.", command: "Run holdfast audit, or wait for the schedule." },
  passed: { tone: "good", label: "Passed", title: "Your data is safe", advice: "" },
  empty: { tone: "idle", label: "Empty", title: "Nothing is stored yet", advice: "", command: "Store something with holdfast put." },
  closed: { tone: "idle", label: "Closed", title: "No longer audited", advice: "The vault is closed, and the provider need not keep its data." },
};

/** @type {Record<Outcome, {tone: Tone, label: string, meaning: string}>} */
const outcomes = {
  passed: { tone: "good", label: "Passed", meaning: "The provider proved that it held every sampled block." },
  failed: { tone: "bad", label: "Failed", meaning: "The provider's answer was wrong, or it conceded." },
  missed: { tone: "bad", label: "Missed", meaning: "No answer came before the deadline." },
  void: { tone: "idle", label: "Void", meaning: "Its opener recorded no outcome, so it says nothing about the data." },
  open: { tone: "info", label: "Open", meaning: "The provider has until the deadline to answer." },
};

/** A pass that does not qualify must not look like one that does.
 * @param {Entry} round */
export function outcomeOf(round) {
  if (round.outcome !== "passed" || !round.weak) return outcomes[round.outcome ?? "open"];
  /** @type {Tone} */
  const tone = "warn";
  return { tone, label: "Weak pass", meaning: "The provider proved the sampled blocks, but they are too few to speak for the vault." };
}

/** @param {Vault[]} vaults */
export function worstFirst(vaults) {
  const order = Object.keys(states);
  return [...vaults].sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state));
}

/** Old good news is no news: without a live view of the chain, only bad states keep their colour.
 * @param {Vault} vault @param {boolean} fresh */
export const toneOf = (vault, fresh) => (fresh || states[vault.state].tone === "bad" ? states[vault.state].tone : "idle");

/** @param {Status} status @param {Vault[]} vaults @param {boolean} connected
 * @returns {Verdict} */
export function judge(status, vaults, connected) {
  const [worst] = worstFirst(vaults);
  if (!worst) return { tone: "idle", title: "No vault is watched", detail: [] };
  const { tone, title, advice, command } = states[worst.state];
  const alike = vaults.filter((vault) => vault.state === worst.state);
  const share = vaults.length > 1 && `${number(alike.length)} of ${count(vaults.length, "vault")}. `;
  if (!connected || !status.chain.reachable) {
    const cause = connected ? "The auditor can't reach the chain. " : "This page can't reach the auditor. ";
    const stale = [cause, "What you see was last read ", when(status.chain.read_at), "."];
    return tone === "bad" ? { tone, title, detail: [share, ...stale] } : { tone: "warn", title: "Can't tell right now", detail: stale };
  }
  const owned = worst.owner === status.auditor;
  return worst.state === "passed" ? passed(alike, vaults) : { tone, title, detail: [share, advice, owned && command && ` ${command}`] };
}

/** @param {Vault[]} vaults Those that passed.
 * @param {Vault[]} all Also the empty and the closed ones, whose notes count too.
 * @returns {Verdict} */
function passed(vaults, all) {
  const rounds = vaults.flatMap((vault) => vault.last_round ?? []);
  const [oldest] = rounds.map((round) => round.time).sort();
  const attested = rounds.filter((round) => round.verified_by === "attested").length;
  const posted = rounds.filter((round) => round.verified_by === "posted").length;
  const changed = vaults.some((vault) => vault.changed_since);
  const one = vaults.length === 1;
  /** @type {Child[]} */
  const detail = [one ? "The provider passed an audit " : `${count(vaults.length, "vault")} passed their latest audits; the oldest ran `, when(oldest), ". "];
  if (!attested && !posted) detail.push(one ? "The contract verified its proof." : "The contract verified every proof.");
  if (posted) detail.push(`${one ? "Its proof was" : `${count(posted, "proof")} ${posted === 1 ? "was" : "were"}`} posted on chain, and checked by this auditor, not by the contract. `);
  if (attested) detail.push(`${one ? "It was" : `${number(attested)} of them ${attested === 1 ? "was" : "were"}`} checked off chain: you have the word of whoever opened the round, not the contract's.`);
  if (changed) detail.push(" What was stored since then awaits the next audit.");
  if (all.some((vault) => vault.notes.length > 0)) return { tone: "warn", title: "Passed, but see the note below", detail };
  const title = attested ? "Your data is safe, by attestation" : changed ? "Your data was safe at the last audit" : states.passed.title;
  return { tone: "good", title, detail };
}
