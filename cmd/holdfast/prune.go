package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/vault"
)

type pruneRecord struct {
	changeRecord
	DryRun        bool  `json:"dry_run"`
	Dropped       []int `json:"dropped_versions"`
	Kept          int   `json:"kept_versions"`
	RepackedBytes int64 `json:"repacked_bytes"`
	FreedBytes    int64 `json:"freed_bytes"`
	HeldBytes     int64 `json:"held_bytes"`
}

func init() { register(groupFiles, newPruneCommand) }

func newPruneCommand(a *app) *cobra.Command {
	var retention vault.Retention
	cmd := a.ownerCommand(&cobra.Command{
		Use:   "prune",
		Short: "Drop old versions and free their space",
		Long: `Drop the versions that no rule keeps, repack what the others need, and have the provider free the rest.

The latest version is always kept. A prune makes no new version, and can be interrupted at any point.`,
		Example: "  holdfast prune --keep-last 10 --keep-within 30d --dry-run",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		finish := a.showProgress("repacking")
		pruned, err := v.Prune(ctx, retention)
		finish()
		if err == nil {
			a.printPruned(pruned, retention.DryRun)
		}
		return err
	})
	cmd.Flags().IntVar(&retention.Last, "keep-last", 0, "keep the newest `N` versions")
	durationFlag(cmd, &retention.Within, "keep-within", 0, "keep the versions anchored this recently, such as 30d")
	cmd.Flags().BoolVar(&retention.DryRun, "dry-run", false, "only say what would be done")
	return cmd
}

func (a *app) printPruned(p vault.Pruned, dryRun bool) {
	a.emitJSON(pruneRecord{a.describeChange(p.Result), dryRun, append([]int{}, p.Dropped...), p.Kept, p.Repacked, p.Freed, p.Held})
	dropped := display.Count(len(p.Dropped), "version")
	switch {
	case dryRun:
		a.say("Would drop %s %v and keep %d, repack %s and free about %s", dropped, p.Dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed))
	case p.Changed:
		a.say("Dropped %s and kept %d, repacked %s and freed %s\n%s", dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed), describeAnchoring(p.Result))
	default:
		a.say("Nothing to drop or repack, so no transaction was sent; freed %s", display.Size(p.Freed))
	}
	if p.Held > 0 {
		a.say("The provider holds %s more for now: until the update is final, or for an upload that may resume", display.Size(p.Held))
	}
}
