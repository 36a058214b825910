package rounds

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// readyAnswers is how many proofs may be made while the sender waits for the account's lease.
	readyAnswers = 256
	// recheckAnswer is how soon a round that should have ended is read again.
	recheckAnswer = 2 * time.Second
	// awaitSeed is how soon a deal's round is tried again if its seed's chain block is yet to come.
	awaitSeed = 4 * time.Second
	// LeaseFactor stretches the term of the leases for rounds and for sending. They are held until a transaction is mined,
	// and each renewal is a write. An earlier release, with the plain term, still sees them renewed in time.
	LeaseFactor = 3
)

// errMissed is what the chain says now, whereas anchor.ErrTooLate may be what the next chain block would say.
var errMissed = errors.New("the round was missed")

// Contract is one whose rounds are answered.
type Contract struct {
	Chain *anchor.Client
	// Observer is one of the vaults that the account provides.
	Observer *anchor.Observer

	misses *missCounter
	// leaseSuffix is empty for the first contract, whose leases an earlier release shares.
	leaseSuffix string
}

// Config is what following and answering rounds needs.
type Config struct {
	// Prove concedes a round by giving an answer without a proof. After an error the round is tried again.
	Prove func(context.Context, *anchor.Client, anchor.Round) (anchor.Answer, error)
	// Changed is told each of the provider's vaults that is updated or closed.
	Changed func(id common.Hash)
	// Saw is told each reading of one of its vaults, and Looked the time of the newest chain block at each look.
	Saw    func(*anchor.Client, anchor.Status)
	Looked func(*anchor.Client, time.Time)
	// CheckSpare fails if so much gas can't be spent on rounds that earn nothing.
	CheckSpare func(ctx context.Context, chain *anchor.Client, gas uint64) error
	Workers    int
	// Contracts share the queue, the workers, the budgets and the account's transactions.
	Contracts []*Contract
	Store     blob.Store
	Leases    *lease.Keeper
	LeaseTerm time.Duration
	Queue     *Queue
	Budgets   *Budgets
	Monitor   *monitor.Monitor
	Metrics   *monitor.Metrics
	Log       zerolog.Logger
}

// Answerer keeps its queue in step with the chain, and tries each round there until the round ends.
type Answerer struct{ Config }

// New makes an answerer, which works within Run.
func New(config Config) *Answerer {
	for i, c := range config.Contracts {
		c.misses = &missCounter{Config: config, chain: c.Chain, wake: make(chan struct{}, 1), vaults: map[common.Hash]badRounds{}, stale: map[common.Hash]error{}}
		if i > 0 {
			c.leaseSuffix = fmt.Sprintf("-%x", c.Chain.Domain().Contract)
		}
	}
	return &Answerer{config}
}

// Run proves on several workers, which hand their answers to one sender.
func (a *Answerer) Run(ctx context.Context) {
	var readers sync.WaitGroup
	defer readers.Wait()
	for _, c := range a.Contracts {
		readers.Go(func() { (&follower{Config: a.Config, Contract: c}).run(ctx) })
		readers.Go(func() { c.misses.run(ctx) })
	}

	ready := make(chan reply, readyAnswers)
	var provers sync.WaitGroup
	for range a.Workers {
		provers.Go(func() {
			for j := a.Queue.next(ctx); j != nil; j = a.Queue.next(ctx) {
				if r, ok := a.prepare(ctx, j); ok {
					a.Queue.proved(j)
					ready <- r
				}
			}
		})
	}
	go func() {
		provers.Wait()
		close(ready)
	}()
	send := &sender{Config: a.Config, done: a.sent}
	send.run(ctx, ready)
}

func leaseKey(j *job) string {
	return fmt.Sprintf("%s/%x-%d%s", layout.RoundLeases, j.Vault[:], j.Number, j.on.leaseSuffix)
}

// prepare gives the job back unless it returns true.
func (a *Answerer) prepare(ctx context.Context, j *job) (r reply, ok bool) {
	r.job = j
	var err error
	if j.answered || j.futile != nil {
		// Seeing whether the round is still open needs no lease.
		if err = cmp.Or(a.requireOpen(ctx, j), j.futile); err != nil {
			a.conclude(ctx, r, err)
			return r, false
		}
		j.answered = false
	}
	if r.leased, r.release, err = a.Leases.Try(ctx, leaseKey(j)); errors.Is(err, lease.ErrHeld) {
		a.Queue.retry(j, a.LeaseTerm/4)
		return r, false
	} else if err != nil {
		a.conclude(ctx, r, errors.Join(err, a.requireOpen(ctx, j)))
		return r, false
	}
	if a.Store.Shared() || j.tried {
		err = a.requireOpen(r.leased, j)
	}
	if err == nil {
		err = a.Budgets.admit(r.leased, j.owner, j.AnswerGas())
	}
	round := j.Round
	if err == nil && round.Deal != 0 {
		round, err = j.on.Chain.Escrow().Draw(r.leased, round)
	} else if err == nil {
		err = a.CheckSpare(r.leased, j.on.Chain, a.Queue.takenGas())
	}
	if err == nil {
		r.answer, err = a.Prove(r.leased, j.on.Chain, round)
	}
	if err != nil {
		a.conclude(ctx, r, err)
	}
	return r, err == nil
}

func (a *Answerer) requireOpen(ctx context.Context, j *job) error {
	status, err := j.on.Chain.RoundStatus(ctx, j.Vault, j.Number)
	switch {
	case err != nil || status.Outcome == anchor.Open:
		return err
	case status.Outcome == anchor.Missed:
		return errMissed
	}
	return anchor.ErrRoundEnded
}

// sent takes a reply back from the sender.
func (a *Answerer) sent(ctx context.Context, r reply, verdict anchor.Verdict, err error) {
	a.Metrics.Gas.Add(float64(verdict.Gas))
	if err == nil {
		result, event := string(verdict.Outcome), a.Log.Info()
		if len(r.answer.Proof) == 0 {
			result = monitor.Conceded
		}
		if verdict.Outcome == anchor.Failed {
			event = a.Log.Error()
		}
		a.Metrics.Rounds.WithLabelValues(result).Inc()
		event.Stringer("vault", r.job.Vault).Uint32("round", r.job.Number).Str("outcome", result).Msg("answered a round")
	}
	a.conclude(ctx, r, err)
}

// postpone gives back a job whose attempt failed. It logs each cause once.
func (a *Answerer) postpone(ctx context.Context, j *job, err error, log zerolog.Logger) {
	switch before := a.Queue.noteAttempt(j, err); {
	case ctx.Err() != nil:
	case errors.Is(err, anchor.ErrFutile):
		if j.futile == nil {
			j.futile = err
			a.Monitor.CheckSoon()
			log.Error().Err(err).Msg("could not answer a round; it will be missed unless the provider is restarted, with a sound node")
		}
	case errors.Is(err, errOverBudget):
		if !j.overBudget {
			j.overBudget = true
			a.Metrics.OverBudget.Inc()
			log.Warn().Err(err).Msg("not answering a round; it will be missed unless the budget has room before its deadline")
		}
	default:
		a.Monitor.CheckSoon()
		problem := monitor.ProblemOf(err)
		if before == nil || monitor.ProblemOf(before) != problem || problem == nil && before.Error() != err.Error() {
			log.Warn().Err(err).Msg("could not answer a round; trying again until its deadline")
		}
	}
	pause := j.pauses.Next()
	if left := time.Until(j.due); left > 0 {
		// Attempts come faster as the deadline nears, so that an outage which ends in time costs no round.
		pause = min(pause, max(left/4, 2*retries.First))
	}
	a.Queue.retry(j, pause)
}

// isOver reports whether an attempt that ended so leaves nothing to do for any process.
func isOver(err error) bool {
	return err == nil || errors.Is(err, anchor.ErrRoundEnded) || errors.Is(err, errMissed) || hasLeftTheChain(err)
}

func hasLeftTheChain(err error) bool {
	return errors.Is(err, anchor.ErrNoRound) || errors.Is(err, anchor.ErrNoVault) || errors.Is(err, anchor.ErrNotAllowed)
}

// conclude releases a round's lease, if it was taken, and gives its job back, to be tried again if err may pass.
func (a *Answerer) conclude(ctx context.Context, r reply, err error) {
	j := r.job
	if r.release != nil {
		r.release(isOver(err))
	}
	log := a.Log.With().Stringer("vault", j.Vault).Uint32("round", j.Number).Logger()
	switch {
	case err == nil, errors.Is(err, anchor.ErrRoundEnded):
		_ = a.Queue.noteAttempt(j, nil)
	case errors.Is(err, errMissed):
		j.on.misses.recount(j.Vault, a.Queue.noteAttempt(j, nil))
	case errors.Is(err, anchor.ErrSeedNotReady) && j.Deal != 0:
		a.Queue.retry(j, awaitSeed)
		return
	case errors.Is(err, anchor.ErrTooLate):
		a.Queue.retry(j, recheckAnswer) // until the chain shows the miss, so that it is counted
		return
	case hasLeftTheChain(err):
		log.Info().Err(err).Msg("a round has left the chain")
	default:
		if errors.Is(err, anchor.ErrReorged) {
			// This replaces the job if its seed has changed, which the contract's state does not show.
			err = errors.Join(err, a.Queue.addOpen(ctx, j.on, j.Vault))
		}
		a.postpone(ctx, j, err, log)
		return
	}
	if err == nil {
		// The follower removes the job when it sees the outcome. A reorg between two of its
		// polls would undo the answer unseen, so until then the job stays.
		j.answered = a.Store.Shared()
		a.Queue.retry(j, recheckAnswer)
		return
	}
	a.Queue.finish(j)
	j.on.Observer.Doubt(j.Vault) // The node may have been behind, or a reorg may yet open the round again.
}
