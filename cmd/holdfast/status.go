package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
	"github.com/holdfast-audit/holdfast/vault"
)

// vaultFields are the part of a status that needs no key.
type vaultFields struct {
	Vault   common.Hash  `json:"vault"`
	Name    string       `json:"name,omitempty"`
	Owner   string       `json:"owner"`
	Scheme  audit.Scheme `json:"scheme"`
	Version uint64       `json:"version"`
	Root    common.Hash  `json:"root"`
}

type publicStatusRecord struct {
	vaultFields
	Deal *dealFields `json:"deal,omitempty"`
	healthFields
}

type statusRecord struct {
	vaultFields
	Versions     int             `json:"versions"`
	Files        int             `json:"files"`
	Bytes        int64           `json:"bytes"`
	GroupSize    int             `json:"group_size"`
	Parity       float64         `json:"parity"`
	CatalogError string          `json:"catalog_error,omitempty"`
	Replicas     []replicaRecord `json:"replicas"`
	// These are set for an in-place vault.
	Source  string    `json:"source,omitempty"`
	Profile string    `json:"profile,omitempty"`
	Scanned time.Time `json:"scanned,omitzero"`
	// The lock is the weakest of the replicas'.
	lockFields
	Writers []writerRecord `json:"writers,omitempty"`
	// Deal is that of the first replica that has had one.
	Deal *dealFields `json:"deal,omitempty"`
	healthFields
}

type replicaRecord struct {
	Vault       common.Hash    `json:"vault"`
	Provider    string         `json:"provider"`
	ProviderURL string         `json:"provider_url"`
	Version     uint64         `json:"version"`
	Current     bool           `json:"current"`
	Reachable   bool           `json:"reachable"`
	Blocks      uint64         `json:"blocks"`
	StoredBytes uint64         `json:"stored_bytes"`
	Rounds      uint32         `json:"rounds"`
	LastOutcome anchor.Outcome `json:"last_outcome,omitempty"`
	LastOpened  time.Time      `json:"last_opened,omitzero"`
	Verified    anchor.Tally   `json:"contract_rounds"`
	Attested    anchor.Tally   `json:"attested_rounds"`
	Posted      uint32         `json:"posted_rounds"`
	ClosesAt    time.Time      `json:"closes_at,omitzero"`
	Deal        *dealFields    `json:"deal,omitempty"`
	*healthFields
}

func describeReplica(r vault.Replica, log health.Log) replicaRecord {
	return replicaRecord{
		Vault: r.ID, Provider: r.Provider.Hex(), ProviderURL: r.ProviderURL, Version: uint64(r.Version), Current: r.Current,
		Reachable: r.Unreachable == nil, Blocks: r.Blocks, StoredBytes: r.Blocks * uint64(audit.Scheme(r.Terms.Scheme).StoredBlockSize()),
		Rounds: r.Rounds, LastOutcome: lastOutcome(r, log), LastOpened: lastOpened(r, log).UTC(),
		Verified: r.Verified, Attested: r.Attested, Posted: r.Posted, ClosesAt: r.ClosesAt.UTC(), Deal: nestedDeal(log.Deal, r.Blocks),
	}
}

// lastOutcome gives a posted proof this reader's verdict. It stays anchor.Posted only if the node withheld the proof.
func lastOutcome(r vault.Replica, log health.Log) anchor.Outcome {
	if r.Last.Outcome == anchor.Posted && log.Posted.Round == r.Last.Number {
		return log.Posted.Outcome
	}
	return r.Last.Outcome
}

// lastOpened includes a deal's rounds, which the contract's own time leaves out.
func lastOpened(r vault.Replica, log health.Log) time.Time {
	if log.Opened.After(r.LastOpened) {
		return log.Opened
	}
	return r.LastOpened
}

func replicaState(r vault.Replica) string {
	state := "up to date"
	if !r.Current {
		state = fmt.Sprintf("BEHIND at version %d", r.Version)
	}
	if r.Unreachable != nil {
		state += ", NOT ANSWERING"
	}
	if !r.ClosesAt.IsZero() {
		state += ", closes " + localTime(r.ClosesAt)
	}
	return state
}

func lastRound(r vault.Replica, log health.Log) string {
	if r.Last.Number == 0 {
		return "none yet"
	}
	if r.Last.Outcome == anchor.Posted {
		if outcome := lastOutcome(r, log); outcome != anchor.Posted {
			return fmt.Sprintf("round %d %s, by a posted proof that was checked here", r.Last.Number, outcome)
		}
		return fmt.Sprintf("round %d has a posted proof that could not be checked", r.Last.Number)
	}
	by := "verified by the contract"
	if r.Last.Attested {
		by = "attested"
	} else if r.Last.Outcome == anchor.Failed {
		by = "as the contract judged"
	}
	if r.Last.Outcome == anchor.Missed || r.Last.Outcome == anchor.Void {
		return fmt.Sprintf("round %d %s", r.Last.Number, r.Last.Outcome)
	}
	return fmt.Sprintf("round %d %s, %s", r.Last.Number, r.Last.Outcome, by)
}

func describeTally(t anchor.Tally) string {
	return fmt.Sprintf("%d passed, %d failed, %d missed, %d void, %d open", t.Passed, t.Failed, t.Missed, t.Void, t.Open)
}

func newStatusCommand(own *owner, out *output) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "status",
		Short: "Show the vault's state, its replicas and their last audits",
		Long: `Show the vault's state with its reasons, and each replica. The exit code says only whether the
state could be read. To know that the vault is safe, a script should check that "state" in --json is "passed".

With --rpc, --contract and --vault it needs no home, and shows what the chain alone says.`,
		Example: "  holdfast status\n  holdfast status --rpc URL --contract ADDRESS --vault ID --json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if named := own.settings.optional("vault"); named != "" && !own.settings.home.Keys.HasOwner() {
				return showPublicStatus(cmd.Context(), own.chain, out)
			}
			return showStatus(cmd.Context(), own, out)
		},
	}
	addOwnerFlags(cmd)
	return cmd
}

func showStatus(ctx context.Context, own *owner, out *output) error {
	var status inplace.Status
	v, err := own.openEither(ctx)
	if err == nil {
		status, err = v.status(ctx)
	}
	if errors.Is(err, anchor.ErrClosed) {
		// The record outlasts the vault, and may end with a loss.
		return errors.Join(err, showPublicStatus(ctx, own.chain, out))
	} else if err != nil {
		return showUnavailable(ctx, out, err)
	}
	first, latest, checked := status.Replicas[0], status.Latest, v.checkup(ctx, status, own.settings.home.Dir)
	name := nameOf(&own.settings.home, out, v.ID(), status.Replicas...)
	record := statusRecord{
		vaultFields: vaultFields{v.ID(), name, first.Owner.Hex(), audit.Scheme(first.Terms.Scheme), uint64(latest.Number), latest.Root},
		Versions:    status.Versions, Files: latest.Files, Bytes: latest.Bytes, GroupSize: status.GroupSize, Parity: status.Parity,
		Source: status.Source, Profile: status.Profile, Scanned: status.Scanned.UTC(), healthFields: describeHealth(checked.Report),
	}
	printHealth(out, checked.Report)
	printNameLine(out, name)
	out.say("Vault     %s\nOwner     %s\nTerms     %s proofs, %s to answer, %v%% parity%s",
		record.Vault, record.Owner, record.Scheme, formatDuration(first.Terms.Window), status.Parity, describeKind(status))
	if status.Unreadable != nil {
		record.CatalogError = explain(status.Unreadable)
		out.say("Version   %d; its catalog can't be read", latest.Number)
	} else {
		out.say("Version   %d: %s, %s; %s kept", latest.Number, display.Count(latest.Files, "file"), display.Size(latest.Bytes), display.Count(status.Versions, "version"))
	}
	if v.inPlace == nil {
		lock := weakest(checked.Locks)
		record.lockFields = describeLock(lock)
		out.say("Lock      %s", lockText(lock))
	}
	for _, w := range checked.Writers {
		record.Writers = append(record.Writers, describeWriter(w, common.Hash{}))
		out.say("Writer    %s, %s", display.Name(w.Name), expiryText(w))
	}
	for i, r := range status.Replicas {
		log := checked.Logs[i]
		replica := describeReplica(r, log)
		record.Deal = cmp.Or(record.Deal, replica.Deal)
		replica.healthFields = new(describeHealth(checked.Replicas[i]))
		record.Replicas = append(record.Replicas, replica)
		out.say("\nReplica   %.10s at %s: %s", r.ID.Hex(), r.ProviderURL, replicaState(r))
		printRoundCounts(out, r, checked.Replicas[i], log)
		printDealSummary(out, log.Deal, r.Blocks)
	}
	out.emitJSON(record)
	return status.Unreadable
}

func printNameLine(out *output, name string) {
	if name != "" {
		out.say("Name      %s", name)
	}
}

// describeKind ends the line of the terms with what only one kind of vault has.
func describeKind(status inplace.Status) string {
	if status.Source == "" {
		return fmt.Sprintf(", groups of %d", status.GroupSize)
	}
	scanned := "not yet scanned from this home"
	if !status.Scanned.IsZero() {
		scanned = "last scanned " + localTime(status.Scanned)
	}
	return fmt.Sprintf("\nSource    %s, in place with the profile %s; %s", status.Source, status.Profile, scanned)
}

func printRoundCounts(out *output, r vault.Replica, report health.Report, log health.Log) {
	out.say("Stores    %s in %s\nLast      %s", display.Size(describeReplica(r, log).StoredBytes), display.Count(r.Blocks, "block"), lastRound(r, log))
	if report.State == health.Passed && report.Basis.Seq != r.Seq {
		out.say("          The vault has changed since round %d, and what is new awaits the next audit.", report.Basis.Round)
	}
	if opened := lastOpened(r, log); !opened.IsZero() {
		out.say("Opened    %s", localTime(opened))
	}
	if r.Rounds > 0 {
		out.say("Contract  %s\nAttested  %s", describeTally(r.Verified), describeTally(r.Attested))
	}
	if r.Posted > 0 {
		out.say("Posted    %s that the contract has not judged", display.Count(r.Posted, "proof"))
	}
}

func showPublicStatus(ctx context.Context, chain *connector, out *output) error {
	client, v, err := chain.readVault(ctx)
	if err != nil {
		return showUnavailable(ctx, out, err)
	}
	report, log := checkup.Chain(ctx, client, v, chain.settings.home.Reader(v))
	report = report.With(notify.Undelivered(notify.DirIn(chain.settings.home.Dir))...) // This may be an auditor's home.
	record := publicStatusRecord{
		vaultFields{v.ID, nameOf(&chain.settings.home, out, v.ID), v.Owner.Hex(), audit.Scheme(v.Terms.Scheme), v.Latest.Version, v.Latest.CatalogRoot},
		nestedDeal(log.Deal, v.Blocks), describeHealth(report),
	}
	printHealth(out, report)
	printNameLine(out, record.Name)
	out.emit(record, "Vault     %s\nOwner     %s\nProvider  %s\nTerms     %s proofs, %s to answer\nVersion   %d",
		v.ID, v.Owner, v.Provider, record.Scheme, formatDuration(v.Terms.Window), record.Version)
	printRoundCounts(out, vault.Replica{Vault: v}, report, log)
	printDealSummary(out, log.Deal, v.Blocks)
	return nil
}

// showUnavailable gives a state when the chain is away or has lost the vault, and passes the cause on.
// Any other cause is a mistake in the command, and says nothing of the vault.
func showUnavailable(ctx context.Context, out *output, cause error) error {
	if reason := checkup.Unavailable(cause, 0); ctx.Err() == nil && reason.Code != health.CodeUnreadable {
		report := health.Report{}.With(reason)
		printHealth(out, report)
		out.emitJSON(describeHealth(report))
	}
	return cause
}

// healthFields are how a vault stands, in every record that says so.
type healthFields struct {
	State       health.State  `json:"state"`
	Reasons     []string      `json:"reasons"`
	ReasonCodes []health.Code `json:"reason_codes"`
}

func describeHealth(report health.Report) healthFields {
	fields := healthFields{report.State, report.Texts(), report.Codes()}
	for i, reason := range report.Reasons {
		fields.Reasons[i] = strings.TrimSpace(reason.Text + " " + reason.Detail)
	}
	return fields
}

// printHealth prints the state for people, with each reason under it.
func printHealth(out *output, report health.Report) {
	state, basis := string(report.State), report.Basis
	switch report.State {
	case health.Passed:
		state += fmt.Sprintf(": round %d, %s", basis.Round, localTime(basis.Time))
		if basis.VerifiedBy == "attested" {
			state += fmt.Sprintf(", on the word of %.10s", basis.Opener.Hex())
		} else if basis.IsPosted() {
			state += ", by a posted proof that was checked here"
		}
	case health.Empty:
		state += ": nothing is stored yet"
	case health.Unaudited:
		state += ": no round on the whole vault has passed yet"
	default:
		state = strings.ToUpper(state)
	}
	out.say("State     %s", state)
	for _, reason := range describeHealth(report).Reasons {
		out.say("%s", wrap("       -  "+reason, lineWidth))
	}
}
