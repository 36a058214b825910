package provider

import (
	"context"
	"errors"

	"github.com/prometheus/client_golang/prometheus"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// sample is where a sampled block lies.
type sample struct {
	leaf  *storage.Leaf
	block int
}

// prove gives an error that isGone if the data can't be there however often it is tried.
func (s *Server) prove(ctx context.Context, v *vault, challenge *audit.Challenge, extents audit.Extents, samples []sample) ([]byte, error) {
	prover, err := s.prover(ctx, v)
	if err != nil {
		return nil, err
	}
	defer prometheus.NewTimer(s.metrics.proofSeconds).ObserveDuration()
	return prover.Prove(ctx, challenge, extents, func(i int, block, tag []byte) error {
		at := samples[i]
		err := s.readFull(ctx, v.key(kindPack.of(*at.leaf)), block, at.block*len(block))
		if err != nil || len(tag) == 0 {
			return err
		}
		return s.readFull(ctx, v.key(kindTags.of(*at.leaf)), tag, at.block*len(tag))
	})
}

func isGone(err error) bool {
	if errors.Is(err, blob.ErrAway) {
		return false
	}
	return errors.Is(err, blob.ErrNotFound) || errors.Is(err, api.ErrNotFound) || errors.Is(err, audit.ErrBadTags)
}

// proveList answers a round's challenge on one state.
func (s *Server) proveList(ctx context.Context, v *vault, list *packList, asked api.StateChallenge) ([]byte, error) {
	challenge, err := audit.NewChallenge(asked.Seed, list.Blocks(), asked.Scope, int(asked.Samples))
	if err != nil {
		return nil, refusef("%v", err)
	}
	addresses, err := list.Locate(challenge.Positions())
	if err != nil {
		return nil, err
	}
	samples := make([]sample, len(addresses))
	for i, address := range addresses {
		samples[i] = sample{&list.Manifest[address.Pack], int(address.Block)}
	}
	return s.prove(ctx, v, challenge, list.Extents(), samples)
}

// onRequest limits the proofs that clients ask for, so that rounds on chain keep their share of the cores.
func (s *Server) onRequest(r *request, prove func() ([]byte, error)) (any, error) {
	ctx, cancel := context.WithTimeout(r.Context(), queueWait)
	defer cancel()
	for _, cores := range []*semaphore.Weighted{s.tenant(r.vault.Owner).proving, s.proving} {
		if cores.Acquire(ctx, 1) != nil {
			return nil, errBusy
		}
		defer cores.Release(1)
	}
	proof, err := prove()
	if isGone(err) && !errors.Is(err, api.ErrUnregistered) {
		return nil, lacksf("it can't prove those blocks: %v", err)
	}
	return proof, err
}

func (s *Server) proveState(r *request) (any, error) {
	var asked api.StateChallenge
	if err := r.decode(&asked, api.MaxProofBlocks*wireLeaf, 0); err != nil {
		return nil, err
	}
	if most := s.config.Limits.MaxSamples; int64(asked.Samples) > int64(most) {
		return nil, refusef("it proves at most %d samples at a time, not %d", most, asked.Samples)
	}
	list, err := s.requestedList(r)
	if err != nil {
		return nil, err
	}
	return s.onRequest(r, func() ([]byte, error) { return s.proveList(r.Context(), r.vault, list, asked) })
}

func (s *Server) provePieces(r *request) (any, error) {
	var asked api.PieceChallenge
	if err := r.decode(&asked, api.MaxProofBlocks*wireLeaf, 0); err != nil {
		return nil, err
	}
	var extents audit.Extents
	var samples []sample
	for _, piece := range asked.Pieces {
		if err := checkLeaves(piece.Leaf); err != nil {
			return nil, err
		}
		if piece.Count == 0 || uint64(piece.First)+uint64(piece.Count) > uint64(piece.Leaf.Tags.Count) {
			return nil, refusef("pack %s has no %d blocks from block %d on", piece.Leaf.Root, piece.Count, piece.First)
		}
		if len(samples)+int(piece.Count) > api.MaxProofBlocks {
			return nil, refusef("it proves at most %d blocks at a time", api.MaxProofBlocks)
		}
		extents = append(extents, piece.Extent())
		for i := range piece.Count {
			samples = append(samples, sample{&piece.Leaf, int(piece.First + i)})
		}
	}
	challenge, err := audit.NewChallenge(asked.Seed, extents.Blocks(), nil, len(samples))
	if err != nil {
		return nil, refusef("%v", err)
	}
	return s.onRequest(r, func() ([]byte, error) { return s.prove(r.Context(), r.vault, challenge, extents, samples) })
}

func (s *Server) witnesses(r *request) (any, error) {
	v, blockSize := r.vault, r.vault.Scheme.StoredBlockSize()
	var positions []uint64
	if err := r.decode(&positions, api.MaxWitnesses*wireLeaf, 0); err != nil {
		return nil, err
	}
	if len(positions) > api.MaxWitnesses {
		return nil, refusef("it gives at most %d witnesses at a time", api.MaxWitnesses)
	}
	list, err := s.requestedList(r)
	if err != nil {
		return nil, err
	}
	addresses, err := list.Locate(positions)
	if err != nil {
		return nil, refusef("%v", err)
	}
	blocks, err := r.take(len(addresses)*blockSize, 2*len(addresses)*blockSize)
	if err != nil {
		return nil, err
	}
	witnesses := make([]storage.Witness, len(addresses))
	return witnesses, inParallel(r.Context(), len(addresses), func(ctx context.Context, i int) error {
		at, w := addresses[i], &witnesses[i]
		w.Leaf, w.PackPath = list.Manifest[at.Pack], list.tree().Path(at.Pack)
		block := blocks[i*blockSize:][:blockSize]
		hashes, err := s.hashes(ctx, v, w.Leaf, r.memory)
		if err == nil {
			err = s.readFull(ctx, v.key(kindPack.of(w.Leaf)), block, int(at.Block)*blockSize)
		}
		if err == nil {
			w.Block, w.BlockPath = block, storage.MerklePath(hashes, int(at.Block))
		} else if !isGone(err) {
			return err
		}
		return nil
	})
}
