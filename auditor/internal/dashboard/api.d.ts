// The JSON API as the page sees it. The Go types in this folder are the original.

type Outcome = "passed" | "failed" | "missed" | "void" | "open";
type VerifiedBy = "contract" | "attested" | "posted";
type DealChange =
  | "proposed" | "started" | "funded" | "staked" | "notice"
  | "resumed" | "unpaid" | "forfeited" | "paid_empty" | "withdrawn";
type State =
  | "passed" | "weak" | "failed" | "missed" | "departed"
  | "overdue" | "unaudited" | "unknown" | "empty" | "closed";

interface Entry {
  type: "create" | "update" | "audit" | "close" | "writer" | "lock" | "migrate" | "deal";
  time: string;
  gas: number;
  version?: number;
  kind?: string;
  round?: number;
  samples?: number;
  outcome?: Outcome;
  verified_by?: VerifiedBy;
  scoped?: boolean;
  full?: boolean;
  /** Marks a round that does not qualify. */
  weak?: boolean;
  writer?: string;
  allowed?: boolean;
  lock_seconds?: number;
  /** When a shorter lock replaces the one in force. */
  takes_effect?: string;
  origin?: string;
  /** Marks a deal's round, whatever it earned. */
  paid?: boolean;
  deal?: number;
  period?: number;
  change?: DealChange;
  amount?: Amount;
  periods_unpaid?: number;
  ends_at?: string;
}

interface Amount {
  /** A decimal number, of the currency's least unit. */
  units: string;
  text: string;
}

interface Deal {
  number: number;
  /** Absent if the deal was only proposed. */
  start?: string;
  over: boolean;
  period_seconds: number;
  judged_on_demand: boolean;
  /** Until the deal ends if it is under notice, and else until the deposit begins that. */
  time_left_seconds: number;
  periods_paid: number;
  periods_unpaid: number;
  unpaid_in_a_row: number;
  deposit: Amount;
  stake: Amount;
  penalties: Amount;
  notice_by?: "deposit" | "owner" | "provider";
  ends_at?: string;
}

interface Odds {
  loss: number;
  detection: number;
}

interface Tally {
  passed: number;
  failed: number;
  missed: number;
  void: number;
  open: number;
}

interface TimeLeft {
  until: "vault_closes" | "deal_ends" | "deal_notice";
  at: string;
  seconds: number;
}

interface Summary {
  id: string;
  name?: string;
  state: State;
  reason_codes: string[];
  kind?: "backup" | "in_place";
  owner: string;
  provider: string;
  blocks: number;
  bytes: number;
  /** The round that the state rests on. */
  last_round?: Entry;
  changed_since: boolean;
  last_pass?: string;
  time_left?: TimeLeft;
}

interface Row extends Summary {
  note?: string;
  more_notes?: number;
  /** A letter for each of the last rounds, newest first. */
  recent: string;
  detection?: number;
  deposit?: Amount;
}

interface Step {
  who: "owner" | "auditor" | "provider" | "anyone";
  text: string;
  command?: string;
}

interface Task {
  code?: string;
  state?: State;
  notes: string[];
  steps: Step[];
}

interface Vault extends Summary {
  scheme: string;
  version: number;
  samples: number;
  window_seconds: number;
  odds: Odds[];
  contract: Tally;
  attested: Tally;
  /** The proofs that the contract has not judged. */
  posted: number;
  deal?: Deal;
  gas: number;
  /** Says that `gas` leaves out the oldest records. */
  gas_partial: boolean;
  last_full_check?: string;
  provider_proofs?: number;
  tasks: Task[];
  timeline: Entry[];
}

interface Account {
  balance: Amount;
  checked_at: string;
  refilled: boolean;
  low: boolean;
  lasts_until?: string;
}

interface Auditor {
  now: string;
  schedule: string;
  next_audit: string;
  auditor: string;
  chain: { id: string; contract: string; reachable: boolean; dev: boolean; read_at: string };
  account?: Account;
  /** What trouble the auditor would not know of. */
  doubt?: string;
}

interface Fleet extends Auditor {
  /** The reasons that hold for every vault. */
  notes: string[];
  vaults: Row[];
}

interface AuditRecord extends Entry {
  vault: string;
  block: number;
  tx: string;
  opener: string;
  deadline: string;
  blocks: number;
  proof_gas: number;
  end_time?: string;
  end_block?: number;
  end_tx?: string;
  conceded?: boolean;
  evidence?: string;
  judge_by?: string;
  judged_tx?: string;
}

interface Round {
  record: AuditRecord;
  weak: boolean;
  odds: Odds[];
}
