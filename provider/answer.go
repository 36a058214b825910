package provider

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// readyAnswers is how many proofs may be made while the sender waits for the account's lease.
	readyAnswers = 256
	firstRetry   = 100 * time.Millisecond
	lastRetry    = 5 * time.Second
	// recheckAnswer is longer than the follower takes between polls.
	recheckAnswer = 2 * time.Second
)

// errMissed is the chain's record, whereas anchor.ErrTooLate may be what the next chain block would say.
var errMissed = errors.New("the round was missed")

// answerRounds proves on several workers, which hand their answers to one sender.
func (s *Server) answerRounds(ctx context.Context) {
	ready := make(chan reply, readyAnswers)
	var provers sync.WaitGroup
	for range proofWorkers() {
		provers.Go(func() {
			for j := s.rounds.next(ctx); j != nil; j = s.rounds.next(ctx) {
				if r, ok := s.prepare(ctx, j); ok {
					s.rounds.proved(j)
					ready <- r
				}
			}
		})
	}
	go func() {
		provers.Wait()
		close(ready)
	}()
	send := &sender{chain: s.chain, leases: s.leases, budgets: s.budgets, blockGas: s.monitor.blockGas, done: s.record}
	if s.store.Shared() {
		send.turn = s.config.LeaseTerm / 2
	}
	send.run(ctx, ready)
}

func (j *job) leaseKey() string { return fmt.Sprintf("%s/%x-%d", roundsFolder, j.Vault[:], j.Number) }

// prepare gives the job back unless it returns true.
func (s *Server) prepare(ctx context.Context, j *job) (r reply, ok bool) {
	r.job = j
	var err error
	if r.leased, r.release, err = s.leases.Try(ctx, j.leaseKey()); errors.Is(err, lease.ErrHeld) {
		s.rounds.retry(j, s.config.LeaseTerm/8)
		return r, false
	} else if err != nil {
		r.release = func() {}
		s.conclude(ctx, r, errors.Join(err, s.requireOpen(ctx, j)))
		return r, false
	}
	if s.store.Shared() || j.failures > 0 {
		err = s.requireOpen(r.leased, j)
	}
	if err == nil {
		err = s.budgets.admit(r.leased, j.owner, j.AnswerGas())
	}
	if err == nil {
		r.answer, err = s.answer(r.leased, j.Round)
	}
	if err != nil {
		s.conclude(ctx, r, err)
	}
	return r, err == nil
}

func (s *Server) requireOpen(ctx context.Context, j *job) error {
	status, err := s.chain.RoundStatus(ctx, j.Vault, j.Number)
	switch {
	case err != nil || status.Outcome == anchor.Open:
		return err
	case status.Outcome == anchor.Missed:
		return errMissed
	}
	return anchor.ErrRoundEnded
}

// answer concedes only if data is gone for certain. Other errors may pass within the window.
func (s *Server) answer(ctx context.Context, round anchor.Round) (anchor.Answer, error) {
	answer, err := s.proveRound(ctx, round)
	if isGone(err) {
		s.log.Error().Err(err).Stringer("vault", round.Vault).Uint32("round", round.Number).Msg("data is lost; conceding the round")
		return anchor.Answer{Round: round}, nil
	}
	return answer, err
}

func (s *Server) proveRound(ctx context.Context, round anchor.Round) (answer anchor.Answer, err error) {
	v, err := s.findVault(ctx, round.Vault)
	if err != nil {
		return answer, err
	}
	var book ledger
	if _, err := loadRecord(ctx, s.store, v.ledgerKey(), &book); err != nil && !errors.Is(err, blob.ErrNotFound) {
		return answer, err
	}
	root, err := s.chain.pinnedRoot(ctx, &book, round)
	if err != nil {
		return answer, err
	}
	list, err := s.packList(ctx, v, root)
	if err != nil {
		return answer, err
	}
	scope, err := audit.ParseScope(round.Scope)
	if err != nil {
		return answer, err
	}
	proof, err := s.proveList(ctx, v, list, api.StateChallenge{Seed: round.Seed, Samples: round.Samples, Scope: scope})
	return anchor.Answer{Round: round, Key: v.Key, Extents: list.Extents().Bytes(), Proof: proof}, err
}

// record takes a reply back from the sender.
func (s *Server) record(ctx context.Context, r reply, verdict anchor.Verdict, err error) {
	s.metrics.gas.Add(float64(verdict.Gas))
	if err == nil {
		result, event := string(verdict.Outcome), s.log.Info()
		if len(r.answer.Proof) == 0 {
			result = resultConceded
		}
		if verdict.Outcome != anchor.Passed {
			event = s.log.Error()
		}
		s.metrics.rounds.WithLabelValues(result).Inc()
		event.Stringer("vault", r.job.Vault).Uint32("round", r.job.Number).Str("outcome", result).Msg("answered a round")
	}
	s.conclude(ctx, r, err)
}

// retryDelay backs off, but tries more often as the deadline nears, so that an outage which ends in time costs no round.
func (j *job) retryDelay() time.Duration {
	delay := min(firstRetry<<min(j.failures-1, 8), lastRetry)
	if left := time.Until(j.due); left > 0 {
		return min(delay, max(left/4, 2*firstRetry))
	}
	return delay
}

// postpone gives back a job whose attempt failed. It logs each cause once.
func (s *Server) postpone(ctx context.Context, j *job, err error, log zerolog.Logger) {
	switch before := s.rounds.blame(j, err); {
	case ctx.Err() != nil:
	case errors.Is(err, errOverBudget):
		if !j.overBudget {
			j.overBudget = true
			s.metrics.overBudget.Inc()
			log.Warn().Err(err).Msg("not answering a round; it will be missed unless the budget has room before its deadline")
		}
	default:
		s.monitor.alert()
		if before == nil || problemOf(before) != problemOf(err) || problemOf(err) == nil && before.Error() != err.Error() {
			log.Warn().Err(err).Msg("could not answer a round; trying again until its deadline")
		}
	}
	j.failures++
	s.rounds.retry(j, j.retryDelay())
}

// conclude releases a round's lease and gives its job back, to be tried again if err may pass.
func (s *Server) conclude(ctx context.Context, r reply, err error) {
	r.release()
	j := r.job
	log := s.log.With().Stringer("vault", j.Vault).Uint32("round", j.Number).Logger()
	switch {
	case err == nil, errors.Is(err, anchor.ErrRoundEnded):
		_ = s.rounds.blame(j, nil)
	case errors.Is(err, errMissed):
		s.tally.suspect(j.Vault, s.rounds.blame(j, nil))
	case errors.Is(err, anchor.ErrTooLate):
		j.failures++
		s.rounds.retry(j, recheckAnswer) // until the chain shows the miss, so that it is counted
		return
	case errors.Is(err, anchor.ErrNoRound), errors.Is(err, anchor.ErrNoVault), errors.Is(err, anchor.ErrNotAllowed):
		log.Info().Err(err).Msg("a round has left the chain")
	default:
		if errors.Is(err, anchor.ErrReorged) {
			// This replaces the job if its seed has changed. The follower can't see a reorg that
			// came while it was starting.
			err = errors.Join(err, s.queueOpenRounds(ctx, j.Vault))
		}
		s.postpone(ctx, j, err, log)
		return
	}
	if s.store.Shared() {
		_ = s.store.Delete(ctx, j.leaseKey()) // or else it is swept
	}
	if err == nil {
		// The follower removes the job when it sees the outcome. A reorg between two of its
		// polls would undo the answer unseen, so until then the job stays.
		j.failures++
		s.rounds.retry(j, recheckAnswer)
		return
	}
	s.rounds.finish(j)
}
