package rounds

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/retry"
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

var retries = retry.Policy{First: 100 * time.Millisecond, Longest: 5 * time.Second}

// dealsTenant has the rounds of all deals. It has no budget, and an owner's other rounds take nothing from its share.
var dealsTenant common.Address

type roundKey struct {
	on     *Contract
	vault  common.Hash
	number uint32
}

// job is a round that the provider has yet to answer. Only whoever has taken it touches pauses, overBudget, answered and futile.
type job struct {
	anchor.Round
	on    *Contract
	owner common.Address
	// due is the deadline by this machine's clock, from which a dev chain's may be far off.
	due                  time.Time
	pauses               *retry.Backoff
	overBudget, answered bool
	// futile is the anchor.ErrFutile that its answer met. The job then only waits for the round to end.
	futile error

	// tried says that the job was given back before, so its round may have ended.
	taken, proving, tried bool
	notBefore             time.Time
	// again says that the round was reported open while it was taken, as after a reorg.
	again bool
	// cause is why the last attempts failed, and streak how many did in a row.
	cause  error
	streak int
}

func (j *job) key() roundKey { return roundKey{j.on, j.Vault, j.Number} }

func (j *job) precedes(other *job) bool {
	return cmp.Or(j.Deadline.Compare(other.Deadline), cmp.Compare(j.Number, other.Number)) < 0
}

// fairShare divides one resource among tenants. The earliest deadline goes first, but a tenant who has
// had a quantum more than another that waits must let that one catch up. So an urgent round need
// not wait for one that has time, and no number of rounds takes more than one tenant's share.
type fairShare struct {
	quantum uint64
	used    map[common.Address]uint64
	// floor is the least that a tenant counts as having used, so that nobody saves up while idle.
	floor uint64
}

func newFairShare(quantum uint64) *fairShare {
	return &fairShare{quantum: quantum, used: map[common.Address]uint64{}}
}

func (s *fairShare) usedBy(owner common.Address) uint64 { return max(s.used[owner], s.floor) }

// choose returns the job to serve next, or nil if there is none.
func (s *fairShare) choose(waiting []*job) (best *job) {
	if len(waiting) == 0 {
		return nil
	}
	least := s.usedBy(waiting[0].owner)
	for _, j := range waiting {
		least = min(least, s.usedBy(j.owner))
	}
	for _, j := range waiting {
		if s.usedBy(j.owner) < least+s.quantum && (best == nil || j.precedes(best)) {
			best = j
		}
	}
	if least > s.floor+s.quantum {
		s.floor = least - s.quantum
		maps.DeleteFunc(s.used, func(_ common.Address, used uint64) bool { return used <= s.floor })
	}
	return best
}

func (s *fairShare) charge(owner common.Address, cost uint64) { s.used[owner] = s.usedBy(owner) + cost }

// Queue hands out rounds to prove: by deadline, within each tenant's share. Thus one owner's
// flood of rounds, on however many vaults, does not make the provider miss another's.
type Queue struct {
	mu         sync.Mutex
	jobs       map[roundKey]*job
	owners     map[common.Hash]common.Address
	shares     *fairShare
	taken      sync.WaitGroup
	stopped    bool
	needsEther atomic.Bool
	// changed is closed, and replaced, when there may be something to do.
	changed chan struct{}
}

// NewQueue makes an empty queue.
func NewQueue() *Queue {
	return &Queue{
		jobs: map[roundKey]*job{}, owners: map[common.Hash]common.Address{},
		shares: newFairShare(provingQuantum), changed: make(chan struct{}),
	}
}

// addVault says whose a vault is, and whether the contract judges its rounds. An unknown vault is a tenant by itself.
func (q *Queue) addVault(vault common.Hash, owner common.Address, judged bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.owners[vault] = owner
	q.needsEther.CompareAndSwap(false, judged)
}

// NeedsEther reports whether any vault has rounds for the contract to judge.
func (q *Queue) NeedsEther() bool { return q.needsEther.Load() }

func (q *Queue) update(change func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	change()
	close(q.changed)
	q.changed = make(chan struct{})
}

// add passes over attested rounds, which their opener settles through the API.
func (q *Queue) add(on *Contract, round anchor.Round) {
	if round.Attested {
		return
	}
	q.update(func() {
		q.needsEther.Store(true)
		fresh := &job{Round: round, on: on, owner: cmp.Or(q.owners[round.Vault], common.Address(round.Vault[:])), pauses: retries.Start()}
		if fresh.due = time.Now().Add(round.Deadline.Sub(round.Opened.Time)); round.Deadline.Before(fresh.due) {
			fresh.due = round.Deadline
		}
		if round.Deal != 0 {
			fresh.owner = dealsTenant
		}
		// A deal's round has no seed yet, so only its opening tells it from one that a reorg has replaced.
		if known := q.jobs[fresh.key()]; known != nil && known.Seed == round.Seed && known.Opened.BlockHash == round.Opened.BlockHash {
			known.again = known.taken
		} else {
			q.jobs[fresh.key()] = fresh
		}
	})
}

func (q *Queue) addOpen(ctx context.Context, on *Contract, vault common.Hash) error {
	open, err := on.Chain.OpenRounds(ctx, vault)
	for _, round := range open {
		q.add(on, round)
	}
	return err
}

// lacksAny reports whether one of a vault's open rounds is the provider's to answer, and not in the queue.
func (q *Queue) lacksAny(on *Contract, vault common.Hash, open []anchor.RoundStatus) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return slices.ContainsFunc(open, func(r anchor.RoundStatus) bool { return !r.Attested && q.jobs[roundKey{on, vault, r.Number}] == nil })
}

// removeEnded returns why one of those rounds had not been answered, if that is known.
func (q *Queue) removeEnded(on *Contract, status anchor.Status) (cause error) {
	q.update(func() {
		for key, j := range q.jobs {
			isOpen := func(r anchor.RoundStatus) bool { return r.Number == key.number }
			if key.on == on && key.vault == status.ID && key.number <= status.Rounds && !slices.ContainsFunc(status.Open, isOpen) {
				cause = cmp.Or(j.cause, cause)
				delete(q.jobs, key)
			}
		}
	})
	return cause
}

// proved notes that a job no longer occupies a worker.
func (q *Queue) proved(j *job) { q.update(func() { j.proving = false }) }

// noteAttempt notes how an attempt went, and returns the cause noted before. Only the job's taker calls it.
func (q *Queue) noteAttempt(j *job, cause error) (before error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	before, j.cause = j.cause, cause
	if j.streak++; cause == nil {
		j.streak = 0
	}
	return before
}

// finish gives back a job that needs no more work.
func (q *Queue) finish(j *job) {
	q.update(func() {
		if q.taken.Done(); j.again {
			j.taken, j.proving, j.again, j.tried, j.pauses = false, false, false, true, retries.Start()
		} else if q.jobs[j.key()] == j {
			delete(q.jobs, j.key())
		}
	})
}

// retry gives back a job for later.
func (q *Queue) retry(j *job, after time.Duration) {
	q.update(func() {
		q.taken.Done()
		j.taken, j.proving, j.tried, j.notBefore = false, false, true, time.Now().Add(after)
	})
}

// next waits for a job, which must be given back. It is nil once ctx ends.
func (q *Queue) next(ctx context.Context) *job {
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

func (q *Queue) pick() (best *job, wait time.Duration, changed <-chan struct{}) {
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
	// A tenant gets a second worker only if no other wants a first, since the reads for a proof may be slow.
	if best = q.shares.choose(unserved); best == nil {
		best = q.shares.choose(served)
	}
	if best != nil {
		q.taken.Add(1)
		best.taken, best.proving = true, true
		q.shares.charge(best.owner, max(uint64(best.Samples), leastProof))
	}
	return best, wait, q.changed
}

// LastingFailure returns why some round keeps failing to be answered, or nil. A used-up budget does not count.
func (q *Queue) LastingFailure() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, j := range q.jobs {
		if j.streak >= lastingAttempts && !errors.Is(j.cause, errOverBudget) {
			return j.cause
		}
	}
	return nil
}

// CostliestAnswer is the gas of the costliest answer that is due, or else of an ordinary one.
func (q *Queue) CostliestAnswer() uint64 {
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

// takenGas is what the answers that are being proved or sent may cost.
func (q *Queue) takenGas() (gas uint64) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, j := range q.jobs {
		if j.taken {
			gas += j.AnswerGas()
		}
	}
	return gas
}

// Size counts the open rounds whose outcome has not been seen.
func (q *Queue) Size() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.jobs)
}

// Stop hands out no more jobs.
func (q *Queue) Stop() { q.update(func() { q.stopped = true }) }

// Drain waits, after Stop, until every job has been given back or ctx ends.
func (q *Queue) Drain(ctx context.Context) {
	ctx, drained := context.WithCancel(ctx)
	go func() {
		q.taken.Wait()
		drained()
	}()
	<-ctx.Done()
}
