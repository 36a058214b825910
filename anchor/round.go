package anchor

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/bindings"
)

// Outcome is how a round ended, or Open.
type Outcome string

// The outcomes.
const (
	Open   Outcome = "open"
	Passed Outcome = "passed"
	Failed Outcome = "failed" // a wrong proof, or a concession
	Missed Outcome = "missed"
	Void   Outcome = "void" // an attested round that its opener abandoned
)

// outcomes is in the order of the contract's enum.
var outcomes = []Outcome{"", Open, Passed, Failed, Missed, Void}

func outcomeOf(code uint8) Outcome {
	if int(code) >= len(outcomes) {
		return ""
	}
	return outcomes[code]
}

// lapsed is the outcome of a round whose time ran out.
func lapsed(attested bool) Outcome {
	if attested {
		return Void
	}
	return Missed
}

// Round is a challenge to a provider.
type Round struct {
	Vault    common.Hash
	Number   uint32 // from 1
	Opener   common.Address
	Scheme   uint8
	Attested bool
	// Seq, State, ExtentsHash and Blocks are those of the update that the round pinned.
	Seq         uint64
	State       common.Hash
	ExtentsHash common.Hash
	Blocks      uint64
	Samples     uint32 // never more than the blocks in scope
	Scope       []byte
	// Deadline is the provider's last second. An attested round's opener has one more window.
	Deadline time.Time
	Salt     common.Hash
	Seed     common.Hash
	Opened   Stamp
}

// Expiry is the last second at which the round can be answered or attested.
func (r Round) Expiry() time.Time {
	if r.Attested {
		return r.Deadline.Add(r.Deadline.Sub(r.Opened.Time))
	}
	return r.Deadline
}

func (r Round) binding() bindings.Challenge {
	return bindings.Challenge{
		Vault: r.Vault, Round: r.Number, Opener: r.Opener, Scheme: r.Scheme, Attested: r.Attested,
		Seq: r.Seq, State: r.State, ExtentsHash: r.ExtentsHash, Blocks: r.Blocks, Samples: r.Samples,
		ScopeHash: crypto.Keccak256Hash(r.Scope), Deadline: uint64(r.Deadline.Unix()), Salt: r.Salt,
	}
}

func (d Domain) roundOf(b bindings.Challenge, scope []byte, opened Stamp) *Round {
	var attested uint8
	if b.Attested {
		attested = 1
	}
	pinned := hashWords(b.Vault, word(b.Round), addressWord(b.Opener), word(b.Scheme), word(attested), word(b.Seq),
		b.State, b.ExtentsHash, word(b.Blocks), word(b.Samples), b.ScopeHash, word(b.Deadline), b.Salt)
	return &Round{
		Vault: b.Vault, Number: b.Round, Opener: b.Opener, Scheme: b.Scheme, Attested: b.Attested,
		Seq: b.Seq, State: b.State, ExtentsHash: b.ExtentsHash, Blocks: b.Blocks, Samples: b.Samples,
		Scope: scope, Deadline: unix(b.Deadline), Salt: b.Salt, Opened: opened,
		Seed: hashWords(opened.BlockHash, word(d.ChainID), addressWord(d.Contract), pinned),
	}
}

// RoundStatus says how a round stands, or ErrNoRound.
func (c *Client) RoundStatus(ctx context.Context, vault common.Hash, number uint32) (RoundStatus, error) {
	status, err := c.roundStatus(ctx, vault, number, time.Time{})
	if err != nil || status.Outcome != Open || !c.isDev() {
		return status, err
	}
	now, err := c.Now(ctx)
	if err != nil || !now.After(status.Expiry) {
		return status, err
	}
	return c.roundStatus(ctx, vault, number, now)
}

// roundStatus judges an open round by now, which must have been read before the call.
func (c *Client) roundStatus(ctx context.Context, vault common.Hash, number uint32, now time.Time) (RoundStatus, error) {
	raw, err := view(ctx, c, holdfast.PackRoundStatus(vault, number), holdfast.UnpackRoundStatus)
	if err == nil && outcomeOf(raw.Outcome) == "" {
		err = ErrNoRound
	}
	if err != nil {
		return RoundStatus{}, fmt.Errorf("round %d of vault %s: %w", number, vault, err)
	}
	return roundStatusOf(raw, now), nil
}

// Round reads a round's challenge, and says how it stands.
func (c *Client) Round(ctx context.Context, vault common.Hash, number uint32) (Round, RoundStatus, error) {
	var status RoundStatus
	round, err := settled(ctx, func() (_ Round, err error) {
		if status, err = c.RoundStatus(ctx, vault, number); err != nil {
			return Round{}, err
		}
		return c.challenge(ctx, vault, status)
	})
	return round, status, err
}

// OpenRounds lists the rounds of a vault that can still be answered or attested, oldest first.
func (c *Client) OpenRounds(ctx context.Context, vault common.Hash) ([]Round, error) {
	return settled(ctx, func() ([]Round, error) {
		status, err := c.Status(ctx, vault)
		if err != nil {
			return nil, err
		}
		rounds := make([]Round, len(status.Open))
		for i, open := range status.Open {
			if rounds[i], err = c.challenge(ctx, vault, open); err != nil {
				return nil, err
			}
		}
		return rounds, nil
	})
}

func (c *Client) challenge(ctx context.Context, vault common.Hash, status RoundStatus) (Round, error) {
	e, err := c.eventIn(ctx, status.openedBlock, "Opened", vault, word(status.Number))
	if err != nil {
		return Round{}, err
	}
	if e.Opened == nil {
		return Round{}, c.missingEvent(status.openedBlock)
	}
	return *e.Opened, nil
}
