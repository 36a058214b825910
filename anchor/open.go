package anchor

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/bindings"
)

// Request asks for a round.
type Request struct {
	Vault common.Hash
	// State, unless zero, is the state that Scope was computed from; any other gives ErrStale.
	State   common.Hash
	Samples uint32
	// Scope is sorted, disjoint ranges of positions in package audit's encoding; empty means all.
	Scope []byte
	// Attested rounds are judged by their opener: spot checks, and all rounds of an algebraic vault.
	Attested bool
}

func (r Request) binding() bindings.Request {
	b := bindings.Request{Vault: r.Vault, State: r.State, Samples: r.Samples, Attested: r.Attested, Scope: r.Scope}
	_, _ = rand.Read(b.Salt[:]) // never fails
	return b
}

// Open opens a round, as the owner or a named auditor.
func (c *Client) Open(ctx context.Context, request Request) (Round, error) {
	rounds, errs := c.OpenBatch(ctx, []Request{request})
	return rounds[0], errs[0]
}

// OpenBatch opens rounds on any vaults in as few transactions as fit. Both results are as long
// as requests: each request either has its round or its error.
func (c *Client) OpenBatch(ctx context.Context, requests []Request) ([]Round, []error) {
	entries := make([]bindings.Request, len(requests))
	for i, request := range requests {
		entries[i] = request.binding()
	}
	events, errs := sendBatch(ctx, c.sender, entries, batching[bindings.Request]{
		event: topic("Opened"), one: holdfast.PackOpen, many: holdfast.PackOpenBatch,
		cost: func(r bindings.Request) (uint64, int) { return 200_000 + 100*uint64(len(r.Scope)), 300 + len(r.Scope) },
	})
	rounds := make([]Round, len(requests))
	for i, e := range events {
		if e.Opened != nil {
			rounds[i] = *e.Opened
		}
	}
	return rounds, errs
}

// Attest records the opener's verdict on an attested round: Passed, Failed or Missed.
func (c *Client) Attest(ctx context.Context, round Round, outcome Outcome, evidence common.Hash) (Receipt, error) {
	code := slices.Index(outcomes, outcome)
	if code < 0 {
		return Receipt{}, errors.New("unknown outcome " + string(outcome))
	}
	return c.sender.transact(ctx, holdfast.PackAttest(round.binding(), round.Seed, uint8(code), evidence))
}

// Expire records that a round's time ran out: as Missed or, if it is attested, as Void.
func (c *Client) Expire(ctx context.Context, vault common.Hash, number uint32) (Receipt, error) {
	return c.sender.transact(ctx, holdfast.PackExpire(vault, number))
}
