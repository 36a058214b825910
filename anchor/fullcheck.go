package anchor

import (
	"encoding/binary"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

const fullCheckLabel = "holdfast full check 1"

// FullCheckEvidence is the evidence that marks an attested round as a full check which began at a
// time of the chain. It is that time, and a hash that binds it to this round.
func (r Round) FullCheckEvidence(since time.Time) common.Hash {
	seconds := binary.BigEndian.AppendUint64(nil, uint64(since.Unix()))
	evidence := crypto.Keccak256Hash([]byte(fullCheckLabel), r.Seed[:], seconds)
	copy(evidence[:], seconds)
	return evidence
}

// fullCheckSince reads that evidence back. A check comes before its round, so a later time is no full check's.
func (r Round) fullCheckSince(evidence common.Hash) (since time.Time, full bool) {
	seconds := binary.BigEndian.Uint64(evidence[:])
	if len(r.Scope) > 0 || seconds > uint64(r.Opened.Time.Unix()) || r.FullCheckEvidence(unix(seconds)) != evidence {
		return time.Time{}, false
	}
	return unix(seconds), true
}
