package replica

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

// Audited is the outcome of one replica's round.
type Audited struct {
	anchor.Record
	ProviderURL string
	// Scope counts the blocks that the samples were drawn from.
	Scope uint64
}

// Target is what a round needs of the replica.
func (r *Replica) Target() rounds.Target {
	return rounds.Target{Vault: r.ID, Provider: r.Client, Verifier: r.Secret.Verifier()}
}

// Sample runs a round on each active replica. If scope is set, it narrows each to some blocks of that replica's packs.
func (s *Set) Sample(ctx context.Context, samples uint32, spot bool, scope func(*Packs) audit.Scope) ([]Audited, error) {
	var requests []rounds.Request
	for _, r := range s.Active() {
		request := rounds.Request{Target: r.Target(), Samples: samples, Spot: spot}
		if scope != nil {
			packs, err := r.Packs(ctx)
			if err != nil {
				return nil, err
			}
			request.Scope, request.State = scope(packs), r.OnChain.State
		}
		if r.OnChain.Blocks > 0 && (scope == nil || len(request.Scope) > 0) {
			requests = append(requests, request)
		}
		s.warnIfBehind(r)
	}
	if len(requests) == 0 {
		return nil, anchor.ErrEmpty
	}
	return s.RunRounds(ctx, requests...)
}

func (s *Set) warnIfBehind(r *Replica) {
	if s.Behind(r) {
		r.owner.Log.Warn().Str("provider", r.URL()).Msg("a replica is behind, and is audited as it is; run holdfast repair")
	}
}

// RunRounds opens the rounds together, and waits for their outcomes. Its error includes each that did not pass.
func (s *Set) RunRounds(ctx context.Context, requests ...rounds.Request) (audited []Audited, _ error) {
	results := make([]rounds.Result, len(requests))
	s.Lead.owner.rounds.RunAll(ctx, requests, func(i int, result rounds.Result) { results[i] = result })
	var verdicts []error
	for i, result := range results {
		for _, r := range s.All {
			if r.ID == result.Record.Vault && result.Record.Outcome == anchor.Failed {
				r.NoteDamage(ctx)
			}
		}
		if verdicts = append(verdicts, result.Verdict()); result.Record.Round != 0 {
			size, _ := requests[i].Scope.Size(result.Record.Blocks) // The contract has accepted it.
			audited = append(audited, Audited{result.Record, requests[i].Provider.URL(), size})
		}
	}
	return audited, errors.Join(verdicts...)
}

// CheckInFull has each active replica prove every block, side by side, and records the outcomes.
func (s *Set) CheckInFull(ctx context.Context, progress func(bytes, total int64)) ([]Audited, error) {
	replicas := slices.DeleteFunc(s.Active(), func(r *Replica) bool { return r.OnChain.Blocks == 0 })
	if len(replicas) == 0 {
		return nil, anchor.ErrEmpty
	}
	var total atomic.Int64
	return InParallel(replicas, func(r *Replica) ([]Audited, error) {
		s.warnIfBehind(r)
		total.Add(int64(r.OnChain.Blocks) * int64(r.Secret.Scheme().StoredBlockSize()))
		check, err := r.NewFullCheck(ctx)
		if err != nil {
			return nil, err
		}
		check.Progress = func(bytes, _ int64) { progress(bytes, total.Load()) }
		return r.RecordFullCheck(ctx, check)
	})
}

// NewFullCheck begins a check of every block, which proofs made for another purpose can count towards.
func (r *Replica) NewFullCheck(ctx context.Context) (*rounds.FullCheck, error) {
	return r.owner.rounds.NewFullCheck(ctx, r.Target())
}

// RecordFullCheck finishes the check and puts it on chain.
func (r *Replica) RecordFullCheck(ctx context.Context, check *rounds.FullCheck) ([]Audited, error) {
	result := check.Record(ctx)
	if check.FoundDamage() {
		r.NoteDamage(ctx)
	}
	if result.Record.Round == 0 {
		return nil, result.Verdict()
	}
	return []Audited{{result.Record, r.URL(), result.Record.Blocks}}, result.Verdict()
}

// InParallel runs rounds on the replicas at once, and lists the outcomes in the replicas' order.
func InParallel(replicas []*Replica, run func(*Replica) ([]Audited, error)) ([]Audited, error) {
	audited, errs := make([][]Audited, len(replicas)), make([]error, len(replicas))
	var running sync.WaitGroup
	for i, r := range replicas {
		running.Go(func() { audited[i], errs[i] = run(r) })
	}
	running.Wait()
	return slices.Concat(audited...), errors.Join(errs...)
}
