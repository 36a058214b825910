package catalog

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"errors"
	"fmt"
	"sync"

	"github.com/klauspost/compress/zstd"
)

const (
	nonceSize = 12
	// SealOverhead is what sealing adds to a blob that does not compress.
	SealOverhead = nonceSize + 16
	// maxBlobSize bounds what a blob may decompress to.
	maxBlobSize = 64 << 20
)

var errUnsealed = errors.New("it fails authentication")

var encoders = sync.Pool{New: func() any {
	return must(zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1), zstd.WithEncoderCRC(false), zstd.WithWindowSize(1<<19)))
}}

var decompressor = sync.OnceValue(func() *zstd.Decoder {
	return must(zstd.NewReader(nil, zstd.WithDecoderConcurrency(0), zstd.WithDecoderMaxMemory(maxBlobSize)))
})

// must is for constructors that fail only on options that are constants here.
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
func Seal(dst []byte, key Key, plain []byte) []byte {
	start := len(dst) + nonceSize
	dst = append(dst, make([]byte, nonceSize)...)
	_, _ = rand.Read(dst[start-nonceSize:]) // never fails
	dst[start-1] &^= 1
	if mayCompress(plain) {
		encoder, _ := encoders.Get().(*zstd.Encoder)
		dst = encoder.EncodeAll(plain, dst)
		encoders.Put(encoder)
		if len(dst)-start < len(plain) {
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

// mayCompress samples the data, to spare the compressor what already looks random.
func mayCompress(data []byte) bool {
	const (
		smallest, sample, stride = 48, 512, 16 << 10
		// Random samples hold 511 equal pairs on average, give or take 23.
		mostEqualPairs = 640
	)
	if len(data) < stride {
		return len(data) >= smallest
	}
	for at := 0; at+sample <= len(data); at += stride {
		var seen [256]uint16
		pairs := 0
		for _, b := range data[at : at+sample] {
			pairs += int(seen[b])
			seen[b]++
		}
		if pairs > mostEqualPairs {
			return true
		}
	}
	return false
}
