package rounds

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// crowd is the size from which a batch shares a lookout. Alone, each round asks the node about every chain block.
const crowd = 8

// lookout reads the chain's events once for a whole batch, and tells each round when asking is worthwhile.
// It decides nothing: a round that it misses is only reported later.
type lookout struct {
	ended map[roundID]chan struct{}
	gone  <-chan struct{} // closed when it stops, as it does at a reorg
	stop  context.CancelFunc
}

type roundID struct {
	vault  common.Hash
	number uint32
}

// newLookout ignores the rounds that were not opened, whose Number is 0.
func newLookout(ctx context.Context, chain *anchor.Client, rounds []anchor.Round) *lookout {
	ctx, stop := context.WithCancel(ctx)
	l := &lookout{ended: map[roundID]chan struct{}{}, gone: ctx.Done(), stop: stop}
	var vaults []common.Hash
	var from uint64
	for _, round := range rounds {
		if round.Number == 0 || round.Attested {
			continue
		}
		if len(vaults) == 0 || round.Opened.Block < from {
			from = round.Opened.Block
		}
		l.ended[roundID{round.Vault, round.Number}], vaults = make(chan struct{}, 1), append(vaults, round.Vault)
	}
	if len(vaults) < crowd {
		stop()
		return l
	}
	go func() {
		defer stop()
		_ = chain.Follow(ctx, from, vaults, l.see) // However it ends, the rounds then look for themselves.
	}()
	return l
}

func (l *lookout) see(e anchor.Event) error {
	if e.Reorg {
		return anchor.ErrReorged
	}
	if e.Ended != nil {
		select {
		case l.ended[roundID{e.Vault, e.Ended.Round}] <- struct{}{}:
		default:
		}
	}
	return nil
}

// await returns when the round has ended, or its time may have run out.
func (l *lookout) await(round anchor.Round) {
	if ended := l.ended[roundID{round.Vault, round.Number}]; ended != nil {
		select {
		case <-ended:
		case <-l.gone:
		case <-time.After(round.Deadline.Sub(round.Opened.Time)):
		}
	}
}
