package prove

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/parallel"
	"github.com/holdfast-audit/holdfast/provider/internal/access"
	"github.com/holdfast-audit/holdfast/provider/internal/ledger"
	"github.com/holdfast-audit/holdfast/provider/internal/packs"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Prover answers challenges.
type Prover struct {
	Packs     *packs.Store
	Vaults    *vaults.Registry
	Ledgers   *ledger.Keeper
	Manifests *packs.Manifests
	// Masks reports whether a vault's blocks are under a keystream. It is asked after they have been read.
	Masks func(id common.Hash) bool
	// MaxSamples bounds a proof that a client asks for.
	MaxSamples int
	Seconds    prometheus.Observer
	Log        zerolog.Logger
}

// sample is where a sampled block lies.
type sample struct {
	leaf  *storage.Leaf
	block int
}

// isGone reports whether the data can't be there however often it is tried.
func isGone(err error) bool {
	return !errors.Is(err, blob.ErrAway) &&
		(errors.Is(err, blob.ErrNotFound) || errors.Is(err, api.ErrNotFound) || errors.Is(err, audit.ErrBadTags))
}

// recipient is who gets a proof, which decides whether a wrong one may be handed out.
type recipient int

const (
	// Anyone gets no wrong proof of masked blocks, with which to test a guess at how an object has changed.
	anyone recipient = iota
	theOwner
	// The escrow gets no wrong proof at all: posting one costs the forfeit, and conceding does not.
	theEscrow
)

func recipientOf(r *access.Request) recipient {
	if r.ByOwner() {
		return theOwner
	}
	return anyone
}

func (p *Prover) prove(ctx context.Context, v *vaults.Vault, challenge *audit.Challenge, extents audit.Extents, samples []sample, to recipient) ([]byte, error) {
	prover, err := v.Prover(ctx)
	if err != nil {
		return nil, err
	}
	defer prometheus.NewTimer(p.Seconds).ObserveDuration()
	adjoins := func(i int) bool {
		return *samples[i].leaf == *samples[i-1].leaf && samples[i].block == samples[i-1].block+1
	}
	proof, err := prover.ProveRuns(ctx, challenge, extents, adjoins, func(i int, blocks, tags []byte) error {
		return p.Packs.ReadBlocks(ctx, v, *samples[i].leaf, samples[i].block, blocks, tags)
	})
	if err != nil || to == theOwner || to == anyone && !p.Masks(v.ID) {
		return proof, err
	}
	verifier, err := audit.NewVerifier(v.Scheme, v.ID, v.Key, nil)
	if err == nil {
		err = verifier.Verify(challenge, extents, proof)
	}
	if errors.Is(err, audit.ErrWrongProof) {
		return nil, fmt.Errorf("a block or a tag has changed: %w", blob.ErrNotFound)
	}
	return proof, err
}

func (p *Prover) proveState(ctx context.Context, v *vaults.Vault, list *packlist.List, asked api.StateChallenge, to recipient) ([]byte, error) {
	challenge, err := audit.NewChallenge(asked.Seed, list.Blocks(), asked.Scope, int(asked.Samples))
	if err != nil {
		return nil, api.Refuse(err)
	}
	blocks, err := p.Manifests.Locate(ctx, v, list, challenge.Positions())
	if err != nil {
		return nil, err
	}
	samples := make([]sample, len(blocks))
	for i := range blocks {
		samples[i] = sample{&blocks[i].Leaf, int(blocks[i].Index)}
	}
	return p.prove(ctx, v, challenge, list.Extents(), samples, to)
}

// Answer proves a round, or concedes it with an answer that has no proof. Its errors may pass within the window.
func (p *Prover) Answer(ctx context.Context, chain *anchor.Client, round anchor.Round) (anchor.Answer, error) {
	answer, err := p.proveRound(ctx, chain, round)
	if isGone(err) {
		p.Log.Error().Err(err).Stringer("vault", round.Vault).Uint32("round", round.Number).Msg("data is lost; conceding the round")
		return anchor.Answer{Round: round}, nil
	}
	return answer, err
}

func (p *Prover) proveRound(ctx context.Context, chain *anchor.Client, round anchor.Round) (answer anchor.Answer, err error) {
	v, err := p.Vaults.Find(ctx, round.Vault)
	if err != nil {
		return answer, err
	}
	root, err := p.Ledgers.RootOf(ctx, v, chain, round)
	if err != nil {
		return answer, err
	}
	state, err := p.Manifests.Get(ctx, v, root)
	if err != nil {
		return answer, err
	}
	scope, err := audit.ParseScope(round.Scope)
	if err != nil {
		return answer, err
	}
	to := anyone
	if round.Deal != 0 {
		to = theEscrow
	}
	proof, err := p.proveState(ctx, v, state, api.StateChallenge{Seed: round.Seed, Samples: round.Samples, Scope: scope}, to)
	return anchor.Answer{Round: round, Key: v.Key, Extents: state.Extents().Bytes(), Proof: proof}, err
}

// inTurn makes the proofs that clients ask for wait for a core, so that rounds on chain keep their part of the cores.
func (p *Prover) inTurn(r *access.Request, prove func() ([]byte, error)) (any, error) {
	release, err := r.Vault.Tenant().TakeCore(r.Context())
	if err != nil {
		return nil, err
	}
	defer release()
	proof, err := prove()
	if isGone(err) && !errors.Is(err, api.ErrUnregistered) {
		return nil, access.NotFoundf("it can't prove those blocks: %v", err)
	}
	return proof, err
}

// Rehearse proves samples of a vault's present state as for a deal's round, and refuses the request if that fails.
func (p *Prover) Rehearse(r *access.Request, vault anchor.Vault, samples uint32) error {
	if vault.Blocks == 0 {
		return nil
	}
	asked := api.StateChallenge{Samples: samples}
	_, _ = rand.Read(asked.Seed[:]) // never fails
	_, err := p.inTurn(r, func() ([]byte, error) {
		state, err := p.Manifests.Get(r.Context(), r.Vault, storage.Hash(vault.Latest.PackRoot))
		if err != nil {
			return nil, err
		}
		return p.proveState(r.Context(), r.Vault, state, asked, theEscrow)
	})
	if errors.Is(err, api.ErrNotFound) {
		return api.Refusef("it can't prove the vault as it is, so it stakes nothing on it: run holdfast repair")
	}
	return err
}

// HandleState proves samples of one state, as for a round.
func (p *Prover) HandleState(r *access.Request) (any, error) {
	var asked api.StateChallenge
	if err := r.Decode(&asked, api.MaxProofBlocks*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	if int64(asked.Samples) > int64(p.MaxSamples) {
		return nil, api.Refusef("it proves at most %d samples at a time, not %d", p.MaxSamples, asked.Samples)
	}
	state, err := p.Manifests.Require(r.Context(), r.Vault, r.Root)
	if err != nil {
		return nil, err
	}
	return p.inTurn(r, func() ([]byte, error) {
		return p.proveState(r.Context(), r.Vault, state, asked, recipientOf(r))
	})
}

// HandlePieces proves every block in some runs of blocks.
func (p *Prover) HandlePieces(r *access.Request) (any, error) {
	var asked api.PieceChallenge
	if err := r.Decode(&asked, api.MaxProofBlocks*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	var extents audit.Extents
	var samples []sample
	for _, piece := range asked.Pieces {
		if err := access.CheckLeaves(piece.Leaf); err != nil {
			return nil, err
		}
		if piece.Count == 0 || uint64(piece.First)+uint64(piece.Count) > uint64(piece.Leaf.Tags.Count) {
			return nil, api.Refusef("pack %s has no %d blocks from block %d on", piece.Leaf.Root, piece.Count, piece.First)
		}
		if len(samples)+int(piece.Count) > api.MaxProofBlocks {
			return nil, api.Refusef("it proves at most %d blocks at a time", api.MaxProofBlocks)
		}
		extents = append(extents, piece.Extent())
		for i := range piece.Count {
			samples = append(samples, sample{&piece.Leaf, int(piece.First + i)})
		}
	}
	challenge, err := audit.NewChallenge(asked.Seed, extents.Blocks(), nil, len(samples))
	if err != nil {
		return nil, api.Refuse(err)
	}
	return p.inTurn(r, func() ([]byte, error) {
		return p.prove(r.Context(), r.Vault, challenge, extents, samples, recipientOf(r))
	})
}

// HandleWitnesses sends blocks with their paths to the pack root. The witness of a lost block has no block.
func (p *Prover) HandleWitnesses(r *access.Request) (any, error) {
	v, blockSize := r.Vault, r.Vault.Scheme.StoredBlockSize()
	var positions []uint64
	if err := r.Decode(&positions, api.MaxWitnesses*access.LeafBytes, 0); err != nil {
		return nil, err
	}
	if len(positions) > api.MaxWitnesses {
		return nil, api.Refusef("it gives at most %d witnesses at a time", api.MaxWitnesses)
	}
	state, err := p.Manifests.Require(r.Context(), v, r.Root)
	if err != nil {
		return nil, err
	}
	if err := state.CheckPositions(positions); err != nil {
		return nil, api.Refuse(err)
	}
	addresses, err := p.Manifests.Locate(r.Context(), v, state, positions)
	if err != nil {
		return nil, packs.IfUnlisted(err, r.Root)
	}
	blocks, err := r.Take(len(addresses)*blockSize, 2*len(addresses)*blockSize)
	if err != nil {
		return nil, err
	}
	witnesses := make([]storage.Witness, len(addresses))
	return witnesses, parallel.For(r.Context(), len(addresses), func(ctx context.Context, i int) error {
		at, w := addresses[i], &witnesses[i]
		path, err := state.Path(ctx, at.Leaf)
		if err != nil {
			return packs.IfUnlisted(err, r.Root)
		}
		w.Leaf, w.PackPath = at.Leaf, path
		block := blocks[i*blockSize:][:blockSize]
		hashes, err := p.Packs.Hashes(ctx, v, w.Leaf)
		if err == nil {
			err = p.Packs.ReadBlocks(ctx, v, w.Leaf, int(at.Index), block, nil)
		}
		if err == nil && objectpack.Is(w.Leaf.ID) && storage.HashBlock(block) != hashes[at.Index] {
			return nil // Beside the anchored block, this one would show how the object has changed.
		}
		if err == nil {
			w.Block, w.BlockPath = block, storage.MerklePath(hashes, int(at.Index))
		} else if !isGone(err) {
			return err
		}
		return nil
	})
}
