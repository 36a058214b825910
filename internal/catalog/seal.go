package catalog

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"errors"
	"fmt"
	"sync"

	"github.com/klauspost/compress/zstd"

	"github.com/holdfast-audit/holdfast/internal/pipeline/multisha"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	nonceSize = 12
	// SealOverhead is what sealing adds to a blob that does not compress.
	SealOverhead = nonceSize + 16
	// maxBlobSize bounds what a blob may decompress to.
	maxBlobSize = 64 << 20
)

var errUnsealed = errors.New("it fails authentication")

var decompressor = sync.OnceValue(func() *zstd.Decoder {
	return must(zstd.NewReader(nil, zstd.WithDecoderConcurrency(0), zstd.WithDecoderMaxMemory(maxBlobSize)))
})

// must is for calls that fail only on options that are constants here, or on a write to memory.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (k Key) aead() cipher.AEAD { return must(cipher.NewGCM(must(aes.NewCipher(k[:])))) }

// Seal appends plain to dst, compressed where that pays and encrypted with AES-256-GCM.
// The nonce is random because one chunk may compress differently in another release. Its
// last bit says "compressed", which authenticates the flag and leaves no marker between blobs.
func Seal(dst []byte, key Key, plain []byte) []byte { return Quick.Seal(dst, key, plain) }

// Seal is the package's, with this effort.
func (e Effort) Seal(dst []byte, key Key, plain []byte) []byte {
	start := len(dst) + nonceSize
	dst = append(dst, make([]byte, nonceSize)...)
	_, _ = rand.Read(dst[start-nonceSize:]) // never fails
	dst[start-1] &^= 1
	if mayCompress(plain) {
		if dst = e.compress(dst, plain); len(dst)-start < len(plain) {
			dst[start-1] |= 1
			plain = dst[start:]
		}
	}
	return key.aead().Seal(dst[:start], dst[start-nonceSize:start], plain, nil)
}

// Open is the inverse of Seal. The result may share memory with scratch, if that has room.
func Open(scratch []byte, key Key, sealed []byte) ([]byte, error) {
	if len(sealed) < SealOverhead {
		return nil, errUnsealed
	}
	nonce, compressed := sealed[:nonceSize], sealed[nonceSize-1]&1 == 1
	target := scratch[:0]
	if compressed {
		target = nil
	}
	plain, err := key.aead().Open(target, nonce, sealed[nonceSize:], nil)
	if err != nil {
		return nil, errUnsealed
	}
	if compressed {
		if plain, err = decompressor().DecodeAll(plain, scratch[:0]); err != nil {
			return nil, fmt.Errorf("it does not decompress: %w", err)
		}
	}
	return plain, nil
}

// OpenChunk opens a chunk and checks it against the hash and size that its parent gives.
func OpenChunk(scratch []byte, ref Ref, sealed []byte) ([]byte, error) {
	plain, err := Open(scratch, ref.Key, sealed)
	if err == nil && (uint64(len(plain)) != ref.Size || HashChunk(plain) != ref.Hash) {
		return nil, errors.New("it is not the chunk that was anchored")
	}
	return plain, err
}

// HashChunks is HashChunk of each, in less time.
func HashChunks(plains [][]byte) []storage.Hash {
	return multisha.Sums[storage.Hash](domainChunk, plains)
}
