package vault

import (
	"context"
	"errors"
	"math"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

// AuditOptions shapes a round. The zero value samples the whole vault.
type AuditOptions struct {
	Samples int
	// Spot fetches the sampled blocks instead of a proof, and records the outcome as attested.
	Spot bool
	// Path narrows the round to the files there and their precursors in their version groups.
	// Files instead draws so many at random, from under Path if that is set too.
	Path  string
	Files int
	// Version is the one that Path and Files refer to; 0 is the latest.
	Version int
	// Full has every block proved off chain, and attests that. It goes with no other option.
	Full bool
}

// Audited is the outcome of one replica's round.
type Audited struct {
	anchor.Record
	ProviderURL string
	// Scope counts the blocks that the samples were drawn from.
	Scope uint64
	// Paths and Revisions say what a narrowed round covered: the files, and how many of their contents.
	Paths     []string
	Revisions int
}

// Audit opens a round on each replica and waits for the outcomes. It also reads the catalog's head,
// which sampling would seldom meet. If a round did not pass, it returns ErrIntegrity with the outcomes.
func (v *Vault) Audit(ctx context.Context, options AuditOptions) ([]Audited, error) {
	if options.Samples < 0 || options.Samples > math.MaxInt32 || options.Files < 0 {
		return nil, fault.Usagef("the numbers of samples and files must be positive")
	}
	if options.Full {
		if options != (AuditOptions{Full: true}) {
			return nil, fault.Usagef("a full check covers every block, so it can't be sampled, narrowed or made a spot check")
		}
		return v.auditInFull(ctx)
	}
	narrowed := options.Path != "" || options.Files > 0
	if options.Version != 0 && !narrowed {
		return nil, fault.Usagef("%w; a plain round covers all versions", fault.ScopeVersion)
	}
	for range attempts {
		s, err := v.load(ctx)
		if err != nil {
			return nil, err
		}
		covered := &coverage{}
		if narrowed {
			if covered, err = s.cover(ctx, options); err != nil {
				return nil, err
			}
		}
		requests, err := s.requests(ctx, options, covered)
		if err != nil {
			return nil, err
		}
		audited, err := s.runRounds(ctx, requests)
		if len(audited) == 0 && errors.Is(err, anchor.ErrStale) {
			continue
		}
		for i := range audited {
			audited[i].Paths, audited[i].Revisions = covered.paths, covered.revisions
		}
		if err == nil {
			err = s.checkHead(ctx)
		}
		return audited, err
	}
	return nil, errBusy
}

func (s *snapshot) requests(ctx context.Context, options AuditOptions, covered *coverage) ([]rounds.Request, error) {
	var requests []rounds.Request
	for _, r := range s.active() {
		request := rounds.Request{Target: r.target(), Samples: uint32(options.Samples), Spot: options.Spot}
		if covered.blocks != nil {
			packs, err := r.packs(ctx)
			if err != nil {
				return nil, err
			}
			request.Scope, request.State = covered.blocks.scopeIn(packs), r.onChain.State
		}
		if r.onChain.Blocks > 0 && (covered.blocks == nil || len(request.Scope) > 0) {
			requests = append(requests, request)
		}
		s.warnIfBehind(r)
	}
	if len(requests) == 0 {
		return nil, anchor.ErrEmpty
	}
	return requests, nil
}

func (s *snapshot) warnIfBehind(r *replica) {
	if r.pointer != s.pointer {
		s.log.Warn().Str("provider", r.url()).Msg("a replica is behind, and is audited as it is; run holdfast repair")
	}
}

func (s *snapshot) runRounds(ctx context.Context, requests []rounds.Request) ([]Audited, error) {
	results := make([]rounds.Result, len(requests))
	s.rounds.RunAll(ctx, requests, func(i int, result rounds.Result) { results[i] = result })
	var audited []Audited
	var verdicts []error
	for i, result := range results {
		for _, r := range s.replicas {
			if r.id == result.Record.Vault && result.Record.Outcome == anchor.Failed {
				r.noteLoss(ctx)
			}
		}
		if verdicts = append(verdicts, result.Verdict()); result.Record.Round != 0 {
			size, _ := requests[i].Scope.Size(result.Record.Blocks) // The contract has accepted it.
			audited = append(audited, Audited{Record: result.Record, ProviderURL: requests[i].Provider.URL(), Scope: size})
		}
	}
	return audited, errors.Join(verdicts...)
}
