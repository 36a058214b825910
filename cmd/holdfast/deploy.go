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
}

func init() { register(groupServe, newDeployCommand) }

func newDeployCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "deploy --rpc URL",
		Short: "Deploy the contract",
		Long: `Deploy the contract and print its address.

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
			a.emit(deployRecord{domain.Contract, domain.ChainID, receipt.Block, receipt.Tx, receipt.Gas},
				"Deployed contract %s on chain %d for %d gas", domain.Contract, domain.ChainID, receipt.Gas)
			return nil
		},
	}
	addNodeFlags(cmd)
	addFeeFlags(cmd)
	addAccountFlag(cmd)
	return cmd
}
