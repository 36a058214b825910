package audit

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"sync/atomic"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

var errNoRenumbering = errors.New("an algebraic vault is never renumbered")

// Tagger issues tag ids and tags. Soundness rests on no id being tagged twice with different
// content, so a tagger draws its own random run, hands out each index once, and can't be saved.
// Make a new one for every upload attempt, rebase, repair and renumbering.
// It is safe for concurrent use; successive calls get adjoining extents.
type Tagger struct {
	secret *Secret
	run    uint64
	// A pointer, so that even a copy of the tagger can't issue an index again.
	issued *atomic.Uint64
}

// NewTagger starts a fresh run.
func (s *Secret) NewTagger() *Tagger {
	var run [8]byte
	_, _ = rand.Read(run[:]) // never fails
	return &Tagger{s, binary.BigEndian.Uint64(run[:]), new(atomic.Uint64)}
}

func (t *Tagger) issue(count uint64) (Extent, error) {
	end := t.issued.Add(count)
	if end > math.MaxUint32 {
		return Extent{}, errors.New("this run has no tag ids left: store the data in several updates")
	}
	return Extent{t.run, uint32(end - count), uint32(count)}, nil
}

// Tag tags one pack of whole blocks under fresh ids. What the provider is to store is
// blocks itself, except under Algebraic, where it is a new slice and there are no tags.
func (t *Tagger) Tag(blocks []byte) (extent Extent, stored, tags []byte, err error) {
	if len(blocks) == 0 || len(blocks)%BlockSize != 0 {
		return Extent{}, nil, nil, fmt.Errorf("%d bytes are not a whole number of %d-byte blocks", len(blocks), BlockSize)
	}
	if extent, err = t.issue(uint64(len(blocks) / BlockSize)); err != nil {
		return Extent{}, nil, nil, err
	}
	s, ids := t.secret, extent.ids()
	if s.scheme == Algebraic {
		stored = make([]byte, len(ids)*algebraicBlockSize)
		for i, id := range ids {
			s.algebraic().encode(stored[i*algebraicBlockSize:], blocks[i*BlockSize:][:BlockSize], id)
		}
		return extent, stored, nil, nil
	}
	values := s.evaluator()(blocks)
	if s.scheme == Compact {
		return extent, blocks, s.compactTags(ids, values), nil
	}
	scale(values, s.x)
	points := hashedPoints(s.vault, ids)
	s.timesX(points)
	addPoints(points, timesG(values))
	return extent, blocks, tagSet{t: points}.bytes(BLS), nil
}

// compactTags encodes U_i = 1/(b+i) * G and x * (values[i] + 1/(b+i)) * G.
func (s *Secret) compactTags(ids []ID, values fr.Vector) []byte {
	inverses := shiftedInverses(s.b, ids)
	values.Add(values, inverses)
	scale(values, s.x)
	points := timesG(append(inverses, values...))
	return tagSet{points[:len(ids)], points[len(ids):]}.bytes(Compact)
}

// Renumber issues fresh ids for the pack that has the ids old. The provider turns the deltas
// into the pack's new tags with [Batch.AddDeltas]; neither side reads the data.
func (t *Tagger) Renumber(old Extent) (fresh Extent, deltas []byte, err error) {
	s := t.secret
	if s.scheme == Algebraic {
		return Extent{}, nil, errNoRenumbering
	}
	if err := old.check(); err != nil {
		return Extent{}, nil, err
	}
	if fresh, err = t.issue(uint64(old.Count)); err != nil {
		return Extent{}, nil, err
	}
	if s.scheme == Compact {
		values := make(fr.Vector, old.Count)
		values.Sub(values, shiftedInverses(s.b, old.ids()))
		return fresh, s.compactTags(fresh.ids(), values), nil
	}
	points, retired := hashedPoints(s.vault, fresh.ids()), hashedPoints(s.vault, old.ids())
	for i := range retired {
		retired[i].Neg(&retired[i])
	}
	addPoints(points, retired)
	s.timesX(points)
	return fresh, tagSet{t: points}.bytes(BLS), nil
}

// addPoints adds terms[i] to each sums[i].
func addPoints(sums, terms []bls.G1Affine) {
	var a adder
	for i := range sums {
		a.add(&sums[i], &terms[i])
	}
	a.flush()
}
