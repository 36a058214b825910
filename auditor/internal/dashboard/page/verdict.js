// What the page concludes from the auditor's facts, and in which words.

import { count, number } from "./format.js";
import { when } from "./parts.js";

/** @import { Child, Tone, Verdict } from "./parts.js" */

/** @typedef {State | "noted"} Standing A state as the page shows it. A vault that passed or is empty, and has any reason, is "noted". */

/** From the worst to the best.
 * @type {Record<Standing, {tone: Tone, label: string, title: string, meaning: string}>} */
export const standings = {
  failed: { tone: "bad", label: "Failed", title: "Data is damaged or lost",
    meaning: "The provider could not prove that it holds the data, and has not proved every block since." },
  departed: { tone: "bad", label: "Out of step", title: "The provider has departed from the chain",
    meaning: "It does not serve the state that was anchored." },
  missed: { tone: "bad", label: "Missed", title: "The provider did not answer",
    meaning: "No proof came before the deadline. The data may be intact, but nothing shows it." },
  overdue: { tone: "warn", label: "Overdue", title: "An audit is overdue", meaning: "The last result is too old to rely on." },
  unknown: { tone: "warn", label: "Unknown", title: "Can't tell", meaning: "The vault's record can't be read, or is not what it was." },
  weak: { tone: "warn", label: "Weak", title: "The audits are too weak to rely on",
    meaning: "They take so few samples that they would miss most losses." },
  unaudited: { tone: "warn", label: "Not audited", title: "Not audited yet", meaning: "The data is anchored, but no round on the whole vault has passed." },
  noted: { tone: "warn", label: "See note", title: "Passed, but see the note below", meaning: "" },
  closed: { tone: "idle", label: "Closed", title: "No longer audited", meaning: "The vault is closed, and the provider need not keep its data." },
  empty: { tone: "idle", label: "Empty", title: "Nothing is stored yet", meaning: "" },
  passed: { tone: "good", label: "Passed", title: "Your data is safe", meaning: "" },
};

export const worstToBest = /** @type {Standing[]} */ (Object.keys(standings));

/** What the page knows of the auditor. Unless `stale` is empty, it says why that may be out of date.
 * @typedef {{auditor: Auditor, stale: string}} Sight */

/** The auditor looks at the chain every few seconds. After this many without a look, it is stuck. */
const longestSilence = 300;

/** @param {Auditor} auditor @param {boolean} connected
 * @returns {Sight} */
export function sightOf(auditor, connected) {
  const { reachable, read_at } = auditor.chain;
  if (!connected) return { auditor, stale: "This page can't reach the auditor." };
  const sees = reachable && Date.parse(auditor.now) - Date.parse(read_at) < longestSilence * 1000;
  return { auditor, stale: sees ? "" : "The auditor can't reach the chain." };
}

/** Old good news is no news: without a live view of the chain, only bad states and a closing stand.
 * @param {Summary} vault @param {Sight} sight
 * @returns {Standing} */
export function standingOf({ state, reason_codes }, { stale, auditor }) {
  if (!(state in standings)) return "unknown"; // The auditor was upgraded while the page was open.
  if (stale && standings[state].tone !== "bad" && state !== "overdue" && state !== "closed") return "unknown";
  return (state === "passed" || state === "empty") && (reason_codes.length > 0 || auditor.doubt) ? "noted" : state;
}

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

/** @param {Sight} sight @param {Summary[]} vaults
 * @returns {Verdict} */
export function judge(sight, vaults) {
  const all = vaults.map((vault) => standingOf(vault, sight));
  const present = worstToBest.filter((standing) => all.includes(standing));
  // An empty or closed vault decides only if there is no other.
  const worst = present.find((standing) => standings[standing].tone !== "idle") ?? present.at(0);
  if (!worst) return { tone: "idle", title: "No vault is watched", detail: [] };
  const { tone, title, meaning } = standings[worst];
  const many = vaults.length > 1;
  const share = many && `${number(all.filter((standing) => standing === worst).length)} of ${count(vaults.length, "vault")}. `;
  if (sight.stale) {
    const stale = [sight.stale, " What you see was last read at ", when(sight.auditor.chain.read_at), "."];
    return tone === "bad" ? { tone, title, detail: [share, ...stale] } : { tone: "warn", title: "Can't tell right now", detail: stale };
  }
  if (worst === "noted" && vaults.every(({ state }) => state !== "passed")) return { tone, title: standings.empty.title, detail: [share, "See the note below."] };
  if (worst === "passed" || worst === "noted") return passed(vaults, worst === "noted");
  const others = all.filter((standing) => standing !== worst && needsAttention(standing)).length;
  return { tone, title, detail: [share, meaning, others > 0 && ` ${number(others)} more ${others === 1 ? "needs" : "need"} attention.`] };
}

/** @param {Standing} standing */
export const needsAttention = (standing) => standing !== "passed" && standing !== "empty";

/** @param {Summary[]} all Also the empty and the closed ones, whose notes count too.
 * @param {boolean} noted
 * @returns {Verdict} */
function passed(all, noted) {
  const vaults = all.filter((vault) => vault.state === "passed");
  const rounds = vaults.flatMap((vault) => vault.last_round ?? []);
  const [oldest] = rounds.map((round) => round.time).sort();
  const attested = rounds.filter((round) => round.verified_by === "attested").length;
  const posted = rounds.filter((round) => round.verified_by === "posted").length;
  const changed = vaults.some((vault) => vault.changed_since);
  const one = vaults.length === 1;
  /** @type {Child[]} */
  const detail = [one ? "The provider passed an audit at " : `${count(vaults.length, "vault")} passed their latest audits; the oldest ran at `, when(oldest), ". "];
  if (!attested && !posted) detail.push(one ? "The contract verified its proof." : "The contract verified every proof.");
  if (posted) detail.push(`${one ? "Its proof was" : `${count(posted, "proof")} ${posted === 1 ? "was" : "were"}`} posted on chain, and checked by this auditor, not by the contract. `);
  if (attested) detail.push(`${one ? "It was" : `${number(attested)} of them ${attested === 1 ? "was" : "were"}`} checked off chain: you have the word of whoever opened the round, not the contract's.`);
  if (changed) detail.push(" What was stored since then awaits the next audit.");
  if (all.length > vaults.length) detail.push(` Empty or closed, and so not audited: ${count(all.length - vaults.length, "vault")}.`);
  if (noted || all.some((vault) => vault.reason_codes.length > 0)) return { tone: "warn", title: standings.noted.title, detail };
  const title = attested ? "Your data is safe, by attestation" : changed ? "Your data was safe at the last audit" : standings.passed.title;
  return { tone: "good", title, detail };
}
