package main

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/home"
)

type deployRecord struct {
	Contract common.Address `json:"contract"`
	Version  int            `json:"version"`
	ChainID  uint64         `json:"chain_id"`
	Block    uint64         `json:"block"`
	Tx       common.Hash    `json:"tx"`
	Gas      uint64         `json:"gas"`
	// Remembered says that commands in this home now use the contract without flags.
	Remembered bool `json:"remembered"`
}

func newDeployCommand(chain *connector, out *output) *cobra.Command {
	var repoint bool
	var version int
	cmd := &cobra.Command{
		Use:   "deploy --rpc URL",
		Short: "Deploy the contract",
		Long: `Deploy the contract, with its verifier and the escrow for deals, and print its address. That one address finds them all.

The home remembers the address, the node and the chain's id, so that "holdfast provider" and
"holdfast init" there need no flags for them. A home that has a contract keeps it, unless --repoint.

One contract serves any number of owners and providers, and gives the account that deployed it no
rights. The chain needs the BLS12-381 precompiles of the Prague upgrade. On a dev chain the
account is funded from the node's unlocked one.

Choose --version 1 only if an owner, provider or auditor still runs the first release of holdfast,
which refuses any later contract. Version 1 has no writers or deals, and does not record the lock.`,
		Example: `  holdfast deploy --rpc http://127.0.0.1:8545`,
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			cfg, err := chain.nodeConfig()
			if err != nil {
				return err
			}
			if cfg.Key, err = chain.settings.home.Keys.Account(); err != nil {
				return err
			}
			client, receipt, err := anchor.DeployVersion(cmd.Context(), cfg, version)
			if err != nil {
				return err
			}
			defer client.Close()
			domain := client.Domain()
			tie, err := chain.settings.home.Remember(home.Deployment{RPC: cfg.RPC, ChainID: domain.ChainID, Contract: domain.Contract}, repoint)
			out.emit(deployRecord{domain.Contract, version, domain.ChainID, receipt.Block, receipt.Tx, receipt.Gas, tie == "" && err == nil},
				"Deployed contract %s on chain %d for %d gas", domain.Contract, domain.ChainID, receipt.Gas)
			switch {
			case err != nil:
				// The contract is there all the same, and a script that tried again would pay for a second one.
				out.log.Warn().Err(err).Msg("this home could not remember the contract; give its address with --contract")
			case tie != "":
				out.say("This home has %s, so its settings stay as they are.\nTo use the new contract, give its address with --contract.", tie)
			default:
				out.say("This home remembers it: holdfast provider and holdfast init need no --rpc or --contract here.")
			}
			return nil
		},
	}
	addNodeFlags(cmd)
	addFeeFlags(cmd)
	addAccountFlag(cmd)
	cmd.Flags().IntVar(&version, "version", anchor.NewestVersion, "deploy version `N` of the contract")
	cmd.Flags().BoolVar(&repoint, "repoint", false, "make the new contract this home's, even if it has another")
	return cmd
}
