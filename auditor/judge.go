package auditor

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
)

// judge has the contract judge one vault's wrong posted proofs, which would otherwise be paid for.
type judge struct {
	vault *reader
	task  task
	// futile is a proof whose judging was paid for and failed, as it would again.
	futile recordKey
}

func (j *judge) step(ctx context.Context, now time.Time) {
	v := j.vault
	// This goes by the chain's time alone, since a clock that is ahead would give up too early.
	proof, wrong := v.history.log.NeedsJudging(v.onChain.Now)
	if !wrong {
		j.task.backoff = backoff{}
	}
	j.task.wanted = wrong && keyOf(proof) != j.futile
	j.task.start(ctx, &v.env, now, "have a wrong proof judged", func(ctx context.Context) error { return j.submit(ctx, proof) })
}

func (j *judge) submit(ctx context.Context, proof anchor.Record) error {
	v := j.vault
	v.mu.Lock()
	key := v.onChain.Terms.Key
	v.mu.Unlock()
	receipt, outcome, err := v.chain.Escrow().Judge(ctx, proof, key)
	switch {
	case errors.Is(err, anchor.ErrFutile):
		v.change(func() { j.futile = keyOf(proof) })
		return err
	case errors.Is(err, anchor.ErrOvertaken):
		v.log.Info().Uint32("round", proof.Round).Msg("someone else has had the wrong proof judged, or the time for that has passed")
	case err != nil:
		return err
	case outcome == anchor.Failed:
		v.log.Warn().Uint32("round", proof.Round).Uint32("deal", proof.Deal).Stringer("tx", receipt.Tx).
			Msgf("the contract has judged the posted proof wrong; take this account's bounty with holdfast deal withdraw --vault %s", v.id)
	default:
		v.log.Error().Uint32("round", proof.Round).Stringer("tx", receipt.Tx).Msg("the contract has accepted a posted proof that is wrong by this auditor's check")
	}
	if err := v.read(ctx); err != nil {
		return err
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	// A node that has yet to see the posting also says that there is nothing to judge, so only the record settles it.
	if still, wrong := v.history.log.NeedsJudging(v.onChain.Now); wrong && keyOf(still) == keyOf(proof) {
		return fmt.Errorf("the node does not show a judgement of round %d", proof.Round)
	}
	return nil
}
