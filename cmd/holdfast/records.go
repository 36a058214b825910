package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
)

const recordTimeLayout = "2006-01-02 15:04:05 MST"

// printRecords prints a history.
func (a *app) printRecords(records []anchor.Record) {
	for _, r := range records {
		a.printRecord(r)
	}
}

// printRecord prints one line. Its columns have fixed widths, so that lines printed apart align.
func (a *app) printRecord(r anchor.Record) {
	when := r.Time.Local().Format(recordTimeLayout)
	if r.Type == anchor.RecordGap {
		a.emit(r, "%s  GAP     %s", when, describeRecord(r))
		return
	}
	a.emit(r, "%s  %-6s  %-58s  %7d gas  tx %.10s", when, r.Type, describeRecord(r), r.Gas, r.Tx.Hex())
}

func describeRecord(r anchor.Record) string {
	switch r.Type {
	case anchor.RecordCreate:
		return fmt.Sprintf("vault %.10s, owner %.10s, provider %.10s", r.Vault.Hex(), r.Owner.Hex(), r.Provider.Hex())
	case anchor.RecordUpdate:
		return fmt.Sprintf("version %d, %s, root %.10s, blocks %d", r.Version, r.Kind, r.Root.Hex(), r.Blocks)
	case anchor.RecordAudit:
		return describeAudit(r)
	case anchor.RecordClose:
		return fmt.Sprintf("by %.10s, ends %s", r.ClosedBy.Hex(), r.ClosesAt.Local().Format(recordTimeLayout))
	}
	length := formatDuration(time.Duration(r.GapSeconds) * time.Second)
	return fmt.Sprintf("no audit for %s, which is longer than the terms promise", length)
}

func describeAudit(r anchor.Record) string {
	outcome, how := string(r.Outcome), "verified by the contract"
	if r.Outcome == anchor.Failed || r.Outcome == anchor.Missed {
		outcome = strings.ToUpper(outcome)
	}
	switch {
	case r.Recheck == anchor.Differs:
		how = "BUT THE PROOF SAYS OTHERWISE"
	case r.Outcome == anchor.Open:
		how = "due " + r.Deadline.Local().Format(recordTimeLayout)
	case r.Outcome == anchor.Void:
		how = "abandoned by its opener"
	case r.VerifiedBy == "attested":
		how = fmt.Sprintf("attested by %.10s", r.Opener.Hex())
	case r.Outcome == anchor.Missed:
		how = "no answer in time"
	case r.Conceded:
		how = "conceded by the provider"
	}
	return fmt.Sprintf("round %d %s, samples %d, %s", r.Round, outcome, r.Samples, how)
}

// recordColumns are fields of the JSON form. New ones go at the end.
var recordColumns = strings.Fields(`type vault time block tx gas version kind root round samples outcome verified_by
	proof_gas seq blocks pack_root opener deadline end_time end_tx conceded recheck closes_at gap_seconds`)

func recordCells(r anchor.Record) []string {
	encoded, err := json.Marshal(r)
	must(err)
	var fields map[string]json.RawMessage
	must(json.Unmarshal(encoded, &fields))
	cells := make([]string, len(recordColumns))
	for i, column := range recordColumns {
		cells[i] = display.Cell(string(bytes.Trim(fields[column], `"`)))
	}
	return cells
}
