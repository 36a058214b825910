package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/archive"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/vault"
)

const ownerGCPercent = 15

// owner opens and creates the home's vault, as the settings say.
type owner struct {
	settings *settings
	chain    *connector
	out      *output
}

// command completes a command that works on the home's vault.
func (o *owner) command(cmd *cobra.Command, run func(ctx context.Context, v *vault.Vault, args []string) error) *cobra.Command {
	return vaultCommand(cmd, o.open, run)
}

func vaultCommand[V any](cmd *cobra.Command, open func(context.Context) (V, error), run func(context.Context, V, []string) error) *cobra.Command {
	addOwnerFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		v, err := open(cmd.Context())
		if err != nil {
			return err
		}
		return run(cmd.Context(), v, args)
	}
	return cmd
}

// keys gives a config with only the home's master secret, or its writer's key.
func (o *owner) keys() (keys vault.Config, err error) {
	h := &o.settings.home
	keys.Secret, keys.Writer, err = h.Keys.Owner()
	if errors.Is(err, fs.ErrNotExist) && h.Keys.HasAccount() {
		err = fault.Usagef("%s is not an owner's home, and only a vault's owner can run %s;\n"+
			"an auditor has watch, and status and history with --rpc, --contract and --vault", h.Dir, topName(o.settings.cmd))
	} else if errors.Is(err, fs.ErrNotExist) {
		err = fault.Usagef("%s is not an owner's home; start with holdfast up, init or recover, or give another --home", h.Dir)
	}
	return keys, err
}

// config connects to the chain with those keys. It leaves the vault's id to the caller.
func (o *owner) config(ctx context.Context, keys vault.Config) (config vault.Config, err error) {
	if o.settings.getenv("GOGC") == "" {
		// The heap is mostly large buffers, which are cheap to trace and dear to double.
		debug.SetGCPercent(ownerGCPercent)
	}
	config = vault.Config{Home: o.settings.home.Dir, Secret: keys.Secret, Writer: keys.Writer, Log: o.out.log, Progress: o.out.progress.add}
	if config.Chain, err = o.chain.dial(ctx, keys.Account()); err != nil {
		return config, err
	}
	if config.ProviderURL, err = o.settings.get("provider"); err != nil {
		return config, err
	}
	config.ProviderURL = cmp.Or(config.ProviderURL, o.chain.localProvider)
	if config.MovedReplicas, err = o.movedReplicas(); err != nil {
		return config, err
	}
	config.ProviderCA, config.Patience, err = o.providerLink()
	config.Chain = config.Chain.WithArchive(archive.OfOwner(config))
	return config, err
}

func (o *owner) movedReplicas() (map[common.Hash]string, error) {
	pairs, err := o.settings.cmd.Flags().GetStringArray("replica-url")
	if err != nil {
		pairs, _, err = o.settings.lookUp("replica-url")
	}
	moved := map[common.Hash]string{}
	for _, pair := range pairs {
		text, url, _ := strings.Cut(pair, "=")
		if url == "" {
			return nil, fault.Usagef("replica-url is ID=URL, with the id that holdfast replica list shows, not %q", pair)
		}
		id, err := o.chain.findVault(text)
		if err != nil {
			return nil, fmt.Errorf("replica-url: %w", err)
		}
		moved[id] = strings.TrimSpace(url)
	}
	return moved, err
}

// providerLink reads the settings of the connections to providers.
func (o *owner) providerLink() (caFile string, patience time.Duration, err error) {
	timeout, err := o.settings.get("provider-timeout")
	if err == nil && timeout != "" {
		if patience, err = units.ParseDuration(timeout); err != nil {
			return "", 0, fault.Usagef("provider-timeout: %w", err)
		}
	}
	caFile, err = o.settings.get("provider-ca")
	return caFile, patience, err
}

func (o *owner) open(ctx context.Context) (*vault.Vault, error) {
	config, err := o.vaultConfig(ctx)
	if err != nil {
		return nil, err
	}
	return vault.Open(config)
}

// vaultConfig is config for the vault that the settings name.
func (o *owner) vaultConfig(ctx context.Context) (config vault.Config, _ error) {
	keys, err := o.keys()
	if err != nil {
		return config, err
	}
	id, err := o.chain.vaultID()
	if err != nil {
		return config, err
	}
	config, err = o.config(ctx, keys)
	if errors.Is(err, anchor.ErrNoContract) && o.settings.sources["contract"] == fromConfig {
		err = errors.Join(err, errors.New("if the chain has rolled back past the contract, the record of versions and audits is lost, and nothing is audited;\n"+
			"to anchor what the provider still holds, deploy the contract again, restart the provider on it,\n"+
			"and run holdfast reanchor --contract ADDRESS"))
	}
	if err != nil {
		return config, err
	}
	if config.ID = id; o.settings.sources["vault"] > fromConfig && o.settings.sources["provider"] <= fromConfig && !o.isHomeVault(id) {
		config.ProviderURL = "" // The saved one is that of the home's own replica, and this may be another.
	}
	return config, nil
}

func (o *owner) isHomeVault(id common.Hash) bool {
	saved, _, _ := o.settings.home.Config.Values(topName(o.settings.cmd), "vault")
	return slices.ContainsFunc(saved, func(text string) bool { return common.HexToHash(text) == id })
}

// create makes a vault, in place if the options name a source, and reports it once save has made it the home's.
func (o *owner) create(ctx context.Context, options inplace.Options, save func(vault.Config) error) (opened, error) {
	secret, err := o.settings.home.Keys.MakeOwner()
	if err != nil {
		return opened{}, err
	}
	config, err := o.config(ctx, vault.Config{Secret: secret})
	if err != nil {
		return opened{}, err
	}
	created, err := createVault(ctx, config, options)
	if err != nil {
		return opened{}, err
	}
	config.ID = created.ID
	if err := save(config); err != nil {
		return opened{}, err
	}
	account, how := config.Chain.Address().Hex(), ""
	if created.Profile != "" {
		how = ", in place with the profile " + created.Profile
	} else if options.Lock > 0 {
		how = ", a lock of " + formatDuration(options.Lock)
	}
	o.out.emit(initRecord{created.ID, account, options.Scheme, created.Tx, created.Gas, created.Profile, seconds(options.Lock)},
		"Created vault %s\nOwner %s, %s proofs%s", created.ID, account, options.Scheme, how)
	o.out.log.Info().Msg("only your key opens this vault: keep what holdfast key export prints away from this machine")
	return openAs(config, options.Source != "")
}

func createVault(ctx context.Context, config vault.Config, options inplace.Options) (inplace.Created, error) {
	if options.Source != "" {
		return inplace.Create(ctx, config, options)
	}
	v, receipt, err := vault.Create(ctx, config, options.Options)
	if err != nil {
		return inplace.Created{}, err
	}
	defer v.Close()
	return inplace.Created{Receipt: receipt, ID: v.ID()}, nil
}

// save makes a vault the home's.
func (o *owner) save(config vault.Config) (err error) {
	values := o.chain.toSave(config.Chain)
	if values["vault"] = config.ID.Hex(); config.ProviderURL != o.chain.localProvider {
		values["provider"] = config.ProviderURL
	}
	if o.settings.sources["provider-ca"] == fromFlag {
		if values["provider-ca"], err = filepath.Abs(config.ProviderCA); err != nil {
			return err
		}
	}
	return o.settings.save(values)
}
