package storage

import (
	"fmt"
	"math"

	"github.com/klauspost/reedsolomon"

	"github.com/holdfast-audit/holdfast/audit"
)

// stripeWidth bounds how much must be fetched to mend one block.
const stripeWidth = 64

// Layout splits a pack into data blocks and the Reed-Solomon parity blocks after them.
// Block i belongs to stripe i mod Stripes, so any burst of up to Parity blocks can be mended.
type Layout struct {
	Data   int
	Parity int
}

// NewLayout has room for dataBlocks, and gives each stripe at least percent of its data blocks as parity.
func NewLayout(dataBlocks int, percent float64) Layout {
	return LayoutOf(dataBlocks+parityFor(dataBlocks, percent), percent)
}

// LayoutOf recovers a pack's layout from its length: the one with the most data blocks.
func LayoutOf(blocks int, percent float64) Layout {
	for data := blocks; data > 0; data-- {
		if parity := parityFor(data, percent); data+parity == blocks {
			return Layout{data, parity}
		}
	}
	return Layout{Data: blocks}
}

func parityFor(dataBlocks int, percent float64) int {
	stripes := Layout{Data: dataBlocks}.Stripes()
	widest := (dataBlocks + stripes - 1) / stripes
	return stripes * int(math.Ceil(float64(widest)*percent/100))
}

// Stripes counts the groups of blocks that are mended independently.
func (l Layout) Stripes() int { return max(1, (l.Data+stripeWidth-1)/stripeWidth) }

// Tolerance is how many lost blocks each stripe survives.
func (l Layout) Tolerance() int { return l.Parity / l.Stripes() }

// Stripe lists the blocks that share a stripe with block, data first.
func (l Layout) Stripe(block int) []int {
	var members []int
	for i := block % l.Stripes(); i < l.Data+l.Parity; i += l.Stripes() {
		members = append(members, i)
	}
	return members
}

// Encode fills in the parity blocks of a pack whose data blocks are in place.
func (l Layout) Encode(pack []byte) error {
	if l.Parity == 0 {
		return nil
	}
	for stripe := range l.Stripes() {
		var shards [][]byte
		for _, i := range l.Stripe(stripe) {
			shards = append(shards, pack[i*audit.BlockSize:(i+1)*audit.BlockSize])
		}
		coder, err := l.coder(shards)
		if err != nil {
			return err
		}
		if err := coder.Encode(shards); err != nil {
			return fmt.Errorf("compute parity: %w", err)
		}
	}
	return nil
}

// Mend fills in the nil blocks of one stripe, given in the order that Stripe lists them.
func (l Layout) Mend(stripe [][]byte) error {
	coder, err := l.coder(stripe)
	if err != nil {
		return err
	}
	if err := coder.Reconstruct(stripe); err != nil {
		return fmt.Errorf("mend from parity: %w", err)
	}
	return nil
}

func (l Layout) coder(stripe [][]byte) (reedsolomon.Encoder, error) {
	// A Cauchy matrix needs no inversion to set up, and the format depends on this choice.
	coder, err := reedsolomon.New(len(stripe)-l.Tolerance(), l.Tolerance(),
		reedsolomon.WithCauchyMatrix(), reedsolomon.WithMaxGoroutines(1))
	if err != nil {
		return nil, fmt.Errorf("set up parity for %d blocks: %w", len(stripe), err)
	}
	return coder, nil
}
