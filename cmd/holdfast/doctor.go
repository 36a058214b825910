package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/doctor"
	"github.com/holdfast-audit/holdfast/internal/storedir"
)

type doctorRecord struct {
	Check   string `json:"check"`
	OK      bool   `json:"ok"`
	Warning bool   `json:"warning,omitempty"`
	Detail  string `json:"detail"`
}

// doctorOptions are the settings of the services that may run in a home.
type doctorOptions struct {
	provider providerOptions
	watch    watchOptions
}

func newDoctorCommand(own *owner, out *output) *cobra.Command {
	o := new(doctorOptions)
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Check the node, chain, contract, account, clock, store and webhooks that this home uses",
		Long: `Check the node, chain, contract, account, clock, store and webhooks that this home uses, and say what to
do about each fault. It exits 1 if there is any, but not for a warning.
It sends no transaction and no alert, and may run beside a service.

It reads config.toml as provider, watch and up do. Give it the flags and variables that you give them.
In an owner's or an auditor's home, "store" is what the providers say of theirs.

It does not say whether the data is safe: holdfast status does.`,
		Example: "  holdfast doctor\n  holdfast doctor --store s3://vaults/holdfast\n  holdfast doctor --grant alice.json --webhook https://ntfy.sh/TOPIC",
		RunE:    func(cmd *cobra.Command, _ []string) error { return runDoctor(cmd.Context(), own, out, o) },
	}
	addProviderChainFlags(cmd)
	addProviderFlags(cmd)
	addAccountFlag(cmd)
	addDestinationFlags(cmd, &o.watch.config)
	flags := cmd.Flags()
	flags.StringVar(&o.provider.store, "store", "", "a provider's `folder`, or s3://bucket/prefix (default: the one that this home served last)")
	flags.Uint64Var(&o.provider.finalDepth, "final-depth", 0, "as for holdfast provider, in `blocks`")
	flags.StringArrayVar(&o.watch.vaults, "vault", nil, "`id` of a vault that this home owns or watches; may be repeated (default: the home's)")
	flags.StringArrayVar(&o.watch.grants, "grant", nil, "`file` from an owner that names vaults to watch; may be repeated")
	o.provider.s3.addFlags(cmd)
	markSettings(cmd, "store", "final-depth", "vault")
	markPathSettings(cmd, "grant")
	return cmd
}

func runDoctor(ctx context.Context, own *owner, out *output, o *doctorOptions) error {
	faults := 0
	doctor.Examine(ctx, describeHome(own, o), func(f doctor.Finding) {
		verdict, detail := "ok", strings.Join(strings.Fields(explain(f.Detail)), " ")
		if !f.OK {
			verdict, faults = "FAULT", faults+1
		} else if f.Warning {
			verdict = "warn"
		}
		const indent = 16
		lines := strings.ReplaceAll(wrap(detail, lineWidth-indent), "\n", "\n"+strings.Repeat(" ", indent))
		out.emit(doctorRecord{f.Check, f.OK, f.Warning, detail}, "%-6s%-10s%s", verdict, f.Check, lines)
	})
	if faults > 0 {
		return cmp.Or(ctx.Err(), fmt.Errorf("found %s", display.Count(faults, "fault")))
	}
	return ctx.Err()
}

// describeHome reads the settings. A mistake in one is a finding, and stops no other check.
func describeHome(own *owner, o *doctorOptions) doctor.Home {
	s, keys := own.settings, &own.settings.home.Keys
	h := doctor.Home{Dir: s.home.Dir}
	h.Auditor.Value = o.watch.config
	h.Auditor.Value.ProviderCA = s.optional("provider-ca")
	h.Auditor.Value.Vaults, h.Auditor.Err = namedVaults(own.chain, o.watch) // first, since a grant may name the chain
	h.Node.Value, h.Node.Err = own.chain.nodeConfig()
	h.Node.Value.FinalDepth = o.provider.finalDepth
	h.Contracts.Value, h.Contracts.Err = own.chain.contracts()

	if keys.HasOwner() {
		owners, err := own.keys()
		if h.Owner.Err = err; err == nil {
			h.Owner.Value = owners.Account()
		}
		if len(o.watch.vaults) > 0 {
			h.Vault, h.Owner.Err = own.vaultConfig, cmp.Or(err, s.override("vault", o.watch.vaults[0]))
		}
	}
	if keys.HasAccount() || keys.AccountFile != "" {
		if h.Account.Value, h.Account.Err = keys.Account(); h.Account.Err == nil {
			o.provider.store = cmp.Or(o.provider.store, storedir.ReadNote(h.Dir, crypto.PubkeyToAddress(h.Account.Value.PublicKey)).Location())
		}
	}
	if _, err := os.Stat(s.home.StorePath()); err == nil || o.provider.store != "" {
		store, err := providerStore(s, &o.provider)
		if h.Store.Err = err; err == nil {
			h.Store.Value = &store
		}
	}
	return h
}
