package main

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/provider"
)

// addChainFlags gives cmd all the settings that connector.dial reads.
func addChainFlags(cmd *cobra.Command) {
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addFeeFlags(cmd)
}

func addNodeFlags(cmd *cobra.Command) {
	cmd.Flags().String("rpc", "", "`URL` of the chain's node: http, https, ws or wss")
	cmd.Flags().Uint64("chain-id", 0, "refuse a node that is not on the chain with this `id`")
	markSettings(cmd, "rpc", "chain-id")
}

func addContractFlag(cmd *cobra.Command) {
	cmd.Flags().String("contract", "", "`address` of the Holdfast contract")
	markSettings(cmd, "contract")
}

// addProviderChainFlags is addChainFlags for a command that may run on a provider's settings, which can list several contracts.
func addProviderChainFlags(cmd *cobra.Command) {
	addNodeFlags(cmd)
	addFeeFlags(cmd)
	cmd.Flags().StringSlice("contract", nil, "`address` of a Holdfast contract; a provider may repeat it")
	markSettings(cmd, "contract")
}

func addFeeFlags(cmd *cobra.Command) {
	cmd.Flags().String("max-fee", "200", "most to pay for a unit of gas, in `gwei`")
	cmd.Flags().Uint64("confirmations", 1, "chain `blocks`, its own included, to wait for after a transaction")
	markSettings(cmd, "max-fee", "confirmations")
}

// addVaultFlag gives cmd the --vault setting that connector.vaultID reads.
func addVaultFlag(cmd *cobra.Command) {
	cmd.Flags().String("vault", "", "the vault's `id`, or its first 8 or more digits (default: the home's)")
	markSettings(cmd, "vault")
}

// addOwnerFlags gives cmd the settings that owner.open reads.
func addOwnerFlags(cmd *cobra.Command) {
	addChainFlags(cmd)
	addVaultFlag(cmd)
	addProviderFlags(cmd)
}

func addProviderFlags(cmd *cobra.Command) {
	cmd.Flags().String("provider", "", "`URL` of the vault's provider")
	cmd.Flags().String("provider-ca", "", "PEM `file` of certificates to trust for providers")
	durationFlag(cmd, new(time.Duration), "provider-timeout", 20*time.Second, "give up on a transfer that makes no progress for this long")
	cmd.Flags().StringArray("replica-url", nil, "`ID=URL` of a replica whose provider has a new address; may be repeated")
	markSettings(cmd, "provider", "provider-timeout", "replica-url")
	markPathSettings(cmd, "provider-ca")
}

const accountKeyFlag = "account-key"

func addAccountFlag(cmd *cobra.Command) {
	cmd.Flags().String(accountKeyFlag, "", "key or geth keystore `file` of the account that pays for gas (default: account.key in the home, made on first use)")
	markPathSettings(cmd, accountKeyFlag)
}

func addVersionFlag(cmd *cobra.Command, version *int) {
	cmd.Flags().Var(parsedValue[int]{version, "int", parseVersion, strconv.Itoa}, "version", "the version's `number` (default: the latest)")
}

func durationFlag(cmd *cobra.Command, target *time.Duration, name string, value time.Duration, usage string) {
	*target = value
	cmd.Flags().Var(parsedValue[time.Duration]{target, "duration", units.ParseDuration, formatDuration}, name, usage)
}

func sizeFlag(cmd *cobra.Command, target *int64, name string, value int64, usage string) {
	*target = value
	cmd.Flags().Var(parsedValue[int64]{target, "size", units.ParseSize, formatSize}, name, usage)
}

// addressFlag refuses the zero address, which would stand for the flag's default.
func addressFlag(cmd *cobra.Command, target *common.Address, name, usage string) {
	parse := func(text string) (common.Address, error) {
		address, err := anchor.ParseAddress(text)
		if err == nil && address == (common.Address{}) {
			err = errors.New("that is the zero address")
		}
		return address, err
	}
	format := func(address common.Address) string {
		if address == (common.Address{}) {
			return ""
		}
		return address.Hex()
	}
	cmd.Flags().Var(parsedValue[common.Address]{target, "address", parse, format}, name, usage)
}

// complete has shells offer the choices for a flag's value.
func complete(cmd *cobra.Command, name string, choices []string) {
	must(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}

const day = 24 * time.Hour

// parsedValue is a flag's value of a kind that pflag lacks.
type parsedValue[T any] struct {
	target *T
	kind   string
	parse  func(string) (T, error)
	format func(T) string
}

func (v parsedValue[T]) Type() string   { return v.kind }
func (v parsedValue[T]) String() string { return v.format(*v.target) }

func (v parsedValue[T]) Set(text string) (err error) {
	*v.target, err = v.parse(text)
	return err
}

// parseVersion refuses 0, which the library takes for the latest.
func parseVersion(text string) (int, error) {
	number, err := strconv.ParseInt(text, 10, 32)
	if err != nil || number < 1 {
		return 0, errors.New("a version is a number from 1 up; holdfast versions lists them")
	}
	return int(number), nil
}

func parsePercent(text string) (float64, error) {
	value, err := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(text, "%")), 64)
	if err != nil {
		return 0, errors.New("expected a percentage such as 3 or 2.5%")
	}
	return value, nil
}

func formatPercent(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func formatDuration(d time.Duration) string { return display.Duration(d) }

func formatSize(value int64) string {
	unit := ""
	for _, prefix := range "KMGTPE" {
		if value == 0 || value%1024 != 0 {
			break
		}
		value, unit = value/1024, string(prefix)+"iB"
	}
	return strconv.FormatInt(value, 10) + unit
}

func formatGas(gas int64) string {
	if gas == provider.Unlimited {
		return "unlimited"
	}
	return strconv.FormatInt(gas, 10)
}

// explainFlagError puts pflag's complaint about a value into plain words.
func explainFlagError(_ *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		flag := invalid.GetFlag()
		return fmt.Errorf("invalid argument %q for --%s: %w", invalid.GetValue(), flag.Name, explainValue(flag, invalid.Unwrap()))
	}
	return err
}

// explainValue says what a flag of one of pflag's own types takes. Holdfast's types say so themselves.
func explainValue(flag *pflag.Flag, err error) error {
	kind := flag.Value.Type()
	_, fromStrconv := errors.AsType[*strconv.NumError](err)
	switch {
	case kind == "stringSlice":
		return errors.New("expected words with commas between them, and no stray quote")
	case !fromStrconv:
		return err
	case errors.Is(err, strconv.ErrRange):
		return errors.New("the number is too large")
	case kind == "bool":
		return errors.New("expected true or false")
	case strings.HasPrefix(kind, "uint"):
		return errors.New("expected a whole number, 0 or more")
	case strings.HasPrefix(kind, "float"):
		return errors.New("expected a number")
	}
	return errors.New("expected a whole number")
}

var gweiPattern = regexp.MustCompile(`(?i)^\s*(\d+(?:\.\d+)?)\s*(?:gwei)?\s*$`)

func parseGwei(text string) (*big.Int, error) {
	if match := gweiPattern.FindStringSubmatch(text); match != nil {
		if wei := units.Scale(match[1], params.GWei); wei.Sign() > 0 {
			return wei, nil
		}
	}
	return nil, fault.Usagef("max-fee must be a positive number of gwei, such as 30 or 0.5, not %q", text)
}

// pathArgument reads an optional vault path, also in the quoted form in which odd names are shown.
func pathArgument(args []string) string {
	if len(args) == 0 {
		return ""
	}
	return display.ParseName(args[0])
}
