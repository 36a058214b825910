package journal

import (
	"bytes"
	"context"
	"errors"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/storage"
)

// retention is the journal's own record of a vault's lock, so that neither the owner's key nor the provider can cut it short.
type retention struct {
	lock.Record
	// Live lists the states that needed no hold at the last Sync. One that is dropped again is held afresh.
	Live []storage.Hash
	// Origins are the contracts that the vault has moved from. What they say no longer counts.
	Origins []common.Address

	stored []byte
}

// loadRetention starts afresh if the record is damaged. Every state that is still there is then held anew.
func (v Vault) loadRetention() (*retention, error) {
	r := new(retention)
	data, err := readSummed(v.path(retentionFile))
	switch {
	case err == nil:
		r.stored, err = data, rlp.DecodeBytes(data, r)
	case errors.Is(err, ErrAbsent):
		r.stored, err = rlp.EncodeToBytes(r)
	}
	return r, err
}

// saveRetention writes only a change, so a vault that was never locked or moved has no record.
func (v Vault) saveRetention(r *retention) error {
	data, err := rlp.EncodeToBytes(r)
	if err != nil || bytes.Equal(data, r.stored) {
		return err
	}
	// An earlier release would let go of what is held.
	path, line := filepath.Join(filepath.Dir(v.dir), formatFile), []byte(lockedFormatLine+"\n")
	if found, _ := read(path); r.Longest() > 0 && !bytes.Equal(found, line) {
		if err := durable.WriteFile(path, line); err != nil {
			return err
		}
	}
	r.stored = data
	return writeSummed(v.path(retentionFile), data)
}

// learn follows the longer of the provider's lock and the chain's, and reports whether both could be read.
func (r *retention) learn(ctx context.Context, chain *anchor.Client, provider api.Vault, vault anchor.Vault, now lock.Moment) (known bool) {
	standing, chainErr := chain.Standing(ctx, vault.ID)
	if origin := standing.Origin; origin != (common.Address{}) && !slices.Contains(r.Origins, origin) {
		r.Origins = append(r.Origins, origin)
	}
	state, providerErr := provider.Lock(ctx)
	told := lock.Longer(standing.Lock, state.Lock(), vault.Now)
	if known = chainErr == nil && providerErr == nil; known || told.Period > r.Longest() {
		r.Follow(told, now)
	}
	return known
}

// holdDropped starts a hold for each journaled state that is no longer live, unless the present one has all its packs.
func (v Vault) holdDropped(r *retention, live []storage.Hash, present storage.Manifest, renumbers bool, now lock.Moment) error {
	period := r.Longest()
	if period == 0 {
		r.Live = nil
		return nil
	}
	names, err := list(v.path(manifestsDir))
	if err != nil {
		return err
	}
	for _, name := range names {
		root := storage.Hash(common.HexToHash(name))
		if root.String() != name || slices.Contains(live, root) || r.Lists(root) && !slices.Contains(r.Live, root) {
			continue
		}
		manifest, err := v.Manifest(root)
		if err != nil && !errors.Is(err, ErrAbsent) {
			return err
		}
		if _, drops := lock.Drops(manifest, present, renumbers); drops || err != nil {
			r.Hold(root, now, period)
		}
	}
	r.Live = live
	return nil
}
