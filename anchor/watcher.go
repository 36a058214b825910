package anchor

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/internal/parallel"
)

// devIdle is how often to look at a dev chain that mines nothing. Only there does time move without new chain blocks.
const devIdle = time.Second / 2

// watcher tells each call of Wait when its round is worth reading, so that a new chain block costs a few
// requests however many rounds are awaited. It decides nothing: a round that it overlooks is only reported later.
// It has no goroutine. The callers take turns to poll for all of them.
type watcher struct {
	reader        *reader
	idle          time.Duration // the longest wait for a new chain block
	subscriptions sync.Map      // a set of *subscription
	joined        chan struct{} // interrupts a poll, since a new subscription's round may have ended already
	turn          chan struct{} // held while polling; it guards head and the subscriptions' progress
	head          common.Hash
}

// subscription is one call of Wait.
type subscription struct {
	round      Round
	began      time.Time
	windowEnds time.Time // by this machine's clock, at the latest
	wake       chan error
	checked    node.Head // the round had not ended by this chain block
	checkedAt  time.Time
	// An urgent round is read at every chain block: it has ended, may have lapsed, or has met a reorg.
	urgent atomic.Bool
}

func newWatcher(rd *reader, idle time.Duration) *watcher {
	return &watcher{reader: rd, idle: idle, joined: make(chan struct{}, 1), turn: make(chan struct{}, 1)}
}

func (w *watcher) subscribe(round Round) *subscription {
	s := &subscription{
		round: round, began: time.Now(), windowEnds: time.Now().Add(round.Deadline.Sub(round.Opened.Time)),
		wake: make(chan error, 1), checked: node.Head{Number: round.Opened.Block, Hash: round.Opened.BlockHash},
	}
	s.urgent.Store(round.Attested) // Its opener waits only after attesting.
	w.subscriptions.Store(s, nil)
	parallel.Wake(w.joined)
	return s
}

// await returns when the round is worth reading, or the node has failed.
func (w *watcher) await(ctx context.Context, s *subscription) error {
	for ctx.Err() == nil {
		select {
		case err := <-s.wake:
			return err
		case w.turn <- struct{}{}:
			if len(s.wake) == 0 {
				w.poll(ctx, s)
			}
			<-w.turn
		case <-ctx.Done():
		}
	}
	return context.Cause(ctx)
}

// poll waits for a new chain block, and wakes the urgent subscriptions and one other at random.
// That one makes up for an event that the node withheld, and spares a lone round the search.
func (w *watcher) poll(ctx context.Context, poller *subscription) {
	idle := w.idle
	if w.reader.node.Dev() {
		idle = devIdle
	} else {
		w.rest(ctx)
	}
	latest, err := w.reader.node.NextHeader(ctx, w.head, idle, w.joined)
	if ctx.Err() != nil {
		w.head = common.Hash{} // This poll may have used up an interrupt, so the next must not wait.
		return
	}
	if w.head = latest.Hash; err != nil {
		// An outage has used up everyone's patience. Any other error may pass, so the next poller tries again.
		for key := range w.subscriptions.Range {
			if s := key.(*subscription); s == poller || errors.Is(err, ErrUnreachable) {
				parallel.Offer(s.wake, err)
			}
		}
		return
	}
	select {
	case <-w.joined: // Whoever has joined by now is served below.
	default:
	}
	var due []*subscription
	for key := range w.subscriptions.Range {
		if s := key.(*subscription); s.checked.Hash != latest.Hash || time.Since(s.checkedAt) >= idle {
			due = append(due, s)
			if latest.Head().Time.After(s.round.Expiry()) || time.Now().After(s.windowEnds) {
				s.urgent.Store(true)
			}
		}
	}
	quiet := slices.DeleteFunc(slices.Clone(due), func(s *subscription) bool { return s.urgent.Load() })
	// After a failed search each round is read instead.
	blind := len(quiet) > 1 && w.search(ctx, latest, quiet) != nil
	if len(quiet) > 0 {
		parallel.Offer(quiet[rand.N(len(quiet))].wake, nil)
	}
	for _, s := range due {
		if s.checked, s.checkedAt = latest.Head(), time.Now(); blind || s.urgent.Load() {
			parallel.Offer(s.wake, nil)
		}
	}
}

// rest slows the polls down as the wait gets long, since a provider that is away is awaited for a whole window.
func (w *watcher) rest(ctx context.Context) {
	pause := slowestPace
	for key := range w.subscriptions.Range {
		pause = min(pause, time.Since(key.(*subscription).began)/8)
	}
	select {
	case <-time.After(pause):
	case <-w.joined:
		parallel.Wake(w.joined) // The wait for a chain block must not miss it.
	case <-ctx.Done():
	}
}

// search marks as urgent the rounds that have ended, or met a reorg, since they were last checked.
func (w *watcher) search(ctx context.Context, latest node.Header, quiet []*subscription) (err error) {
	from, to := uint64(latest.Number)+1, uint64(latest.Number)
	intact := map[common.Hash]bool{}
	var vaults []common.Hash
	for _, s := range quiet {
		if _, asked := intact[s.checked.Hash]; !asked {
			if intact[s.checked.Hash], err = w.reader.node.Extends(ctx, latest, s.checked); err != nil {
				return err
			}
		}
		from, vaults = min(from, s.checked.Number+1), append(vaults, s.round.Vault)
	}
	endings, err := w.reader.events(ctx, from, to, []common.Hash{topic("Ended"), topic("Posted")}, vaults...)
	for _, s := range quiet {
		ends := func(e Event) bool {
			return e.Ended != nil && e.Ended.Round == s.round.Number && e.Vault == s.round.Vault
		}
		if !intact[s.checked.Hash] || slices.ContainsFunc(endings, ends) {
			s.urgent.Store(true)
		}
	}
	return err
}
