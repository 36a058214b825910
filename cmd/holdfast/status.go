package main

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

type statusRecord struct {
	Vault        common.Hash     `json:"vault"`
	Owner        string          `json:"owner"`
	Scheme       audit.Scheme    `json:"scheme"`
	Version      int             `json:"version"`
	Root         common.Hash     `json:"root"`
	Versions     int             `json:"versions"`
	Files        int             `json:"files"`
	Bytes        int64           `json:"bytes"`
	GroupSize    int             `json:"group_size"`
	Parity       float64         `json:"parity"`
	CatalogError string          `json:"catalog_error,omitempty"`
	Replicas     []replicaRecord `json:"replicas"`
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
	ClosesAt    time.Time      `json:"closes_at,omitzero"`
}

func describeReplica(r vault.Replica) replicaRecord {
	record := replicaRecord{
		Vault: r.ID, Provider: r.Provider.Hex(), ProviderURL: r.ProviderURL, Version: r.Latest.Version, Current: r.Current,
		Reachable: r.Unreachable == nil, Blocks: r.Blocks, StoredBytes: r.Blocks * uint64(audit.Scheme(r.Terms.Scheme).StoredBlockSize()),
		Rounds: r.Rounds, LastOutcome: r.Last.Outcome, Verified: r.Verified, Attested: r.Attested, ClosesAt: r.ClosesAt.UTC(),
	}
	if r.Rounds > 0 {
		record.LastOpened = r.LastOpened.UTC()
	}
	return record
}

func replicaState(r vault.Replica) string {
	state := "up to date"
	if !r.Current {
		state = fmt.Sprintf("BEHIND at version %d", r.Latest.Version)
	}
	if r.Unreachable != nil {
		state += ", NOT ANSWERING"
	}
	if !r.ClosesAt.IsZero() {
		state += ", closes " + localTime(r.ClosesAt)
	}
	return state
}

func lastRound(r vault.Replica) string {
	if r.Last.Number == 0 {
		return "none yet"
	}
	by := "verified by the contract"
	if r.Last.Attested {
		by = "attested"
	}
	if r.Last.Outcome == anchor.Missed || r.Last.Outcome == anchor.Void {
		return fmt.Sprintf("round %d %s", r.Last.Number, r.Last.Outcome)
	}
	return fmt.Sprintf("round %d %s, %s", r.Last.Number, r.Last.Outcome, by)
}

func describeTally(t anchor.Tally) string {
	return fmt.Sprintf("%d passed, %d failed, %d missed, %d void, %d open", t.Passed, t.Failed, t.Missed, t.Void, t.Open)
}

func init() { register(groupVault, newStatusCommand) }

func newStatusCommand(a *app) *cobra.Command {
	return a.ownerCommand(&cobra.Command{
		Use:     "status",
		Short:   "Show the vault, its replicas and their last audits",
		Example: "  holdfast status",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		status, err := v.Status(ctx)
		if err != nil {
			return err
		}
		first, latest := status.Replicas[0], status.Latest
		record := statusRecord{
			Vault: v.ID(), Owner: first.Owner.Hex(), Scheme: audit.Scheme(first.Terms.Scheme), Version: latest.Number, Root: latest.Root,
			Versions: status.Versions, Files: latest.Files, Bytes: latest.Bytes, GroupSize: status.GroupSize, Parity: status.Parity,
		}
		a.say("Vault     %s\nOwner     %s\nTerms     %s proofs, %s to answer, %v%% parity, groups of %d",
			record.Vault, record.Owner, record.Scheme, formatDuration(first.Terms.Window), status.Parity, status.GroupSize)
		if status.Unreadable != nil {
			record.CatalogError = status.Unreadable.Error()
			a.say("Version   %d; its catalog can't be read", latest.Number)
		} else {
			a.say("Version   %d: %s, %s; %s kept", latest.Number, display.Count(latest.Files, "file"), display.Size(latest.Bytes), display.Count(status.Versions, "version"))
		}
		for _, r := range status.Replicas {
			replica := describeReplica(r)
			record.Replicas = append(record.Replicas, replica)
			a.say("\nReplica   %.10s at %s: %s\nStores    %s in %s\nLast      %s", r.ID.Hex(), r.ProviderURL, replicaState(r),
				display.Size(replica.StoredBytes), display.Count(r.Blocks, "block"), lastRound(r))
			if r.Rounds > 0 {
				a.say("Opened    %s\nContract  %s\nAttested  %s", localTime(r.LastOpened), describeTally(r.Verified), describeTally(r.Attested))
			}
		}
		a.emitJSON(record)
		return status.Unreadable
	})
}
