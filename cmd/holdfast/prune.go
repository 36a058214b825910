package main

import (
	"context"
	"slices"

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
	HeldVersions  []int `json:"held_versions"`
}

func newPruneCommand(own *owner, out *output) *cobra.Command {
	var retention vault.Retention
	cmd := own.command(&cobra.Command{
		Use:   "prune",
		Short: "Drop old versions and free their space",
		Long: `Drop the versions that no rule keeps, repack each pack that is then over 5% unused, and have the
provider free the rest. A version is kept if either --keep-last or --keep-within keeps it.

The latest version is always kept. So is, for 30 days, the version before a suspect put: one after which
more than half of a name's files or bytes were gone, or that overwrote it from another path or machine.
So is the last whole copy of a file that has since changed during every read. --force drops those too.

Writers' updates are checked first, and nothing is pruned if one was rejected. Their versions count toward
--keep-last only when they are a day old, and as one a day. Under a lock the space is freed when that has run.

A prune is an update on chain, but makes no new version. It can be interrupted at any point; run it
again then, since it also points share tokens to the repacked data.

The space freed is what the providers report having freed since the newest update. It is too low if
another process on the same bucket freed the space first.`,
		Example: "  holdfast prune --keep-last 10 --keep-within 30d --dry-run",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		finish := out.progress.show("repacking")
		pruned, err := v.Prune(ctx, retention)
		finish()
		if err == nil {
			printPruned(out, pruned, retention.DryRun)
		}
		return err
	})
	cmd.Flags().IntVar(&retention.Last, "keep-last", 0, "keep the newest `N` versions")
	durationFlag(cmd, &retention.Within, "keep-within", 0, "keep every version that was current this recently, such as 30d")
	cmd.Flags().BoolVar(&retention.Force, "force", false, "also drop the versions that are held, and go on after a writer's rejected update")
	cmd.Flags().BoolVar(&retention.DryRun, "dry-run", false, "only say what would be done")
	return cmd
}

func printPruned(out *output, p vault.Pruned, dryRun bool) {
	held := []int{}
	for _, hold := range p.Holds {
		held = append(held, hold.Version)
	}
	out.emitJSON(pruneRecord{describeChange(out, p.Result), dryRun, append([]int{}, p.Dropped...), p.Kept, p.Repacked, p.Freed, p.Held, slices.Compact(held)})
	dropped := display.Count(len(p.Dropped), "version")
	switch {
	case dryRun:
		out.say("Would drop %s %v and keep %d, repack %s and free about %s", dropped, p.Dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed))
	case p.Changed:
		out.say("Dropped %s and kept %d, repacked %s and freed %s\n%s", dropped, p.Kept, display.Size(p.Repacked), display.Size(p.Freed), describeAnchoring(p.Result))
	default:
		out.say("Nothing to drop or repack, so no transaction was sent; freed %s", display.Size(p.Freed))
	}
	for _, hold := range p.Holds {
		switch {
		case hold.Crowded:
			out.say("Version %d is held: writers' versions count toward --keep-last only after a day, and as one a day", hold.Version)
		case hold.Torn:
			out.say("Version %d is held: it has the last whole copy of %s", hold.Version, display.Name(hold.Name))
		default:
			out.say("Version %d is held until %s: the next put of %s was suspect", hold.Version, localTime(hold.Until), display.Name(hold.Name))
		}
	}
	if len(p.Holds) > 0 {
		out.say("If nothing is missing from the latest version, prune --force drops what is held")
	}
	if p.Held > 0 {
		out.say("The provider holds %s more for now: under the lock, until the update is final, for an upload that may resume, or as old versions in its bucket", display.Size(p.Held))
	}
}
