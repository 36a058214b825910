package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
)

const recordTimeLayout = "2006-01-02 15:04:05 MST"

// afterFailure tells an owner what to do about a failed round.
const afterFailure = "Run holdfast locate to see what is damaged, and holdfast repair to mend it."

// recordLine has columns of fixed widths, so that lines printed apart align.
func recordLine(r anchor.Record) string { return lineWith(r, describeRecord(r)) }

func lineWith(r anchor.Record, text string) string {
	if r.Type == anchor.RecordGap {
		return fmt.Sprintf("%s  GAP     %s", localTime(r.Time), text)
	}
	start, cost := fmt.Sprintf("%s  %-7s ", localTime(r.Time), r.Type), fmt.Sprintf(" %8d gas  tx %.10s", r.Gas, r.Tx.Hex())
	if r.Gas == 0 { // The node has dropped the receipt.
		cost = strings.Replace(cost, "0 gas", "? gas", 1)
	}
	room := lineWidth - len(start) - len(cost)
	if len(text) > room {
		return fmt.Sprintf("%s%s\n%*s", start, text, lineWidth, cost)
	}
	return fmt.Sprintf("%s%-*s%s", start, room, text, cost)
}

func describeRecord(r anchor.Record) string {
	switch r.Type {
	case anchor.RecordCreate:
		return fmt.Sprintf("vault %.10s, owner %.10s, provider %.10s", r.Vault.Hex(), r.Owner.Hex(), r.Provider.Hex())
	case anchor.RecordUpdate:
		text := fmt.Sprintf("seq %d, version %d, %s, root %.10s, blocks %d", r.Seq, r.Version, r.Kind, r.Root.Hex(), r.Blocks)
		if r.Writer != (common.Address{}) {
			text += fmt.Sprintf(", by writer %.10s", r.Writer.Hex())
		}
		return text
	case anchor.RecordWriter:
		return describeWriterChange(r)
	case anchor.RecordLock:
		return describeLockChange(r)
	case anchor.RecordMigrate:
		return "from contract " + r.Origin.Hex()
	case anchor.RecordDeal:
		return dealChangeText(r, leastUnitOf(r.Token))
	case anchor.RecordAudit:
		return describeAudit(r)
	case anchor.RecordClose:
		return fmt.Sprintf("by %.10s, ends %s", r.ClosedBy.Hex(), localTime(r.ClosesAt))
	case anchor.RecordAuditor:
		return map[bool]string{true: "named ", false: "removed "}[r.Allowed] + r.Auditor.Hex()
	}
	length := formatDuration(time.Duration(r.GapSeconds) * time.Second)
	return fmt.Sprintf("no qualifying pass for %s, which is longer than the terms promise", length)
}

func describeWriterChange(r anchor.Record) string {
	switch {
	case !r.Allowed:
		return "removed " + r.Writer.Hex()
	case r.Until.IsZero():
		return "named " + r.Writer.Hex()
	}
	return fmt.Sprintf("named %s until %s", r.Writer.Hex(), localTime(r.Until))
}

func describeLockChange(r anchor.Record) string {
	period := "none"
	if r.LockSeconds > 0 {
		period = formatDuration(time.Duration(r.LockSeconds) * time.Second)
	}
	if r.TakesEffect.IsZero() {
		return "set to " + period
	}
	return fmt.Sprintf("SHORTENED to %s, from %s", period, localTime(r.TakesEffect))
}

func describeAudit(r anchor.Record) string {
	outcome, reach := string(r.Outcome), fmt.Sprintf("samples %d", r.Samples)
	if r.Outcome == anchor.Failed || r.Outcome == anchor.Missed {
		outcome = strings.ToUpper(outcome)
	}
	switch {
	case r.Full:
		reach = "full check"
	case r.Outcome != anchor.Passed || r.Qualifies():
	case r.Scoped:
		outcome += " in part"
	default:
		outcome += " weakly"
	}
	if r.Paid {
		reach += fmt.Sprintf(", deal period %d", r.Period)
	}
	return fmt.Sprintf("round %d %s, %s, %s", r.Round, outcome, reach, describeJudging(r))
}

// describeJudging says how a round came by its outcome. Only a pass that the contract judged is called verified.
func describeJudging(r anchor.Record) string {
	switch {
	case r.IsPosted() && r.Outcome == anchor.Failed:
		return "posted, wrong, and not judged"
	case r.Recheck == anchor.Differs:
		return "BUT THE PROOF SAYS OTHERWISE"
	case r.IsPosted():
		return "posted, and checked here"
	case r.Outcome == anchor.Open:
		return "due " + localTime(r.Deadline)
	case r.Outcome == anchor.Void:
		return "abandoned by its opener"
	case r.VerifiedBy == "attested":
		return fmt.Sprintf("attested by %.10s", r.Opener.Hex())
	case r.Outcome == anchor.Missed:
		return "no answer in time"
	case r.Conceded:
		return "conceded by the provider"
	case r.Outcome == anchor.Failed && !r.JudgeBy.IsZero():
		return "posted, and judged wrong by the contract"
	case r.Outcome == anchor.Failed:
		return "the proof was wrong"
	}
	return "verified by the contract"
}

// extended is a record of the history with further fields.
type extended struct {
	record anchor.Record
	more   any
}

func (e extended) MarshalJSON() ([]byte, error) {
	encoded, err := json.Marshal(e.record)
	if err != nil {
		return nil, err
	}
	more, err := json.Marshal(e.more)
	if err != nil || string(more) == "{}" {
		return encoded, err
	}
	return append(append(encoded[:len(encoded)-1], ','), more[1:]...), nil
}

// recordColumns are fields of the JSON form. New ones go at the end.
var recordColumns = strings.Fields(`type vault time block tx gas version kind root round samples outcome verified_by
	proof_gas seq blocks pack_root opener deadline end_time end_tx conceded recheck closes_at gap_seconds
	scoped full claim dropped_by auditor allowed state reason_codes writer until lock_seconds takes_effect origin contract
	paid deal period judge_by judged_tx change by token amount periods_unpaid ends_at`)

func recordCells(r any) []string {
	encoded, err := json.Marshal(r)
	must(err)
	var fields map[string]json.RawMessage
	must(json.Unmarshal(encoded, &fields))
	cells := make([]string, len(recordColumns))
	for i, column := range recordColumns {
		cells[i] = display.Cell(strings.Trim(strings.ReplaceAll(string(fields[column]), `"`, ""), "[]"))
	}
	return cells
}
