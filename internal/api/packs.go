package api

import (
	"context"
	"fmt"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/storage"
)

// Vault is a client's view of one vault.
type Vault struct {
	client *Client
	id     [32]byte
	// grant, if set, is the query that makes requests a holder's.
	grant string
}

// Vault selects a vault. It makes no request.
func (c *Client) Vault(id [32]byte) Vault { return Vault{client: c, id: id} }

func (v Vault) path(format string, args ...any) string {
	return fmt.Sprintf("/vaults/%x", v.id[:]) + fmt.Sprintf(format, args...)
}

// exchange makes a call and decodes the reply.
func exchange[Reply any](ctx context.Context, v Vault, request call) (reply Reply, _ error) {
	encoded, err := v.client.do(ctx, request)
	if err == nil && rlp.DecodeBytes(encoded, &reply) != nil {
		err = v.client.badReplyf("its reply is malformed")
	}
	return reply, err
}

// PutPack stores a pack durably, over any damaged copy. Algebraic packs have no tags.
// An auditor may put only a pack of the anchored state.
func (v Vault) PutPack(ctx context.Context, leaf storage.Leaf, stored, tags []byte) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/packs/%x", leaf.Append(nil)), body: tags, pack: stored})
	return err
}

// StagePack is PutPack for a new pack, and much cheaper for the provider: it may leave the
// tags to be checked with the update's other packs, so that Countersign refuses bad ones.
func (v Vault) StagePack(ctx context.Context, leaf storage.Leaf, stored, tags []byte) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/packs/%x?check=later", leaf.Append(nil)), body: tags, pack: stored})
	return err
}

// PutTags stores a tag set, new or damaged, for a pack whose bytes the provider holds intact.
func (v Vault) PutTags(ctx context.Context, leaf storage.Leaf, tags []byte) error {
	_, err := v.client.do(ctx, call{method: http.MethodPut, path: v.path("/tags/%x", leaf.Append(nil)), body: tags})
	return err
}

// Renumber adds a tag set to each pack. ErrNotFound means that old tags are lost or damaged.
func (v Vault) Renumber(ctx context.Context, packs []Renumbering) error {
	for len(packs) > 0 {
		n, blocks := 1, uint64(packs[0].New.Count)
		for n < min(len(packs), MaxBatch) && blocks+uint64(packs[n].New.Count) <= MaxRenumberBlocks {
			n, blocks = n+1, blocks+uint64(packs[n].New.Count)
		}
		if _, err := v.client.do(ctx, call{method: http.MethodPost, path: v.path("/renumber"), message: packs[:n], work: 5}); err != nil {
			return err
		}
		packs = packs[n:]
	}
	return nil
}

// Holds says of each leaf whether its bytes and tags are there at full length. It reads neither.
func (v Vault) Holds(ctx context.Context, leaves []storage.Leaf) ([]bool, error) {
	held := make([]bool, 0, len(leaves))
	for batch := range slices.Chunk(leaves, MaxBatch) {
		reply, err := exchange[[]bool](ctx, v, call{method: http.MethodPost, path: v.path("/holds"), message: batch, work: 2, limit: maxSmallReply})
		if err != nil {
			return nil, err
		}
		if len(reply) != len(batch) {
			return nil, v.client.badReplyf("it answered for %d packs, not %d", len(reply), len(batch))
		}
		held = append(held, reply...)
	}
	return held, nil
}

// Read fills buffer with a pack's stored bytes from offset on, unverified. A short count
// with no error means that the provider's copy ends there.
func (v Vault) Read(ctx context.Context, root storage.Hash, offset int64, buffer []byte) (int, error) {
	path := v.path("/packs/%s?offset=%d&length=%d%s", root, offset, len(buffer), v.grant)
	reply, err := v.client.do(ctx, call{method: http.MethodGet, path: path, limit: len(buffer), buffer: buffer})
	return len(reply), err
}

// Hashes fetches a pack's block hashes, verified against the leaf. ErrNotFound means that
// the list is lost and the bytes are damaged too.
func (v Vault) Hashes(ctx context.Context, leaf storage.Leaf) ([]storage.Hash, error) {
	request := call{method: http.MethodGet, path: v.path("/hashes/%x", leaf.Append(nil)), limit: 2 * maxSmallReply}
	hashes, err := exchange[[]storage.Hash](ctx, v, request)
	if err != nil {
		return nil, err
	}
	if len(hashes) != int(leaf.Tags.Count) || storage.MerkleRoot(hashes) != leaf.Root {
		return nil, v.client.badReplyf("the block hashes it gave for pack %s do not match that root", leaf.Root)
	}
	return hashes, nil
}

// Tags fetches a pack's tags, unverified and perhaps cut short.
func (v Vault) Tags(ctx context.Context, leaf storage.Leaf) ([]byte, error) {
	return v.client.do(ctx, call{method: http.MethodGet, path: v.path("/tags/%x", leaf.Append(nil)), limit: int(leaf.Tags.Count) * MaxTagBytes})
}

// Mend rewrites blocks of a pack of the anchored state. hashes lists all the pack's blocks.
// With no blocks it restores that list alone.
func (v Vault) Mend(ctx context.Context, leaf storage.Leaf, hashes []storage.Hash, blocks []Block) error {
	_, err := v.client.do(ctx, call{method: http.MethodPatch, path: v.path("/packs/%x", leaf.Append(nil)), message: Mending{hashes, blocks}})
	return err
}
