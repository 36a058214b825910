package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/vault"
)

func newPruneCommand(own *owner, out *output) *cobra.Command {
	var retention vault.Retention
	cmd := own.command(&cobra.Command{
		Use:   "prune",
		Short: "Drop old versions and free their space",
		Long: `Drop the versions that no rule keeps, repack each pack that is then over 5% unused, and have the
provider free the rest. A version is kept if any rule keeps it, and --dry-run says which does.

--keep-hourly to --keep-yearly mean what they do in restic, and go by the chain's time. They apply to each
stored name's own history, so a busy name can't push out a quiet one's. --keep-last and --keep-within
apply to the whole vault's versions, whichever names those changed.

The latest version is always kept. So is, for 30 days, the version before a suspect put: one after which
more than half of a name's files or bytes were gone, or that overwrote it from another path or machine.
So is the last whole copy of a file that has since changed during every read. --force drops those too.

Writers' updates are checked first, and nothing is pruned if one was rejected. Their versions count only when they
are a day old, and toward --keep-last as one a day. Under a lock the space is freed when that has run.

A prune is an update on chain, but makes no new version. It can be interrupted at any point; run it
again then, since it also points share tokens to the repacked data.

The space freed is what the providers report having freed since the newest update. It is too low if
another process on the same bucket freed the space first.`,
		Example: `  holdfast prune --keep-daily 7 --keep-weekly 5 --keep-monthly 12 --time-zone Europe/Berlin --dry-run
  holdfast prune --keep-last 10 --keep-within 30d`,
		Args: cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		finish := out.progress.show("repacking")
		pruned, err := v.Prune(ctx, retention)
		finish()
		if err == nil {
			printPruned(out, pruned, retention)
		}
		return err
	})
	addRetentionFlags(cmd, &retention)
	cmd.Flags().BoolVar(&retention.ForgetRemoved, "forget-removed", false, "keep no version for the sake of a name that the latest version lacks")
	cmd.Flags().BoolVar(&retention.Force, "force", false, "also drop the versions that are held, and go on after a writer's rejected update")
	cmd.Flags().BoolVar(&retention.DryRun, "dry-run", false, "only say what would be done, and which rule keeps each version")
	return cmd
}
