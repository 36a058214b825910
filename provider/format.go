package provider

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// marking is what makes a store an account's own. The second object is the marker for package guard.
// Unlike the first it names the account, so that another provider's disk can't pass for this one's.
func marking(account common.Address, format int) []blob.Object {
	return []blob.Object{
		layout.FormatObject(max(format, layout.Format)),
		{Key: storemark.MarkerKey(account), Data: []byte{layout.Format}},
	}
}

// Format marks a store as the account's own, and deletes nothing. A provider that serves it then
// concedes whatever it lacks, and owners can repair their vaults.
func Format(ctx context.Context, store blob.Store, account common.Address) error {
	format, err := formatOf(ctx, store)
	if err != nil {
		return err
	}
	return store.Put(ctx, marking(account, format)...)
}

// formatOf is 0 for a store that names no format. It refuses one from another release.
func formatOf(ctx context.Context, store blob.Store) (int, error) {
	text, _, err := store.Load(ctx, layout.FormatKey, layout.MaxValue)
	if err != nil && !errors.Is(err, blob.ErrNotFound) {
		return 0, err
	}
	_, err = storemark.ReadFormat(text)
	return storemark.Named(text), err
}

// claimStore makes sure that the store is the provider's own before anything in it is believed.
func claimStore(ctx context.Context, config Config, clients []*anchor.Client) (*guard.Store, error) {
	format, err := formatOf(ctx, config.Store)
	if err != nil {
		return nil, err
	}
	store, marks, formatted := config.Store, marking(config.Chain.Address(), format), format != 0
	_, err = store.Stat(ctx, storemark.MarkerKey(config.Chain.Address()))
	switch {
	case err == nil && formatted:
		return guard.New(store, marks), nil
	case errors.Is(err, blob.ErrDeleted) && !config.HadStore:
		err = nil
	case errors.Is(err, blob.ErrNotFound):
		err = admitUnmarked(ctx, config, clients)
	}
	if err != nil {
		return nil, err
	}
	if err := store.Put(ctx, marks...); err != nil && !formatted {
		return nil, err
	} else if err != nil {
		// A store from before there were markers can answer rounds although it is full or read-only.
		marks = marks[:1]
	}
	return guard.New(store, marks), nil
}

// admitUnmarked accepts a new provider's empty store, and one with its vaults from before there were markers.
func admitUnmarked(ctx context.Context, config Config, clients []*anchor.Client) error {
	ours := map[string]bool{}
	for _, client := range clients {
		ids, err := client.ProvidedBy(ctx, client.Address())
		if err != nil {
			return err
		}
		for _, id := range ids {
			ours[string(layout.FolderOf(id))] = true
		}
	}
	if len(ours) == 0 && !config.HadStore {
		return nil
	}
	for info, err := range config.Store.List(ctx, layout.VaultsFolder) {
		if err != nil {
			return err
		}
		name, _, _ := strings.Cut(strings.TrimPrefix(info.Key, layout.VaultsFolder+"/"), "/")
		if len(ours) == 0 || ours[layout.VaultsFolder+"/"+name] {
			return nil
		}
	}
	known := "this provider had a store before"
	if len(ours) > 0 {
		known = "this provider has " + display.Count(len(ours), "vault") + " on chain"
	}
	return fmt.Errorf("%w: it is empty or another provider's, though %s", blob.ErrAway, known)
}
