package provider

import (
	"context"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

type roundKey struct {
	vault  common.Hash
	number uint32
}

// job is a round that the provider has yet to answer. Only whoever has taken it touches failures,
// which also says that the round may have ended meanwhile.
type job struct {
	anchor.Round
	failures int

	taken     bool
	notBefore time.Time
	// again says that the round was reported open while it was taken, as after a reorg.
	again bool
}

func (j *job) key() roundKey { return roundKey{j.Vault, j.Number} }

// roundQueue hands out rounds so that vaults take turns, and the earliest deadline goes first.
// Thus one owner's flood of rounds does not make the provider miss another's.
type roundQueue struct {
	mu       sync.Mutex
	jobs     map[roundKey]*job
	lastTurn map[common.Hash]uint64
	turns    uint64
	taken    int
	stopped  bool
	// changed is closed, and replaced, when there may be something to do.
	changed chan struct{}
}

func newRoundQueue() *roundQueue {
	return &roundQueue{jobs: map[roundKey]*job{}, lastTurn: map[common.Hash]uint64{}, changed: make(chan struct{})}
}

func (q *roundQueue) update(change func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	change()
	close(q.changed)
	q.changed = make(chan struct{})
}

// add passes over attested rounds, which their opener settles through the API.
func (q *roundQueue) add(round anchor.Round) {
	if round.Attested {
		return
	}
	q.update(func() {
		fresh := &job{Round: round}
		if known := q.jobs[fresh.key()]; known != nil && known.Seed == round.Seed {
			known.again = known.taken
		} else {
			q.jobs[fresh.key()] = fresh
		}
	})
}

func (q *roundQueue) remove(vault common.Hash, number uint32) {
	q.update(func() { delete(q.jobs, roundKey{vault, number}) })
}

// finish gives back a job that needs no more work.
func (q *roundQueue) finish(j *job) {
	q.update(func() {
		if q.taken--; j.again {
			j.taken, j.again, j.failures = false, false, 1
		} else if q.jobs[j.key()] == j {
			delete(q.jobs, j.key())
		}
	})
}

// retry gives back a job for later.
func (q *roundQueue) retry(j *job, after time.Duration) {
	q.update(func() {
		q.taken--
		j.taken, j.notBefore = false, time.Now().Add(after)
	})
}

// next waits for a job, which must be given back. It is nil once ctx ends.
func (q *roundQueue) next(ctx context.Context) *job {
	for {
		j, wait, changed := q.pick()
		if j != nil {
			return j
		}
		select {
		case <-ctx.Done():
			return nil
		case <-changed:
		case <-time.After(wait):
		}
	}
}

func (q *roundQueue) pick() (best *job, wait time.Duration, changed <-chan struct{}) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.jobs) == 0 {
		clear(q.lastTurn)
	}
	now, wait := time.Now(), time.Hour
	for _, j := range q.jobs {
		switch {
		case j.taken || q.stopped:
		case j.notBefore.After(now):
			wait = min(wait, j.notBefore.Sub(now))
		case best == nil || q.precedes(j, best):
			best = j
		}
	}
	if best != nil {
		q.turns++
		q.taken++
		best.taken, q.lastTurn[best.Vault] = true, q.turns
	}
	return best, wait, q.changed
}

func (q *roundQueue) precedes(a, b *job) bool {
	if turnA, turnB := q.lastTurn[a.Vault], q.lastTurn[b.Vault]; turnA != turnB {
		return turnA < turnB
	}
	return a.Deadline.Before(b.Deadline)
}

func (q *roundQueue) size() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.jobs)
}

// stop hands out no more jobs.
func (q *roundQueue) stop() { q.update(func() { q.stopped = true }) }

// drain waits until every job has been given back.
func (q *roundQueue) drain(ctx context.Context) {
	for ctx.Err() == nil {
		q.mu.Lock()
		taken, changed := q.taken, q.changed
		q.mu.Unlock()
		if taken == 0 {
			return
		}
		select {
		case <-ctx.Done():
		case <-changed:
		}
	}
}
