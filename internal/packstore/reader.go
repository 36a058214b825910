package packstore

import (
	"context"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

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
	mask, _ := maskFor(r, leaf.ID) // Without it, nothing that is read will verify.
	return Reader{r.Remote, leaf.Root, mask, r.Secret.Scheme(), r.Secret.Decoder()}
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

// read fills buffer from offset on, and says how far the copy reaches into it.
// The rest of buffer is as it was, which may be the very bytes that the copy has lost.
func (r Reader) read(ctx context.Context, offset uint32, buffer []byte) (n int, err error) {
	span := r.StoredRange(Location{Offset: offset, Length: uint32(len(buffer))})
	if span.Length == uint64(len(buffer)) {
		n, err = r.Remote.Read(ctx, r.Root, int64(span.Offset), buffer)
		r.Mask.apply(buffer[:n], buffer[:n], int64(offset))
		return n, err
	}
	stored := make([]byte, span.Length)
	if n, err = r.Remote.Read(ctx, r.Root, int64(span.Offset), stored); err != nil {
		return 0, err
	}
	blocks, err := r.decode(stored, offset/audit.BlockSize)
	if err != nil {
		return 0, err
	}
	whole, skipped := n/r.Scheme.StoredBlockSize()*audit.BlockSize, int(offset%audit.BlockSize)
	return copy(buffer, blocks[skipped:max(skipped, whole)]), nil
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
	n, err := r.read(ctx, start, span)
	if err != nil {
		return blobs, err
	}
	for _, blob := range blobs {
		if int(blob.end()-start) > n {
			rest, cause = append(rest, blob), fault.Integrityf("pack %s is cut short, and lacks the data at byte %d", r.Root, blob.Offset)
		} else if err := blob.Open(span[blob.Offset-start : blob.end()-start]); err != nil {
			rest, cause = append(rest, blob), fault.Integrityf("the data at byte %d of pack %s is wrong: %w", blob.Offset, r.Root, err)
		}
	}
	return rest, cause
}
