package provider

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
)

const (
	// provingQuantum, in samples, is how far one tenant's proving may run ahead of another's.
	provingQuantum = 4 * audit.DefaultSamples
	// leastProof, in samples, is what even the smallest proof costs.
	leastProof = 64
	// takenPerTenant bounds the proofs of one tenant that wait for a transaction.
	takenPerTenant = 64
	// lastingAttempts is how many failures in a row show that a fault is not a passing one.
	lastingAttempts = 3
)

type roundKey struct {
	vault  common.Hash
	number uint32
}

// job is a round that the provider has yet to answer. Only whoever has taken it touches failures,
// which also says that the round may have ended meanwhile, and overBudget.
type job struct {
	anchor.Round
	owner common.Address
	// due is the deadline by this machine's clock, from which a dev chain's may be far off.
	due        time.Time
	failures   int
	overBudget bool

	taken, proving bool
	notBefore      time.Time
	// again says that the round was reported open while it was taken, as after a reorg.
	again bool
	// cause is why the last attempts failed, and streak how many did in a row.
	cause  error
	streak int
}

func (j *job) key() roundKey { return roundKey{j.Vault, j.Number} }

func (j *job) precedes(other *job) bool {
	return cmp.Or(j.Deadline.Compare(other.Deadline), cmp.Compare(j.Number, other.Number)) < 0
}

// roundQueue hands out rounds to prove: by deadline, within each tenant's share. Thus one owner's
// flood of rounds, on however many vaults, does not make the provider miss another's.
type roundQueue struct {
	mu      sync.Mutex
	jobs    map[roundKey]*job
	owners  map[common.Hash]common.Address
	shares  *shares
	taken   int
	stopped bool
	// answersOnChain says that some vault has rounds for the contract to judge. Without one, the account needs no ether.
	answersOnChain atomic.Bool
	// changed is closed, and replaced, when there may be something to do.
	changed chan struct{}
}

func newRoundQueue() *roundQueue {
	return &roundQueue{
		jobs: map[roundKey]*job{}, owners: map[common.Hash]common.Address{},
		shares: newShares(provingQuantum), changed: make(chan struct{}),
	}
}

// own says whose a vault is. One that nobody owns is a tenant by itself.
func (q *roundQueue) own(vault common.Hash, owner common.Address) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.owners[vault] = owner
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
	q.answersOnChain.Store(true)
	q.update(func() {
		fresh := &job{Round: round, owner: cmp.Or(q.owners[round.Vault], common.Address(round.Vault[:]))}
		if fresh.due = time.Now().Add(round.Deadline.Sub(round.Opened.Time)); round.Deadline.Before(fresh.due) {
			fresh.due = round.Deadline
		}
		if known := q.jobs[fresh.key()]; known != nil && known.Seed == round.Seed {
			known.again = known.taken
		} else {
			q.jobs[fresh.key()] = fresh
		}
	})
}

// remove returns why the round had not been answered, if that is known.
func (q *roundQueue) remove(vault common.Hash, number uint32) (cause error) {
	q.update(func() {
		if j := q.jobs[roundKey{vault, number}]; j != nil {
			cause = j.cause
			delete(q.jobs, j.key())
		}
	})
	return cause
}

// proved notes that a job no longer occupies a worker.
func (q *roundQueue) proved(j *job) { q.update(func() { j.proving = false }) }

// blame notes how an attempt went, and returns the cause noted before. Only the job's taker calls it.
func (q *roundQueue) blame(j *job, cause error) (before error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	before, j.cause = j.cause, cause
	if j.streak++; cause == nil {
		j.streak = 0
	}
	return before
}

// finish gives back a job that needs no more work.
func (q *roundQueue) finish(j *job) {
	q.update(func() {
		if q.taken--; j.again {
			j.taken, j.proving, j.again, j.failures = false, false, false, 1
		} else if q.jobs[j.key()] == j {
			delete(q.jobs, j.key())
		}
	})
}

// retry gives back a job for later.
func (q *roundQueue) retry(j *job, after time.Duration) {
	q.update(func() {
		q.taken--
		j.taken, j.proving, j.notBefore = false, false, time.Now().Add(after)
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
	now, wait := time.Now(), time.Hour
	taken, proving := map[common.Address]int{}, map[common.Address]bool{}
	for _, j := range q.jobs {
		if j.taken {
			taken[j.owner]++
			proving[j.owner] = proving[j.owner] || j.proving
		}
	}
	var unserved, served []*job
	for _, j := range q.jobs {
		switch {
		case j.taken || q.stopped || taken[j.owner] >= takenPerTenant:
		case j.notBefore.After(now):
			wait = min(wait, j.notBefore.Sub(now))
		case proving[j.owner]:
			served = append(served, j)
		default:
			unserved = append(unserved, j)
		}
	}
	// A tenant gets a second worker only if no other wants a first, since a proof may be slow to read for.
	if best = q.shares.choose(unserved); best == nil {
		best = q.shares.choose(served)
	}
	if best != nil {
		q.taken++
		best.taken, best.proving = true, true
		q.shares.charge(best.owner, max(uint64(best.Samples), leastProof))
	}
	return best, wait, q.changed
}

// lastingFailure returns why some round keeps failing to be answered, or nil. A budget is no failure.
func (q *roundQueue) lastingFailure() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, j := range q.jobs {
		if j.streak >= lastingAttempts && !errors.Is(j.cause, errOverBudget) {
			return j.cause
		}
	}
	return nil
}

// dearest is the gas of the costliest answer that is due, or else of an ordinary one.
func (q *roundQueue) dearest() uint64 {
	q.mu.Lock()
	defer q.mu.Unlock()
	gas := anchor.Round{Scheme: uint8(audit.Compact), Samples: audit.DefaultSamples}.AnswerGas()
	for _, j := range q.jobs {
		if !errors.Is(j.cause, errOverBudget) {
			gas = max(gas, j.AnswerGas())
		}
	}
	return gas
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
