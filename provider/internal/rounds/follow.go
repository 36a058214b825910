package rounds

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/parallel"
)

// termsPatience is how long the other vaults' rounds may wait for one vault's terms, which come from the archive.
const termsPatience = 5 * time.Second

// follower keeps the queue and the count of misses in step with the contract's state.
type follower struct {
	Config
	*Contract
	// states holds each vault's standing as last read, by id. It is whole once started is set.
	states  sync.Map
	started bool
}

// standing is what collection depends on.
type standing struct {
	state    common.Hash
	closesAt time.Time
}

func (f *follower) run(ctx context.Context) {
	f.Observer.Run(ctx, func(s anchor.Sighting) {
		// One vault that can't be read must not keep the others' rounds waiting.
		errs := make([]error, len(s.Changed))
		_ = parallel.For(ctx, len(s.Changed), func(ctx context.Context, i int) error {
			errs[i] = f.read(ctx, s.Changed[i])
			return nil
		})
		if f.Looked(f.Chain, s.Head.Time); ctx.Err() == nil {
			f.note(ctx, cmp.Or(s.Err, cmp.Or(errs...)))
		}
	})
}

// note tells the monitor how a look at the chain went.
func (f *follower) note(ctx context.Context, err error) {
	if err == nil {
		f.started = true
		if f.misses.start(); f.Monitor.Followed(f.Chain, nil) {
			f.Monitor.CheckSoon()
		}
		return
	}
	if errors.Is(err, anchor.ErrWrongChain) {
		_ = f.Monitor.CheckChain(ctx) // From now on, nothing is taken from that chain.
	}
	if f.Monitor.Followed(f.Chain, err) {
		f.Log.Warn().Err(err).Msg("can't read the open rounds; trying again")
		f.Monitor.CheckSoon()
	}
}

func (f *follower) read(ctx context.Context, id common.Hash) error {
	limited, cancel := context.WithTimeout(ctx, termsPatience)
	defer cancel()
	v, err := f.Chain.Vault(limited, id)
	if err != nil && !errors.Is(err, anchor.ErrNoVault) && (limited.Err() != nil || !errors.Is(err, anchor.ErrUnreachable)) {
		v.Status, err = f.Chain.Status(ctx, id) // Rounds can be answered without the events that hold the terms.
	}
	if errors.Is(err, anchor.ErrNoVault) {
		v, err = anchor.Vault{Status: anchor.Status{ID: id}}, nil
	}
	if err != nil {
		return err
	}
	if v.Provider == f.Chain.Address() {
		judged := v.Verified != (anchor.Tally{}) || !v.Closed && v.Terms.Scheme != 0 && !audit.Scheme(v.Terms.Scheme).Attested()
		if judged && !f.Queue.NeedsEther() {
			defer f.Monitor.CheckSoon()
		}
		f.Queue.addVault(id, v.Owner, judged)
		f.Saw(f.Chain, v.Status)
		if f.Queue.lacksAny(f.Contract, id, v.Open) {
			if err := f.Queue.addOpen(ctx, f.Contract, id); err != nil {
				return err
			}
		}
	}
	f.misses.note(v.Status, f.Queue.removeEnded(f.Contract, v.Status))
	// The sweep at the start covers the vaults that are there by then.
	now := standing{v.State, v.ClosesAt}
	if before, known := f.states.Swap(id, now); known && before != now || !known && f.started && v.Seq > 0 {
		f.Changed(id)
	}
	// The open rounds were read in a request of their own, which a node that is behind may have answered.
	if v.Provider != f.Chain.Address() || !f.Queue.lacksAny(f.Contract, id, v.Open) {
		f.Observer.Saw(v)
	}
	return nil
}
