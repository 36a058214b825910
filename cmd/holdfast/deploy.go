package main

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
)

type deployRecord struct {
	Contract common.Address `json:"contract"`
	ChainID  uint64         `json:"chain_id"`
	Block    uint64         `json:"block"`
	Tx       common.Hash    `json:"tx"`
	Gas      uint64         `json:"gas"`
	// Remembered says that commands in this home now use the contract without flags.
	Remembered bool `json:"remembered"`
}

func init() { register(groupServe, newDeployCommand) }

func newDeployCommand(a *app) *cobra.Command {
	var repoint bool
	cmd := &cobra.Command{
		Use:   "deploy --rpc URL",
		Short: "Deploy the contract",
		Long: `Deploy the contract and print its address.

The home remembers the address, the node and the chain's id, so that "holdfast provider" and
"holdfast init" there need no flags for them. A home that has a contract keeps it, unless --repoint.

One contract serves any number of owners and providers, and gives the account that deployed it no
rights. The chain needs the BLS12-381 precompiles of the Prague upgrade. On a dev chain the
account is funded from the node's unlocked one.`,
		Example: `  holdfast deploy --rpc http://127.0.0.1:8545`,
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			cfg, err := a.nodeConfig(nil)
			if err != nil {
				return err
			}
			if cfg.Key, err = a.accountKey(); err != nil {
				return err
			}
			client, receipt, err := anchor.Deploy(cmd.Context(), cfg)
			if err != nil {
				return err
			}
			defer client.Close()
			domain := client.Domain()
			outcome, remembered, err := a.rememberDeployment(deployment{deploymentFormat, cfg.RPC, domain.ChainID, domain.Contract}, repoint)
			a.emit(deployRecord{domain.Contract, domain.ChainID, receipt.Block, receipt.Tx, receipt.Gas, remembered},
				"Deployed contract %s on chain %d for %d gas", domain.Contract, domain.ChainID, receipt.Gas)
			if err != nil {
				// The contract is there all the same, and a script that tried again would pay for a second one.
				a.log.Warn().Err(err).Msg("this home could not remember the contract; give its address with --contract")
			} else {
				a.say("%s", outcome)
			}
			return nil
		},
	}
	addNodeFlags(cmd)
	addFeeFlags(cmd)
	addAccountFlag(cmd)
	cmd.Flags().BoolVar(&repoint, "repoint", false, "make the new contract this home's, even if it has another")
	return cmd
}
