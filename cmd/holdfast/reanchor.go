package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/vault"
)

func newReanchorCommand(own *owner, out *output) *cobra.Command {
	var force, discard bool
	cmd := own.command(&cobra.Command{
		Use:   "reanchor",
		Short: "Anchor the vault again after the chain has rolled back",
		Long: `Anchor again what this home last saw, on a chain that has lost it. Nothing is uploaded.

A stock "geth --dev" that is killed comes back without its latest chain blocks. If the contract went
with them, deploy it again, restart the provider on it, and give its address here. The lost audit
history, the versions' times on chain and the names of auditors don't come back.`,
		Example: "  holdfast reanchor\n  holdfast reanchor --contract 0x...",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		if discard {
			err := v.ForgetAnchored(ctx)
			if err == nil {
				out.emit(map[string]bool{"discarded": true}, "This home now goes on from the chain's state")
			}
			return err
		}
		result, err := v.Reanchor(ctx, force)
		if err != nil {
			return err
		}
		if err := own.settings.save(own.chain.toSave(v.Chain())); err != nil {
			return err
		}
		if result.Changed {
			out.emit(describeChange(out, result), "Version %d is anchored again\n%s", result.Version, describeAnchoring(result))
		} else {
			out.emit(describeChange(out, result), "The chain has all that this home saw anchored, so no transaction was sent")
		}
		return nil
	})
	cmd.Flags().BoolVar(&force, "force", false, "go ahead even if that drops versions that another home wrote since the rollback")
	cmd.Flags().BoolVar(&discard, "discard", false, "instead give up the lost versions, and accept the chain as it is")
	cmd.MarkFlagsMutuallyExclusive("force", "discard")
	return cmd
}
