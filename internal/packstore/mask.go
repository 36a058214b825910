package packstore

import (
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Mask is the key of the stream that hides one stored copy of a pack. Without it a
// provider can't compute one copy from another. The zero Mask changes nothing.
type Mask [32]byte

var errNoMask = fmt.Errorf("the vault has an older pack that this writer's key does not cover; %w", fault.AddWriter)

// maskFor leaves one copy of each pack unmasked, which saves the first replica a pass over its data.
// An algebraic vault masks every copy, so that its auditor learns nothing from undoing the tags.
func maskFor(r *replica.Replica, id storage.PackID) (Mask, error) {
	switch salt := r.OnChain.Terms.Salt; {
	case salt == r.Note.Family && KindOf(id) != Twin && r.Secret.Scheme() != audit.Algebraic:
		return Mask{}, nil
	case familyKeys.isOf(id):
		return r.Family().Derive("mask", slices.Concat(salt[:], id[:])), nil
	}
	if key, found := r.Key("mask", id[:]); found {
		return key, nil
	}
	return Mask{}, errNoMask
}

// AskForMasks asks the replica's keys for those of a pack's copies, which is how a writer is lent them.
func AskForMasks(r *replica.Replica, id storage.PackID) {
	for _, stored := range StoredAs(id) {
		_, _ = maskFor(r, stored)
	}
}

// apply masks, or unmasks, the part of a pack that starts at offset. dst may be src.
func (m Mask) apply(dst, src []byte, offset int64) {
	if m == (Mask{}) {
		if len(src) > 0 && &dst[0] != &src[0] {
			copy(dst, src)
		}
		return
	}
	block, _ := aes.NewCipher(m[:]) // The key's length is right by its type.
	var counter, skipped [aes.BlockSize]byte
	binary.BigEndian.PutUint64(counter[8:], uint64(offset/aes.BlockSize))
	stream := cipher.NewCTR(block, counter[:])
	stream.XORKeyStream(skipped[:offset%aes.BlockSize], skipped[:offset%aes.BlockSize])
	stream.XORKeyStream(dst, src)
}
