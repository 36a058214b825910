package vault

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
)

// sealedCopies has each chunk's copies, in the order that they are tried. A chunk's epoch is its index.
type sealedCopies [][][]byte

func (sealedCopies) locate(ref catalog.Ref) (packstore.Location, error) {
	return packstore.Location{Offset: ref.Epoch}, nil
}

func (s sealedCopies) fetch(_ context.Context, blobs []*packstore.Blob) error {
	for _, blob := range blobs {
		if !slices.ContainsFunc(s[blob.Offset], func(sealed []byte) bool { return blob.Open(sealed) == nil }) {
			blob.Lost = fault.ErrIntegrity
		}
	}
	return nil
}

func TestOtherBytesUnderAChunksKeyAreNeverHandedOver(t *testing.T) {
	plain := bytes.Repeat([]byte("anchored"), 100)
	ref := catalog.Ref{Hash: catalog.HashChunk(plain), Key: catalog.Key{1}, Size: uint64(len(plain))}
	right, forged := catalog.Seal(nil, ref.Key, plain), catalog.Seal(nil, ref.Key, bytes.ToUpper(plain))
	longer, damaged := catalog.Seal(nil, ref.Key, append(plain, 0)), right[:len(right)-1]
	source := sealedCopies{{right}, {forged}, {forged, right}, {longer}, {longer, right}, {damaged, forged}, {damaged, forged, right}, {}}
	err := download(t.Context(), source, func(d *downloader) (err error) {
		for i, copies := range source {
			ref.Epoch = uint32(i)
			isHeld := slices.ContainsFunc(copies, func(sealed []byte) bool { return bytes.Equal(sealed, right) })
			err = errors.Join(err, d.chunk(ref, func(got []byte, lost error) error {
				if isHeld && (lost != nil || !bytes.Equal(got, plain)) || !isHeld && (lost == nil || got != nil) {
					t.Errorf("chunk %d came as %.16q, %v", i, got, lost)
				}
				return nil
			}))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
