package rounds

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/provider/internal/parallel"
)

var errRescan = errors.New("the chain was reorganised")

// Follower keeps a queue in step with the chain.
type Follower struct {
	Chain   *anchor.Client
	Queue   *Queue
	Misses  *MissCounter
	Monitor *monitor.Monitor
	// Changed is told each of the provider's vaults that is updated or closed.
	Changed func(id common.Hash)
	Log     zerolog.Logger
}

// Run finds the rounds to answer: those that are open, then those that open. After a reorg
// it starts again, since rounds that had ended may be open once more.
func (f *Follower) Run(ctx context.Context) {
	for ctx.Err() == nil {
		err := f.followFromHead(ctx)
		if errors.Is(err, errRescan) {
			f.Log.Info().Msg("the chain was reorganised; reading the open rounds again")
			continue
		}
		if f.Monitor.FollowFailure.Swap(&err) == nil && ctx.Err() == nil {
			f.Log.Warn().Err(err).Msg("can't read the open rounds; trying again")
		}
		f.Monitor.CheckSoon()
		_ = retry.Sleep(ctx, rereadPause)
	}
}

func (f *Follower) followFromHead(ctx context.Context) error {
	// A node that has changed chains looks like a reorg.
	if err := f.Monitor.CheckChain(ctx); errors.Is(err, anchor.ErrWrongChain) {
		return err
	}
	head, err := f.Chain.Head(ctx)
	if err != nil {
		return err
	}
	ids, err := f.Chain.ProvidedBy(ctx, f.Chain.Address())
	if err != nil {
		return err
	}
	statuses := make([]anchor.Status, len(ids))
	err = parallel.For(ctx, len(ids), func(ctx context.Context, i int) (err error) {
		if statuses[i], err = f.Chain.Status(ctx, ids[i]); err != nil {
			return err
		}
		if f.Queue.addVault(ids[i], statuses[i].Owner, statuses[i].Verified != (anchor.Tally{})); len(statuses[i].Open) == 0 {
			return nil
		}
		return f.Queue.addOpen(ctx, f.Chain, ids[i])
	})
	if err != nil {
		return err
	}
	f.Misses.reset(statuses)
	f.Monitor.FollowFailure.Store(nil)
	ours := make(map[common.Hash]bool, len(ids))
	for _, id := range ids {
		ours[id] = true
	}
	// Reading the head's chain block again lets the follower notice that it is replaced.
	return f.Chain.Follow(ctx, head.Number, nil, func(event anchor.Event) error {
		switch {
		case event.Reorg:
			return errRescan
		case event.Created != nil:
			if event.Created.Provider == f.Chain.Address() {
				ours[event.Vault] = true
				f.Queue.addVault(event.Vault, event.Created.Owner, !audit.Scheme(event.Created.Scheme).Attested())
			}
		case !ours[event.Vault]:
		case event.Opened != nil:
			f.Queue.add(*event.Opened)
		case event.Ended != nil:
			cause := f.Queue.remove(event.Vault, event.Ended.Round)
			if outcome := event.Ended.Outcome; outcome == anchor.Missed || outcome == anchor.Failed {
				f.Misses.recount(event.Vault, cause)
			}
		case event.Updated != nil, event.Closed != nil:
			f.Changed(event.Vault)
		}
		return nil
	})
}
