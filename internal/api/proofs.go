package api

import (
	"context"
	"net/http"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// An algebraic proof is a little longer than a block.
	maxProof = 2 * MaxStoredBlock
	// A witness is a block and two paths.
	maxWitness = MaxStoredBlock + 4<<10
)

// ProvePieces asks for a proof, unverified, over every block of the pieces: at most
// MaxProofBlocks. The challenge's extents are the pieces' in order, and its samples
// their number of blocks. ErrNotFound means that the provider admits a loss among them.
func (v Vault) ProvePieces(ctx context.Context, seed [32]byte, pieces []Piece) ([]byte, error) {
	return v.client.do(ctx, call{method: http.MethodPost, path: v.path("/proofs"), message: PieceChallenge{seed, pieces}, work: 2, limit: maxProof})
}

// Prove asks for a proof, unverified, of a round on the state with that pack root.
// ErrNotFound means that the provider admits a loss.
func (v Vault) Prove(ctx context.Context, packRoot storage.Hash, seed [32]byte, samples uint32, scope audit.Scope) ([]byte, error) {
	path := v.path("/manifests/%s/proofs", packRoot)
	return v.client.do(ctx, call{method: http.MethodPost, path: path, message: StateChallenge{seed, samples, scope}, work: 2, limit: maxProof})
}

// Witnesses calls visit, in order, with the witness of each position, unverified. Positions
// must not decrease. The witness of a block that the provider has lost has an empty Block.
func (v Vault) Witnesses(ctx context.Context, packRoot storage.Hash, positions []uint64, visit func(position uint64, witness storage.Witness) error) error {
	for batch := range slices.Chunk(positions, MaxWitnesses) {
		request := call{method: http.MethodPost, path: v.path("/manifests/%s/witnesses", packRoot), message: batch, limit: len(batch) * maxWitness}
		witnesses, err := exchange[[]storage.Witness](ctx, v, request)
		if err != nil {
			return err
		}
		if len(witnesses) != len(batch) {
			return v.client.badReplyf("it gave %d witnesses for %d positions", len(witnesses), len(batch))
		}
		for i, witness := range witnesses {
			if err := visit(batch[i], witness); err != nil {
				return err
			}
		}
	}
	return nil
}

// Suspects lists, in order, the blocks of a pack that the provider itself finds missing or
// damaged, or without a well-formed tag. It is a hint: only a proof clears the others.
func (v Vault) Suspects(ctx context.Context, leaf storage.Leaf) ([]uint32, error) {
	request := call{method: http.MethodGet, path: v.path("/suspects/%x", leaf.Append(nil)), limit: maxSmallReply}
	blocks, err := exchange[[]uint32](ctx, v, request)
	for i, block := range blocks {
		if block >= leaf.Tags.Count || i > 0 && block <= blocks[i-1] {
			return nil, v.client.badReplyf("its list of damaged blocks is malformed")
		}
	}
	return blocks, err
}
