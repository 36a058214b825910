package provider

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// readyAnswers bounds the proofs that wait for a transaction, and so the size of a batch.
	readyAnswers = 256
	firstRetry   = 100 * time.Millisecond
	lastRetry    = 5 * time.Second
	// recheckAnswer is longer than the follower takes between polls.
	recheckAnswer = 2 * time.Second
)

// reply is an answer that waits to be sent, under its round's lease.
type reply struct {
	job     *job
	answer  anchor.Answer
	leased  context.Context
	release func()
}

// answerRounds proves on several workers and sends on one, so that the answers which pile up
// while a transaction is mined share the next.
func (s *Server) answerRounds(ctx context.Context) {
	ready := make(chan reply, readyAnswers)
	var provers sync.WaitGroup
	for range proofWorkers() {
		provers.Go(func() {
			for j := s.rounds.next(ctx); j != nil; j = s.rounds.next(ctx) {
				if r, ok := s.prepare(ctx, j); ok {
					ready <- r
				}
			}
		})
	}
	go func() {
		provers.Wait()
		close(ready)
	}()
	for first := range ready {
		batch := []reply{first}
		for range len(ready) {
			batch = append(batch, <-ready)
		}
		s.send(ctx, batch)
	}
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
		return anchor.ErrTooLate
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
	if _, err := s.loadRecord(ctx, v.ledgerKey(), &book); err != nil && !errors.Is(err, blob.ErrNotFound) {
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

// send holds the account's lease until its transactions are mined, so that no two processes use one nonce.
func (s *Server) send(ctx context.Context, batch []reply) {
	sending, release, err := s.leases.Acquire(ctx, senderKey)
	batch = slices.DeleteFunc(batch, func(r reply) bool {
		problem := errors.Join(err, context.Cause(r.leased))
		if problem != nil {
			s.conclude(ctx, r, problem)
		}
		return problem != nil
	})
	if err != nil {
		return
	}
	answers := make([]anchor.Answer, len(batch))
	for i, r := range batch {
		answers[i] = r.answer
	}
	outcomes, errs := s.chain.AnswerBatch(sending, answers)
	release()
	_ = inParallel(context.WithoutCancel(ctx), len(batch), func(_ context.Context, i int) error {
		if errs[i] == nil {
			s.record(batch[i], outcomes[i])
		}
		s.conclude(ctx, batch[i], errs[i])
		return nil
	})
}

func (s *Server) record(r reply, outcome anchor.Outcome) {
	result, event := string(outcome), s.log.Info()
	if len(r.answer.Proof) == 0 {
		result = "conceded"
	}
	if outcome != anchor.Passed {
		event = s.log.Error()
	}
	s.metrics.rounds.WithLabelValues(result).Inc()
	event.Stringer("vault", r.job.Vault).Uint32("round", r.job.Number).Str("outcome", result).Msg("answered a round")
}

// conclude releases a round's lease and gives its job back, to be tried again if err may pass.
func (s *Server) conclude(ctx context.Context, r reply, err error) {
	r.release()
	j := r.job
	log := s.log.With().Stringer("vault", j.Vault).Uint32("round", j.Number).Logger()
	switch {
	case err == nil, errors.Is(err, anchor.ErrRoundEnded):
	case errors.Is(err, anchor.ErrTooLate):
		s.metrics.rounds.WithLabelValues(string(anchor.Missed)).Inc()
		log.Error().Msg("missed a round")
	case errors.Is(err, anchor.ErrNoRound), errors.Is(err, anchor.ErrNoVault), errors.Is(err, anchor.ErrNotAllowed):
		log.Info().Err(err).Msg("a round has left the chain")
	default:
		if errors.Is(err, anchor.ErrReorged) {
			// This replaces the job if its seed has changed. The follower can't see a reorg that
			// came while it was starting.
			err = errors.Join(err, s.queueOpenRounds(ctx, j.Vault))
		}
		if ctx.Err() == nil {
			log.Warn().Err(err).Msg("could not answer a round; trying again")
		}
		j.failures++
		s.rounds.retry(j, min(firstRetry<<min(j.failures-1, 8), lastRetry))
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
