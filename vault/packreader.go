package vault

import (
	"context"
	"crypto/aes"
	"crypto/cipher"
	"encoding/binary"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// mask is the key of the stream that hides one stored copy of a pack. Without it a
// provider can't compute one copy from another. noMask changes nothing.
type mask catalog.Key

var noMask mask

// apply masks, or unmasks, the part of a pack that starts at offset. dst may be src.
func (m mask) apply(dst, src []byte, offset int64) {
	if m == noMask {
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

// packReader turns one stored copy of a pack back into the pack's own bytes. It verifies nothing.
type packReader struct {
	remote  api.Vault
	root    storage.Hash
	mask    mask
	scheme  audit.Scheme
	decoder *audit.Decoder
}

// blocksUnder lists the first block of a byte range, and the one after its last.
func blocksUnder(offset, length int64) (first, end int64) {
	return offset / audit.BlockSize, (offset + length + audit.BlockSize - 1) / audit.BlockSize
}

// storedRange is what must be fetched to read a range of the pack.
func (p packReader) storedRange(offset, length int64) (start, size int64) {
	storedSize := int64(p.scheme.StoredBlockSize())
	if storedSize == audit.BlockSize {
		return offset, length
	}
	first, end := blocksUnder(offset, length)
	return first * storedSize, (end - first) * storedSize
}

// read fills buffer from offset on. What a truncated copy lacks is left as it falls, to fail its check.
func (p packReader) read(ctx context.Context, offset int64, buffer []byte) error {
	start, size := p.storedRange(offset, int64(len(buffer)))
	if size == int64(len(buffer)) {
		_, err := p.remote.Read(ctx, p.root, start, buffer)
		p.mask.apply(buffer, buffer, offset)
		return err
	}
	stored := make([]byte, size)
	if _, err := p.remote.Read(ctx, p.root, start, stored); err != nil {
		return err
	}
	blocks, err := p.decode(stored, int(offset/audit.BlockSize))
	if err != nil {
		return err
	}
	copy(buffer, blocks[offset%audit.BlockSize:])
	return nil
}

// decode takes whole stored blocks, of which the first has the given index. It may overwrite them.
func (p packReader) decode(stored []byte, first int) ([]byte, error) {
	blocks, err := p.decoder.Decode(stored)
	if err != nil {
		return nil, fault.Integrityf("decode pack %s: %w", p.root, err)
	}
	p.mask.apply(blocks, blocks, int64(first)*audit.BlockSize)
	return blocks, nil
}
