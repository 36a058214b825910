package catalog

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"errors"
	"fmt"
	"runtime"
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
	// frameBlock bounds a zstd block. Shorter ones gain no more than their tables cost.
	frameBlock = 48 << 10
)

var errUnsealed = errors.New("it fails authentication")

// encoders has one place for each core. A sync.Pool would lose their tables at collections, and make more than fit the caches.
var encoders = sync.OnceValue(func() chan *zstd.Encoder {
	idle := make(chan *zstd.Encoder, runtime.GOMAXPROCS(0))
	for range cap(idle) {
		idle <- must(zstd.NewWriter(nil, zstd.WithAllLitEntropyCompression(true),
			zstd.WithEncoderConcurrency(1), zstd.WithEncoderCRC(false), zstd.WithWindowSize(1<<19)))
	}
	return idle
})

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
func Seal(dst []byte, key Key, plain []byte) []byte {
	start := len(dst) + nonceSize
	dst = append(dst, make([]byte, nonceSize)...)
	_, _ = rand.Read(dst[start-nonceSize:]) // never fails
	dst[start-1] &^= 1
	if mayCompress(plain) {
		if dst = compress(dst, plain); len(dst)-start < len(plain) {
			dst[start-1] |= 1
			plain = dst[start:]
		}
	}
	return key.aead().Seal(dst[:start], dst[start-nonceSize:start], plain, nil)
}

// compress appends one zstd frame. A piece of a large file can't refer to the pieces before it, and makes up
// for some of that with short blocks, each with entropy tables of its own.
func compress(dst, plain []byte) []byte {
	encoder := <-encoders()
	defer func() { encoders() <- encoder }()
	if len(plain) <= minChunk {
		return encoder.EncodeAll(plain, dst)
	}
	frame, blocks := bytes.NewBuffer(dst), (len(plain)+frameBlock-1)/frameBlock
	encoder.ResetContentSize(frame, int64(len(plain)))
	var err error
	for i := range blocks {
		if i > 0 {
			err = errors.Join(err, encoder.Flush())
		}
		size := len(plain) / (blocks - i)
		must(encoder.Write(plain[:size]))
		plain = plain[size:]
	}
	err = errors.Join(err, encoder.Close())
	return must(frame.Bytes(), err)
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
