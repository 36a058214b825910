package vault

import (
	"context"
	"errors"
	"math"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/internal/packstore"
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
	if options.Full && options != (AuditOptions{Full: true}) {
		return nil, fault.Usagef("a full check covers every block, so it can't be sampled, narrowed or made a spot check")
	}
	narrowed := options.Path != "" || options.Files > 0
	if options.Version != 0 && !narrowed {
		return nil, fault.Usagef("%w; a plain round covers all versions", fault.ScopeVersion)
	}
	var audited []replica.Audited
	var covered coverage
	err := v.owner.Repeat(ctx, func(replicas *replica.Set) (again bool, err error) {
		if options.Full {
			audited, err = replicas.CheckInFull(ctx, v.progress)
			return false, err
		}
		s := v.snapshotOf(replicas)
		var scope func(*replica.Packs) audit.Scope
		if narrowed {
			if covered, err = cover(ctx, s, options); err != nil {
				return false, err
			}
			scope = covered.blocks.ScopeIn
		}
		if audited, err = replicas.Sample(ctx, uint32(options.Samples), options.Spot, scope); err == nil {
			err = checkHeads(ctx, s, v.log)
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

// checkHeads follows a passed round, since sampling would seldom meet the blob that all others hang on.
func checkHeads(ctx context.Context, s snapshot, log zerolog.Logger) error {
	for _, r := range s.replicas.Active() {
		_, err := packstore.Probe(ctx, r, s.headBlob(r.Head))
		if locate.Blames(err) && r.NoteMissing(ctx) {
			return fault.Integrityf("the round passed, but the catalog's head at %s is damaged; %w: %w", r.URL(), fault.Repair, err)
		} else if err != nil && !locate.Blames(err) {
			log.Warn().Err(err).Str("provider", r.URL()).Msg("could not read the catalog's head")
		}
	}
	return nil
}
