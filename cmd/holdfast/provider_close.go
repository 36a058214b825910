package main

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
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
	digits := vaultDigits.FindStringSubmatch(strings.ToLower(textfile.Trim(typed)))
	if digits == nil {
		return fault.Usagef("%q is not a vault's id: give 0x and its 64 hexadecimal digits, or at least the first 8", typed)
	}
	key, err := existingAccountKey(a)
	if err != nil {
		return err
	}
	client, err := a.dialChain(ctx, key)
	if err != nil {
		return err
	}
	status, err := findProvidedVault(ctx, client, "0x"+digits[1])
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

var vaultDigits = regexp.MustCompile(`^(?:0x)?([0-9a-f]{8,64})$`)

// findProvidedVault finds the one vault of the client's account whose id starts with prefix.
func findProvidedVault(ctx context.Context, client *anchor.Client, prefix string) (anchor.Status, error) {
	ids, err := client.ProvidedBy(ctx, client.Address())
	if err != nil {
		return anchor.Status{}, err
	}
	switch ids = slices.DeleteFunc(ids, func(id common.Hash) bool { return !strings.HasPrefix(id.Hex(), prefix) }); {
	case len(ids) == 1:
		return client.Status(ctx, ids[0])
	case len(ids) > 1:
		return anchor.Status{}, fault.Usagef("%d of this provider's vaults start with %s: give more of the id, such as\n%s or\n%s", len(ids), prefix, ids[0], ids[1])
	case len(prefix) == len(common.Hash{}.Hex()):
		if other, err := client.Status(ctx, common.HexToHash(prefix)); err == nil {
			return anchor.Status{}, fmt.Errorf("vault %.10s is not this provider's: its provider is %s,\nand this account is %s",
				prefix, other.Provider, client.Address())
		}
	}
	return anchor.Status{}, fmt.Errorf("provider %s has no vault %.10s in this contract:\ncheck the id, --contract and --home", client.Address(), prefix)
}

// existingAccountKey makes no key, since a new account has neither vaults nor a store.
func existingAccountKey(a *app) (*ecdsa.PrivateKey, error) {
	path := filepath.Join(a.home, "account.key")
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) && a.cmd.Flags().Lookup(accountKeyFlag).Value.String() == "" {
		return nil, fault.Usagef("there is no provider's key at %s: give its --home or --account-key", path)
	}
	return a.accountKey()
}
