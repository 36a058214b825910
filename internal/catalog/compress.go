package catalog

import (
	"bytes"
	"errors"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/klauspost/compress/zstd"
)

// Effort is how long to search for repeats in a blob. Readers don't depend on it.
type Effort int

// Thorough takes about a fifth more time than Quick, for 2% fewer bytes.
const (
	Quick Effort = iota
	Thorough
)

// thoroughFrom keeps source trees quick, and spends the time on archives, dumps and images, where most bytes are.
const thoroughFrom = 32 << 20

// EffortAt is the effort for a chunk that begins so far into its file.
func EffortAt(offset int64) Effort {
	if offset >= thoroughFrom {
		return Thorough
	}
	return Quick
}

// encoders has one place for each core. A sync.Pool would lose their tables at collections, and make more than fit the caches.
var encoders = [...]func() chan *zstd.Encoder{Quick: newEncoders(zstd.SpeedDefault), Thorough: newEncoders(zstd.SpeedBetterCompression)}

func newEncoders(level zstd.EncoderLevel) func() chan *zstd.Encoder {
	return sync.OnceValue(func() chan *zstd.Encoder {
		idle := make(chan *zstd.Encoder, runtime.GOMAXPROCS(0))
		for range cap(idle) {
			idle <- must(zstd.NewWriter(nil, zstd.WithEncoderLevel(level), zstd.WithAllLitEntropyCompression(true),
				zstd.WithEncoderConcurrency(1), zstd.WithEncoderCRC(false), zstd.WithWindowSize(1<<19)))
		}
		return idle
	})
}

// compress appends one zstd frame. A piece of a large file can't refer to the pieces before it, and makes up
// for some of that with short blocks, each with entropy tables of its own.
func (e Effort) compress(dst, plain []byte) []byte {
	idle := encoders[e]()
	encoder := <-idle
	defer func() { idle <- encoder }()
	if len(plain) <= minChunk {
		return encoder.EncodeAll(plain, dst)
	}
	frame := bytes.NewBuffer(dst)
	encoder.ResetContentSize(frame, int64(len(plain)))
	var err error
	for block := range e.blocks(plain) {
		// A flush ends the block before, and does nothing at the start.
		err = errors.Join(err, encoder.Flush())
		must(encoder.Write(block))
	}
	err = errors.Join(err, encoder.Close())
	return must(frame.Bytes(), err)
}

// evenBlock bounds a block that is cut without a look at the data. Shorter ones gain no more than their tables cost.
const evenBlock = 48 << 10

func (e Effort) blocks(data []byte) iter.Seq[[]byte] {
	if e == Thorough {
		return frameBlocks(data)
	}
	count := (len(data) + evenBlock - 1) / evenBlock
	return slices.Chunk(data, (len(data)+count-1)/count)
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
