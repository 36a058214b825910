package mend

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// blockReads is how many requests for scattered blocks are under way at once.
const blockReads = 8

// Suspect is a stored pack whose blocks are checked one by one. It is not safe for concurrent use.
type Suspect struct {
	target    Target
	leaf      storage.Leaf
	inspected bool
	// hashes are those under the pack's root, or nil if the provider has lost them.
	hashes []storage.Hash
	bad    map[uint32]bool
}

// Suspect makes no request.
func (t Target) Suspect(leaf storage.Leaf) *Suspect {
	return &Suspect{target: t, leaf: leaf, bad: map[uint32]bool{}}
}

func (s *Suspect) markBad(blocks []uint32) {
	for _, block := range blocks {
		s.bad[block] = true
	}
}

// inspect learns how to tell the good blocks: by the hashes under the root or, if those are lost too, by proofs.
func (s *Suspect) inspect(ctx context.Context) (err error) {
	if s.inspected {
		return nil
	}
	if s.hashes, err = s.target.Remote.Hashes(ctx, s.leaf); locate.Blames(err) {
		var damage []locate.Damage
		damage, err = s.target.search(ctx, s.leaf)
		for _, pack := range damage {
			s.markBad(pack.Blocks)
		}
	}
	s.inspected = err == nil
	return err
}

// Intact fetches the wanted blocks, which ascend, and returns the stored form of those that verify.
func (s *Suspect) Intact(ctx context.Context, wanted []uint32) (map[uint32][]byte, error) {
	if err := s.inspect(ctx); err != nil {
		return nil, err
	}
	wanted = slices.DeleteFunc(slices.Clone(wanted), func(index uint32) bool { return s.bad[index] })
	size := s.target.Scheme.StoredBlockSize()
	stored, arrived := make([]byte, len(wanted)*size), make([]bool, len(wanted))
	group, readCtx := errgroup.WithContext(ctx)
	group.SetLimit(blockReads)
	for start := 0; start < len(wanted); {
		end := start + 1
		for end < len(wanted) && wanted[end] == wanted[end-1]+1 {
			end++
		}
		offset, run, whole := int64(wanted[start])*int64(size), stored[start*size:end*size], arrived[start:end]
		group.Go(func() error {
			n, err := s.target.Remote.Read(readCtx, s.leaf.Root, offset, run)
			// A block that lost only zeros at its end would still match its hash.
			for i := range n / size {
				whole[i] = true
			}
			return err
		})
		start = end
	}
	if err := group.Wait(); errors.Is(err, api.ErrNotFound) {
		s.markBad(Series(0, int(s.leaf.Tags.Count)))
		return nil, err
	} else if err != nil && !locate.Blames(err) {
		return nil, err
	}
	intact := map[uint32][]byte{}
	for i, index := range wanted {
		if block := stored[i*size:][:size]; arrived[i] && (s.hashes == nil || storage.HashBlock(block) == s.hashes[index]) {
			intact[index] = block
		} else {
			s.bad[index] = true
		}
	}
	return intact, nil
}

// Series lists the blocks from first up to end.
func Series(first, end int) (blocks []uint32) {
	for index := first; index < end; index++ {
		blocks = append(blocks, uint32(index))
	}
	return blocks
}
