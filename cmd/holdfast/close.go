package main

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
	"github.com/holdfast-audit/holdfast/vault"
)

func newCloseCommand(own *owner, stdin io.Reader, out *output) *cobra.Command {
	ask := &confirmation{stdin: stdin, screen: out.stderr, declined: "the vault stays open"}
	cmd := own.command(&cobra.Command{
		Use:   "close",
		Short: "End the vault",
		Long: `Give notice on the vault and all its replicas. This can't be undone.

The files can be read until the notice runs out; then the providers delete them, once any lock has run too. The history stays on chain.
A deal gets its notice too, and the vault lasts at least as long as that.
The provider of an in-place vault deletes only its own tags and parity, and never the source.`,
		Example: "  holdfast get --to last-copy && holdfast close",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		if err := ask.confirm("The providers will delete all that they store for it when the notice runs out. Close the vault?"); err != nil {
			return err
		}
		ended, err := v.End(ctx)
		for _, replica := range ended {
			printEnded(out, replica)
			warnOfEndingDeal(ctx, out, v.Chain(), replica.ID)
		}
		return err
	})
	ask.addFlag(cmd)
	return cmd
}

// noticeRecord has no Tx if notice had been given before.
type noticeRecord struct {
	Vault    common.Hash    `json:"vault"`
	Owner    common.Address `json:"owner"`
	Tx       common.Hash    `json:"tx,omitzero"`
	Block    uint64         `json:"block,omitempty"`
	ClosesAt time.Time      `json:"closes_at"`
}

func newProviderCloseCommand(chain *connector, stdin io.Reader, out *output) *cobra.Command {
	ask := &confirmation{stdin: stdin, screen: out.stderr, declined: "the vault stays open"}
	cmd := &cobra.Command{
		Use:   "close VAULT",
		Short: "Give notice on a vault, as its provider",
		Long: `Give notice on one of this provider's vaults. This can't be undone.

The provider must keep the data and answer rounds until the notice in the vault's terms has run out,
and then deletes it. VAULT is the id, or its first 8 or more digits. The provider may be running.`,
		Example: "  holdfast provider close 0x3fa1c09b --rpc http://127.0.0.1:8545 --contract 0x...",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return giveNotice(cmd.Context(), chain, out, ask, args[0])
		},
	}
	addProviderChainFlags(cmd)
	addAccountFlag(cmd)
	ask.addFlag(cmd)
	return cmd
}

func giveNotice(ctx context.Context, chain *connector, out *output, ask *confirmation, typed string) error {
	if err := chain.prepare(); err != nil {
		return err
	}
	key, err := existingAccountKey(&chain.settings.home.Keys)
	if err != nil {
		return err
	}
	client, status, err := findOnAnyContract(ctx, chain, key, typed)
	if err != nil {
		return err
	}
	record := noticeRecord{Vault: status.ID, Owner: status.Owner, ClosesAt: status.ClosesAt}
	if !status.ClosesAt.IsZero() {
		out.emit(record, "Notice on vault %.10s was given before; its end is %s. Nothing was sent.", status.ID.Hex(), localTime(status.ClosesAt))
		return nil
	}
	if err := ask.confirm(fmt.Sprintf("Give notice on vault %.10s of owner %s? This can't be undone.", status.ID.Hex(), status.Owner)); err != nil {
		return err
	}
	receipt, end, err := client.CloseVault(ctx, status.ID)
	if err != nil {
		return err
	}
	record.Tx, record.Block, record.ClosesAt = receipt.Tx, receipt.Block, end
	out.emit(record, "Gave notice on vault %.10s of owner %s.\nTransaction %s is in chain block %d.\n"+
		"The vault ends at %s. Until then keep its data and answer its rounds.",
		status.ID.Hex(), status.Owner, receipt.Tx, receipt.Block, localTime(end))
	return nil
}

// findOnAnyContract prefers the contract on which the vault is open, since one that has moved is on two.
func findOnAnyContract(ctx context.Context, chain *connector, key *ecdsa.PrivateKey, typed string) (found *anchor.Client, status anchor.Status, missing error) {
	clients, err := chain.dialAll(ctx, key)
	if err != nil {
		return nil, status, err
	}
	for _, client := range clients {
		there, err := findProvidedVault(ctx, client, typed)
		switch {
		case errors.Is(err, anchor.ErrUnreachable):
			return nil, status, err
		case err != nil:
			missing = cmp.Or(missing, err)
		case there.ClosesAt.IsZero():
			return client, there, nil
		case there.ClosesAt.After(status.ClosesAt):
			found, status = client, there
		}
	}
	if found != nil {
		missing = nil
	}
	return found, status, missing
}

// findProvidedVault finds a vault of the client's account by its id, or the start of that.
func findProvidedVault(ctx context.Context, client *anchor.Client, typed string) (anchor.Status, error) {
	id, err := vaultid.Find(typed, func() ([]common.Hash, error) { return client.ProvidedBy(ctx, client.Address()) })
	if err != nil {
		return anchor.Status{}, fmt.Errorf("look among the vaults of provider %s: %w", client.Address(), err)
	}
	status, err := client.Status(ctx, id)
	if err == nil && status.Provider != client.Address() {
		err = fmt.Errorf("vault %.10s is not this provider's: its provider is %s, and this account is %s", id.Hex(), status.Provider, client.Address())
	}
	return status, err
}
