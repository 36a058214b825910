package ledger

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Keeper locks, loads and saves ledgers.
type Keeper struct {
	Store  blob.Store
	Chains vaults.Chains
	Leases *lease.Keeper
	Log    zerolog.Logger

	locks sync.Map // of *semaphore.Weighted by vault id; a lease keeps out only other processes
	// marked says that this process has raised the store's format.
	marked atomic.Bool
}

// Exclusively runs work while no other, in any process, changes the vault's ledger or deletes its data.
func (k *Keeper) Exclusively(ctx context.Context, v *vaults.Vault, work func(context.Context) error) error {
	return k.WithoutLease(ctx, v, func(ctx context.Context) error {
		ctx, release, err := k.Leases.Acquire(ctx, fmt.Sprintf("leases/vaults/%x", v.ID[:]))
		if err != nil {
			return err
		}
		defer release()
		return work(ctx)
	})
}

// WithoutLease keeps out only this process's other work, so it is for work that changes no ledger and deletes no object.
func (k *Keeper) WithoutLease(ctx context.Context, v *vaults.Vault, work func(context.Context) error) error {
	known, _ := k.locks.LoadOrStore(v.ID, semaphore.NewWeighted(1))
	lock := known.(*semaphore.Weighted)
	if err := lock.Acquire(ctx, 1); err != nil {
		return err
	}
	defer lock.Release(1)
	return work(ctx)
}

// peek reads the stored ledger, which needs no lock. One that is not there is empty.
func (k *Keeper) peek(ctx context.Context, v *vaults.Vault) (*Ledger, error) {
	book := new(Ledger)
	if _, err := layout.Load(ctx, k.Store, v.Path(layout.Ledger), book); !errors.Is(err, blob.ErrNotFound) {
		return book, err
	}
	return book, nil
}

// RootOf looks up a round's pack root.
func (k *Keeper) RootOf(ctx context.Context, v *vaults.Vault, chain *anchor.Client, round anchor.Round) (storage.Hash, error) {
	book, err := k.peek(ctx, v)
	if err != nil {
		return storage.Hash{}, err
	}
	return book.RootOf(ctx, chain, round)
}

// Signed fits vaults.Chain.
func (k *Keeper) Signed(ctx context.Context, v *vaults.Vault, state common.Hash) (storage.Hash, bool, error) {
	book, err := k.peek(ctx, v)
	root, found := book.signed(state)
	return root, found, err
}

// Stored loads the ledger without asking the chain. Of one that is missing or damaged it has only the lock, from the spare.
func (k *Keeper) Stored(ctx context.Context, v *vaults.Vault) (_ *Ledger, err error) {
	book := &Ledger{Now: lock.At(time.Time{}, time.Now())}
	if book.version, err = layout.Load(ctx, k.Store, v.Path(layout.Ledger), book); !errors.Is(err, layout.ErrDamaged) {
		book.noteStored(layout.Encode("", book).Data)
	}
	if book.missing = errors.Is(err, blob.ErrNotFound); book.missing {
		if _, err = layout.Load(ctx, k.Store, v.Path(layout.SpareLock), &book.Lock); errors.Is(err, blob.ErrNotFound) {
			err = nil
		}
	}
	return book, err
}

// Open loads the ledger and brings it up to the head of every contract, in memory.
func (k *Keeper) Open(ctx context.Context, v *vaults.Vault) (*Ledger, error) {
	readings, now, err := k.read(ctx, v)
	if err != nil {
		return nil, err
	}
	book, err := k.Stored(ctx, v)
	if err == nil && now.IsZero() && book.Serial > 0 {
		now, err = k.Chains[0].Now(ctx)
	}
	if err != nil {
		return nil, err
	}
	book.Now = lock.At(now, time.Now())
	book.attach(readings)
	if err := k.rebuild(ctx, v, book); err != nil {
		return nil, err
	}
	book.catchUp(func(s *Section, lost loss) {
		k.Log.Warn().Stringer("vault", v.ID).Uint64("had_seq", lost.Seq).Uint64("has_seq", s.Head.Seq).
			Msg("the chain has lost updates of a vault; keeping their data for its owner to anchor again")
	})
	return book, nil
}

// read gives an empty section for each contract, with what that says. The time is zero if none has the vault.
func (k *Keeper) read(ctx context.Context, v *vaults.Vault) (readings []*Section, now time.Time, err error) {
	for _, chain := range k.Chains {
		s := &Section{Chain: chain}
		if s.Head, err = chain.Head(ctx, v); err == nil && s.Head.Exists {
			now = s.Head.Now
			s.Standing, err = chain.Standing(ctx, v.ID)
		}
		if err != nil {
			return nil, now, err
		}
		readings = append(readings, s)
	}
	return readings, now, nil
}

// rebuild errs towards keeping data. Without a ledger it takes every stored manifest as promised just now, and as lost by
// the chain. It holds them all then too, and when the ledger has missed updates, as one from a backup has.
func (k *Keeper) rebuild(ctx context.Context, v *vaults.Vault, book *Ledger) error {
	period := book.periodAt(time.Time{})
	outdated := slices.ContainsFunc(book.Sections, func(s *Section) bool { return s.Head.Seq > s.Seen.Seq+1 })
	if !book.missing && (!outdated || period == 0) {
		return nil
	}
	roots, err := k.ListRoots(ctx, v, layout.Manifest)
	if err != nil {
		return err
	}
	for _, s := range book.Sections {
		if book.missing && (s.Head.Exists || s == book.likeliest) {
			s.presume(roots, book.version != "", time.Now())
		}
	}
	if period == 0 {
		return nil
	}
	spares, err := k.ListRoots(ctx, v, layout.Spare)
	for _, root := range append(roots, spares...) {
		book.Hold(root, book.Now, period)
	}
	return err
}

// ListRoots lists the roots of a vault's stored objects of one kind.
func (k *Keeper) ListRoots(ctx context.Context, v *vaults.Vault, kind layout.Kind) (roots []storage.Hash, _ error) {
	for info, err := range k.Store.List(ctx, v.Path(kind)) {
		if err != nil {
			return nil, err
		}
		if it, ok := v.ItemAt(info.Key); ok {
			roots = append(roots, it.Root)
		}
	}
	return roots, nil
}

// Save writes only a change, and only over the ledger that was read.
func (k *Keeper) Save(ctx context.Context, v *vaults.Vault, book *Ledger) (err error) {
	if !book.Changed() {
		return nil
	}
	// An earlier release would fail to read such a ledger, or would rebuild a lost one without the lock.
	if book.isExtended() && (!book.storedExtended || !k.marked.Load()) {
		if err := layout.RaiseFormat(ctx, k.Store, storemark.LockedFormat); err != nil {
			return err
		}
		k.marked.Store(true)
	}
	if book.Serial != book.storedSerial {
		if err := v.Tenant().Write(ctx, layout.Encode(v.Path(layout.SpareLock), book.Lock)); err != nil {
			return err
		}
	}
	object := layout.Encode(v.Path(layout.Ledger), book)
	book.version, err = k.Store.Swap(ctx, object, book.version)
	book.noteStored(object.Data)
	return err
}
