package main

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/vaultid"
)

// noticeRecord has no Tx if notice had been given before.
type noticeRecord struct {
	Vault    common.Hash    `json:"vault"`
	Owner    common.Address `json:"owner"`
	Tx       common.Hash    `json:"tx,omitzero"`
	Block    uint64         `json:"block,omitempty"`
	ClosesAt time.Time      `json:"closes_at"`
}

func newProviderCloseCommand(a *app) *cobra.Command {
	var yes bool
	cmd := &cobra.Command{
		Use:   "close VAULT",
		Short: "Give notice on a vault, as its provider",
		Long: `Give notice on one of this provider's vaults. This can't be undone.

The provider must keep the data and answer rounds until the notice in the vault's terms has run out,
and then deletes it. VAULT is the id, or its first 8 or more digits. The provider may be running.`,
		Example: "  holdfast provider close 0x3fa1c09b --rpc http://127.0.0.1:8545 --contract 0x...",
		Args:    cobra.ExactArgs(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return giveNotice(cmd.Context(), a, args[0], yes) },
	}
	addChainFlags(cmd)
	addAccountFlag(cmd)
	cmd.Flags().BoolVarP(&yes, "yes", "y", false, "don't ask on a terminal")
	return cmd
}

func giveNotice(ctx context.Context, a *app, typed string, yes bool) error {
	key, err := existingAccountKey(a)
	if err != nil {
		return err
	}
	client, err := a.dialChain(ctx, key)
	if err != nil {
		return err
	}
	status, err := findProvidedVault(ctx, client, typed)
	if err != nil {
		return err
	}
	record := noticeRecord{Vault: status.ID, Owner: status.Owner, ClosesAt: status.ClosesAt}
	if !status.ClosesAt.IsZero() {
		a.emit(record, "Notice on vault %.10s was given before; its end is %s. Nothing was sent.", status.ID.Hex(), localTime(status.ClosesAt))
		return nil
	}
	if !yes && !a.confirm(fmt.Sprintf("Give notice on vault %.10s of owner %s? This can't be undone.", status.ID.Hex(), status.Owner)) {
		return errors.New("the vault stays open")
	}
	receipt, end, err := client.CloseVault(ctx, status.ID)
	if err != nil {
		return err
	}
	record.Tx, record.Block, record.ClosesAt = receipt.Tx, receipt.Block, end
	a.emit(record, "Gave notice on vault %.10s of owner %s.\nTransaction %s is in chain block %d.\n"+
		"The vault ends at %s. Until then keep its data and answer its rounds.",
		status.ID.Hex(), status.Owner, receipt.Tx, receipt.Block, localTime(end))
	return nil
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

// existingAccountKey makes no key, since a new account has neither vaults nor a store.
func existingAccountKey(a *app) (*ecdsa.PrivateKey, error) {
	path := a.accountKeyPath()
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) && a.cmd.Flags().Lookup(accountKeyFlag).Value.String() == "" {
		return nil, fault.Usagef("there is no provider's key at %s: give its --home or --account-key", path)
	}
	return a.accountKey()
}
