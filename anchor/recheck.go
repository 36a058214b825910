package anchor

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"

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
// catches a contract that only poses as this one.
func recheck(terms Terms, records []Record) error {
	var proved []*Record
	for i := range records {
		r := &records[i]
		if r.ended != nil && !r.opened.Attested && (r.Outcome == Passed || len(r.ended.Ended.Evidence) > 0) {
			proved = append(proved, r)
		}
	}
	if len(proved) == 0 {
		return nil
	}
	verifier, err := audit.NewVerifier(audit.Scheme(terms.Scheme), terms.Vault(), terms.Key, nil)
	if err != nil {
		return fmt.Errorf("the key of vault %s: %w", terms.Vault(), err)
	}
	for batch := range slices.Chunk(proved, recheckBatch) {
		var claims []audit.Claim
		var claimed []*Record
		for _, r := range batch {
			r.Recheck = Differs
			if claim, err := r.claim(verifier); err == nil {
				claims, claimed = append(claims, claim), append(claimed, r)
			}
		}
		for i, err := range audit.VerifyAll(claims) {
			if r := claimed[i]; (err == nil) == (r.Outcome == Passed) {
				r.Recheck = Agrees
			}
		}
	}
	return nil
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
	return audit.Claim{Verifier: verifier, Challenge: challenge, Index: extents, Proof: ending.Evidence}, nil
}
