package packstore

import (
	"context"
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

// Mask is the key of the stream that hides one stored copy of a pack. Without it a
// provider can't compute one copy from another. The zero Mask changes nothing.
type Mask [32]byte

// maskFor leaves one copy of each pack unmasked, which saves the first replica a pass over its data.
// An algebraic vault masks every copy, so that its auditor learns nothing from undoing the tags.
func maskFor(r *replica.Replica, id storage.PackID) Mask {
	if r.OnChain.Terms.Salt == r.Note.Family && KindOf(id) != Twin && r.Secret.Scheme() != audit.Algebraic {
		return Mask{}
	}
	return r.Key("mask", id[:])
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

// Reader turns one stored copy of a pack back into the pack's own bytes. It verifies nothing.
type Reader struct {
	Remote  api.Vault
	Root    storage.Hash
	Mask    Mask
	Scheme  audit.Scheme
	Decoder *audit.Decoder
}

// NewReader reads the copy that a leaf of the replica stands for.
func NewReader(r *replica.Replica, leaf storage.Leaf) Reader {
	return Reader{r.Remote, leaf.Root, maskFor(r, leaf.ID), r.Secret.Scheme(), r.Secret.Decoder()}
}

// StoredRange is what must be fetched to read a blob.
func (r Reader) StoredRange(at Location) api.ByteRange {
	size := r.Scheme.StoredBlockSize()
	if size == audit.BlockSize {
		return api.ByteRange{Root: r.Root, Offset: uint64(at.Offset), Length: uint64(at.Length)}
	}
	first, end := at.blockRange()
	return api.ByteRange{Root: r.Root, Offset: uint64(first * size), Length: uint64((end - first) * size)}
}

// read fills buffer from offset on. What a truncated copy lacks is left as it falls, to fail its check.
func (r Reader) read(ctx context.Context, offset uint32, buffer []byte) error {
	span := r.StoredRange(Location{Offset: offset, Length: uint32(len(buffer))})
	if span.Length == uint64(len(buffer)) {
		_, err := r.Remote.Read(ctx, r.Root, int64(span.Offset), buffer)
		r.Mask.apply(buffer, buffer, int64(offset))
		return err
	}
	stored := make([]byte, span.Length)
	if _, err := r.Remote.Read(ctx, r.Root, int64(span.Offset), stored); err != nil {
		return err
	}
	blocks, err := r.decode(stored, offset/audit.BlockSize)
	if err == nil {
		copy(buffer, blocks[offset%audit.BlockSize:])
	}
	return err
}

// decode takes whole stored blocks, of which the first has the given index. It may overwrite them.
func (r Reader) decode(stored []byte, first uint32) ([]byte, error) {
	blocks, err := r.Decoder.Decode(stored)
	if err != nil {
		return nil, fault.Integrityf("decode pack %s: %w", r.Root, err)
	}
	r.Mask.apply(blocks, blocks, int64(first)*audit.BlockSize)
	return blocks, nil
}

// openSpan reads blobs, sorted by offset, in one request, and returns those that did not verify.
func (r Reader) openSpan(ctx context.Context, buffer []byte, blobs ...*Blob) (rest []*Blob, cause error) {
	start, end := blobs[0].Offset, uint32(0)
	for _, blob := range blobs {
		end = max(end, blob.end())
	}
	span := slices.Grow(buffer, int(end-start))[:end-start]
	if err := r.read(ctx, start, span); err != nil {
		return blobs, err
	}
	for _, blob := range blobs {
		if err := blob.Open(span[blob.Offset-start : blob.end()-start]); err != nil {
			rest, cause = append(rest, blob), fault.Integrityf("the data at byte %d of pack %s is wrong: %w", blob.Offset, r.Root, err)
		}
	}
	return rest, cause
}
