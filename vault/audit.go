package vault

import (
	"context"
	"errors"
	"math"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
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

// Check refuses options that don't go together.
func (o AuditOptions) Check() error {
	switch {
	case o.Samples < 0 || o.Samples > math.MaxInt32 || o.Files < 0:
		return fault.Usagef("the numbers of samples and files must be positive")
	case o.Full && o != (AuditOptions{Full: true}):
		return fault.Usagef("a full check covers every block, so it can't be sampled, narrowed or made a spot check")
	case o.Version != 0 && o.Path == "" && o.Files == 0:
		return fault.Usagef("%w; a plain round covers all versions", fault.ScopeVersion)
	}
	return nil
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
	if err := options.Check(); err != nil {
		return nil, err
	}
	var audited []replica.Audited
	var covered coverage
	err := v.owner.Repeat(ctx, func(replicas *replica.Set) (again bool, err error) {
		s, err := v.snapshotOf(replicas)
		if err != nil {
			return false, err
		} else if options.Full {
			audited, err = replicas.CheckInFull(ctx, v.progress)
			return false, err
		}
		var scope func(*replica.Packs) audit.Scope
		if options.Path != "" || options.Files > 0 {
			if covered, err = cover(ctx, s, options); err != nil {
				return false, err
			}
			scope = covered.blocks.ScopeIn
		}
		if audited, err = replicas.Sample(ctx, uint32(options.Samples), options.Spot, scope); err == nil {
			err = s.packs.CheckHeads(ctx, s.headBlob)
		}
		return len(audited) == 0 && errors.Is(err, anchor.ErrStale), err
	})
	return describeRounds(audited, covered), err
}

func describeRounds(rounds []replica.Audited, covered coverage) (audited []Audited) {
	for _, round := range rounds {
		audited = append(audited, Audited{round.Record, round.ProviderURL, round.Scope, covered.paths, covered.revisions})
	}
	return audited
}
