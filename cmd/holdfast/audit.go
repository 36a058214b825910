package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

// quotedLoss is the share of lost blocks for which the odds of detection are given.
const quotedLoss = 0.01

// auditRecord is the history's record of a round, with what only its opener knows.
type auditRecord struct {
	vault.Audited
	// downloaded counts all that the command received from providers.
	downloaded int64
}

func (r auditRecord) detection() float64 { return audit.Detection(int(r.Samples), r.Scope, quotedLoss) }

func (r auditRecord) MarshalJSON() ([]byte, error) {
	encoded, err := json.Marshal(r.Record)
	if err != nil {
		return nil, err
	}
	paths := make([]string, len(r.Paths))
	for i, path := range r.Paths {
		paths[i] = display.Name(path)
	}
	more, err := json.Marshal(struct {
		ProviderURL     string   `json:"provider_url"`
		ScopeBlocks     uint64   `json:"scope_blocks"`
		Detection       float64  `json:"detection"`
		DownloadedBytes int64    `json:"downloaded_bytes"`
		Paths           []string `json:"paths,omitempty"`
		Revisions       int      `json:"file_versions,omitempty"`
	}{r.ProviderURL, r.Scope, r.detection(), r.downloaded, paths, r.Revisions})
	if err != nil {
		return nil, err
	}
	return append(append(encoded[:len(encoded)-1], ','), more[1:]...), nil
}

func init() { register(groupAudit, newAuditCommand) }

func newAuditCommand(a *app) *cobra.Command {
	var options vault.AuditOptions
	cmd := a.ownerCommand(&cobra.Command{
		Use:   "audit",
		Short: "Open a round and wait for its outcome",
		Long: `Challenge each replica's provider on chain, and wait for the outcomes. The exit code is 3 if a
round failed or was missed.

--path and --files narrow the round to files, with their precursors in their version groups.`,
		Example: `  holdfast audit
  holdfast audit --path Documents/thesis.tex --version 7
  holdfast audit --files 20
  holdfast audit --spot --samples 50`,
		Args: cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		for name, value := range map[string]int{"samples": options.Samples, "files": options.Files} {
			if a.cmd.Flags().Changed(name) && value < 1 {
				return fault.Usagef("--%s must be 1 or more", name)
			}
		}
		options.Path = display.ParseName(options.Path)
		return a.audit(ctx, v, options)
	})
	flags := cmd.Flags()
	flags.IntVar(&options.Samples, "samples", 0, "`blocks` to sample (default 460)")
	flags.StringVar(&options.Path, "path", "", "sample only the file or folder at this `path`")
	flags.IntVar(&options.Files, "files", 0, "sample only `K` files, drawn at random")
	flags.BoolVar(&options.Spot, "spot", false, "fetch the sampled blocks instead of a proof, and attest the outcome")
	addVersionFlag(cmd, &options.Version)
	return cmd
}

func (a *app) audit(ctx context.Context, v *vault.Vault, options vault.AuditOptions) error {
	_, before := v.Traffic()
	rounds, err := v.Audit(ctx, options)
	_, after := v.Traffic()
	a.printRounds(rounds, after-before)
	return err
}

func (a *app) printRounds(rounds []vault.Audited, downloaded int64) {
	for _, round := range rounds {
		record := auditRecord{round, downloaded}
		a.emit(record, "Audit of %.10s at %s: %s, %d gas\n%s", round.Vault.Hex(), round.ProviderURL, describeRecord(round.Record), round.Gas, record.describeCoverage())
	}
}

func (r auditRecord) describeCoverage() string {
	blocks := display.Count(r.Scope, "block")
	switch {
	case len(r.Paths) == 1:
		blocks += fmt.Sprintf(" under %s of %s", display.Count(r.Revisions, "version"), display.Name(r.Paths[0]))
	case len(r.Paths) > 1:
		blocks += fmt.Sprintf(" under %s of %d files", display.Count(r.Revisions, "version"), len(r.Paths))
	}
	if uint64(r.Samples) >= r.Scope {
		return fmt.Sprintf("The round covered %s in full, so it detects any loss", blocks)
	}
	// Rounding down keeps 99.99% from reading as certainty.
	return fmt.Sprintf("The round sampled %d of %s, so it detects a loss of 1%% at least %.1f%% of the time",
		r.Samples, blocks, min(99.9, math.Floor(r.detection()*1000)/10))
}
