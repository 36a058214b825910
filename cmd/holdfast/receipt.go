package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

type checkedReceiptRecord struct {
	Valid    bool        `json:"valid"`
	Path     string      `json:"path"`
	Time     time.Time   `json:"time"`
	ChainID  uint64      `json:"chain_id"`
	Contract string      `json:"contract"`
	Vault    common.Hash `json:"vault"`
	Version  uint64      `json:"version"`
	Tx       common.Hash `json:"tx"`
}

func newReceiptCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	var version int
	var to, check, file string
	cmd := &cobra.Command{
		Use:   "receipt PATH",
		Short: "Write, or check, a proof that a file was anchored by a given time",
		Long: `Write a small receipt that proves to anyone who has the file, and a node of the chain, that exactly
its bytes were anchored by the version's time. It shows the file's path and where its chunks were cut;
of other files, only salted hashes. It stays valid after the version is pruned. A file with a weight
gets a shorter one: see "holdfast weights".

With --check, test a receipt against a file. That needs no home, no key and no provider.`,
		Example: `  holdfast receipt Documents/patent.pdf --version 3 --out patent.receipt
  holdfast receipt --check patent.receipt --file patent.pdf --rpc https://node.example.org`,
		Args: func(cmd *cobra.Command, args []string) error {
			if check == "" {
				return cobra.ExactArgs(1)(cmd, args)
			} else if len(args) > 0 {
				return fault.Usagef("with --check, give the file as --file")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if check != "" {
				return checkReceipt(cmd.Context(), own.chain, stdin, out, check, file)
			}
			return writeReceipt(cmd.Context(), own, out, pathArgument(args), version, to)
		},
	}
	addOwnerFlags(cmd)
	addVersionFlag(cmd, &version)
	cmd.Flags().StringVar(&to, "out", "", "`file` to write the receipt to (default: standard output)")
	cmd.Flags().StringVar(&check, "check", "", "the receipt `file` to check")
	cmd.Flags().StringVar(&file, "file", "", "the `file` that the receipt is said to be for")
	cmd.MarkFlagsRequiredTogether("check", "file")
	cmd.MarkFlagsMutuallyExclusive("check", "out")
	cmd.MarkFlagsMutuallyExclusive("check", "version")
	return cmd
}

func writeReceipt(ctx context.Context, own *owner, out *output, path string, version int, to string) error {
	v, err := own.openEither(ctx)
	if err != nil {
		return err
	}
	receipt, err := v.contents().Receipt(ctx, path, version)
	if err != nil {
		return err
	}
	encoded, err := json.MarshalIndent(receipt, "", " ")
	if err != nil {
		return err
	}
	if to == "" {
		out.emit(receipt, "%s", encoded)
		return nil
	}
	if err := durable.WriteFile(to, append(encoded, '\n')); err != nil {
		return err
	}
	out.emit(receipt, "Wrote %s: %s was anchored by %s", display.Name(to), receipt.Path, localTime(receipt.Time))
	return nil
}

func checkReceipt(ctx context.Context, chain *connector, stdin io.Reader, out *output, receiptPath, filePath string) error {
	text, err := readText(stdin, receiptPath)
	if err != nil {
		return err
	}
	r, err := vault.ParseReceipt([]byte(text))
	if err != nil {
		return fmt.Errorf("%s: %w", display.Name(receiptPath), err)
	}
	file, err := os.Open(filePath)
	if err != nil {
		return err
	}
	chain.life.onExit(file.Close)
	if chain.settings.sources["contract"] != fromFlag {
		if err := chain.settings.override("contract", r.Contract.Hex()); err != nil {
			return err
		}
	}
	client, err := chain.dial(ctx, nil)
	if err != nil {
		return err
	}
	if err := r.Check(ctx, client, file); err != nil {
		return err
	}
	path := display.Name(display.ParseName(r.Path))
	out.emit(checkedReceiptRecord{true, path, r.Time.UTC(), r.ChainID, r.Contract.Hex(), r.Vault, r.Version, r.Tx},
		"Valid: exactly these bytes were anchored by %s, as %s\nChain %d, contract %s\nTransaction %s", r.Time.UTC().Format(time.RFC3339), path, r.ChainID, r.Contract, r.Tx)
	return nil
}
