package main

import (
	"fmt"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
)

type keyRecord struct {
	Key   string `json:"key"`
	Owner string `json:"owner"`
}

func newKeyCommand(own *owner, out *output) *cobra.Command {
	cmd := &cobra.Command{Use: "key", Short: "Export the owner's secret"}
	cmd.AddCommand(&cobra.Command{
		Use:   "export",
		Short: "Print the one secret that a recovery needs",
		Long: `Print the owner's master secret, unencrypted, as one line with a checksum.

Whoever has it can read, change and close the vault, and spend the owner's ether. Without it nobody can.`,
		Example: "  (umask 077; holdfast key export > holdfast.key)",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			keys, err := own.keys()
			if keys.Writer != nil {
				return fmt.Errorf("a writer's home has no master key to export; %w", fault.UseMasterKey)
			} else if err == nil {
				key := keyfile.Export(keys.Secret)
				out.emit(keyRecord{key, crypto.PubkeyToAddress(keys.Account().PublicKey).Hex()}, "%s", key)
			}
			return err
		},
	})
	return cmd
}
