package main

import (
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/vault"
)

type initRecord struct {
	Vault  common.Hash  `json:"vault"`
	Owner  string       `json:"owner"`
	Scheme audit.Scheme `json:"scheme"`
	Tx     common.Hash  `json:"tx"`
	Gas    uint64       `json:"gas"`
	// Profile is set for an in-place vault.
	Profile     string `json:"profile,omitempty"`
	LockSeconds int64  `json:"lock_seconds"`
}

func newInitCommand(own *owner) *cobra.Command {
	var options inplace.Options
	cmd := &cobra.Command{
		Use:   "init --rpc URL --contract ADDRESS --provider URL",
		Short: "Create a vault at a provider",
		Long: `Create a vault, and the owner's key if this home has none.

The owner's account pays for gas. On a dev chain it is funded for you; elsewhere the first run
names the address to send ether to. Of the terms and options, only the lock can be changed later.
With --in-place the vault stores no files. It audits the objects of a source that the provider offers under that
name, where they are; "holdfast scan" then anchors them.`,
		Example: `  holdfast init --rpc http://127.0.0.1:8545 --contract 0x... --provider http://127.0.0.1:8700
  holdfast init --rpc ... --contract ... --provider ... --lock 30d --scheme bls --parity 10 --max-gap 2d
  holdfast init --rpc ... --contract ... --provider ... --in-place restic-repo`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			s := own.settings
			if err := checkKindOptions(s, &options); err != nil {
				return err
			}
			if err := own.chain.prepare(); err != nil {
				return err
			}
			if err := refuseSecondVault(s); err != nil {
				return err
			}
			if _, err := own.chain.config(); err != nil {
				return err
			}
			if _, err := s.required("provider", "start one with `holdfast provider`"); err != nil {
				return err
			}
			unlock, err := s.home.AwaitFirstVault(cmd.Context())
			if err != nil {
				return err
			}
			defer unlock()
			if err := refuseSecondVault(s); err != nil {
				return err
			}
			_, err = own.create(cmd.Context(), options, own.save)
			return err
		},
	}
	addChainFlags(cmd)
	addProviderFlags(cmd)
	addVaultOptionFlags(cmd, &options.Options)
	cmd.Flags().StringVar(&options.Source, "in-place", "", "audit in place the source that the provider offers under this `name`")
	addProfileFlag(cmd, &options.Profile)
	cmd.Flags().StringArrayVar(&options.Exclude, "exclude", nil, "with --in-place, a `glob` of names to leave out, as in .gitignore; may be repeated")
	return cmd
}

func addProfileFlag(cmd *cobra.Command, chosen *string) {
	cmd.Flags().StringVar(chosen, "profile", profile.Auto, "with --in-place, the `tool` whose layout the source has: "+strings.Join(profile.Names, ", "))
	complete(cmd, "profile", profile.Names)
}

// checkKindOptions refuses the flags that are for the other kind of vault.
func checkKindOptions(s *settings, options *inplace.Options) error {
	given := func(name string) bool { return s.cmd.Flags().Changed(name) }
	options.Source, options.Profile = strings.TrimSpace(options.Source), strings.ToLower(strings.TrimSpace(options.Profile))
	switch {
	case options.Source == "" && given("in-place"):
		return fault.Usagef("--in-place is empty")
	case options.Source == "" && (given("profile") || len(options.Exclude) > 0):
		return fault.Usagef("--profile and --exclude go with --in-place; a backup takes its excludes with each put")
	case options.Source == "":
		return nil
	case given("group-size") || given("order"):
		return fault.Usagef("--group-size and --order don't apply to an in-place vault, which stores no files")
	case options.Lock > 0:
		return fault.Usagef("--lock does not apply to an in-place vault: %s", notInPlace["lock"])
	case strings.ContainsAny(options.Source, `/\`):
		return fault.Usagef("--in-place takes the name under which the provider offers a source, not a path; " +
			"for a folder or bucket that this machine reaches, use holdfast up --in-place")
	}
	return options.Check()
}

func refuseSecondVault(s *settings) error {
	if existing := s.optional("vault"); existing != "" {
		return fmt.Errorf("the home %s already has vault %s; give another --home for a second one", s.home.Dir, existing)
	}
	return nil
}

func addVaultOptionFlags(cmd *cobra.Command, o *vault.Options) {
	*o = vault.DefaultOptions()
	flags := cmd.Flags()
	flags.TextVar(&o.Scheme, "scheme", o.Scheme, "proof `scheme`: compact, bls or algebraic")
	durationFlag(cmd, &o.Window, "window", o.Window, "the provider's time to answer a round")
	durationFlag(cmd, &o.MinInterval, "min-interval", 0, "minimum time between two rounds (default: the shortest that the provider accepts)")
	durationFlag(cmd, &o.MaxGap, "max-gap", 0, "longest time you promise between qualifying passes; the history flags longer gaps (default: no promise)")
	durationFlag(cmd, &o.Notice, "notice", o.Notice, "time from a close to the end of the vault")
	durationFlag(cmd, &o.Lock, "lock", 0, "how long the provider keeps what is dropped, even against your key (default: no lock)")
	flags.IntVar(&o.MaxSamples, "max-samples", 0, "most `blocks` in a round (default 4600, or 460 under bls, or the provider's limit)")
	flags.IntVar(&o.GroupSize, "group-size", o.GroupSize, "store every `T`-th version of a file in full; 0 for never")
	flags.Var(parsedValue[float64]{&o.Parity, "percent", parsePercent, formatPercent}, "parity", "parity in each pack, in `percent`; 0 for none")
	flags.IntVar(&o.Order, "order", o.Order, "most `children` of a node in a file's tree, from 3")
	complete(cmd, "scheme", []string{"compact", "bls", "algebraic"})
}
