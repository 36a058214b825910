package vault

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// auditInFull has each replica prove every block, side by side, and records the outcomes.
func (v *Vault) auditInFull(ctx context.Context) ([]Audited, error) {
	s, err := v.load(ctx)
	if err != nil {
		return nil, err
	}
	replicas := slices.DeleteFunc(s.active(), func(r *replica) bool { return r.onChain.Blocks == 0 })
	if len(replicas) == 0 {
		return nil, anchor.ErrEmpty
	}
	var total atomic.Int64
	return inParallel(replicas, func(r *replica) ([]Audited, error) {
		s.warnIfBehind(r)
		total.Add(int64(r.onChain.Blocks) * int64(audit.Scheme(r.onChain.Terms.Scheme).StoredBlockSize()))
		check, err := v.rounds.NewFullCheck(ctx, r.target())
		if err != nil {
			return nil, err
		}
		check.Progress = func(bytes, _ int64) { v.progress(bytes, total.Load()) }
		return r.record(ctx, check)
	})
}

// record puts a full check of the replica on chain.
func (r *replica) record(ctx context.Context, check *rounds.FullCheck) ([]Audited, error) {
	result := check.Record(ctx)
	if check.FoundDamage() {
		r.noteLoss(ctx)
	}
	if result.Record.Round == 0 {
		return nil, result.Verdict()
	}
	return []Audited{{Record: result.Record, ProviderURL: r.url(), Scope: result.Record.Blocks}}, result.Verdict()
}

// inParallel runs rounds on the replicas at once, and lists the outcomes in the replicas' order.
func inParallel(replicas []*replica, run func(*replica) ([]Audited, error)) ([]Audited, error) {
	audited, errs := make([][]Audited, len(replicas)), make([]error, len(replicas))
	var running sync.WaitGroup
	for i, r := range replicas {
		running.Go(func() { audited[i], errs[i] = run(r) })
	}
	running.Wait()
	return slices.Concat(audited...), errors.Join(errs...)
}
