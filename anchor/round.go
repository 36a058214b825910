package anchor

import (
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
		ScopeHash: crypto.Keccak256Hash(r.Scope), OpenedBlock: r.Opened.Block, Deadline: uint64(r.Deadline.Unix()), Salt: r.Salt,
	}
}

func (d Domain) roundOf(b bindings.Challenge, scope []byte, opened Stamp) *Round {
	var attested uint8
	if b.Attested {
		attested = 1
	}
	pinned := hashWords(b.Vault, word(b.Round), addressWord(b.Opener), word(b.Scheme), word(attested), word(b.Seq),
		b.State, b.ExtentsHash, word(b.Blocks), word(b.Samples), b.ScopeHash, word(b.OpenedBlock), word(b.Deadline), b.Salt)
	return &Round{
		Vault: b.Vault, Number: b.Round, Opener: b.Opener, Scheme: b.Scheme, Attested: b.Attested,
		Seq: b.Seq, State: b.State, ExtentsHash: b.ExtentsHash, Blocks: b.Blocks, Samples: b.Samples,
		Scope: scope, Deadline: unix(b.Deadline), Salt: b.Salt, Opened: opened,
		Seed: hashWords(opened.BlockHash, word(d.ChainID), addressWord(d.Contract), pinned),
	}
}
