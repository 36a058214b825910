package main

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/archive"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
	"github.com/holdfast-audit/holdfast/vault"
)

type nameRecord struct {
	Vault common.Hash `json:"vault"`
	Name  string      `json:"name"`
}

type nameOptions struct {
	vault string
	clear bool
}

func newNameCommand(own *owner, out *output) *cobra.Command {
	var o nameOptions
	cmd := &cobra.Command{
		Use:   "name [TEXT]",
		Short: "Show or set what people call the vault",
		Long: fmt.Sprintf(`Show the vault's name, or set it to TEXT: one line of up to %d visible characters.

status, alerts and the dashboard show it beside the id, and a running watch takes it up within seconds. "auditor add
--out" puts it in the grant file. It is kept in this home, and never reaches the chain or a provider, so set it again
after recover has made a new home.

With --vault it names one replica, or in an auditor's home any vault, in place of the name in its grant. Without
arguments, an auditor's home lists the names that it has given.`, display.MaxLabel),
		Example: "  holdfast name \"Accounts, Berlin\"\n  holdfast name --vault 0x3fa1c09b \"Miller & Sons\"\n  holdfast name --clear",
		Args:    cobra.MaximumNArgs(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return runName(cmd.Context(), own, out, o, args) },
	}
	addNodeFlags(cmd)
	addContractFlag(cmd)
	// This is no setting, since an auditor's may list many vaults.
	cmd.Flags().StringVar(&o.vault, "vault", "", "the vault's `id`, or its first 8 or more digits (default: the home's)")
	cmd.Flags().BoolVar(&o.clear, "clear", false, "remove the name")
	return cmd
}

func runName(ctx context.Context, own *owner, out *output, o nameOptions, args []string) (err error) {
	h, name, changes := &own.settings.home, "", o.clear || len(args) > 0
	switch {
	case o.clear && len(args) > 0:
		return fault.Usagef("give a name or --clear, not both")
	case o.vault == "" && own.settings.sources["vault"] == fromFlag:
		return fault.Usagef("--vault is empty")
	case o.vault == "" && !changes && !h.Keys.HasOwner():
		return listNames(h, out)
	case len(args) > 0:
		if name, err = display.ParseLabel(args[0]); err != nil {
			return fault.Usagef("that can't be a name: %w", err)
		}
	}
	id, err := vaultToName(own, o.vault)
	if err == nil && changes {
		err = h.NameVault(ctx, id, name, o.vault != "")
	}
	if err == nil {
		name, err = h.VaultName(id)
	}
	if err == nil {
		printName(out, id, name)
	}
	return err
}

// vaultToName asks the chain only for a short id that the home does not know.
func vaultToName(own *owner, named string) (common.Hash, error) {
	h := &own.settings.home
	if named == "" {
		saved, _, err := own.settings.lookUp("vault")
		if err != nil {
			return common.Hash{}, err
		} else if len(saved) == 0 || !h.Keys.HasOwner() {
			return common.Hash{}, fault.Usagef("%s has no vault of its own; give --vault, or start with holdfast up, init or recover", h.Dir)
		}
		named = saved[0]
	}
	names, err := h.Names()
	if err != nil {
		return common.Hash{}, err
	}
	return own.chain.findVault(named, slices.AppendSeq(archive.Vaults(h.Dir), maps.Keys(names.ByID))...)
}

func listNames(h *home.Home, out *output) error {
	names, err := h.Names()
	if err == nil && len(names.ByID) == 0 {
		out.say("This home has named no vault")
	}
	for _, id := range slices.SortedFunc(maps.Keys(names.ByID), common.Hash.Cmp) {
		printName(out, id, names.ByID[id])
	}
	return err
}

func printName(out *output, id common.Hash, name string) {
	if name == "" {
		out.emit(nameRecord{id, ""}, "Vault %.10s has no name of its own in this home", id.Hex())
	} else {
		out.emit(nameRecord{id, name}, "Vault %.10s is named %s", id.Hex(), display.Quoted(name))
	}
}

// nameOf only warns of names that can't be read, since no other command depends on them.
func nameOf(h *home.Home, out *output, id common.Hash, replicas ...vault.Replica) string {
	ids := make([]common.Hash, len(replicas))
	for i, r := range replicas {
		ids[i] = r.ID
	}
	name, err := h.VaultName(id, ids...)
	if err != nil {
		out.log.Warn().Err(err).Msg("cannot read the vault's name")
	}
	return name
}
