package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/vault"
)

// auditFields are what only its opener knows of a round.
type auditFields struct {
	ProviderURL string  `json:"provider_url"`
	ScopeBlocks uint64  `json:"scope_blocks"`
	Detection   float64 `json:"detection"`
	// DownloadedBytes counts all that the command received from providers.
	DownloadedBytes int64    `json:"downloaded_bytes"`
	Paths           []string `json:"paths,omitempty"`
	Revisions       int      `json:"file_versions,omitempty"`
}

func describeRound(r vault.Audited, downloaded int64) extended {
	more := auditFields{r.ProviderURL, r.Scope, 1, downloaded, displayNames(r.Paths), r.Revisions}
	if !r.Full {
		more.Detection = health.Detection(r.Samples, r.Scope)
	}
	return extended{r.Record, more}
}

func newAuditCommand(own *owner, out *output) *cobra.Command {
	var options vault.AuditOptions
	cmd := own.eitherCommand(&cobra.Command{
		Use:   "audit",
		Short: "Open a round and wait for its outcome",
		Long: `Challenge each replica's provider on chain, and wait for the outcomes. The exit code is 3 if a
round failed or was missed. The audit also reads the catalog's head from the provider, and warns if
an earlier loss has not been cleared. "detection" in --json is the chance, at least, that the round
catches a loss of 1% of the blocks that it samples from.

--path and --files narrow the round to files, with the earlier versions that they share data with.

--spot fetches the sampled blocks with their Merkle paths, checks them here, and attests the outcome.

--full has every block proved off chain, downloads none, and attests that in a round. Samples can
miss a small loss, so only --full or a repair clears a failed round.`,
		Example: `  holdfast audit
  holdfast audit --full
  holdfast audit --path Documents/thesis.tex --version 7
  holdfast audit --files 20
  holdfast audit --spot --samples 50`,
		Args: cobra.NoArgs,
	}, func(ctx context.Context, v opened, _ []string) error {
		for name, value := range map[string]int{"samples": options.Samples, "files": options.Files} {
			if own.settings.cmd.Flags().Changed(name) && value < 1 {
				return fault.Usagef("--%s must be 1 or more", name)
			}
		}
		options.Path = display.ParseName(options.Path)
		rounds, downloaded, err := runAudit(ctx, out, v, options)
		printRounds(out, rounds, downloaded)
		if err == nil {
			// A pass must not be taken for the end of an earlier failure.
			for _, reason := range checkup.StandingLosses(ctx, v.Vault, own.settings.home.Dir) {
				out.log.Warn().Msg(reason.Text)
			}
		}
		return adviseOnFailure(rounds, err)
	})
	flags := cmd.Flags()
	flags.IntVar(&options.Samples, "samples", 0, "`blocks` to sample (default 460)")
	flags.StringVar(&options.Path, "path", "", "sample only the file or folder at this `path`")
	flags.IntVar(&options.Files, "files", 0, "sample only `K` files, drawn at random")
	flags.BoolVar(&options.Spot, "spot", false, "fetch the sampled blocks instead of a proof, and attest the outcome")
	flags.BoolVar(&options.Full, "full", false, "have every block proved off chain, and attest the outcome")
	addVersionFlag(cmd, &options.Version)
	return cmd
}

func runAudit(ctx context.Context, out *output, v opened, options vault.AuditOptions) (_ []vault.Audited, downloaded int64, err error) {
	if options.Full {
		defer out.progress.show("proving")()
	}
	_, before := v.contents().Traffic()
	rounds, err := v.contents().Audit(ctx, options)
	_, after := v.contents().Traffic()
	return rounds, after - before, err
}

func anyFailed(rounds []vault.Audited) bool {
	return slices.ContainsFunc(rounds, func(r vault.Audited) bool { return r.Outcome == anchor.Failed })
}

func adviseOnFailure(rounds []vault.Audited, err error) error {
	if anyFailed(rounds) {
		return errors.Join(err, errors.New(afterFailure)) //nolint:revive,staticcheck // It is printed as it stands.
	}
	return err
}

func printRounds(out *output, rounds []vault.Audited, downloaded int64) {
	for _, r := range rounds {
		text := fmt.Sprintf("Audit of %.10s at %s: %s, %d gas", r.Vault.Hex(), r.ProviderURL, describeRecord(r.Record), r.Gas)
		if len(text) > lineWidth {
			text = fmt.Sprintf("Audit of %.10s at %s:\n%s, %d gas", r.Vault.Hex(), r.ProviderURL, describeRecord(r.Record), r.Gas)
		}
		// The odds say what a pass is worth, and nothing of any other outcome.
		if r.Outcome == anchor.Passed {
			text += "\n" + wrap(describeCoverage(r), lineWidth)
		}
		out.emit(describeRound(r, downloaded), "%s", text)
	}
}

func describeCoverage(r vault.Audited) string {
	blocks := display.Count(r.Scope, "block")
	switch {
	case len(r.Paths) == 1:
		blocks += fmt.Sprintf(" under %s of %s", display.Count(r.Revisions, "version"), display.Name(r.Paths[0]))
	case len(r.Paths) > 1:
		blocks += fmt.Sprintf(" under %s of %d files", display.Count(r.Revisions, "version"), len(r.Paths))
	}
	if r.Full || uint64(r.Samples) >= r.Scope {
		return fmt.Sprintf("The round covered %s in full, so it detects any loss", blocks)
	}
	return fmt.Sprintf("The round sampled %d of %s, so it detects a loss of 1%% at least %s of the time", r.Samples, blocks, health.Odds(r.Samples, r.Scope))
}
