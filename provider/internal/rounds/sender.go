package rounds

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

const (
	// batchGas is the most that answers share one transaction for.
	batchGas = 10_000_000
	// maxBatches is how many transactions of one account geth's pool guarantees room for.
	maxBatches = 16
)

// reply is an answer that waits to be sent, under its round's lease.
type reply struct {
	job     *job
	answer  anchor.Answer
	leased  context.Context
	release func(forGood bool)
}

// sender shares the chain's space among tenants. An account's transactions are mined in the order
// in which they were sent, so it keeps only about a chain block's worth in flight, and chooses
// what follows as late as it can. All its state belongs to run.
type sender struct {
	Config
	// done gets every reply once, with its verdict or its error.
	done func(context.Context, reply, anchor.Verdict, error)

	shares  *fairShare
	waiting map[*job]reply
	landed  chan []reply
	// batches, gas and gasOf count what is in flight.
	batches int
	gas     uint64
	gasOf   map[common.Address]uint64

	// The account's lease is held while anything is in flight, so that no two processes use one nonce.
	leased   context.Context
	release  func()
	leasedAt time.Time
}

// run returns once ready is closed and every reply is done.
func (s *sender) run(ctx context.Context, ready <-chan reply) {
	s.shares, s.waiting = newFairShare(batchGas), map[*job]reply{}
	s.landed, s.gasOf = make(chan []reply), map[common.Address]uint64{}
	for ready != nil || s.batches > 0 || len(s.waiting) > 0 {
		if s.batches > 0 || len(s.waiting) == 0 {
			select {
			case r, open := <-ready:
				if open {
					s.waiting[r.job] = r
				} else {
					ready = nil
				}
			case batch := <-s.landed:
				s.land(batch)
			}
		}
		if s.release == nil && len(s.waiting) > 0 {
			s.acquire(ctx)
		}
		for range len(ready) {
			r := <-ready
			s.waiting[r.job] = r
		}
		for s.release != nil && !s.turnIsOver() && s.isWorthSending() {
			s.launch(ctx, s.nextBatch(ctx))
		}
		if s.release != nil && s.batches == 0 {
			s.release()
			if s.release = nil; s.turnIsOver() && len(s.waiting) > 0 {
				_ = retry.Sleep(ctx, 2*s.Leases.LongestPoll()) // so that another process that waits can take it
			}
		}
	}
}

func (s *sender) acquire(ctx context.Context) {
	var err error
	if s.leased, s.release, err = s.Leases.Acquire(ctx, layout.SenderLease); err != nil {
		for _, r := range s.waiting {
			s.refuse(ctx, r, err)
		}
		return
	}
	s.leasedAt = time.Now()
	s.Budgets.reload()
}

// turnIsOver limits how long the account's lease is kept while there is more to send.
func (s *sender) turnIsOver() bool { return s.Store.Shared() && time.Since(s.leasedAt) > s.LeaseTerm/2 }

func (s *sender) refuse(ctx context.Context, r reply, err error) {
	delete(s.waiting, r.job)
	s.done(ctx, r, anchor.Verdict{}, err)
}

// candidates lets a tenant with nothing in flight go beyond the usual bound, so that it need not
// wait for a chain block before it can even join the line.
func (s *sender) candidates() (jobs []*job) {
	bound := s.Monitor.BlockGas()
	for j := range s.waiting {
		if s.gas < bound || s.gas < 2*bound && s.gasOf[j.owner] == 0 {
			jobs = append(jobs, j)
		}
	}
	return jobs
}

// isWorthSending holds back a few small answers of tenants who have some in flight, so that those
// which pile up while a transaction is mined share the next.
func (s *sender) isWorthSending() bool {
	var gas uint64
	return s.batches < maxBatches && slices.ContainsFunc(s.candidates(), func(j *job) bool {
		gas += s.waiting[j].answer.Gas()
		return s.gasOf[j.owner] == 0 || gas >= batchGas
	})
}

// nextBatch takes at least one reply off the waiting ones, and counts those that it returns as in flight.
// They are all for one contract, since they share a transaction.
func (s *sender) nextBatch(ctx context.Context) (batch []reply) {
	for size := uint64(0); ; {
		jobs := slices.DeleteFunc(s.candidates(), func(j *job) bool { return len(batch) > 0 && j.on != batch[0].job.on })
		r, found := s.waiting[s.shares.choose(jobs)]
		gas := r.answer.Gas()
		if !found || size > 0 && size+gas > batchGas {
			return batch
		}
		err := context.Cause(r.leased)
		if err == nil {
			err = s.Budgets.reserve(s.leased, r.job.owner, gas)
		}
		if err != nil {
			s.refuse(ctx, r, err)
			continue
		}
		delete(s.waiting, r.job)
		s.shares.charge(r.job.owner, gas)
		s.gas, size, batch = s.gas+gas, size+gas, append(batch, r)
		s.gasOf[r.job.owner] += gas
	}
}

func (s *sender) launch(ctx context.Context, batch []reply) {
	if len(batch) == 0 {
		return
	}
	s.batches++
	answers, leased := make([]anchor.Answer, len(batch)), s.leased
	for i, r := range batch {
		answers[i] = r.answer
	}
	go func() {
		verdicts, errs := batch[0].job.on.Chain.SendAnswers(leased, answers)
		for i, r := range batch {
			s.Budgets.settle(r.job.owner, answers[i].Gas(), verdicts[i].Gas)
		}
		_ = parallel.For(context.WithoutCancel(ctx), len(batch), func(lasting context.Context, i int) error {
			s.Budgets.save(lasting, batch[i].job.owner)
			s.done(ctx, batch[i], verdicts[i], errs[i])
			return nil
		})
		s.landed <- batch
	}()
}

func (s *sender) land(batch []reply) {
	s.batches--
	for _, r := range batch {
		gas, owner := r.answer.Gas(), r.job.owner
		s.gas -= gas
		if s.gasOf[owner] -= gas; s.gasOf[owner] == 0 {
			delete(s.gasOf, owner)
		}
	}
}
