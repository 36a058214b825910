package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/grant"
	"github.com/holdfast-audit/holdfast/vault"
)

type auditorRecord struct {
	Auditor string `json:"auditor"`
	Allowed bool   `json:"allowed"`
	Tx      string `json:"tx,omitempty"`
}

func newAuditorCommand(own *owner, out *output) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "auditor",
		Short: "Name who else may open rounds",
		Long:  "A named auditor may open rounds and fetch the ciphertext. It can't read your files or change the vault.",
	}
	cmd.AddCommand(newAuditorAddCommand(own, out), newAuditorRemoveCommand(own, out), newAuditorListCommand(own, out))
	return cmd
}

func newAuditorAddCommand(own *owner, out *output) *cobra.Command {
	var grantFile string
	cmd := own.command(&cobra.Command{
		Use:   "add ADDRESS",
		Short: "Let an account open rounds on every replica",
		Long: `Let an account open rounds on every replica.

--out writes what its "holdfast watch --grant" needs, and the vault's name. For an algebraic vault that
includes the audit key, which the provider must never see. Run it again to write the grant anew.`,
		Example: "  holdfast auditor add 0x... --out grant.json",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		address, err := anchor.ParseAddress(args[0])
		if err != nil {
			return err
		}
		if address == (common.Address{}) {
			return fault.Usagef("nobody has the zero address; the auditor's holdfast watch prints its own")
		}
		tx, err := v.SetAuditor(ctx, address, true)
		if err == nil && grantFile != "" {
			err = writeGrant(ctx, own, v, grantFile)
		}
		if err == nil {
			out.emit(auditorRecord{address.Hex(), true, hexOrEmpty(tx)}, "%s may open rounds", address)
		}
		return err
	})
	cmd.Flags().StringVar(&grantFile, "out", "", "`file` to write the auditor's grant to")
	return cmd
}

func writeGrant(ctx context.Context, own *owner, v *vault.Vault, path string) error {
	replicas, err := v.Replicas(ctx)
	if err != nil {
		return err
	}
	domain := v.Chain().Domain()
	g := grant.Grant{RPC: own.settings.optional("rpc"), ChainID: domain.ChainID, Contract: domain.Contract}
	for _, r := range replicas {
		if r.Active {
			name := nameOf(&own.settings.home, own.out, r.ID, replicas...)
			g.Vaults = append(g.Vaults, grant.Vault{ID: r.ID, Name: name, Provider: r.ProviderURL, AuditKey: r.AuditKey})
		}
	}
	return grant.Write(path, g)
}

func newAuditorRemoveCommand(own *owner, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:   "remove [ADDRESS]",
		Short: "Stop an account from opening rounds",
		Long:  "Stop an account from opening rounds. The address may be left out if there is only one auditor.",
		Args:  cobra.MaximumNArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		named, err := v.Chain().Auditors(ctx, v.ID())
		if err != nil {
			return err
		}
		var address common.Address
		switch {
		case len(args) > 0:
			address, err = anchor.ParseAddress(args[0])
		case len(named) == 1:
			address = named[0]
		case len(named) == 0:
			err = errors.New("the vault has no auditor")
		default:
			err = fault.Usagef("the vault has %d auditors; give the address of one", len(named))
		}
		if err != nil {
			return err
		}
		tx, err := v.SetAuditor(ctx, address, false)
		if err == nil && hexOrEmpty(tx) == "" && !slices.Contains(named, address) {
			return fmt.Errorf("%s is not an auditor of this vault; holdfast auditor list shows who is", address)
		} else if err == nil {
			out.emit(auditorRecord{address.Hex(), false, hexOrEmpty(tx)}, "%s may no longer open rounds", address)
		}
		return err
	})
}

func newAuditorListCommand(own *owner, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:   "list",
		Short: "List the named auditors",
		Args:  cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		named, err := v.Chain().Auditors(ctx, v.ID())
		for _, address := range named {
			out.emit(auditorRecord{Auditor: address.Hex(), Allowed: true}, "%s", address)
		}
		return err
	})
}
