package main

import (
	"context"
	"crypto/ecdsa"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/units"
)

// addChainFlags gives cmd all the settings that dialChain reads, and marks it as needing the chain.
func addChainFlags(cmd *cobra.Command) {
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addFeeFlags(cmd)
	needsChain(cmd)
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

func addFeeFlags(cmd *cobra.Command) {
	cmd.Flags().String("max-fee", "200", "most to pay for a unit of gas, in `gwei`")
	cmd.Flags().Uint64("confirmations", 1, "chain `blocks`, its own included, to wait for after a transaction")
	markSettings(cmd, "max-fee", "confirmations")
}

// addVaultFlag gives cmd the --vault setting that vaultSetting reads.
func addVaultFlag(cmd *cobra.Command) {
	cmd.Flags().String("vault", "", "the vault's `id`, or its first 8 or more digits (default: the home's)")
	markSettings(cmd, "vault")
}

func (a *app) vaultSetting() (common.Hash, error) {
	text, err := a.requiredSetting("vault", "run this in a home made by `holdfast init`")
	if err != nil {
		return common.Hash{}, err
	}
	return a.findVault(text)
}

// dialChain connects as the settings say, until the command ends. With a nil key it only reads.
func (a *app) dialChain(ctx context.Context, key *ecdsa.PrivateKey) (*anchor.Client, error) {
	cfg, err := a.chainConfig(key)
	if err != nil {
		return nil, err
	}
	client, err := anchor.Dial(ctx, cfg)
	if err != nil {
		return nil, err
	}
	a.onExit(func() error { client.Close(); return nil })
	return client, nil
}

// chainConfig reads the settings of the node, the fees and the contract.
func (a *app) chainConfig(key *ecdsa.PrivateKey) (anchor.Config, error) {
	cfg, err := a.nodeConfig(key)
	if err != nil {
		return cfg, err
	}
	text, err := a.requiredSetting("contract", "create one with `holdfast deploy`")
	if err != nil {
		return cfg, err
	}
	cfg.Contract, err = anchor.ParseAddress(text)
	return cfg, err
}

// nodeConfig is chainConfig without the contract.
func (a *app) nodeConfig(key *ecdsa.PrivateKey) (cfg anchor.Config, err error) {
	if err := a.prepareChain(); err != nil {
		return cfg, err
	}
	if err := a.useDeployment(); err != nil {
		return cfg, err
	}
	cfg = anchor.Config{Key: key, Log: a.log}
	if cfg.RPC, err = a.requiredSetting("rpc", "start with `holdfast up`, which runs a chain of its own"); err != nil {
		return cfg, err
	}
	if cfg.ChainID, err = a.numberSetting("chain-id"); err != nil {
		return cfg, err
	}
	if cfg.Confirmations, err = a.numberSetting("confirmations"); err != nil {
		return cfg, err
	}
	fee, err := a.setting("max-fee")
	if err == nil && fee != "" {
		cfg.MaxFee, err = parseGwei(fee)
	}
	return cfg, err
}

// chainSettings is what a home saves to find this chain and contract again, and no other.
func chainSettings(rpc string, client *anchor.Client) map[string]string {
	domain := client.Domain()
	return map[string]string{"rpc": rpc, "contract": domain.Contract.Hex(), "chain-id": strconv.FormatUint(domain.ChainID, 10)}
}

func (a *app) requiredSetting(name, otherwise string) (string, error) {
	value, err := a.setting(name)
	if err == nil && strings.TrimSpace(value) == "" {
		err = fault.Usagef("no %s is set: give --%s or %s, or %s", name, name, variableFor(name), otherwise)
	}
	return value, err
}

func (a *app) numberSetting(name string) (uint64, error) {
	text, err := a.setting(name)
	if err != nil || text == "" {
		return 0, err
	}
	number, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fault.Usagef("%s must be a whole number, not %q", name, text)
	}
	return number, nil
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
