package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/vault"
)

const ownerGCPercent = 15

// ownerCommand completes a command that works on the home's vault.
func (a *app) ownerCommand(cmd *cobra.Command, run func(ctx context.Context, v *vault.Vault, args []string) error) *cobra.Command {
	addOwnerFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		v, err := a.openVault(cmd.Context())
		if err != nil {
			return err
		}
		return run(cmd.Context(), v, args)
	}
	return cmd
}

// addOwnerFlags gives cmd the settings that openVault reads.
func addOwnerFlags(cmd *cobra.Command) {
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addFeeFlags(cmd)
	addVaultFlag(cmd)
	addProviderFlags(cmd)
}

func addProviderFlags(cmd *cobra.Command) {
	cmd.Flags().String("provider", "", "`URL` of the vault's provider")
	cmd.Flags().String("provider-ca", "", "PEM `file` of certificates to trust for providers")
	durationFlag(cmd, new(time.Duration), "provider-timeout", 20*time.Second, "give up on a transfer that stands still this long")
	cmd.Flags().StringArray("replica-url", nil, "`ID=URL` of a replica whose provider has a new address; may be repeated")
	markSettings(cmd, "provider", "provider-timeout", "replica-url")
	markPathSettings(cmd, "provider-ca")
}

func addVersionFlag(cmd *cobra.Command, version *int) {
	cmd.Flags().Var((*versionValue)(version), "version", "the version's `number` (default: the latest)")
}

// versionValue refuses 0, which inside stands for the latest.
type versionValue int

func (*versionValue) Type() string     { return "int" }
func (v *versionValue) String() string { return strconv.Itoa(int(*v)) }

func (v *versionValue) Set(text string) error {
	number, err := strconv.ParseInt(text, 10, 32)
	if err != nil || number < 1 {
		return errors.New("a version is a number from 1 up; holdfast versions lists them")
	}
	*v = versionValue(number)
	return nil
}

func (a *app) ownerKeyPath() string { return filepath.Join(a.home, "owner.key") }

func (a *app) ownerSecret() (vault.Secret, error) {
	passphrase, err := a.passphrase()
	if err != nil {
		return vault.Secret{}, err
	}
	secret, err := keyfile.Load(a.ownerKeyPath(), keyfile.Master, passphrase)
	if _, noAccount := os.Stat(a.accountKeyPath()); errors.Is(err, fs.ErrNotExist) && noAccount == nil {
		err = fault.Usagef("%s is not an owner's home, and only a vault's owner can run %s;\n"+
			"an auditor has watch, and status and history with --rpc, --contract and --vault", a.home, topName(a.cmd))
	} else if errors.Is(err, fs.ErrNotExist) {
		err = fault.Usagef("%s is not an owner's home; start with holdfast up, init or recover, or give another --home", a.home)
	}
	return secret, err
}

// ownerConfig connects to the chain as the owner. It leaves the vault's id to the caller.
func (a *app) ownerConfig(ctx context.Context, secret vault.Secret) (config vault.Config, err error) {
	if a.getenv("GOGC") == "" {
		// The heap is mostly large buffers, which are cheap to trace and dear to double.
		debug.SetGCPercent(ownerGCPercent)
	}
	config = vault.Config{Home: a.home, Secret: secret, Log: a.log, Progress: a.reportProgress}
	if config.Chain, err = a.dialChain(ctx, secret.Account()); err != nil {
		return config, err
	}
	if config.ProviderURL, err = a.setting("provider"); err != nil {
		return config, err
	}
	config.ProviderURL = cmp.Or(config.ProviderURL, a.localProvider)
	if config.MovedReplicas, err = a.movedReplicas(); err != nil {
		return config, err
	}
	config.ProviderCA, config.Patience, err = a.providerLink()
	return config, err
}

func (a *app) movedReplicas() (map[common.Hash]string, error) {
	pairs, err := a.cmd.Flags().GetStringArray("replica-url")
	if err != nil {
		pairs, _, err = a.lookUp("replica-url")
	}
	moved := map[common.Hash]string{}
	for _, pair := range pairs {
		text, url, _ := strings.Cut(pair, "=")
		if url == "" {
			return nil, fault.Usagef("replica-url is ID=URL, with the id that holdfast replica list shows, not %q", pair)
		}
		id, err := a.findVault(text)
		if err != nil {
			return nil, fmt.Errorf("replica-url: %w", err)
		}
		moved[id] = strings.TrimSpace(url)
	}
	return moved, err
}

// providerLink reads the settings of the connections to providers.
func (a *app) providerLink() (caFile string, patience time.Duration, err error) {
	timeout, err := a.setting("provider-timeout")
	if err == nil && timeout != "" {
		if patience, err = units.ParseDuration(timeout); err != nil {
			return "", 0, fault.Usagef("provider-timeout: %w", err)
		}
	}
	caFile, err = a.setting("provider-ca")
	return caFile, patience, err
}

func (a *app) openVault(ctx context.Context) (*vault.Vault, error) {
	secret, err := a.ownerSecret()
	if err != nil {
		return nil, err
	}
	id, err := a.vaultSetting()
	if err != nil {
		return nil, err
	}
	config, err := a.ownerConfig(ctx, secret)
	if errors.Is(err, anchor.ErrNoContract) && a.sourceOf("contract") == fromConfig {
		err = errors.Join(err, errors.New("if the chain has rolled back past the contract, the record of versions and audits is lost, and nothing is audited;\n"+
			"to anchor what the provider still holds, deploy the contract again, restart the provider on it,\n"+
			"and run holdfast reanchor --contract ADDRESS"))
	}
	if err != nil {
		return nil, err
	}
	if config.ID = id; a.sourceOf("vault") > fromConfig && a.sourceOf("provider") <= fromConfig && !a.isHomeVault(id) {
		config.ProviderURL = "" // That of the home's own replica, which need not be this one's.
	}
	return vault.Open(config)
}

func (a *app) isHomeVault(id common.Hash) bool {
	saved, _, _ := a.config.values(topName(a.cmd), "vault")
	return slices.ContainsFunc(saved, func(text string) bool { return common.HexToHash(text) == id })
}

// showProgress gives the vault's reports of progress a bar, until the returned function is called.
func (a *app) showProgress(label string) (finish func()) {
	bar := a.newProgress(label, 0)
	a.bar.Store(bar)
	return bar.finish
}

func (a *app) reportProgress(bytes, total int64) {
	if bar := a.bar.Load(); bar != nil {
		if bar.add(bytes); total > 0 {
			bar.total.Store(total)
		}
	}
}

// pathArgument reads an optional vault path, also in the quoted form in which odd names are shown.
func pathArgument(args []string) string {
	if len(args) == 0 {
		return ""
	}
	return display.ParseName(args[0])
}
