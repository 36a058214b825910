package anchor

import (
	"encoding/binary"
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
	// Posted is a deal's proof that the contract has not judged. A Record never has it: its reader verifies the proof.
	Posted Outcome = "posted"
)

// outcomes is in the order of the contract's enum.
var outcomes = []Outcome{"", Open, Passed, Failed, Missed, Void, Posted}

func outcomeOf(code uint8) Outcome { return nameOf(outcomes, code) }

// nameOf reads one of the contracts' enums. A code that it does not have has no name.
func nameOf[T ~string](names []T, code uint8) T {
	if int(code) >= len(names) {
		return ""
	}
	return names[code]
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
	// Seed is zero in a deal's round until Escrow.Draw has filled it in, or the round has been answered.
	Seed   common.Hash
	Opened Stamp
	// Deal and Period, both from 1, are zero unless the round is a deal's.
	Deal, Period uint32

	trustsSequencer, onDemand bool
	header                    []byte // of the chain block that a deal's seed comes from
}

// Expiry is the last second at which the round can be answered or attested.
func (r Round) Expiry() time.Time {
	if r.Attested {
		return r.Deadline.Add(r.Deadline.Sub(r.Opened.Time))
	}
	return r.Deadline
}

func (r Round) binding() bindings.Challenge {
	var scopeHash common.Hash
	if r.Deal == 0 {
		scopeHash = crypto.Keccak256Hash(r.Scope)
	}
	return bindings.Challenge{
		Vault: r.Vault, Round: r.Number, Opener: r.Opener, Scheme: r.Scheme, Attested: r.Attested,
		Seq: r.Seq, State: r.State, ExtentsHash: r.ExtentsHash, Blocks: r.Blocks, Samples: r.Samples,
		ScopeHash: scopeHash, OpenedBlock: r.Opened.Block, Deadline: uint64(r.Deadline.Unix()), Salt: r.Salt,
	}
}

func (d Domain) roundOf(b bindings.Challenge, scope []byte, opened Stamp) *Round {
	var attested uint8
	if b.Attested {
		attested = 1
	}
	pinned := hashWords(b.Vault, word(b.Round), addressWord(b.Opener), word(b.Scheme), word(attested), word(b.Seq),
		b.State, b.ExtentsHash, word(b.Blocks), word(b.Samples), b.ScopeHash, word(b.OpenedBlock), word(b.Deadline), b.Salt)
	r := &Round{
		Vault: b.Vault, Number: b.Round, Opener: b.Opener, Scheme: b.Scheme, Attested: b.Attested,
		Seq: b.Seq, State: b.State, ExtentsHash: b.ExtentsHash, Blocks: b.Blocks, Samples: b.Samples,
		Scope: scope, Deadline: unix(b.Deadline), Salt: b.Salt, Opened: opened,
	}
	if b.ScopeHash != (common.Hash{}) {
		r.Seed = hashWords(opened.BlockHash, word(d.ChainID), addressWord(d.Contract), pinned)
		return r
	}
	r.Deal, r.Period = binary.BigEndian.Uint32(b.Salt[:]), binary.BigEndian.Uint32(b.Salt[4:])+1
	r.trustsSequencer, r.onDemand = b.Salt[8] != 0, b.Salt[9] != 0
	return r
}
