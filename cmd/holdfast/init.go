package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/vault"
)

type initRecord struct {
	Vault  common.Hash  `json:"vault"`
	Owner  string       `json:"owner"`
	Scheme audit.Scheme `json:"scheme"`
	Tx     common.Hash  `json:"tx"`
	Gas    uint64       `json:"gas"`
}

func init() { register(groupStart, newInitCommand) }

func newInitCommand(a *app) *cobra.Command {
	var options vault.Options
	cmd := &cobra.Command{
		Use:   "init --rpc URL --contract ADDRESS --provider URL",
		Short: "Create a vault at a provider",
		Long: `Create a vault, and the owner's key if this home has none.

The owner's account pays for gas. On a dev chain it is funded for you; elsewhere the first run
names the address to send ether to. The terms and options can't be changed later.`,
		Example: `  holdfast init --rpc http://127.0.0.1:8545 --contract 0x... --provider http://127.0.0.1:8700
  holdfast init --rpc ... --contract ... --provider ... --scheme bls --parity 10 --max-gap 2d`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := a.refuseSecondVault(); err != nil {
				return err
			}
			if _, err := a.chainConfig(nil); err != nil {
				return err
			}
			if _, err := a.requiredSetting("provider", "start one with `holdfast provider`"); err != nil {
				return err
			}
			unlock, err := a.awaitFirstVault(cmd.Context())
			if err != nil {
				return err
			}
			defer unlock()
			if err := a.refuseSecondVault(); err != nil {
				return err
			}
			_, err = a.createVault(cmd.Context(), options, a.saveVault)
			return err
		},
	}
	addChainFlags(cmd)
	addProviderFlags(cmd)
	addVaultOptionFlags(cmd, &options)
	return cmd
}

func (a *app) refuseSecondVault() error {
	if existing, _ := a.setting("vault"); existing != "" {
		return fmt.Errorf("the home %s already has vault %s; give another --home for a second one", a.home, existing)
	}
	return nil
}

func addVaultOptionFlags(cmd *cobra.Command, o *vault.Options) {
	*o = vault.DefaultOptions()
	flags := cmd.Flags()
	flags.TextVar(&o.Scheme, "scheme", o.Scheme, "proof `scheme`: compact, bls or algebraic")
	durationFlag(cmd, &o.Window, "window", o.Window, "the provider's time to answer a round")
	durationFlag(cmd, &o.MinInterval, "min-interval", 0, "least time between two rounds (default: the least that the provider takes)")
	durationFlag(cmd, &o.MaxGap, "max-gap", 0, "longest time you promise between qualifying passes; the history flags longer gaps (default: no promise)")
	durationFlag(cmd, &o.Notice, "notice", o.Notice, "time from a close to the end of the vault")
	flags.IntVar(&o.MaxSamples, "max-samples", 0, "most `blocks` in a round (default 4600, or 460 under bls, or the provider's limit)")
	flags.IntVar(&o.GroupSize, "group-size", o.GroupSize, "store every `T`-th version of a file in full; 0 for never")
	flags.Var((*percentValue)(&o.Parity), "parity", "parity in each pack, in `percent`; 0 for none")
	flags.IntVar(&o.Order, "order", o.Order, "most `children` of a node in a file's tree, from 3")
	must(cmd.RegisterFlagCompletionFunc("scheme", cobra.FixedCompletions([]string{"compact", "bls", "algebraic"}, cobra.ShellCompDirectiveNoFileComp)))
}

type percentValue float64

func (*percentValue) Type() string     { return "percent" }
func (p *percentValue) String() string { return strconv.FormatFloat(float64(*p), 'f', -1, 64) }

func (p *percentValue) Set(text string) error {
	value, err := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(text, "%")), 64)
	if err != nil {
		return errors.New("expected a percentage such as 3 or 2.5%")
	}
	*p = percentValue(value)
	return nil
}

// createVault reports the vault once save has made it the home's.
func (a *app) createVault(ctx context.Context, options vault.Options, save func(vault.Config) error) (*vault.Vault, error) {
	passphrase, err := a.passphrase()
	if err != nil {
		return nil, err
	}
	secret, _, err := keyfile.LoadOrCreate(a.ownerKeyPath(), keyfile.Master, passphrase)
	if err != nil {
		return nil, err
	}
	config, err := a.ownerConfig(ctx, secret)
	if err != nil {
		return nil, err
	}
	v, receipt, err := vault.Create(ctx, config, options)
	if err != nil {
		return nil, err
	}
	config.ID = v.ID()
	if err := save(config); err != nil {
		return nil, err
	}
	owner := config.Chain.Address().Hex()
	a.emit(initRecord{v.ID(), owner, options.Scheme, receipt.Tx, receipt.Gas}, "Created vault %s\nOwner %s, %s proofs", v.ID(), owner, options.Scheme)
	a.log.Info().Msg("only your key opens this vault: keep what holdfast key export prints away from this machine")
	return v, nil
}

// saveVault makes a vault the home's.
func (a *app) saveVault(config vault.Config) error {
	settings, err := a.savedChainSettings(config.Chain)
	if err != nil {
		return err
	}
	if settings["vault"] = config.ID.Hex(); config.ProviderURL != a.localProvider {
		settings["provider"] = config.ProviderURL
	}
	if a.sourceOf("provider-ca") == fromFlag {
		if settings["provider-ca"], err = filepath.Abs(config.ProviderCA); err != nil {
			return err
		}
	}
	return a.saveSettings(settings)
}

// savedChainSettings is chainSettings, less the address of the home's own chain, which may change.
func (a *app) savedChainSettings(client *anchor.Client) (map[string]string, error) {
	rpc, err := a.setting("rpc")
	if a.sourceOf("rpc") == fromDefault {
		rpc = ""
	}
	return chainSettings(rpc, client), err
}
