package anchor

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/audit"
)

// The values of Record.Recheck.
const (
	Agrees  = "agrees"
	Differs = "differs"
)

// recheckBatch bounds the challenges in memory at once.
const recheckBatch = 256

// Challenge draws the round's samples, as the contract does.
func (r Round) Challenge() (*audit.Challenge, error) {
	scope, err := audit.ParseScope(r.Scope)
	if err != nil {
		return nil, err
	}
	return audit.NewChallenge(r.Seed, r.Blocks, scope, int(r.Samples))
}

// recheck verifies again each proof that the contract judged, from the events alone. So it also
// catches a contract that only poses as this one. A posted proof, which the reader has verified, differs if it is wrong.
func recheck(terms Terms, records []Record) error {
	var proved []*Record
	for i := range records {
		switch r := &records[i]; {
		case r.IsPosted():
			r.Recheck = agreement(r.Outcome == Passed)
		case r.ended != nil && !r.opened.Attested && (r.Outcome == Passed || len(r.ended.Ended.Evidence) > 0):
			proved = append(proved, r)
		}
	}
	return verifyProofs(terms, proved, func(r *Record, err error) {
		r.Recheck = agreement(!errors.Is(err, errUnfit) && (err == nil) == (r.Outcome == Passed))
	})
}

func agreement(agrees bool) string {
	if agrees {
		return Agrees
	}
	return Differs
}

// errUnfit is a record that the contract can't have made.
var errUnfit = errors.New("the record does not fit its challenge")

// verifyProofs hands over each record with what is wrong with its proof, if anything.
func verifyProofs(terms Terms, records []*Record, verdict func(*Record, error)) error {
	if len(records) == 0 {
		return nil
	}
	verifier, err := audit.NewVerifier(audit.Scheme(terms.Scheme), terms.Vault(), terms.Key, nil)
	if err != nil {
		return fmt.Errorf("the key of vault %s: %w", terms.Vault(), err)
	}
	for batch := range slices.Chunk(records, recheckBatch) {
		var claims []audit.Claim
		var claimed []*Record
		for _, r := range batch {
			if claim, err := r.claim(verifier); err == nil {
				claims, claimed = append(claims, claim), append(claimed, r)
			} else {
				verdict(r, errUnfit)
			}
		}
		for i, err := range audit.VerifyAll(claims) {
			verdict(claimed[i], err)
		}
	}
	return nil
}

// recheckSeeds works out again the seed of each deal's round, which its events only state.
func (rd *reader) recheckSeeds(ctx context.Context, records []Record) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(node.MaxRequests)
	for i := range records {
		if r := &records[i]; r.Paid && r.Recheck == Agrees {
			group.Go(func() error {
				header, err := rd.node.HeaderAt(ctx, r.Block+seedDelay)
				// The node may have dropped the chain block of a record that only the archive has.
				if err != nil && r.kept && !errors.Is(err, ErrUnreachable) {
					return ctx.Err()
				}
				r.Recheck = agreement(rd.domain().paidSeed(*r.opened, header) == r.Seed)
				return err
			})
		}
	}
	return group.Wait()
}

func (r Record) claim(verifier *audit.Verifier) (audit.Claim, error) {
	ending := r.ended.Ended
	if crypto.Keccak256Hash(ending.Extents) != r.opened.ExtentsHash {
		return audit.Claim{}, errors.New("the extents are not those that the round pinned")
	}
	challenge, err := r.opened.Challenge()
	if err != nil {
		return audit.Claim{}, err
	}
	// Extents that do not parse are left empty, so that the proof fails as it did on chain.
	extents, _ := audit.ParseExtents(ending.Extents)
	return audit.Claim{Verifier: verifier, Challenge: challenge, Index: extents, Proof: r.proof()}, nil
}
