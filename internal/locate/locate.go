// Package locate finds a provider's damaged blocks by off-chain proofs, without downloading any.
package locate

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/storage"
)

// searchers is how many proofs are asked for at a time.
const searchers = 4

// Damage names the blocks of one pack that the provider can't prove. Their bytes, their tags or both may be at fault.
type Damage struct {
	Leaf storage.Leaf
	// Blocks count from the start of the pack, and are sorted.
	Blocks []uint32
}

// Search lists the damage among the packs, in their order. Only a verified proof clears a block.
// A provider that can't be reached, or refuses this account, gives an error and never damage.
func Search(ctx context.Context, provider api.Vault, verifier *audit.Verifier, packs []storage.Leaf) ([]Damage, error) {
	s := searcher{provider, verifier}
	batches := batch(packs)
	found := make([][]Damage, len(batches))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(searchers)
	for i, leaves := range batches {
		group.Go(func() (err error) {
			found[i], err = s.amongPacks(ctx, leaves)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, fmt.Errorf("locate the damage: %w", err)
	}
	return slices.Concat(found...), nil
}

// batch cuts the packs into lists that one proof can cover.
func batch(packs []storage.Leaf) (batches [][]storage.Leaf) {
	var blocks uint32
	for _, leaf := range packs {
		if len(batches) == 0 || blocks+leaf.Tags.Count > api.MaxProofBlocks {
			batches, blocks = append(batches, nil), 0
		}
		batches[len(batches)-1] = append(batches[len(batches)-1], leaf)
		blocks += leaf.Tags.Count
	}
	return batches
}

type searcher struct {
	provider api.Vault
	verifier *audit.Verifier
}

func (s searcher) amongPacks(ctx context.Context, packs []storage.Leaf) ([]Damage, error) {
	failing, err := bisect(packs, false, func(leaves []storage.Leaf) (bool, error) { return s.provesPacks(ctx, leaves) })
	if err != nil {
		return nil, err
	}
	var found []Damage
	for _, leaf := range failing {
		blocks, err := s.withinPack(ctx, leaf)
		if err != nil {
			return nil, err
		}
		if len(blocks) > 0 {
			found = append(found, Damage{leaf, blocks})
		}
	}
	return found, nil
}

// withinPack starts from the blocks that the provider concedes, since a proof is costly and
// scattered damage would take thousands. Conceding is no more than failing a proof, which it
// can always do; what it keeps quiet about is found by bisection.
func (s searcher) withinPack(ctx context.Context, leaf storage.Leaf) ([]uint32, error) {
	suspects, err := s.provider.Suspects(ctx, leaf)
	gone := errors.Is(err, api.ErrNotFound)
	if err != nil && !Blames(err) {
		return nil, err
	}
	var conceded, rest []uint32
	for block := range leaf.Tags.Count {
		if gone || slices.Contains(suspects, block) {
			conceded = append(conceded, block)
		} else {
			rest = append(rest, block)
		}
	}
	failing, err := bisect(rest, len(conceded) == 0, func(blocks []uint32) (bool, error) {
		var pieces []api.Piece
		for i, block := range blocks {
			if i == 0 || blocks[i-1]+1 != block {
				pieces = append(pieces, api.Piece{Leaf: leaf, First: block})
			}
			pieces[len(pieces)-1].Count++
		}
		return s.proves(ctx, pieces)
	})
	return slices.Sorted(slices.Values(append(conceded, failing...))), err
}

// bisect lists the items that fail. If the list is known to hold one, it saves the test of the
// whole; but an item is listed only after it has failed alone.
func bisect[T any](items []T, failed bool, passes func([]T) (bool, error)) ([]T, error) {
	if len(items) == 0 {
		return nil, nil
	}
	if !failed || len(items) == 1 {
		if ok, err := passes(items); ok || err != nil {
			return nil, err
		}
	}
	if len(items) == 1 {
		return items, nil
	}
	left, err := bisect(items[:len(items)/2], false, passes)
	if err != nil {
		return nil, err
	}
	right, err := bisect(items[len(items)/2:], len(left) == 0, passes)
	return slices.Concat(left, right), err
}

// proves reports whether the provider gives a right proof over every block of the pieces.
func (s searcher) proves(ctx context.Context, pieces []api.Piece) (bool, error) {
	var seed [32]byte
	_, _ = rand.Read(seed[:]) // never fails
	extents := make(audit.Extents, len(pieces))
	for i, piece := range pieces {
		extents[i] = piece.Extent()
	}
	challenge, err := audit.NewChallenge(seed, extents.Blocks(), nil, int(extents.Blocks()))
	if err != nil {
		return false, err
	}
	proof, err := s.provider.ProvePieces(ctx, seed, pieces)
	if err == nil {
		err = s.verifier.Verify(challenge, extents, proof)
	}
	if Blames(err) {
		return false, nil
	}
	return err == nil, err
}

// Blames reports whether an error shows that the provider lost data or lied, rather than that it gave no answer.
func Blames(err error) bool {
	return errors.Is(err, api.ErrNotFound) || errors.Is(err, fault.ErrIntegrity) || errors.Is(err, audit.ErrWrongProof)
}
