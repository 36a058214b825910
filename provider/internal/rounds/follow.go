package rounds

import (
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/retry"
)

var errRescan = errors.New("the chain was reorganised")

// follow finds the rounds to answer: those that are open, then those that open. After a reorg
// it starts again, since rounds that had ended may be open once more.
func (a *Answerer) follow(ctx context.Context) {
	for ctx.Err() == nil {
		err := a.followFromHead(ctx)
		if errors.Is(err, errRescan) {
			a.Log.Info().Msg("the chain was reorganised; reading the open rounds again")
			continue
		}
		if a.Monitor.FollowFailure.Swap(&err) == nil && ctx.Err() == nil {
			a.Log.Warn().Err(err).Msg("can't read the open rounds; trying again")
		}
		a.Monitor.CheckSoon()
		_ = retry.Sleep(ctx, rereadPause)
	}
}

func (a *Answerer) followFromHead(ctx context.Context) error {
	// A node that has changed chains looks like a reorg.
	if err := a.Monitor.CheckChain(ctx); errors.Is(err, anchor.ErrWrongChain) {
		return err
	}
	head, err := a.Chain.Head(ctx)
	if err != nil {
		return err
	}
	ids, err := a.Chain.ProvidedBy(ctx, a.Chain.Address())
	if err != nil {
		return err
	}
	statuses := make([]anchor.Status, len(ids))
	err = parallel.For(ctx, len(ids), func(ctx context.Context, i int) (err error) {
		if statuses[i], err = a.Chain.Status(ctx, ids[i]); err != nil {
			return err
		}
		if a.Queue.addVault(ids[i], statuses[i].Owner, statuses[i].Verified != (anchor.Tally{})); len(statuses[i].Open) == 0 {
			return nil
		}
		return a.Queue.addOpen(ctx, a.Chain, ids[i])
	})
	if err != nil {
		return err
	}
	a.misses.reset(statuses)
	a.Monitor.FollowFailure.Store(nil)
	ours := make(map[common.Hash]bool, len(ids))
	for _, id := range ids {
		ours[id] = true
	}
	// Reading the head's chain block again lets the follower notice that it is replaced.
	return a.Chain.Follow(ctx, head.Number, nil, func(event anchor.Event) error {
		switch {
		case event.Reorg:
			return errRescan
		case event.Created != nil:
			if event.Created.Provider == a.Chain.Address() {
				ours[event.Vault] = true
				a.Queue.addVault(event.Vault, event.Created.Owner, !audit.Scheme(event.Created.Scheme).Attested())
			}
		case !ours[event.Vault]:
		case event.Opened != nil:
			a.Queue.add(*event.Opened)
		case event.Ended != nil:
			cause := a.Queue.remove(event.Vault, event.Ended.Round)
			if outcome := event.Ended.Outcome; outcome == anchor.Missed || outcome == anchor.Failed {
				a.misses.recount(event.Vault, cause)
			}
		case event.Updated != nil, event.Closed != nil:
			a.Changed(event.Vault)
		}
		return nil
	})
}

// rereadPause comes before the chain is read again after a failure.
const rereadPause = time.Second
