package access

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"
	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/lru"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// A stored permit is a format byte, the SHA-256 of the rest, and api.Grant in RLP. The hash
	// lets a read check that the cached ranges are current without loading them.
	permitHeader     = 1 + sha256.Size
	permitCacheBytes = 16 << 20
	rangeMemory      = 48
)

// permit says which bytes the bearer of a share token may read. It is an api.Grant, as the wire calls it,
// without the sealed bytes, and with sorted ranges that do not touch.
type permit struct {
	id     api.GrantID
	bearer common.Address
	ranges []api.ByteRange
}

func compareRanges(a, b api.ByteRange) int {
	return cmp.Or(bytes.Compare(a.Root[:], b.Root[:]), cmp.Compare(a.Offset, b.Offset))
}

func (p *permit) allows(asked api.ByteRange) bool {
	i, exact := slices.BinarySearchFunc(p.ranges, asked, compareRanges)
	if !exact {
		i--
	}
	return i >= 0 && p.ranges[i].Root == asked.Root && asked.Offset+asked.Length <= p.ranges[i].Offset+p.ranges[i].Length
}

// parsePermit reads no further than the start of the sealed bytes.
func parsePermit(encoded io.Reader, size int64) (*permit, error) {
	var p permit
	stream := rlp.NewStream(encoded, uint64(max(size, 1)))
	if _, err := stream.List(); err != nil {
		return nil, err
	}
	if err := errors.Join(stream.Decode(&p.id), stream.Decode(&p.bearer)); err != nil {
		return nil, err
	}
	if _, err := stream.List(); err != nil {
		return nil, err
	}
	for stream.MoreDataInList() {
		var r api.ByteRange
		if err := stream.Decode(&r); err != nil {
			return nil, err
		}
		if r.Offset > math.MaxUint32 || r.Length > math.MaxUint32 || len(p.ranges) == api.MaxGrantRanges {
			return nil, fmt.Errorf("a grant has at most %d ranges, each within a pack", api.MaxGrantRanges)
		}
		p.ranges = append(p.ranges, r)
	}
	p.ranges = mergeRanges(p.ranges)
	return &p, nil
}

func mergeRanges(ranges []api.ByteRange) []api.ByteRange {
	slices.SortFunc(ranges, compareRanges)
	merged := ranges[:0]
	for _, r := range ranges {
		if last := len(merged) - 1; last >= 0 && merged[last].Root == r.Root && r.Offset <= merged[last].Offset+merged[last].Length {
			merged[last].Length = max(merged[last].Length, r.Offset+r.Length-merged[last].Offset)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

func permitKey(v *vaults.Vault, id api.GrantID) string {
	return v.Path(layout.Permits) + "/" + id.String()
}

// Permits stores what owners allow the bearers of their share tokens.
type Permits struct {
	store   blob.Store
	loading *semaphore.Weighted
	cache   *lru.Cache[[2]common.Hash, *permit] // by vault id and the hash in the header
}

// NewPermits parses a stored permit only while it holds one unit of loading.
func NewPermits(store blob.Store, loading *semaphore.Weighted) *Permits {
	return &Permits{store, loading, lru.New[[2]common.Hash, *permit](permitCacheBytes)}
}

func (s *Permits) load(ctx context.Context, v *vaults.Vault, id api.GrantID) (*permit, error) {
	key, header := permitKey(v, id), make([]byte, permitHeader)
	if err := layout.ReadFull(ctx, s.store, key, header, 0); err != nil {
		return nil, err
	}
	if header[0] != layout.Format {
		return nil, layout.ErrDamaged
	}
	if p, ok := s.cache.Get([2]common.Hash{v.ID, common.Hash(header[1:])}); ok {
		return p, nil
	}
	if err := s.loading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer s.loading.Release(1)
	section, err := s.store.Open(ctx, key, 0, permitHeader+api.MaxGrantBytes)
	if err != nil {
		return nil, err
	}
	defer func() { _ = section.Close() }()
	// The permit may have been replaced since, so it is cached under the header that came with it.
	if _, err := io.ReadFull(section.Reader, header); err != nil {
		return nil, err
	}
	p, err := parsePermit(section.Reader, section.Size-permitHeader)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", key, err)
	}
	return s.cache.Add([2]common.Hash{v.ID, common.Hash(header[1:])}, p, cap(p.ranges)*rangeMemory+lru.Overhead), nil
}

func (s *Permits) identifyBearer(r *Request) (err error) {
	var id api.GrantID
	if !layout.DecodeHex(id[:], r.URL.Query().Get("grant")) {
		return api.Refusef("the grant's id is not %d bytes in hexadecimal", len(id))
	}
	r.permit, err = s.load(r.Context(), r.Vault, id)
	if errors.Is(err, blob.ErrNotFound) || err == nil && r.permit.bearer != r.Signer {
		return api.Errorf(api.CodeDenied, "it knows no such share token: the owner may have withdrawn it")
	}
	return err
}

// HandlePut stores a permit, or replaces the one with its id.
func (s *Permits) HandlePut(r *Request) (any, error) {
	ctx, v := r.Context(), r.Vault
	length, err := r.length(api.MaxGrantBytes)
	if err != nil {
		return nil, err
	}
	if _, err := v.Checker(ctx); err != nil {
		return nil, err
	}
	if ids, err := layout.ListIDs[api.GrantID](ctx, s.store, v.Path(layout.Permits)); err != nil {
		return nil, err
	} else if len(ids) >= api.MaxGrants && !slices.Contains(ids, r.permitID) {
		return nil, api.Refusef("a vault has at most %d share tokens: withdraw some", api.MaxGrants)
	}
	stored, err := r.Take(permitHeader+length, decodingGrowth*min(length, api.MaxGrantRanges*rangeMemory))
	if err != nil {
		return nil, err
	}
	body := stored[permitHeader:]
	if err := r.Fill(body, length); err != nil {
		return nil, err
	}
	p, err := parsePermit(bytes.NewReader(body), int64(length))
	if err != nil {
		return nil, api.Refusef("the grant is malformed: %v", err)
	}
	if p.id != r.permitID {
		return nil, api.Refusef("the grant's id is not the one in the path")
	}
	stored[0] = layout.Format
	copy(stored[1:], r.token.Digest[:])
	return nil, v.Tenant().WriteWithinQuota(ctx, blob.Object{Key: permitKey(v, p.id), Data: stored})
}

// HandleGet sends a permit with its sealed bytes.
func (s *Permits) HandleGet(r *Request) (any, error) {
	if r.permit != nil && r.permit.id != r.permitID {
		return nil, api.Errorf(api.CodeDenied, "that is another holder's grant")
	}
	return s.store.Open(r.Context(), permitKey(r.Vault, r.permitID), permitHeader, api.MaxGrantBytes)
}

// HandleDelete withdraws a permit.
func (s *Permits) HandleDelete(r *Request) (any, error) {
	defer r.Vault.Tenant().Settle(0, 0)
	return nil, s.store.Delete(r.Context(), permitKey(r.Vault, r.permitID))
}

// HandleList sends the ids of a vault's permits.
func (s *Permits) HandleList(r *Request) (any, error) {
	return layout.ListIDs[api.GrantID](r.Context(), s.store, r.Vault.Path(layout.Permits))
}
